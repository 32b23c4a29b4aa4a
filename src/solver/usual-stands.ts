import { placementCost } from '../domain/costs/index.ts';
import { score } from '../domain/costs/score.ts';
import type { UsualStands } from '../domain/days/regularity.ts';
import { pinsOnUses } from '../domain/edits/pinned-plan.ts';
import { findTask } from '../domain/model/find-task.ts';
import type { Gate, Scenario } from '../domain/model/scenario.ts';
import { beginsStay, endsStay } from '../domain/model/stay.ts';
import { taskKey } from '../domain/model/tasks.ts';
import { taxiTable } from '../domain/model/taxi-times.ts';
import { refOf } from '../domain/plan/moves.ts';
import { type Allocation, allocationOf } from '../domain/plan/plan.ts';
import { layOut, partsOf, type Schedule, type Use } from '../domain/plan/schedule.ts';
import { findFaults } from '../domain/rules/index.ts';
import { refusal } from '../domain/rules/permissions.ts';
import { gatesBlockedBy } from '../domain/rules/sharing.ts';
import { Random } from './random.ts';

/** Temperatures are in movements on their usual stand. */
const ANNEALING = {
  hot: 0.6,
  cold: 0.1,
  movesPerPart: 400,
  mostMoves: 300_000,
  /** The share of moves that aim at a part's usual stand. The rest aim at any, to make room. */
  aimed: 0.6,
};

interface Stand {
  gate: Gate;
  index: number;
  parts: Part[];
  /** Those that it blocks or is blocked by. */
  neighbours: Stand[];
}

interface Part {
  use: Use;
  stand: Stand;
  /** One for its arrival and one for its departure, where they have one. */
  usual: Stand[];
  /** The parts that it is towed from and to. */
  linked: Part[];
  /** By stand, once asked: whether it may be there at the same cost and times. */
  suits: (boolean | undefined)[];
}

/**
 * Gives as many arrivals and departures as it can their usual stands, at no cost and with no change of time. It anneals
 * on Kempe chains: all that overlaps between two stands trades places. The same plan always gives the same result.
 */
export function takeUsualStands(scenario: Scenario, plan: Allocation, usual: UsualStands): Allocation {
  const schedule = layOut(scenario, plan);
  const swaps = new ChainSwaps(schedule, usual);
  const moves = Math.min(ANNEALING.mostMoves, ANNEALING.movesPerPart * swaps.movable.length);
  for (let move = 0; move < moves; move++)
    swaps.tryOne(ANNEALING.hot * (ANNEALING.cold / ANNEALING.hot) ** (move / moves));
  const regular = withStands(plan, swaps.parts);
  // The swaps know today's rules and costs. Checking keeps a later one from being broken unnoticed.
  const swapped = layOut(scenario, regular);
  const isFree = findFaults(swapped).length === 0 && score(swapped).objective === score(schedule).objective;
  return isFree ? regular : allocationOf(plan);
}

function withStands(plan: Allocation, parts: readonly Part[]): Allocation {
  const standOf = new Map(parts.map(({ use, stand }) => [`${use.part} ${use.flight.id}`, stand.gate.id]));
  const towsInOrder = Map.groupBy(
    (plan.tows ?? []).toSorted((a, b) => a.start - b.start),
    ({ flight }) => flight,
  );
  return allocationOf({
    assignments: plan.assignments.map((assignment) =>
      assignment.task === 'gate'
        ? { ...assignment, resource: standOf.get(`0 ${assignment.flight}`) ?? assignment.resource }
        : assignment,
    ),
    tows: plan.tows?.map((tow) => {
      const part = 1 + (towsInOrder.get(tow.flight)?.indexOf(tow) ?? 0);
      return { ...tow, to: standOf.get(`${part} ${tow.flight}`) ?? tow.to };
    }),
  });
}

class ChainSwaps {
  readonly parts: Part[];
  readonly movable: Part[];
  private readonly schedule: Schedule;
  private readonly stands: Stand[];
  private readonly random = new Random(0);

