import type { EscapeName } from '../../engine/settings.ts';
import { builtInProblem } from '../../formats/built-in-problems.ts';
import { STUCK } from '../../state/learn/lesson-runs.ts';
import type { Player } from '../../state/run/player.ts';
import type { RunSpec } from '../../state/run/session.ts';
import type { Problem } from '../../tsp/problem.ts';

export const CAPITALS = builtInProblem(STUCK.source) as Problem;

const ANTS = 10;

/** With any escape it is one and the same run, up to the first correction. */
export const stuckRun = (escape: EscapeName, seed: number = STUCK.crossingSeed): RunSpec => ({
  problem: CAPITALS,
  choices: { algorithm: 'acs', escape, seed, ants: ANTS, tours: ANTS * STUCK.iterations },
  changes: [],
});

export const toFirstCorrection = (player: Player): Promise<void> =>
  player.go({ kind: 'event', event: 'corrections', direction: 1 });
