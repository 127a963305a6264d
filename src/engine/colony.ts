import type { Edge, Problem, Tour } from '../tsp/problem.ts';
import { edgeTest } from '../tsp/tour.ts';
import type { Algorithm } from './algorithms/algorithm.ts';
import { bytesOf, ColonyState, type SavedState } from './colony-state.ts';
import { Corrector } from './escapes/corrector.ts';
import type { Escape } from './escapes/escape.ts';
import { explainMove } from './explain-move.ts';
import { explainEscape, explainImprovement, explainUpdate } from './explain-phase.ts';
import type { Explanation } from './explanation.ts';
import { ESCAPES } from './methods.ts';
import type { MeasuredTour } from './progress.ts';
import type { Checkpoint, Correction, Phase, Run, TimedChange, Trails, Walks } from './run.ts';
import { resolveSettings } from './setting-table.ts';
import type { Choices, Settings } from './settings.ts';
import { type PlannedChange, planChanges } from './timeline.ts';

export interface Parts {
  algorithm: Algorithm;
  localSearch: { improve(tour: Tour, settled?: Tour): void } | null;
  /** Acts in place of the escape that the settings name. */
  ownEscape: Escape | null;
}

interface ColonyCheckpoint extends Checkpoint {
  state: SavedState;
  changesMade: number;
}

/** Any ant algorithm as a run that can pause after any step: build, improve, update, escape, and again. */
export class Colony implements Run {
  step = 0;
  private readonly state: ColonyState;
  private readonly buildSteps: number;
  private readonly updateStep: number;
  private plan = new Map<number, PlannedChange[]>();
  /** How many of this iteration's timed changes have acted. */
  private changesMade = 0;

  constructor(
    readonly problem: Problem,
    private readonly choices: Choices,
    private readonly parts: Parts,
  ) {
    const settings = resolveSettings(problem, choices);
    this.state = new ColonyState(problem, settings, parts.algorithm);
    this.buildSteps = settings.ants * problem.size;
    this.updateStep = this.buildSteps + (parts.localSearch ? settings.ants : 0);
  }

  get settings(): Settings {
    return this.state.settings;
  }
  get iteration(): number {
    return this.state.iteration;
  }
  get greedyLength(): number {
    return this.state.landscape.greedyLength;
  }
  get bestTour(): Tour {
    return this.state.best.tour;
  }
  get bestLength(): number {
    return this.state.best.length;
  }
  get guideTour(): Tour {
    return this.state.guide.tour;
  }
  /** The best tour summed from another start may round lower, and should not seem to beat itself. */
  get guideLength(): number {
    return Math.max(this.state.guide.length, this.bestLength);
  }
  get stagnation(): number {
    return this.state.stagnation;
  }
  get improvements(): number {
    return this.state.improvements;
  }
  get corrections(): number {
    return this.state.corrections;
  }
  get escapes(): number {
    return this.state.escapes;
  }
  get lastCorrection(): Correction | null {
    return this.state.lastCorrection;
  }

  get phase(): Phase {
    if (this.step < this.buildSteps) return 'build';
    return this.step < this.updateStep ? 'improve' : this.step === this.updateStep ? 'update' : 'escape';
  }

  get nextAnt(): number {
    return this.step < this.updateStep ? this.step % this.settings.ants : 0;
  }

  get toursBuilt(): number {
    const { ants } = this.settings;
    return this.iteration * ants + Math.min(ants, Math.max(0, this.step - (this.buildSteps - ants)));
  }

  advance(steps: number): void {
    const { state } = this;
    let left = Math.floor(steps);
    if (left > 0 && this.step < this.buildSteps) {
      if (this.step === 0) state.ants.setOut();
      const moves = Math.min(left, this.buildSteps - this.step) | 0;
      state.ants.walk(moves, state.settings);
      this.step += moves;
      left -= moves;
    }
    for (; left > 0; left--) {
      if (this.step < this.updateStep) this.improve();
      else if (this.step === this.updateStep) this.update();
      else {
        this.endIteration();
        this.makeDueChanges();
        return;
      }
      this.step++;
    }
  }

