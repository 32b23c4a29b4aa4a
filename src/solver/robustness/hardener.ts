import type { UsualStands } from '../../domain/days/regularity.ts';
import { positionOf } from '../../domain/model/stay.ts';
import type { Budget } from '../budget.ts';
import { Random } from '../random.ts';
import { distanceBetween } from '../stands/break-ties.ts';
import { onMinutes } from '../stands/insertion.ts';
import { costOfPattern, costOfPatterns, type Pattern } from '../stands/pattern.ts';
import type { Stay } from '../stands/problem.ts';
import { RuinAndRecreate } from '../stands/ruin-and-recreate.ts';
import type { Change, RiskPlan } from './risk-plan.ts';

/** Temperatures, noise and thresholds are in expected conflicts. */
export const HARDENING = {
  hot: 0.03,
  cold: 0.002,
  noise: 0.05,
  /** What each changed stand or tow must gain. */
  threshold: 0.001,
  /** The same where the plan follows a baseline. It then starts cooler too. */
  nearBaseline: { threshold: 0.02, hot: 0.008 },
  /** Where the flights have usual stands: what an arrival or a departure must gain by leaving its own. */
  unusualStand: 0.025,
  nearUsualStands: { threshold: 0.001, hot: 0.01 },
  /** The length of the run, if time allows. */
  roundsPerStay: 3,
  /** The moves of each kind in one round. */
  swaps: 200,
  retimings: 20,
  reinsertions: 20,
  /** How often a swap runs to the end of the day, and how often over a few hours. */
  toTheEnd: 0.3,
  overHours: 0.3,
};

/** What a round is worth to `Budget`, in moves. */
const MOVES_PER_ROUND = 150;

export interface Goal {
  /** What avoiding a conflict is worth, in typical costs. Undefined: the cost may not rise. */
  worth?: number;
  staysNear: boolean;
  usual?: UsualStands;
}

/** Anneals on cost plus the worth of the risk, by chain swaps, new tow times, and ruin and recreate. */
export class Hardener {
  private readonly plan: RiskPlan;
  private readonly random: Random;
  private readonly original: readonly Pattern[];
  /** By stay: the pools of its usual stands. */
  private readonly usual: { first?: number; last?: number }[];
  private readonly reinsertion: RuinAndRecreate;
  private readonly schedule: { threshold: number; hot: number };
  /** The cost of one expected conflict. */
  private readonly price: number;
  /** How much the cost may still rise. */
  private allowance: number;

  constructor(plan: RiskPlan, { worth, staysNear, usual }: Goal, seed: number) {
    this.plan = plan;
    this.random = new Random(seed);
    this.original = [...plan.patterns];
    this.schedule = staysNear ? HARDENING.nearBaseline : usual ? HARDENING.nearUsualStands : HARDENING;
    this.usual = plan.problem.stays.map(({ flight }) => {
      const { arrival = '', departure = '' } = usual?.get(flight.id) ?? {};
      return { first: plan.problem.poolOf.get(arrival), last: plan.problem.poolOf.get(departure) };
    });
    this.price = (worth ?? 1) * plan.problem.typicalCost;
    this.allowance = worth === undefined ? 0 : Number.MAX_VALUE;
    const energyOf = (stay: Stay, pattern: Pattern): number =>
      Math.min(Number.MAX_SAFE_INTEGER, costOfPattern(stay, pattern)) + this.price * this.thresholdOf(stay, pattern);
    this.reinsertion = new RuinAndRecreate(plan, this.random, energyOf, this.original, {
      energyOf: (stay, pattern) => this.price * plan.riskOfPattern(stay, pattern),
      accepts: (replaced) =>
        this.pay(
          replaced.reduce(
            (sum, { stay, pattern }) =>
              sum + costOfPattern(stay, plan.patterns[stay.index]) - costOfPattern(stay, pattern),
            0,
          ),
        ),
    });
    this.reinsertion.recount();
    const { inserter } = this.reinsertion;
    inserter.prices = { ofPart: (stay, pool, start, end) => plan.riskOfPart(stay, pool, start, end), ofTow: () => 0 };
    inserter.priceWeight = this.price;
    inserter.noise = HARDENING.noise * this.price;
  }

