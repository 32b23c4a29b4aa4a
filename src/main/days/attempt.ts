import type { SolveProgress, SolveRequest } from '../../domain/contract/solving.ts';
import { score } from '../../domain/costs/score.ts';
import { type Horizon, joinPlans } from '../../domain/days/horizon.ts';
import { type UsualStands, usualStands } from '../../domain/days/regularity.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { type Costed, MoveFilter } from '../../domain/plan/needless-moves.ts';
import {
  allocationOf,
  type Conflict,
  isSolved,
  type Plan,
  type SolvedPlan,
  withBound,
} from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { takeUsualStands } from '../../solver/usual-stands.ts';
import type { SolveOutcome } from '../solving/solver.ts';
import type { DayListener, DayRequest } from './day-solve.ts';

/** Filtering a streamed plan runs in the main process, which then rests this many times as long. */
const REST_FACTOR = 5;

/** The day's part of a plan for the horizon. */
interface DayPart extends Costed {
  /** What the whole horizon costs with it. */
  whole: number;
}

/** One horizon as a request to the solver, and the solver's answers as plans of the day. */
export class Attempt {
  readonly request: Omit<SolveRequest, 'timeLimit'>;
  private readonly asked: DayRequest;
  private readonly isAlone: boolean;
  /** With no earlier plan to stay near: the stands that the flights have on the day before, or else after. */
  private readonly usual: UsualStands | undefined;
  private readonly filter: MoveFilter | undefined;

  constructor(asked: DayRequest, { scenario, earlier }: Horizon, isAlone: boolean) {
    const { day, baseline, effort, opening, settings } = asked;
    this.asked = asked;
    this.isAlone = isAlone;
    const shown = day.plan ? joinPlans(day.plan, earlier) : undefined;
    const start = effort === 'fresh' ? undefined : shown;
    if (baseline && scenario.rules.changeCost > 0) {
      this.request = { ...settings, scenario, start, baseline: joinPlans(baseline, earlier) };
    } else {
      // No change is charged, so the baseline is free to break ties: for the plan on screen.
      const near = (day.planIsCurrent ? start : undefined) ?? (baseline && joinPlans(baseline, earlier)) ?? start;
      const uncharged = { ...scenario, rules: { ...scenario.rules, changeCost: 0 } };
      this.request = {
        ...settings,
        scenario: uncharged,
        start,
        baseline: near,
      };
    }
    const model = !this.request.baseline && [-1, 1].map(asked.dayAt).find((other) => other?.planIsCurrent);
    this.usual = model ? usualStands(scenario, model) : undefined;
    if (settings?.harden) this.request.harden = { ...settings.harden, usual: this.usual };
    this.filter = shown && new MoveFilter(this.request.scenario, shown, this.request.baseline, opening);
  }

  planOfDay({ plan, hardening }: SolveOutcome): Plan {
    // Hardening has weighed the usual stands already, and more swaps would undo it.
    if (isSolved(plan)) return this.withBound(this.partOf(hardening ? plan : this.regular(plan)), plan.bound);
    // A solver that has run out of time or failed takes nothing from a plan that is still valid.
    const unmoved = plan.status === 'unknown' && this.asked.effort !== 'fresh' && this.filter?.unmoved;
    if (unmoved) return this.withBound(this.partOf(unmoved), 0);
    return plan.status === 'unknown' && !this.isAlone ? { ...plan, bound: 0 } : plan;
  }

  /** Whether the day is impossible whatever its neighbours do. */
  isOwnConflict({ flights, pins, towPins = [], closures }: Conflict): boolean {
    const { day, ...own } = this.asked.day.scenario;
    const among = (items: readonly unknown[], all: readonly unknown[] = []): boolean =>
      items.every((item) => all.some((other) => isSame(item, other)));
    const ids = new Set(day.flights.map(({ id }) => id));
    return (
      flights.every((id) => ids.has(id)) &&
      among(pins, own.pins) &&
      among(towPins, own.towPins) &&
      among(closures, day.closures)
    );
  }

  /** Passes on the solver's progress as the day's. Of plans that come faster than they can be filtered, only the last. */
  stream(listener: DayListener): { hear(progress: SolveProgress): void; close(): void } {
    let latest: SolveProgress;
    let waiting: Costed | undefined;
    let part: DayPart | undefined;
    let resting: NodeJS.Timeout | undefined;
    const tell = (): void => {
      const began = performance.now();
      const fresh = waiting && this.partOf(waiting);
      [part, waiting, resting] = [fresh ?? part, undefined, undefined];
      const best = part && this.withBound(part, latest.bound);
      const figures = best
        ? { objective: best.objective, bound: best.bound }
        : { bound: this.isAlone ? latest.bound : 0 };
      if (fresh && (this.filter || !this.isAlone)) {
        resting = setTimeout(tell, REST_FACTOR * (performance.now() - began));
      }
      listener({ elapsed: latest.elapsed, ...figures, ...(fresh && allocationOf(fresh)) }, best);
    };
    return {
      hear(progress) {
        const { assignments, tows, objective } = progress;
        latest = progress;
        if (assignments && objective !== undefined) waiting = { assignments, tows, objective };
        if (!resting) tell();
      },
      close: () => clearTimeout(resting),
    };
  }

  private regular(found: Costed): Costed {
    const { usual, request } = this;
    return usual ? { ...takeUsualStands(request.scenario, found, usual), objective: found.objective } : found;
  }

  private partOf(found: Costed): DayPart {
    const { objective: whole, ...plan } = this.filter?.apply(found) ?? found;
    if (this.isAlone) return { ...allocationOf(plan), objective: whole, whole };
    const { scenario } = this.asked.day;
    const ids = new Set(scenario.day.flights.map(({ id }) => id));
    const isOwn = ({ flight }: { flight: string }): boolean => ids.has(flight);
    const own = allocationOf({ assignments: plan.assignments.filter(isOwn), tows: plan.tows?.filter(isOwn) });
    return { ...own, objective: score(layOut(scenario, own), this.asked.baseline).objective, whole };
  }

  /** Costs add up, so with the other days as they are, the day can gain no more than the horizon can. */
  private withBound(part: DayPart, bound: number): SolvedPlan {
    if (this.isAlone) return withBound(part, bound);
    const addsUp = this.request.scenario.rules.aggregate === 'sum';
    return {
      ...withBound(part, addsUp ? Math.max(0, part.objective - (part.whole - bound)) : 0),
      givenNeighbours: true,
    };
  }
}
