import type { Budget } from '../budget.ts';
import { runHighs } from '../exact/highs.ts';
import { unlessTooBig } from '../exact/model.ts';
import { cliques, isOverfull, sharedBy } from './cliques.ts';
import type { Dual } from './dual.ts';
import { type Part, partsWithin } from './parts.ts';
import { PartsModel } from './parts-model.ts';
import type { Pattern } from './pattern.ts';
import type { StandProblem } from './problem.ts';
import type { StandsIncumbent } from './task.ts';
import { TimePoints } from './time-points.ts';
import { type Checkpoints, towTimes } from './tow-times.ts';

const MOST = { parts: 60_000, terms: 2_000_000, pairsOfTows: 3_000_000 };

/** `open`: worth another round. `too big`: not until the plan in hand is closer to the bound. */
export type Outcome = 'closed' | 'impossible' | 'open' | 'too big';

/**
 * The exact method, by dynamic discretisation discovery. HiGHS solves a model that counts crowding only at
 * checkpoints, which is a relaxation for all legal tow times. Wherever its answer is overfull, a checkpoint is added.
 */
export class Proof {
  private readonly problem: StandProblem;
  private readonly found: Record<keyof Checkpoints, number[]> = { place: [], presence: [], tug: [] };

  constructor(problem: StandProblem) {
    this.problem = problem;
  }

  /** One round. `onPlan` gets each answer that is nowhere overfull. */
  async round(
    dual: Dual,
    incumbent: StandsIncumbent,
    budget: Budget,
    until: number,
    onPlan: (patterns: Pattern[]) => void,
  ): Promise<Outcome> {
    const { problem } = this;
    const { objective } = incumbent;
    const ceiling = objective - problem.costUnit;
    const checkpoints = this.checkpointsFor(dual);
    const parts = this.partsUnder(ceiling, dual, checkpoints);
    const built = parts && unlessTooBig(() => new PartsModel(problem, parts, MOST.terms, checkpoints));
    if (!built) return 'too big';

    let answer: Part[] | undefined;
    const hasNoChoice = problem.stays.some(
      ({ index, unplacedCost }) => parts[index].length === 0 && unplacedCost === Infinity,
    );
    const verdict = hasNoChoice
      ? 'empty'
      : await runHighs(built.model, budget, {
          until,
          ceiling: Math.floor(ceiling / built.unit),
          onSolution(values) {
            answer = built.chosenParts(values);
            if (overfullMoments(problem, answer).length === 0) onPlan(built.patternsOf(values));
          },
          // The model holds only plans that beat the one in hand.
          onBound: (bound) =>
            incumbent.raiseBound(Math.min(objective, Math.ceil(bound - marginOf(bound)) * built.unit)),
        });
    const moments = overfullMoments(problem, answer ?? []);
    for (const { kind, time } of moments) this.found[kind].push(time);
    if (verdict === 'stopped') return 'open';
    if (verdict === 'finished') return moments.length > 0 ? 'open' : 'closed';
    if (objective === Infinity) return 'impossible';
    incumbent.raiseBound(objective);
    return 'closed';
  }

  /** They include every point with a price, so that a tow put off to a listed time never gets a higher reduced cost. */
  private checkpointsFor({ prices }: Dual): Checkpoints {
    const { stays, pools } = this.problem;
    const pointsFor = (kind: keyof Checkpoints, more: number[]): TimePoints => {
      const counts = prices.priced[kind];
      const priced = prices.points.times.filter((_, point) => counts[point + 1] > counts[point]);
      return new TimePoints([...priced, ...this.found[kind], ...more]);
    };
    const closings = pools.flatMap(({ closures }) => closures.map(({ from }) => from));
    return {
      place: pointsFor(
        'place',
        stays.map(({ start }) => start),
      ),
      presence: pointsFor('presence', closings),
      tug: pointsFor('tug', []),
    };
  }

  /** Reduced-cost fixing: the parts that a plan of at most this cost can have. Undefined if they are too many. */
  private partsUnder(ceiling: number, dual: Dual, checkpoints: Checkpoints): Part[][] | undefined {
    const { stays, towSeconds, costUnit } = this.problem;
    const slack = ceiling - dual.presentBound + 1e-6 * costUnit;
    const parts: Part[][] = [];
    let [count, pairs] = [0, 0];
    for (const stay of stays) {
      const times = stay.first.length > 0 ? towTimes(stay, towSeconds, checkpoints) : { off: [], back: [] };
      pairs += times.off.length * times.back.length;
      if (pairs > MOST.pairsOfTows) return undefined;
      const own = partsWithin(dual.prices, stay, times, dual.values[stay.index] + slack, MOST.parts - count);
      if (!own) return undefined;
      count += own.length;
      parts.push(own);
    }
    return parts;
  }
}

/** The start of each overfull clique. */
function overfullMoments(problem: StandProblem, answer: Part[]): { kind: keyof Checkpoints; time: number }[] {
  return sharedBy(problem, answer).flatMap((shared) =>
    [...cliques(shared.intervals)]
      .filter((clique) => isOverfull(shared, clique))
      .map((clique) => ({
        kind: shared.kind,
        time: clique.reduce((latest, { start }) => Math.max(latest, start), -Infinity),
      })),
  );
}

/** More than HiGHS's tolerances can add to a bound. */
function marginOf(bound: number): number {
  return 0.01 + 1e-7 * Math.abs(bound);
}
