import type { Distance } from './distance.ts';
import type { Edge, Tour } from './problem.ts';

export function tourLength(tour: ArrayLike<number>, distance: Distance): number {
  let length = 0;
  for (let place = 0; place < tour.length; place++) {
    length += distance(tour[place], tour[(place + 1) % tour.length]);
  }
  return length;
}

/** Where in the tour each city stands. */
export function placesIn(tour: Tour): Int32Array {
  const places = new Int32Array(tour.length);
  for (let place = 0; place < tour.length; place++) places[tour[place]] = place;
  return places;
}

/** A test of whether the tour walks an edge. Direction counts only on an asymmetric problem. */
export function edgeTest(tour: Tour, symmetric: boolean): (from: number, to: number) => boolean {
  const next = new Int32Array(tour.length);
  for (let place = 0; place < tour.length; place++) next[tour[place]] = tour[(place + 1) % tour.length];
  return (from, to) => next[from] === to || (symmetric && next[to] === from);
}

/** The edges that `tour` walks and `other` does not. */
export function edgesOnlyIn(tour: Tour, other: Tour, symmetric: boolean): Edge[] {
  const otherHas = edgeTest(other, symmetric);
  const edges: Edge[] = [];
  for (let place = 0; place < tour.length; place++) {
    const from = tour[place];
    const to = tour[(place + 1) % tour.length];
    if (!otherHas(from, to)) edges.push({ from, to });
  }
  return edges;
}

/** How far a length lies above a reference, in percent. */
export function percentAbove(length: number, reference: number): number {
  return length === reference ? 0 : (100 * (length - reference)) / reference;
}

export function isSameEdge(one: Edge, other: Edge, symmetric: boolean): boolean {
  return (
    (one.from === other.from && one.to === other.to) ||
    (symmetric && one.from === other.to && one.to === other.from)
  );
}

/** Whether a length reaches the optimum, but for the rounding of a sum taken in another order. */
export function isOptimal(length: number, optimum: number): boolean {
  return length <= optimum + Math.abs(optimum) * 1e-11;
}

/** The same round trip, told from the first city: in a list of stops that is usually home. */
export function fromFirstCity(tour: Tour): Tour {
  const start = tour.indexOf(0);
  return tour.map((_, stop) => tour[(start + stop) % tour.length]);
}

/** As files and people number cities. */
export const numberedFromOne = (tour: Tour): number[] => Array.from(tour, (city) => city + 1);
