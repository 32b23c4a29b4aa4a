import { placementCost } from '../costs/index.ts';
import { flightTardiness, flightTaxiCost } from '../costs/plan-costs.ts';
import { placementOf, score } from '../costs/score.ts';
import { isSame } from '../model/is-same.ts';
import type { Closure, Scenario } from '../model/scenario.ts';
import { isPlanned, unplacedCostOf } from '../model/stay.ts';
import { tasksOf } from '../model/visit.ts';
import { type Fault, findFaults } from '../rules/index.ts';
import { type Allocation, allocationOf, standsByFlight } from './plan.ts';
import { layOut, partsOf, type Schedule, type Use } from './schedule.ts';

/** Rules such as tugs and shared aprons are found broken by checking, and each check costs a hub's day some 20 ms. */
const MOST_REPAIRS = 8;

/** What an edit has made newly possible. */
export interface Opening {
  /** Flights that were added, changed or unpinned. */
  flights: ReadonlySet<string>;
  /** Resources, at the times when they have become free. */
  spans: readonly Closure[];
}

export interface Costed extends Allocation {
  objective: number;
}

/** Takes from a solver's plan only the moves that the plan on screen needs, or that gain something. */
export class MoveFilter {
  /** The plan on screen, if it keeps every rule as it is. */
  readonly unmoved: Costed | undefined;
  private readonly shown: Allocation;
  private readonly before: Schedule;
  private readonly baseline: Allocation | undefined;
  private readonly opening: Opening | undefined;
  private readonly faults: Fault[];

  /** Given an `opening`, a gain is taken only if it uses that, so that an edit answers for nothing else. */
  constructor(scenario: Scenario, shown: Allocation, baseline?: Allocation, opening?: Opening) {
    this.shown = shown;
    this.before = layOut(scenario, shown);
    this.baseline = baseline;
    this.opening = opening;
    this.faults = findFaults(this.before);
    if (this.faults.length > 0) return;
    this.unmoved = { ...mix(scenario, shown, shown, new Set()), objective: score(this.before, baseline).objective };
  }

  /** `found` must be valid, and so is the result. Without an opening, it costs no more than `found`. */
  apply(found: Costed): Costed {
    const mixed = this.chooseMoves(found);
    return this.unmoved && this.unmoved.objective <= mixed.objective ? this.unmoved : mixed;
  }

  private chooseMoves(found: Costed): Costed {
    const { scenario } = this.before;
    const moves = new Moves(this.before, layOut(scenario, found), this.baseline);
    moves.take(this.faults.flatMap(({ tasks }) => tasks.map(({ flight }) => flight)));
    moves.takeGains(this.opening);
    for (let repair = 0; repair < MOST_REPAIRS && moves.areAnyLeft; repair++) {
      const mixed = mix(scenario, this.shown, found, moves.taken);
      const schedule = layOut(scenario, mixed);
      const faults = findFaults(schedule);
      if (faults.length > 0) {
        moves.take(faults.flatMap((fault) => culprits(schedule, fault)));
        continue;
      }
      const { objective } = score(schedule, this.baseline);
      if (this.opening || objective <= found.objective) return { ...mixed, objective };
      // Several gains may share one loser, and so pay only together.
      if (!moves.take(moves.gainers)) break;
    }
    return found;
  }
}

/** The flights that two plans place differently, and which of those moves depend on which. */
class Moves {
  readonly taken = new Set<string>();
  /** What each move adds to the cost. */
  private readonly prices = new Map<string, number>();
  /** For each flight, those that must leave their old places before it can have its new ones. */
  private readonly displaced = new Map<string, Set<string>>();
  private readonly after: Schedule;

  constructor(before: Schedule, after: Schedule, baseline: Allocation | undefined) {
    this.after = after;
    const costOf = flightCoster(after.scenario, baseline);
    const outline = (visit: Use[]): unknown => visit.map(({ resource, start, end }) => [resource.id, start, end]);
    for (const [id, visit] of after.byFlight) {
      const old = before.byFlight.get(id) ?? [];
      if (!isSame(outline(old), outline(visit))) this.prices.set(id, costOf(visit) - costOf(old));
    }
    const separation = Math.max(0, ...after.scenario.airport.separations.map(({ seconds }) => seconds));
    for (const id of this.prices.keys()) {
      const others = new Set<string>();
      for (const use of after.byFlight.get(id) ?? []) {
        if ((use.resource.capacity ?? 1) > 1) continue;
        const apart = use.task === 'landing' || use.task === 'takeoff' ? separation : 0;
        for (const old of before.byResource.get(use.resource.id) ?? []) {
          const clashes = (old.start < use.free && use.start < old.free) || Math.abs(old.start - use.start) < apart;
          if (clashes && this.prices.has(old.flight.id)) others.add(old.flight.id);
        }
      }
      this.displaced.set(id, others);
    }
  }

