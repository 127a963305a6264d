import { InputError } from './input-error.ts';
import { coordinateProblem, MAX_CITIES, MIN_CITIES, type Problem } from './problem.ts';
import { Random } from './random.ts';

/** The usual gap between neighbours. Distances are rounded, so that an optimum is met exactly. */
const SPACING = 100;
/** Keeps a problem's cities unrelated to the choices of a run with the same seed. */
const CITY_STREAM = 101;

function checkSize(size: number): void {
  if (Number.isInteger(size) && size >= MIN_CITIES && size <= MAX_CITIES) return;
  const most = MAX_CITIES.toLocaleString('en');
  throw new InputError(`Choose a whole number of cities from ${MIN_CITIES} to ${most}, not ${size}.`);
}

const seededName = (kind: string, size: number, seed: number): string =>
  seed === 0 ? `${kind}-${size}` : `${kind}-${size}-${seed}`;

/** Cities at whole coordinates, each on a spot of its own. */
function scattered(name: string, size: number, draw: () => [number, number]): Problem {
  const spots = new Map<string, number[]>();
  while (spots.size < size) {
    const spot = draw().map(Math.floor);
    spots.set(spot.join(), spot);
  }
  return coordinateProblem(name, 'EUC_2D', Float64Array.from([...spots.values()].flat()));
}

export function uniformProblem(size: number, seed: number): Problem {
  checkSize(size);
  const random = new Random(seed, CITY_STREAM);
  const side = SPACING * Math.sqrt(size);
  return scattered(seededName('uniform', size, seed), size, () => [
    side * random.next(),
    side * random.next(),
  ]);
}

export function clusteredProblem(size: number, seed: number): Problem {
  checkSize(size);
  const random = new Random(seed, CITY_STREAM);
  const side = 2 * SPACING * Math.sqrt(size);
  const count = Math.max(2, Math.round(0.7 * Math.sqrt(size)));
  const clusters = Array.from({ length: count }, () => {
    const radius = ((0.15 + 0.15 * random.next()) * side) / Math.sqrt(count);
    const centre = (): number => radius + (side - 2 * radius) * random.next();
    return { x: centre(), y: centre(), radius };
  });
  // A sum of three draws is bell-shaped, and needs no logarithm, whose last digit differs between engines.
  const bell = (): number => (random.next() + random.next() + random.next()) / 1.5 - 1;
  return scattered(seededName('clustered', size, seed), size, () => {
    const { x, y, radius } = clusters[random.below(count)];
    return [x + radius * bell(), y + radius * bell()];
  });
}

/** By its series, since `Math.sin` may differ between engines in the last digit. */
function sineOfTurns(turns: number): number {
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  let sum = 0;
  for (let power = 1, term = angle; power < 32; power += 2) {
    sum += term;
    term *= (-angle * angle) / ((power + 1) * (power + 2));
  }
  return sum;
}

/** No two cities are nearer than neighbours on the circle, so going round it is optimal. */
export function circleProblem(size: number): Problem {
  checkSize(size);
  const radius = SPACING / (2 * sineOfTurns(1 / (2 * size)));
  const coordinates = new Float64Array(2 * size).map((_, index) => {
    const turns = (index >> 1) / size + (index % 2) / 4;
    return Math.round(1000 * radius * (1 + sineOfTurns(turns))) / 1000;
  });
  return { ...coordinateProblem(`circle-${size}`, 'EUC_2D', coordinates), optimum: SPACING * size };
}

/** The squarest of the grids nearest in size, with two rows or more and at most twice as many columns. */
function gridShape(size: number): { rows: number; columns: number } {
  let best = { rows: 2, columns: 2 };
  for (let rows = 2; (rows - 1) * (rows - 1) < size; rows++) {
    const fitting = Math.max(rows, Math.min(2 * rows, Math.round(size / rows)));
    const columns = Math.min(fitting, Math.floor(MAX_CITIES / rows));
    const miss = Math.abs(rows * columns - size);
    if (columns >= rows && miss <= Math.abs(best.rows * best.columns - size)) best = { rows, columns };
  }
  return best;
}

/** Straight steps alternate the colours of a chessboard, so an odd grid needs one diagonal. */
export function gridProblem(size: number): Problem {
  checkSize(size);
  const { rows, columns } = gridShape(size);
  const cities = rows * columns;
  const coordinates = new Float64Array(2 * cities).map((_, index) => {
    const city = index >> 1;
    return SPACING * (index % 2 ? Math.floor(city / columns) : city % columns);
  });
  const optimum = SPACING * cities + (cities % 2) * Math.round(SPACING * (Math.SQRT2 - 1));
  return { ...coordinateProblem(`grid${rows}x${columns}`, 'EUC_2D', coordinates), optimum };
}

const GENERATORS: Record<string, (size: number, seed: number) => Problem> = {
  uniform: uniformProblem,
  clustered: clusteredProblem,
  circle: circleProblem,
  grid: gridProblem,
};

/** The problem that links call `uniform-80`, `clustered-80-3` (drawn with seed 3), `circle-40` or `grid-64`. */
export function generatedByName(name: string): Problem | null {
  const match = /^(uniform|clustered)-(\d+)(?:-(\d{1,9}))?$/.exec(name) ?? /^(circle|grid)-(\d+)$/.exec(name);
  return match && GENERATORS[match[1]](Number(match[2]), Number(match[3] ?? 0));
}
