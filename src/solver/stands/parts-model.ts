import { beginsStay } from '../../domain/model/stay.ts';
import { Model, sumOf, type Term } from '../exact/model.ts';
import { cliques, type Interval, isOverfull, type Shared, sharedBy } from './cliques.ts';
import type { Part } from './parts.ts';
import { canTowBetween, NO_STAND, type Pattern } from './pattern.ts';
import type { StandProblem, Stay } from './problem.ts';
import type { Checkpoints } from './tow-times.ts';

/** HiGHS errs on far larger costs than this. */
const LARGEST_COST = 1_000_000;

/**
 * The integer model of a stands-only day: a binary variable for each candidate part, and a row for each largest
 * set of overlapping ones. With checkpoints, overlaps between them go unseen, and the model is a relaxation.
 */
export class PartsModel {
  readonly model: Model;
  /** What 1 in the objective is worth. Costs that it does not divide are rounded down, so a bound still holds. */
  readonly unit: number;
  readonly parts: readonly Part[];
  private readonly problem: StandProblem;

  /** `parts` has a list for each stay. Throws, as `Model` does, beyond `mostTerms`. */
  constructor(problem: StandProblem, parts: readonly Part[][], mostTerms: number, checkpoints?: Checkpoints) {
    this.problem = problem;
    this.parts = parts.flat();
    this.model = new Model(mostTerms);
    this.unit = problem.costUnit * Math.ceil(problem.dearestStay / problem.costUnit / LARGEST_COST);
    for (const { cost } of this.parts) this.addVariable(cost);
    let first = 0;
    for (const stay of problem.stays) {
      const variables = parts[stay.index].map((_, offset) => first + offset);
      this.stayIsPlaced(stay, variables);
      this.towsLinkParts(variables);
      first += variables.length;
    }
    for (const shared of sharedBy(problem, this.parts)) {
      const points = checkpoints?.[shared.kind];
      for (const clique of cliques(shared.intervals, points && ((time) => points.before(time)))) {
        if (!isOverfull(shared, clique)) continue;
        if (shared.kind === 'presence') this.oneSideIsEmpty(shared, clique);
        else this.capacityHolds(shared, clique);
      }
    }
  }

  chosenParts(values: Float64Array): Part[] {
    return this.parts.filter((_, variable) => values[variable] > 0.5);
  }

  patternsOf(values: Float64Array): Pattern[] {
    const patterns = this.problem.stays.map(() => NO_STAND);
    for (const [{ index }, parts] of Map.groupBy(this.chosenParts(values), ({ stay }) => stay)) {
      parts.sort((a, b) => a.start - b.start);
      patterns[index] = { pools: parts.map(({ pool }) => pool), tows: parts.slice(0, -1).map(({ end }) => end) };
    }
    return patterns;
  }

  private addVariable(cost: number): number {
    const variable = this.model.integer(1);
    this.model.cost[variable] = Math.floor(cost / this.unit);
    return variable;
  }

  private stayIsPlaced({ unplacedCost }: Stay, variables: number[]): void {
    const beginnings = variables.filter((variable) => beginsStay(this.parts[variable].position));
    if (unplacedCost < Infinity) beginnings.push(this.addVariable(unplacedCost));
    this.model.exactly(sumOf(beginnings), 1);
  }

  /** The part that a tow ends is followed by one that it begins, on another gate. */
  private towsLinkParts(variables: number[]): void {
    const { parts, problem, model } = this;
    const links = variables.flatMap((variable) => {
      const { position, tows, start, end, stay } = parts[variable];
      const leaving = { variable, sign: 1, tow: `${tows} ${position === 'first' ? 1 : 2} ${end}` };
      const arriving = {
        variable,
        sign: -1,
        tow: `${tows} ${position === 'middle' ? 1 : tows} ${start - problem.towSeconds}`,
      };
      return [...(end < stay.end ? [leaving] : []), ...(start > stay.start ? [arriving] : [])];
    });
    for (const link of Map.groupBy(links, ({ tow }) => tow).values()) {
      model.exactly(
        link.map(({ variable, sign }): Term => [variable, sign]),
        0,
      );
      for (const [pool, here] of Map.groupBy(link, ({ variable }) => parts[variable].pool)) {
        if (canTowBetween(problem, pool, pool) || here.every(({ sign }) => sign === here[0].sign)) continue;
        const fromElsewhere = link.filter(({ variable, sign }) => sign > 0 && parts[variable].pool !== pool);
        const toHere = here.filter(({ sign }) => sign < 0);
        model.atMost(
          [...toHere, ...fromElsewhere].map(({ variable, sign }): Term => [variable, -sign]),
          0,
        );
      }
    }
  }

  private capacityHolds({ capacities: [capacity] }: Shared, clique: Interval[]): void {
    // A stay holds a pool once at a time, or up to three times where its buffer outlasts a tow.
    const stays = new Set(clique.map(({ part }) => this.parts[part].stay));
    let most = 0;
    for (const { buffer } of stays) most += buffer > this.problem.towSeconds ? 3 : 1;
    if (most > capacity) this.model.atMost(sumOf(clique.map(({ part }) => part)), capacity);
  }

  private oneSideIsEmpty({ capacities }: Shared, clique: Interval[]): void {
    const [near, far] = [0, 1].map((side) =>
      clique.filter((interval) => interval.side === side).map(({ part }) => part),
    );
    if (capacities.includes(1)) {
      this.model.atMost([...sumOf(near, capacities[1]), ...sumOf(far, capacities[0])], capacities[0] * capacities[1]);
      return;
    }
    const isNearInUse = this.addVariable(0);
    this.model.atMost([...sumOf(near), [isNearInUse, -near.length]], 0);
    this.model.atMost([...sumOf(far), [isNearInUse, far.length]], far.length);
  }
}