  /** Returns the best patterns that it has met, also if the budget is ended early. */
  async run(budget: Budget, until: number): Promise<readonly Pattern[]> {
    const { plan, schedule } = this;
    const [began, rounds] = [budget.now, HARDENING.roundsPerStay * plan.patterns.length];
    let best = { energy: this.energy(), patterns: this.original };
    const keepIfBest = (): void => {
      const energy = this.energy();
      if (energy < best.energy) best = { energy, patterns: [...plan.patterns] };
    };
    for (let round = 1; round <= rounds && budget.lastsUntil(until); round++) {
      const progress = Math.max(round / rounds, (budget.now - began) / (until - began));
      this.round(schedule.hot * (HARDENING.cold / schedule.hot) ** progress);
      if (round % Math.ceil(rounds / 40) === 0) keepIfBest();
      await budget.spend(MOVES_PER_ROUND);
    }
    keepIfBest();
    return best.patterns;
  }

  private round(temperature: number): void {
    const tolerance = (): number => -temperature * Math.log(1 - this.random.fraction());
    for (let move = 0; move < HARDENING.swaps; move++) this.consider(this.randomSwap(), tolerance());
    for (let move = 0; move < HARDENING.retimings; move++) this.consider(this.randomRetiming(), tolerance());
    for (let move = 0; move < HARDENING.reinsertions; move++) this.reinsertion.move(this.price * tolerance());
  }

  private energy(): number {
    const { problem, patterns, risk } = this.plan;
    const thresholds = problem.stays.reduce((sum, stay) => sum + this.thresholdOf(stay, patterns[stay.index]), 0);
    return costOfPatterns(problem, patterns) / this.price + risk + thresholds;
  }

  private thresholdOf(stay: Stay, pattern: Pattern): number {
    const { first, last } = this.usual[stay.index];
    const usualCount = Number(first === pattern.pools[0]) + Number(last === pattern.pools.at(-1));
    return (
      this.schedule.threshold * distanceBetween(pattern, this.original[stay.index]) -
      HARDENING.unusualStand * usualCount
    );
  }

  private pay(cost: number): boolean {
    if (!(cost <= this.allowance)) return false;
    this.allowance -= cost;
    return true;
  }

  private consider(change: Change | undefined, tolerance: number): void {
    if (!change || !(change.cost <= this.allowance)) return;
    const { plan } = this;
    let rise = change.risk + change.cost / this.price;
    for (const [stay, pattern] of change.patterns)
      rise += this.thresholdOf(stay, pattern) - this.thresholdOf(stay, plan.patterns[stay.index]);
    if (rise > tolerance || !plan.apply(change.patterns)) return;
    this.pay(change.cost);
    for (const stay of change.patterns.keys()) this.reinsertion.recountStay(stay);
  }

  private randomSwap(): Change | undefined {
    const { plan, random } = this;
    const pool = random.below(plan.spansOn.length);
    const span = plan.spansOn[pool][random.below(plan.spansOn[pool].length)];
    if (!span) return undefined;
    const { stay, part, start, end } = span;
    const options = stay[positionOf(part, plan.patterns[stay.index].tows.length)];
    const isFree = this.allowance === 0 || random.chance(0.7);
    const level = isFree ? options.find(({ pools }) => pools.includes(pool)) : options[random.below(options.length)];
    const other = level?.pools[random.below(level.pools.length)] ?? pool;
    if (other === pool || !plan.isSingle(other)) return undefined;
    const kind = random.fraction();
    const reach =
      kind < HARDENING.toTheEnd
        ? Infinity
        : kind < HARDENING.toTheEnd + HARDENING.overHours
          ? random.below(6 * 3600)
          : 0;
    return plan.swap(pool, other, start, end + reach, this.allowance);
  }

  private randomRetiming(): Change | undefined {
    const { plan, random } = this;
    const stay = plan.towed[random.below(plan.towed.length)];
    if (!stay) return undefined;
    const { pools, tows } = plan.patterns[stay.index];
    const tow = random.below(tows.length);
    const { from, to } = tow === 0 ? stay.off : stay.back;
    const minutes = Math.ceil(120 * random.fraction() ** 3) * (random.chance(0.5) ? 1 : -1);
    const [earliest, latest] = onMinutes(from, to);
    const start = Math.max(earliest, Math.min(latest, tows[tow] + 60 * minutes));
    return start === tows[tow] ? undefined : plan.changeTo(stay, { pools, tows: tows.with(tow, start) });
  }
}
