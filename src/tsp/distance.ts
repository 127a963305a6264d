import type { Metric, Problem } from './problem.ts';

export type Distance = (from: number, to: number) => number;

/** TSPLIB's published lengths depend on this shortened π and on this radius. */
// biome-ignore lint/suspicious/noApproximativeNumericConstant: the format fixes these digits
const TSPLIB_PI = 3.141592;
export const TSPLIB_EARTH_KM = 6378.388;
export const MEAN_EARTH_KM = 6371.0088;
const RADIANS = Math.PI / 180;

const nearest = (value: number): number => Math.floor(value + 0.5);

/** `GEO` writes degrees and minutes as DDD.MM. */
function geoDegrees(value: number): number {
  const degrees = Math.trunc(value);
  return degrees + (5 * (value - degrees)) / 3;
}

/** Latitude and longitude of each city of a geographic problem, in decimal degrees. */
export function degreesOf(problem: Problem): Float64Array {
  const coordinates = problem.coordinates ?? new Float64Array();
  return problem.metric === 'GEO' ? coordinates.map(geoDegrees) : coordinates;
}

function inPlane(xy: Float64Array, measure: (dx: number, dy: number) => number): Distance {
  return (a, b) => measure(Math.abs(xy[2 * a] - xy[2 * b]), Math.abs(xy[2 * a + 1] - xy[2 * b + 1]));
}

function inSpace(xyz: Float64Array, measure: (dx: number, dy: number, dz: number) => number): Distance {
  const gap = (a: number, b: number, axis: number): number => Math.abs(xyz[3 * a + axis] - xyz[3 * b + axis]);
  return (a, b) => measure(gap(a, b, 0), gap(a, b, 1), gap(a, b, 2));
}

function tsplibGeo(coordinates: Float64Array): Distance {
  const angles = coordinates.map((value) => (TSPLIB_PI * geoDegrees(value)) / 180);
  return (a, b) => {
    const q1 = Math.cos(angles[2 * a + 1] - angles[2 * b + 1]);
    const q2 = Math.cos(angles[2 * a] - angles[2 * b]);
    const q3 = Math.cos(angles[2 * a] + angles[2 * b]);
    const cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return Math.trunc(TSPLIB_EARTH_KM * Math.acos(cosine) + 1);
  };
}

/** The angle between two places by the haversine, which stays exact for close neighbours. */
function centralAngle(degrees: Float64Array): Distance {
  return (a, b) => {
    const north = Math.sin((Math.abs(degrees[2 * a] - degrees[2 * b]) * RADIANS) / 2);
    const east = Math.sin((Math.abs(degrees[2 * a + 1] - degrees[2 * b + 1]) * RADIANS) / 2);
    const shrink = Math.cos(degrees[2 * a] * RADIANS) * Math.cos(degrees[2 * b] * RADIANS);
    return 2 * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
  };
}

const FROM_COORDINATES: Record<Exclude<Metric, 'EXPLICIT'>, (coordinates: Float64Array) => Distance> = {
  EUC_2D: (xy) => inPlane(xy, (dx, dy) => nearest(Math.sqrt(dx * dx + dy * dy))),
  CEIL_2D: (xy) => inPlane(xy, (dx, dy) => Math.ceil(Math.sqrt(dx * dx + dy * dy))),
  EXACT_2D: (xy) => inPlane(xy, (dx, dy) => Math.sqrt(dx * dx + dy * dy)),
  MAN_2D: (xy) => inPlane(xy, (dx, dy) => nearest(dx + dy)),
  MAX_2D: (xy) => inPlane(xy, (dx, dy) => nearest(Math.max(dx, dy))),
  ATT: (xy) => inPlane(xy, (dx, dy) => Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10))),
  EUC_3D: (xyz) => inSpace(xyz, (dx, dy, dz) => nearest(Math.sqrt(dx * dx + dy * dy + dz * dz))),
  EXACT_3D: (xyz) => inSpace(xyz, (dx, dy, dz) => Math.sqrt(dx * dx + dy * dy + dz * dz)),
  MAN_3D: (xyz) => inSpace(xyz, (dx, dy, dz) => nearest(dx + dy + dz)),
  MAX_3D: (xyz) => inSpace(xyz, (dx, dy, dz) => nearest(Math.max(dx, dy, dz))),
  GEO: tsplibGeo,
  GEOM: (degrees) => {
    const angle = centralAngle(degrees);
    return (a, b) => Math.trunc(1000 * TSPLIB_EARTH_KM * angle(a, b) + 1);
  },
  GREAT_CIRCLE: (degrees) => {
    const angle = centralAngle(degrees);
    return (a, b) => MEAN_EARTH_KM * angle(a, b);
  },
};

export function distanceOf({ metric, coordinates, weights, size }: Problem): Distance {
  if (metric === 'EXPLICIT' && weights) return (from, to) => weights[from * size + to];
  if (metric !== 'EXPLICIT' && coordinates) return FROM_COORDINATES[metric](coordinates);
  throw new TypeError(`A ${metric} problem needs ${metric === 'EXPLICIT' ? 'weights' : 'coordinates'}.`);
}
