import { type Allocation, gatesByFlight, towsByFlight } from '../../domain/plan/plan.ts';
import type { Budget } from '../budget.ts';
import { decide } from '../conflict/decide.ts';
import { BranchAndBound } from './branch-and-bound.ts';
import { solveCore } from './core-model.ts';
import { disaggregate } from './disaggregate.ts';
import type { Dual } from './dual.ts';
import { type Pattern, patternsOf } from './pattern.ts';
import { Pricing } from './pricing.ts';
import type { StandProblem } from './problem.ts';
import { Proof } from './proof.ts';
import type { Impossibility, StandsIncumbent } from './task.ts';

const TURNS = {
  /** What the dual, the core and the proof may each take in the first turn, and how that grows. */
  firstRounds: 70,
  firstSeconds: 4,
  growth: 1.5,
  /** The reduced cost, in typical costs, that the first widened core admits, and how that grows. */
  firstSlack: 0.003,
  slackGrowth: 3,
};

const SMALL_DAY = 40;
/** Up to this size, branch and bound goes before HiGHS. */
const TINY_DAY = { stays: 9, pools: 8 };

/** Takes turns at the bound, at a core of likely parts, and at the proof. */
export class Prover {
  readonly problem: StandProblem;
  readonly pricing: Pricing;
  /** True once a plan could not be assigned to gates. */
  hasFailedToDisaggregate = false;
  private readonly budget: Budget;
  private readonly incumbent: StandsIncumbent;
  private readonly onPlan: (allocation: Allocation) => void;
  private readonly proof: Proof;
  private feasibility: Pricing | undefined;
  private turns = 0;
  private slack = TURNS.firstSlack;
  private hasTriedSettledCore = false;
  private isClosed = false;

  constructor(pricing: Pricing, budget: Budget, incumbent: StandsIncumbent, onPlan: (allocation: Allocation) => void) {
    this.problem = pricing.problem;
    this.pricing = pricing;
    this.budget = budget;
    this.incumbent = incumbent;
    this.onPlan = onPlan;
    this.proof = new Proof(this.problem);
  }

  /** `attempt` is the search's best effort at a plan. */
  async takeTurn(attempt: readonly Pattern[]): Promise<Impossibility | undefined> {
    const { budget, incumbent, pricing } = this;
    const scale = TURNS.growth ** this.turns++;
    const seconds = TURNS.firstSeconds * scale;
    const { stays, pools } = this.problem;
    if (stays.length <= TINY_DAY.stays && pools.length <= TINY_DAY.pools) {
      const least = await new BranchAndBound(this.problem, incumbent.objective).run(
        budget,
        budget.after(seconds / 2),
        this.offer,
      );
      if (least === Infinity) return { flights: stays.map(({ flight }) => flight.id) };
      if (least !== undefined) incumbent.raiseBound(least);
      if (!this.isOpen) return undefined;
    }
    if (incumbent.objective === Infinity) {
      const impossibility =
        (await this.findClash(attempt, budget.after(seconds / 4))) ??
        (await this.ruleOut(attempt, budget.after(seconds)));
      if (impossibility) return impossibility;
    }
    await pricing.improve(TURNS.firstRounds * scale, budget.after(seconds));
    if (!this.isOpen) return undefined;
    pricing.dual.returnToBest();
    await this.searchCore(pricing.dual, attempt, budget.after(seconds));
    // The proof's model shrinks with the gap, so on all but a small day it waits for the best prices.
    if (!pricing.isSettled && this.problem.stays.length > SMALL_DAY) return undefined;
    for (const until = budget.after(seconds); this.isOpen && budget.lastsUntil(until); ) {
      const outcome = await this.proof.round(pricing.dual, incumbent, budget, until, this.offer);
      if (outcome === 'impossible') return { flights: this.problem.stays.map(({ flight }) => flight.id) };
      this.isClosed = outcome === 'closed';
      if (outcome === 'too big') break;
    }
    return undefined;
  }

  private get isOpen(): boolean {
    return !this.isClosed && this.budget.left > 0 && this.incumbent.bound < this.incumbent.objective;
  }

  /** Most impossible days come down to a few flights, which HiGHS rules out at once. */
  private async findClash(attempt: readonly Pattern[], until: number): Promise<Impossibility | undefined> {
    const decision = await decide(this.problem.scenario, this.budget, until, disaggregate(this.problem, attempt));
    if (decision.answer === 'possible') this.onPlan(decision.start);
    return decision.answer === 'impossible' ? { flights: decision.clash.day.flights.map(({ id }) => id) } : undefined;
  }

  /** Prices at which the stays must pay more than all capacity is worth. Those that pay nothing play no part. */
  private async ruleOut(attempt: readonly Pattern[], until: number): Promise<Impossibility | undefined> {
    this.feasibility ??= new Pricing(this.problem, attempt, this.budget);
    const { feasibility } = this;
    while (!feasibility.isSettled && this.budget.lastsUntil(until) && this.incumbent.objective === Infinity) {
      await feasibility.improve(1, until);
      const { presentBound, values } = feasibility.dual;
      if (presentBound <= 1e-6) continue;
      return { flights: this.problem.stays.filter(({ index }) => values[index] > 0).map(({ flight }) => flight.id) };
    }
    return undefined;
  }

  private async searchCore(dual: Dual, attempt: readonly Pattern[], until: number): Promise<void> {
    const { problem, incumbent, budget } = this;
    const { allocation } = incumbent;
    const plan = allocation ? patternsOf(problem, allocation) : attempt;
    // The fractional plan's own patterns usually hold a best plan. The core widens once they stop changing.
    const slack = this.hasTriedSettledCore ? this.slack * problem.typicalCost : undefined;
    const core = { dual, plan, slack, ceiling: incumbent.objective - problem.costUnit };
    const verdict = await solveCore(core, budget, until, this.offer);
    if (slack === undefined) this.hasTriedSettledCore = this.pricing.isSettled && verdict !== 'stopped';
    else if (verdict === 'too big') this.slack /= TURNS.slackGrowth;
    else if (verdict !== 'stopped') this.slack *= TURNS.slackGrowth;
  }

  private readonly offer = (patterns: Pattern[]): void => {
    const { allocation } = this.incumbent;
    const plan = disaggregate(this.problem, patterns, allocation && gatesOf(allocation));
    if (plan) this.onPlan(plan);
    else this.hasFailedToDisaggregate = true;
  };
}

function gatesOf(allocation: Allocation): Map<string, string[]> {
  const tows = towsByFlight(allocation);
  return new Map(
    [...gatesByFlight(allocation.assignments)].map(([flight, gate]) => [
      flight,
      [gate, ...(tows.get(flight) ?? []).map(({ to }) => to)],
    ]),
  );
}
