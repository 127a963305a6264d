import { edgesOnlyIn } from '../../tsp/tour.ts';
import { acs, rewardEdge } from './acs.ts';
import type { Algorithm } from './algorithm.ts';

const DRAWS_IN_A_TOUR = 35;
/** Of a full reward. A larger share pulls the colony straight back to the tour that it was released from. */
const ELITE_SHARE = 0.1;

/** An ant draws by roulette about equally often in a tour of any size, so a large tour is not drawn to pieces. */
export function usualGreed(size: number): number {
  return Math.max(0.7, Math.floor(1000 * (1 - DRAWS_IN_A_TOUR / size)) / 1000);
}

/**
 * Ant Colony System whose ants see an edge as longer the worse it fits the cheapest tree through all cities.
 * A long edge that good tours need can then look nearer than a short one that leads astray.
 */
export const treeGuidedAcs: Algorithm = {
  ...acs,
  sight: 'tree',
  update(colony) {
    const { elite, guide, problem } = colony;
    acs.update(colony);
    if (elite === guide) return guide;
    // A faint trail where the better tour differs lets ants join the good parts of both.
    const reward = ELITE_SHARE * colony.rewardFor(elite.length);
    for (const { from, to } of edgesOnlyIn(elite.tour, guide.tour, problem.symmetric))
      rewardEdge(colony, from, to, reward);
    return guide;
  },
};