  constructor(schedule: Schedule, usual: UsualStands) {
    const { scenario } = schedule;
    this.schedule = schedule;
    this.stands = scenario.airport.gates.map((gate, index) => ({ gate, index, parts: [], neighbours: [] }));
    const byId = new Map(this.stands.map((stand) => [stand.gate.id, stand]));
    for (const stand of this.stands) {
      for (const other of (stand.gate.blocks ?? []).flatMap(({ gate }) => byId.get(gate) ?? [])) {
        stand.neighbours.push(other);
        other.neighbours.push(stand);
      }
    }
    const pins = pinsOnUses(scenario);
    this.parts = partsOf(schedule.uses).map((use) => {
      const { arrival, departure } = usual.get(use.flight.id) ?? {};
      const wanted = [beginsStay(use.position) && arrival, endsStay(use.position) && departure];
      const isFixed = pins.get(taskKey(refOf(use)))?.resource !== undefined || (use.resource.capacity ?? 1) > 1;
      const stand = byId.get(use.resource.id) as Stand;
      const suits = isFixed ? this.stands.map(() => false) : [];
      return { use, stand, usual: wanted.flatMap((id) => (id && byId.get(id)) || []), linked: [], suits };
    });
    for (const [index, part] of this.parts.entries()) {
      part.stand.parts.push(part);
      if (part.use.part === 0) continue;
      part.linked.push(this.parts[index - 1]);
      this.parts[index - 1].linked.push(part);
    }
    const isWorthIt = this.parts.some((part) => part.usual.length > 0);
    this.movable = isWorthIt ? this.parts.filter(({ suits }) => suits.length === 0) : [];
  }

  tryOne(temperature: number): void {
    const { random, movable, stands } = this;
    const seed = movable[random.below(movable.length)];
    const choices = seed.usual.length > 0 && random.chance(ANNEALING.aimed) ? seed.usual : stands;
    const [home, target] = [seed.stand, choices[random.below(choices.length)]];
    if (home === target) return;
    const across = (part: Part): Stand => (part.stand === home ? target : home);

    const chain = [seed];
    let gain = 0;
    for (const part of chain) {
      const stand = across(part);
      if (!this.suits(part, stand)) return;
      for (const wanted of part.usual) gain += Number(wanted === stand) - Number(wanted === part.stand);
      for (const other of stand.parts) {
        // A tow must lead to another stand, so its two ends trade places together.
        const isInTheWay =
          (other.use.start < part.use.free && part.use.start < other.use.free) || part.linked.includes(other);
        if (isInTheWay && !chain.includes(other)) chain.push(other);
      }
    }
    if (gain < 0 && !random.chance(Math.exp(gain / temperature))) return;
    const swap = (): void => {
      const both = [...home.parts, ...target.parts];
      for (const part of chain) part.stand = across(part);
      for (const stand of [home, target]) stand.parts = both.filter((part) => part.stand === stand);
    };
    swap();
    if (chain.some(isBlocked)) swap();
  }

  private suits(part: Part, { gate, index }: Stand): boolean {
    part.suits[index] ??= isAsGood(this.schedule, part.use, gate);
    return part.suits[index];
  }
}

function isAsGood({ scenario, byFlight }: Schedule, use: Use, gate: Gate): boolean {
  const { flight, position, resource, start, end } = use;
  if ((gate.capacity ?? 1) > 1 || refusal(scenario.airport, gate, flight, 'gate', position)) return false;
  if (
    placementCost({ flight, position, gate }, scenario) !==
    placementCost({ flight, position, gate: resource }, scenario)
  )
    return false;
  if (scenario.day.closures.some((closure) => closure.resource === gate.id && closure.from < end && start < closure.to))
    return false;
  const taxi = taxiTable(scenario.airport);
  const taxisAlike = (task: 'taxiIn' | 'taxiOut', runway: Use | undefined): boolean =>
    !runway ||
    taxi.listed(flight, task, runway.resource.id, gate.id) ===
      taxi.listed(flight, task, runway.resource.id, resource.id);
  const visit = byFlight.get(flight.id) ?? [];
  return (
    (!beginsStay(position) || taxisAlike('taxiIn', findTask(visit, 'landing'))) &&
    (!endsStay(position) || taxisAlike('taxiOut', findTask(visit, 'takeoff')))
  );
}

function isBlocked(part: Part): boolean {
  const blocks = (one: Part, other: Part): boolean =>
    gatesBlockedBy(one.stand.gate, one.use.flight.size, other.use.flight.size).includes(other.stand.gate.id);
  return part.stand.neighbours.some(({ parts }) =>
    parts.some(
      (other) =>
        other.use.start < part.use.end &&
        part.use.start < other.use.end &&
        (blocks(part, other) || blocks(other, part)),
    ),
  );
}
