import { HARDENING_STEPS, type HardeningOption } from '../../domain/contract/delay-calls.ts';
import type { Hardened } from '../../domain/contract/robustness.ts';
import { baselineFields, baselineOf, type Snapshot } from '../../domain/contract/state.ts';
import { score } from '../../domain/costs/score.ts';
import { horizonOf } from '../../domain/days/horizon.ts';
import { sharedStays } from '../../domain/days/shared-stays.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { isSame } from '../../domain/model/is-same.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { type Allocation, gatesByFlight, type SolvedPlan, towsByFlight, withBound } from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { findFaults } from '../../domain/rules/index.ts';
import { type DayRecord, patchOf } from '../library/records.ts';
import type { Parts } from '../workspace/parts.ts';

/** For one point of the curve: a few seconds at a hub. With a time limit, a busy machine would find nothing. */
const WORK_LIMIT = 200;

/** Hardens a day's plan on request, and keeps the options that were tried on it until the planner takes one. */
export class Hardening {
  private readonly parts: Parts;
  private tried: { stamp: string; options: Hardened[] } | undefined;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  async tryStep(dayId: number, step: number): Promise<HardeningOption> {
    const { state, solver } = this.parts;
    const [day, plan] = this.plannedDay(dayId);
    const stamp = this.stampOf(dayId);
    if (this.tried?.stamp !== stamp) this.tried = { stamp, options: [] };
    const { options } = this.tried;
    const baseline = publishedOf(day);
    const hardened = await solver.harden({
      scenario: this.withKeptStays(day, plan),
      plan: options[step - 1]?.plan ?? plan,
      baseline,
      delays: state.library.delays.delaysOf(day.airportId),
      worth: HARDENING_STEPS[step],
      timeLimit: 0,
      workLimit: WORK_LIMIT,
    });
    options[step] = hardened;
    const [cost, newCost] = [plan, hardened.plan].map((each) => score(layOut(day.scenario, each), baseline).objective);
    const { before, after } = hardened;
    return { before, after, cost, extraCost: newCost - cost, changed: differences(plan, hardened.plan).changed.length };
  }

  adopt(dayId: number, step: number): Snapshot {
    const [day, plan] = this.plannedDay(dayId);
    const hardened = this.tried?.stamp === this.stampOf(dayId) ? this.tried.options[step]?.plan : undefined;
    const schedule = hardened && layOut(day.scenario, hardened);
    if (!hardened || !schedule || findFaults(schedule).length > 0) {
      throw InputError.at('', 'The plan has changed since it was hardened. Harden it again.');
    }
    const baseline = publishedOf(day);
    const { objective } = score(schedule, baseline);
    // A bound that counted gate changes says nothing once they no longer count.
    const boundHolds = baseline !== undefined || day.baseline === null || day.scenario.rules.changeCost === 0;
    const next = {
      ...plan,
      tows: undefined,
      ...withBound({ ...hardened, objective }, boundHolds ? Math.min(objective, plan.bound) : 0),
    };
    return this.parts.state.commit(
      'Harden',
      patchOf([{ ...day, ...(!baseline && baselineFields(undefined)), plan: next }]),
    );
  }

  private plannedDay(dayId: number): [DayRecord, SolvedPlan] {
    const { state } = this.parts;
    const day = state.day(dayId);
    if (!day.plan || !day.planIsCurrent || state.snapshot().solving === dayId) {
      throw InputError.at('', 'Only a finished plan can be hardened. Solve the day first.');
    }
    return [day, day.plan];
  }

  private stampOf(dayId: number): string {
    return `${dayId} ${this.parts.state.timesSaved(dayId)}`;
  }

  /** The day with pins on the stays that it shares with a planned neighbour, and on those that are as published. */
  private withKeptStays(day: DayRecord, plan: SolvedPlan): Scenario {
    const { calendar } = this.parts.state;
    const neighbours = [-1, 1]
      .flatMap((offset) => calendar.beside(day, offset) ?? [])
      .filter(({ planIsCurrent }) => planIsCurrent);
    const published = publishedOf(day);
    const kept = new Set([
      ...neighbours.flatMap(({ scenario }) => [...sharedStays(scenario, day.scenario).ids.values()]),
      ...(published ? differences(plan, published).same : []),
    ]);
    // The horizon adds the airport's closures, and the neighbours' buffers that reach across midnight.
    const horizon = horizonOf(day.scenario, { kept: neighbours, foreseen: [] })?.scenario;
    const scenario = horizon && findFaults(layOut(horizon, plan)).length === 0 ? horizon : day.scenario;
    return withStaysPinned(scenario, plan, kept);
  }
}

function publishedOf(day: DayRecord): Allocation | undefined {
  return day.baselineVersion === undefined ? undefined : baselineOf(day);
}

/** The first plan's flights with a stand, by whether the second gives them the same stands and tows. */
function differences(plan: Allocation, other: Allocation): { same: string[]; changed: string[] } {
  const [own, theirs] = [plan, other].map((each) => ({
    gates: gatesByFlight(each.assignments),
    tows: towsByFlight(each),
  }));
  const { same = [], changed = [] } = Object.groupBy(own.gates.keys(), (flight) =>
    own.gates.get(flight) === theirs.gates.get(flight) && isSame(own.tows.get(flight), theirs.tows.get(flight))
      ? 'same'
      : 'changed',
  );
  return { same, changed };
}

function withStaysPinned(scenario: Scenario, plan: Allocation, flights: ReadonlySet<string>): Scenario {
  const tows = towsByFlight(plan);
  const stays = plan.assignments.filter(({ flight, task }) => task === 'gate' && flights.has(flight));
  return {
    ...scenario,
    pins: [
      ...scenario.pins.filter(({ flight, task }) => task !== 'gate' || !flights.has(flight)),
      ...stays.map(({ flight, task, resource }) => ({ flight, task, resource })),
    ],
    towPins: [
      ...(scenario.towPins ?? []).filter(({ flight }) => !flights.has(flight)),
      ...stays.map(({ flight }) => ({
        flight,
        tows: (tows.get(flight) ?? []).map(({ start, to }) => ({ start, to })),
      })),
    ],
  };
}
