import { AIRPORTS, CAPITALS, type Place } from 'virtual:places';
import { generatedByName } from '../experiments/generated-names.ts';
import { coordinateProblem, type Problem } from '../tsp/problem.ts';

export interface BuiltIn {
  kind: string;
  label: string;
  help: string;
  /** The usual size of a kind that comes in any size. */
  size?: number;
  seeded?: boolean;
}

function placesProblem(name: string, places: readonly Place[]): Problem {
  const degrees = Float64Array.from(places.flatMap(({ latitude, longitude }) => [latitude, longitude]));
  return {
    ...coordinateProblem(name, 'GREAT_CIRCLE', degrees),
    cityNames: places.map((place) => place.name),
  };
}

export const BUILT_INS: readonly BuiltIn[] = [
  {
    kind: 'airports',
    label: 'US airports',
    help: `The ${AIRPORTS.length} busiest, one to a city, by great-circle kilometres.`,
  },
  {
    kind: 'capitals',
    label: 'US state capitals',
    help: `The ${CAPITALS.length} of the contiguous states.`,
  },
  {
    kind: 'uniform',
    label: 'Scattered',
    help: 'Points spread evenly at random.',
    size: 100,
    seeded: true,
  },
  {
    kind: 'clustered',
    label: 'Clustered',
    help: 'Random points that gather in towns.',
    size: 100,
    seeded: true,
  },
  {
    kind: 'circle',
    label: 'Circle',
    help: 'The optimum is known: once round.',
    size: 40,
  },
  {
    kind: 'grid',
    label: 'Grid',
    help: 'The optimum is known, and many tours tie for it.',
    size: 64,
  },
];

const PLACES = new Map([
  ['airports', () => placesProblem('US airports', AIRPORTS)],
  ['capitals', () => placesProblem('US state capitals', CAPITALS)],
]);

/**
 * A built-in problem by its name in a link: `airports`, `grid-64`, or `uniform-200-3` for a size and a
 * seed. Null for any other name; a size out of range is an InputError.
 */
export function builtInProblem(source: string): Problem | null {
  return PLACES.get(source)?.() ?? generatedByName(source);
}

/** For a caller that leaves it to another to say what is wrong with the name. */
export function builtInOrNull(source: string | null): Problem | null {
  try {
    return source === null ? null : builtInProblem(source);
  } catch {
    return null;
  }
}
