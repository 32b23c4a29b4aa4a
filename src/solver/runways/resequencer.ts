import type { Budget } from '../budget.ts';
import { NEVER, type Problem } from '../problem.ts';
import { descendAround } from '../search/descend.ts';
import { lowersCost } from '../search/gains.ts';
import type { RuinAndRecreate } from '../search/ruin-and-recreate.ts';
import type { WorkingSolution } from '../search/working-solution.ts';
import { busySpell } from './busy-spell.ts';
import { reorder } from './reorder.ts';
import { hasFewKinds, movementOps } from './sequencing-problem.ts';
import { type Slot, transplant } from './transplant.ts';

const SWEEPS = {
  /** A spell has at least this many movements, up to twice as many by chance, and goes on until no one is waiting. */
  leastSpell: 60,
  longestSpell: 1500,
  /** The effort for each movement, in sequence moves, is what lets a sweep fill its time, within these limits. */
  leastEffort: 40,
  mostEffort: 3000,
  leastScale: 0.2,
  mostScale: 1.7,
  /** The first guess at the seconds that one sequence move takes, and how much of what was measured outlasts each spell. */
  secondsPerMove: 2e-6,
  memory: 0.9,
  /** Moves of ruin and recreate that may mend what a new order does to the stands. */
  mendingMoves: 150,
};

/** Whether the day has runways to order, and a sum of delays to steer that by. */
export function canResequence(problem: Problem): boolean {
  const ops = movementOps(problem);
  return ops.length > 2 && problem.scenario.rules.aggregate === 'sum' && hasFewKinds(problem, ops);
}

/** Sweeps through the day, a busy spell at a time, and gives the runways a new order wherever the whole plan gains by it. */
export class Resequencer {
  private readonly operator: RuinAndRecreate;
  private readonly budget: Budget;
  private readonly movements: number[];
  /** How many of the day's movements, in order of start, this sweep has passed. */
  private passed = 0;
  private readonly spent = { seconds: SWEEPS.secondsPerMove * 1e4, moves: 1e4 };

  constructor(operator: RuinAndRecreate, budget: Budget) {
    this.operator = operator;
    this.budget = budget;
    this.movements = movementOps(operator.working.problem);
  }

  /** Once through the day with the least effort, which mends most of what first come, first served gets wrong. */
  async sweepQuickly(until: number): Promise<void> {
    do await this.reorderNextSpell(SWEEPS.leastEffort);
    while (this.passed > 0 && this.budget.lastsUntil(until));
  }

  /** Goes on where it left off until the moment `until`, with an effort that should take it once through the day. */
  async sweep(until: number): Promise<void> {
    const { movements, budget, spent } = this;
    const affordable = ((until - budget.now) * spent.moves) / spent.seconds / movements.length;
    const effort = Math.max(SWEEPS.leastEffort, Math.min(SWEEPS.mostEffort, affordable));
    while (budget.lastsUntil(until)) await this.reorderNextSpell(effort);
  }

  private async reorderNextSpell(effort: number): Promise<void> {
    const { movements, budget, spent } = this;
    const { working, random } = this.operator;
    const began = budget.now;
    movements.sort((a, b) => working.start[a] - working.start[b]);
    const ops = movements.slice(
      this.passed,
      this.endOfSpell(this.passed + SWEEPS.leastSpell + random.below(SWEEPS.leastSpell)),
    );
    this.passed = (this.passed + ops.length) % movements.length;
    const spell = busySpell(working, ops);
    // A spell with long queues has more to gain, so it gets more of the effort.
    const delay = spell.cost / ops.length / (working.cost.objective / movements.length || 1);
    const scale = Math.max(SWEEPS.leastScale, Math.min(SWEEPS.mostScale, delay));
    const slots = await reorder(spell, Math.max(SWEEPS.leastEffort, scale * effort), random, budget);
    await budget.spend(ops.length / 4);
    if (slots) await this.tryOrder(slots);
    spent.seconds = SWEEPS.memory * spent.seconds + budget.now - began;
    spent.moves = SWEEPS.memory * spent.moves + effort * ops.length;
  }

  /** The first movement from this one on that, like all after it, was not yet ready when the one before it started. */
  private endOfSpell(least: number): number {
    const { movements } = this;
    const { working } = this.operator;
    const last = Math.min(movements.length, this.passed + SWEEPS.longestSpell);
    let end = last;
    for (let i = Math.min(movements.length, last + SWEEPS.leastSpell) - 1, ready = NEVER; i >= least; i--) {
      ready = Math.min(ready, working.readyAt(movements[i]));
      if (i < last && ready > working.start[movements[i - 1]]) end = i;
    }
    return end;
  }

  private async tryOrder(slots: Slot[]): Promise<void> {
    const { operator, budget } = this;
    const { working } = operator;
    const old = working.copy();
    const { objective, overrun } = working.cost;
    if (!transplant(operator, slots)) return working.undo();
    const [isGain, harmed] = [lowersCost(working), harmedFlights(working)];
    working.keep();
    const moves = isGain || harmed.length === 0 ? 0 : SWEEPS.mendingMoves;
    descendAround(operator, harmed, moves, lowersCost);
    if ((working.cost.overrun - overrun || working.cost.objective - objective) >= 0) working.load(old);
    await budget.spend(moves + slots.length / 2);
  }
}

/** Those that the open move has put on a dearer stand, or that now wait for theirs until later. */
function harmedFlights(working: WorkingSolution): number[] {
  const { problem, pools, pool, start, old } = working;
  return [...working.touched.subarray(0, working.touchedCount)]
    .filter((op) => op < problem.taskCount && problem.task[op] === 'gate')
    .filter(
      (op) =>
        pools.costs[op][pool[op]] > pools.costs[op][old.pool[op]] ||
        (start[op] > old.start[op] && start[op] > working.readyAt(op)),
    )
    .map((op) => problem.flightOf[op]);
}