  get areAnyLeft(): boolean {
    return this.taken.size < this.prices.size;
  }

  /** The greatest gain first. */
  get gainers(): string[] {
    return [...this.prices]
      .filter(([, price]) => price < 0)
      .sort((a, b) => a[1] - b[1])
      .map(([id]) => id);
  }

  /** With all that they displace. False if that is nothing new. */
  take(flights: Iterable<string>): boolean {
    const { chain } = this.chainFrom(flights);
    for (const id of chain) this.taken.add(id);
    return chain.size > 0;
  }

  takeGains(opening: Opening | undefined): void {
    for (const id of this.gainers) {
      const { chain, followsTaken } = this.chainFrom([id]);
      const price = [...chain].reduce((sum, member) => sum + (this.prices.get(member) ?? 0), 0);
      if (price >= 0) continue;
      if (!opening || followsTaken || [...chain].some((member) => this.uses(opening, member))) this.take(chain);
    }
  }

  private chainFrom(flights: Iterable<string>): { chain: Set<string>; followsTaken: boolean } {
    const chain = new Set([...flights].filter((id) => this.prices.has(id) && !this.taken.has(id)));
    let followsTaken = false;
    for (const id of chain) {
      for (const other of this.displaced.get(id) ?? []) {
        if (this.taken.has(other)) followsTaken = true;
        else chain.add(other);
      }
    }
    return { chain, followsTaken };
  }

  private uses({ flights, spans }: Opening, id: string): boolean {
    const isFreed = ({ resource, start, free }: Use): boolean =>
      spans.some((span) => span.resource === resource.id && span.from < free && start < span.to);
    return flights.has(id) || (this.after.byFlight.get(id) ?? []).some(isFreed);
  }
}

/** One flight's part of the objective. Under `max` its delay is only a guide, so the whole plan is scored at the end. */
function flightCoster(scenario: Scenario, baseline: Allocation | undefined): (visit: Use[]) => number {
  const stands = baseline && standsByFlight(baseline);
  return (visit) => {
    if (visit.length === 0) return unplacedCostOf(scenario.rules) ?? 0;
    const onStands = partsOf(visit).reduce((sum, use) => sum + placementCost(placementOf(use, stands), scenario), 0);
    return onStands + flightTardiness(scenario.rules, visit) + flightTaxiCost(scenario, visit);
  };
}

/** In the day's order, and without what either plan says of flights or tasks that are gone. */
function mix({ day, rules }: Scenario, shown: Allocation, found: Allocation, taken: ReadonlySet<string>): Allocation {
  const tasks = new Map(day.flights.map((flight) => [flight.id, tasksOf(flight)]));
  function choose<Item extends { flight: string }>(old: readonly Item[] = [], fresh: readonly Item[] = []): Item[] {
    const [olds, freshes] = [old, fresh].map((items) => Map.groupBy(items, ({ flight }) => flight));
    return day.flights.flatMap(({ id }) => (taken.has(id) ? freshes : olds).get(id) ?? []);
  }
  return allocationOf({
    assignments: choose(shown.assignments, found.assignments).filter(
      ({ flight, task }) => isPlanned(rules, task) && tasks.get(flight)?.includes(task),
    ),
    tows: choose(shown.tows, found.tows).filter(({ flight }) => tasks.get(flight)?.includes('gate')),
  });
}

/** A fault names only a few of those that fill a lane or an apron. */
function culprits({ byResource }: Schedule, { tasks, resource = '', at }: Fault): string[] {
  const present = (byResource.get(resource) ?? []).filter(({ start, free }) => start <= at && at < free);
  return [...tasks.map(({ flight }) => flight), ...present.map(({ flight }) => flight.id)];
}
