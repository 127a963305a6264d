import { type Distance, distanceOf, MEAN_EARTH_KM, TSPLIB_EARTH_KM } from './distance.ts';
import { isGeographic, type Metric, type Problem } from './problem.ts';
import { type Space, spaceOf } from './space.ts';

const LEAF_SIZE = 8;

/** The least distance that an angle can mean. The slack covers rounding, and `GEO`'s shortened π. */
function distanceAtLeast(metric: Metric, angle: number): number {
  if (metric === 'GEO') return Math.trunc(TSPLIB_EARTH_KM * Math.max(0, angle - 3e-6) + 1);
  const safeAngle = Math.max(0, angle * (1 - 1e-7) - 4e-15);
  return metric === 'GEOM' ? Math.trunc(1000 * TSPLIB_EARTH_KM * safeAngle + 1) : MEAN_EARTH_KM * safeAngle;
}

/**
 * A balanced k-d tree whose boxes bound the problem's own distance, rounding included, so that searches
 * agree exactly with a scan of all cities. The root is node 1, and node i has children 2i and 2i + 1.
 */
export class KdTree {
  readonly dimensions: number;
  readonly points: Float64Array;
  readonly distance: Distance;
  /** Nodes from this one on are leaves. */
  readonly firstLeaf: number;
  /** A node holds `cities[start[node]]` up to, and without, `cities[end[node]]`. */
  readonly cities: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** Corners of each node's box, at `node * dimensions + axis`. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** Lets a search skip a node that could only tie, which keeps heaps of equal distances cheap. */
  readonly lowestCity: Int32Array;
  /** 1 where all of a node's cities stand on one spot. */
  readonly isSpot: Uint8Array;
  readonly geographic: boolean;
  private readonly metric: Metric;
  /** The number of a spare city, which is moved to a box's nearest point to measure the way there. */
  private readonly probe: number;

  constructor(problem: Problem, { dimensions, points }: Space) {
    this.dimensions = dimensions;
    this.metric = problem.metric;
    this.geographic = isGeographic(problem.metric);
    this.probe = problem.size;
    this.points = new Float64Array(points.length + dimensions);
    this.points.set(points);
    this.distance = distanceOf(this.geographic ? problem : { ...problem, coordinates: this.points });
    let leaves = 1;
    while (leaves * LEAF_SIZE < problem.size) leaves *= 2;
    this.firstLeaf = leaves;
    this.cities = new Int32Array(problem.size).map((_, city) => city);
    this.start = new Int32Array(2 * leaves);
    this.end = new Int32Array(2 * leaves);
    this.lowestCity = new Int32Array(2 * leaves).fill(problem.size);
    this.isSpot = new Uint8Array(2 * leaves);
    this.low = new Float64Array(2 * leaves * dimensions).fill(Infinity);
    this.high = new Float64Array(2 * leaves * dimensions).fill(-Infinity);
    this.build(1, 0, problem.size);
  }

  /** No city of the node is nearer to `from` than this. */
  reach(from: number, node: number): number {
    const { dimensions, points, low, high, probe } = this;
    if (this.isSpot[node]) return this.distance(from, this.lowestCity[node]);
    for (let axis = 0; axis < dimensions; axis++) {
      const value = points[from * dimensions + axis];
      const least = low[node * dimensions + axis];
      const most = high[node * dimensions + axis];
      points[probe * dimensions + axis] = Math.max(least, Math.min(value, most));
    }
    if (!this.geographic) return this.distance(from, probe);
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) squared += (points[3 * from + axis] - points[3 * probe + axis]) ** 2;
    return distanceAtLeast(this.metric, 2 * Math.asin(Math.min(1, Math.sqrt(squared) / 2)));
  }

  private build(node: number, start: number, end: number): void {
    const { dimensions, points, cities, low, high } = this;
    this.start[node] = start;
    this.end[node] = end;
    let widestAxis = 0;
    let widest = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const side = node * dimensions + axis;
      for (let place = start; place < end; place++) {
        const value = points[cities[place] * dimensions + axis];
        if (value < low[side]) low[side] = value;
        if (value > high[side]) high[side] = value;
        if (cities[place] < this.lowestCity[node]) this.lowestCity[node] = cities[place];
      }
      if (high[side] - low[side] > widest) {
        widest = high[side] - low[side];
        widestAxis = axis;
      }
    }
    this.isSpot[node] = widest === 0 ? 1 : 0;
    if (node >= this.firstLeaf) return;
    const middle = (start + end) >> 1;
    this.partition(start, end - 1, middle, widestAxis);
    this.build(2 * node, start, middle);
    this.build(2 * node + 1, middle, end);
  }

  /** Quickselect by coordinate, then by number. */
  private partition(first: number, last: number, middle: number, axis: number): void {
    const { dimensions, points, cities } = this;
    const before = (a: number, b: number): boolean =>
      (points[a * dimensions + axis] - points[b * dimensions + axis] || a - b) < 0;
    while (first < last) {
      // A scrambled pivot: cities listed round a circle make the middle one the worst choice.
      const pivot = cities[first + ((Math.imul(first + last, 0x9e3779b1) >>> 8) % (last - first + 1))];
      let left = first;
      let right = last;
      while (left <= right) {
        while (before(cities[left], pivot)) left++;
        while (before(pivot, cities[right])) right--;
        if (left > right) break;
        const city = cities[left];
        cities[left++] = cities[right];
        cities[right--] = city;
      }
      if (middle <= right) last = right;
      else if (middle >= left) first = left;
      else return;
    }
  }
}

const trees = new WeakMap<Problem, KdTree>();

/** One tree a problem, however many searches use it. Null for a matrix. */
export function treeOf(problem: Problem): KdTree | null {
  const known = trees.get(problem);
  if (known) return known;
  const space = spaceOf(problem);
  if (!space) return null;
  const tree = new KdTree(problem, space);
  trees.set(problem, tree);
  return tree;
}