  schedule(changes: readonly TimedChange[]): void {
    this.plan = planChanges(this.problem, this.choices, changes);
    this.makeDueChanges();
  }

  checkpoint(): ColonyCheckpoint {
    const state = this.state.save();
    const { iteration, step, changesMade } = this;
    return { iteration, step, bytes: bytesOf(state), state, changesMade };
  }

  restore(checkpoint: Checkpoint): void {
    const { step, state, changesMade } = checkpoint as ColonyCheckpoint;
    this.state.restore(state);
    this.step = step;
    this.changesMade = changesMade;
    this.makeDueChanges();
  }

  pheromoneOn(from: number, to: number): number {
    return this.state.pheromone.on(from, to);
  }

  trails(): Trails {
    return this.state.pheromone.trails();
  }

  heldEdges(): (Edge & { iterationsLeft: number })[] {
    return this.state.pheromone.held(this.iteration);
  }

  walks(): Walks {
    return this.state.ants.walks();
  }

  /** Takes the real step and goes back, so that what is explained cannot differ from what is done. */
  explain(): Explanation {
    const { state, phase } = this;
    const { exploits } = this.parts.algorithm;
    if (phase === 'build' && this.step > 0) return explainMove(state, exploits);
    return this.rehearse((): Explanation => {
      if (phase === 'improve') return explainImprovement(state, this.nextAnt, () => this.improve());
      if (phase === 'update') return explainUpdate(state, () => this.update());
      if (phase === 'escape') return explainEscape(state, () => this.endIteration());
      state.ants.setOut();
      return explainMove(state, exploits);
    });
  }

  private rehearse<Result>(act: () => Result): Result {
    const before = this.checkpoint();
    try {
      return act();
    } finally {
      this.restore(before);
    }
  }

  private improve(): void {
    const { ants, guide, iteration } = this.state;
    this.parts.localSearch?.improve(ants.tourOf(this.nextAnt).tour, iteration > 0 ? guide.tour : undefined);
    ants.remeasure(this.nextAnt);
  }

  private update(): MeasuredTour {
    this.state.judgeTours();
    return this.parts.algorithm.update(this.state);
  }

  private get escape(): Escape {
    return this.parts.ownEscape ?? ESCAPES[this.settings.escape].escape;
  }

  private endIteration(): void {
    const { state } = this;
    state.iteration++;
    this.step = 0;
    this.changesMade = 0;
    if (this.escape.isDue?.(state) ?? state.stagnation >= state.settings.patience) this.correct(false);
  }

  private correct(byUser: boolean): void {
    const corrector = new Corrector(this.state, byUser);
    this.escape.correct(corrector);
    corrector.finish();
    this.state.stagnation = 0;
  }

  private makeDueChanges(): void {
    const due = this.step === 0 ? this.plan.get(this.iteration) : undefined;
    while (due && this.changesMade < due.length) this.make(due[this.changesMade++]);
  }

  private make(change: PlannedChange): void {
    const { state } = this;
    if (change.kind === 'set') {
      // The new escape may never release, and would be left following a tour that is not the best.
      if (change.settings.escape !== state.settings.escape) {
        state.guide = state.best;
        state.elite = state.best;
        state.released = false;
      }
      state.retune(change.settings);
    } else if (change.kind === 'cut') this.cutForUser(change);
    else if (state.iteration > 0) this.correct(true);
  }

  private cutForUser(edge: Edge): void {
    const { state } = this;
    const corrector = new Corrector(state, true);
    corrector.cut(edge);
    if (ESCAPES[state.settings.escape].holds) {
      corrector.hold(edge);
      const guideWalks = edgeTest(state.guide.tour, this.problem.symmetric);
      if (state.iteration > 0 && guideWalks(edge.from, edge.to)) corrector.release();
    }
    corrector.finish();
  }
}
