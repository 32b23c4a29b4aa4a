import { placementCost } from '../costs/index.ts';
import { taxiCharge } from '../costs/plan-costs.ts';
import { chargeOf, gateChangeCost, gateCost } from '../costs/stand-costs.ts';
import { pinOnUse } from '../edits/pinned-plan.ts';
import { formatDuration } from '../model/clock.ts';
import { findTask } from '../model/find-task.ts';
import type { Flight, Gate } from '../model/scenario.ts';
import { standRulesFor } from '../model/stand-rules.ts';
import { beginsStay, endsStay, isRemote, type Position, rolesOf, unplacedCostOf } from '../model/stay.ts';
import { plural } from '../model/words.ts';
import type { Stands } from '../plan/plan.ts';
import { partsOf, type Schedule, type Use } from '../plan/schedule.ts';
import { waitingUse } from '../plan/waiting.ts';
import { type Obstacle, obstaclesIn } from '../rules/obstacles.ts';
import { needsOf, refusal, takesSize } from '../rules/permissions.ts';
import { towRefusal } from '../rules/towing.ts';
import { nameStandRule } from './rule-sentences.ts';
import { listOf } from './wording.ts';

/** A fact about the plan. Its flights are named after the text, so that they can be links. */
export interface Reason {
  text: string;
  flights?: string[];
}

interface Alternative {
  gate: Gate;
  cost: number;
  obstacle?: Obstacle;
}

const MOST_NAMED = 3;

function nameGates(alternatives: readonly Alternative[]): string {
  const ids = alternatives.map(({ gate }) => gate.id);
  return listOf(ids, MOST_NAMED);
}

function flightsIn(uses: readonly Use[]): string[] {
  return [...new Set(uses.map(({ flight }) => flight.id))];
}

function flightsInTheWay(alternatives: readonly Alternative[]): string[] {
  return flightsIn(alternatives.flatMap(({ obstacle }) => (obstacle && 'uses' in obstacle ? obstacle.uses : [])));
}

/** `taken`, `taken or closed` */
function nameObstacles(alternatives: readonly Alternative[]): string {
  return listOf([...new Set(alternatives.flatMap(({ obstacle }) => obstacle?.kind ?? []))], MOST_NAMED, 'or');
}

function taxiCostOn({ scenario, byFlight }: Schedule, { flight, position }: Use, gate: Gate): number {
  const visit = byFlight.get(flight.id) ?? [];
  const [landing, takeoff] = [findTask(visit, 'landing'), findTask(visit, 'takeoff')];
  return (
    (landing && beginsStay(position) ? taxiCharge(scenario, flight, 'taxiIn', landing.resource.id, gate.id) : 0) +
    (takeoff && endsStay(position) ? taxiCharge(scenario, flight, 'taxiOut', takeoff.resource.id, gate.id) : 0)
  );
}

function costOn(schedule: Schedule, use: Use, gate: Gate): number {
  const { flight, position } = use;
  return placementCost({ flight, gate, position }, schedule.scenario) + taxiCostOn(schedule, use, gate);
}

/** The other stands that could ever take the part, cheapest first. */
function alternativesTo(schedule: Schedule, use: Use, obstacleOn = obstaclesIn(schedule)): Alternative[] {
  const { airport } = schedule.scenario;
  // A tow must lead to another stand.
  const own = partsOf(schedule.byFlight.get(use.flight.id) ?? []).filter(({ part }) => Math.abs(part - use.part) <= 1);
  return airport.gates
    .filter((gate) => !own.some(({ resource }) => resource.id === gate.id))
    .filter((gate) => !refusal(airport, gate, use.flight, 'gate', use.position))
    .map((gate) => ({ gate, cost: costOn(schedule, use, gate), obstacle: obstacleOn(gate, use) }))
    .sort((a, b) => a.cost - b.cost);
}

/** What the part pays on its stand, and what stands between it and a cheaper one. `before` is its place in the baseline. */
export function whyThisStand(schedule: Schedule, use: Use, before?: Stands): Reason[] {
  const isPinned = pinOnUse(schedule.scenario, use)?.resource !== undefined;
  const own = costOn(schedule, use, use.resource);
  const others = alternativesTo(schedule, use);
  const cheaper = others.filter(({ cost }) => cost < own);
  return [
    ...(isPinned ? [{ text: `It is pinned to ${use.resource.id}.` }] : []),
    ...charges(schedule, use),
    cheaper.length > 0
      ? whyNotCheaper(schedule, use, cheaper, { own, isPinned, before })
      : {
          text: describeChoice(others.filter(({ cost, obstacle }) => cost === own && !obstacle).length, others.length),
        },
  ];
}

function describeChoice(asGoodAndFree: number, others: number): string {
  if (others === 0) return 'No other stand can take it.';
  const spare = asGoodAndFree === 0 ? '' : ` ${asGoodAndFree} as good ${asGoodAndFree === 1 ? 'is' : 'are'} free.`;
  return `No stand that can take it costs less.${spare}`;
}

function charges(schedule: Schedule, use: Use): Reason[] {
  const { scenario } = schedule;
  const { flight, resource: gate, position } = use;
  const amounts: [string, number][] = [
    [`Using ${gate.id}`, gateCost.amount({ flight, gate, position }, scenario)],
    ...standRulesFor(scenario.airport, flight, gate).map((rule): [string, number] => [
      nameStandRule(rule),
      chargeOf(rule, flight, position),
    ]),
    ['The longer taxi', taxiCostOn(schedule, use, gate)],
  ];
  return amounts
    .filter(([, amount]) => amount > 0)
    .map(([name, amount]) => ({ text: `${name}: it pays ${formatDuration(amount)}.` }));
}

function whyNotCheaper(
  { scenario }: Schedule,
  { flight, position, resource }: Use,
  cheaper: Alternative[],
  { own, isPinned, before }: { own: number; isPinned: boolean; before?: Stands },
): Reason {
  const free = cheaper.find(({ obstacle }) => !obstacle);
  if (free) {
    const changeTo = (gate: Gate): number => gateChangeCost.amount({ flight, gate, position, before }, scenario);
    const change = changeTo(free.gate) - changeTo(resource);
    const saving = `${free.gate.id} is free and would save ${formatDuration(own - free.cost)}`;
    const isNotWorthIt = !isPinned && change >= own - free.cost;
    return { text: isNotWorthIt ? `${saving}, but a gate change costs ${formatDuration(change)}.` : `${saving}.` };
  }
  const text = `${nameGates(cheaper)} would cost less, but ${cheaper.length === 1 ? 'is' : 'are'} ${nameObstacles(cheaper)}`;
  const flights = cheaper.length <= MOST_NAMED ? flightsInTheWay(cheaper) : [];
  return flights.length > 0 ? { text: `${text}. In the way:`, flights } : { text: `${text} during this time.` };
}

/** What would go wrong, or cost more, if the aircraft stayed on its first or last stand throughout. */
export function whyTowed(schedule: Schedule, flight: Flight): Reason[] {
  const { scenario, clock } = schedule;
  const parts = partsOf(schedule.byFlight.get(flight.id) ?? []);
  if (parts.length < 2) return [];
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const whole: Use = { ...first, position: 'whole', end: last.end, free: last.free };
  const paid = parts.reduce((sum, part) => sum + costOn(schedule, part, part.resource), 0);
  const obstacleOn = obstaclesIn(schedule);

  function whyNotAllOn(gate: Gate): Reason[] {
    const refused = refusal(scenario.airport, gate, flight, 'gate');
    if (refused) return [{ text: `It cannot stay on ${gate.id} throughout, which ${refused}.` }];
    const obstacle = obstacleOn(gate, whole);
    if (obstacle?.kind === 'closed') {
      const { from, to } = obstacle.closure;
      return [{ text: `${gate.id} is closed from ${clock.format(from)} to ${clock.format(to)}.` }];
    }
    if (obstacle && (gate.capacity ?? 1) > 1) return [{ text: `${gate.id} has no room for its whole stay.` }];
    if (obstacle) {
      const freed = obstacle.kind === 'taken' ? gate.id : `the stands beside ${gate.id}`;
      return [{ text: `It frees ${freed} for`, flights: flightsIn(obstacle.uses) }];
    }
    const extra = costOn(schedule, whole, gate) - paid;
    return extra > 0 ? [{ text: `Staying on ${gate.id} throughout would cost ${formatDuration(extra)} more.` }] : [];
  }

  const isPinned = scenario.towPins?.some((pin) => pin.flight === flight.id);
  const reasons = [...new Set([first.resource, last.resource])].flatMap(whyNotAllOn);
  if (isPinned) return [{ text: 'It is pinned to be towed.' }, ...reasons];
  return reasons.length > 0 ? reasons : [{ text: 'Nothing needs its stand now. Solving again may drop the tow.' }];
}

/** Prepares the schedule once; the function that it gives explains any flight without a stand. */
export function whyNoStandIn(schedule: Schedule): (flight: Flight) => Reason {
  const obstacleOn = obstaclesIn(schedule);
  return (flight) => {
    const suited = alternativesTo(schedule, waitingUse(schedule.scenario, flight), obstacleOn);
    if (suited.length === 0) return { text: whyNoneSuits(schedule, flight) };
    const free = suited.find(({ obstacle }) => !obstacle);
    if (free) {
      const isDearer = free.cost >= (unplacedCostOf(schedule.scenario.rules) ?? Infinity);
      const verdict = isDearer ? `but costs ${formatDuration(free.cost)}, no less than having none` : 'for it now';
      return { text: `${free.gate.id} is free ${verdict}.` };
    }
    const kind = suited.every(({ gate }) => !isRemote(gate)) ? 'gate' : 'stand';
    const stands =
      suited.length === 1
        ? `Only ${suited[0].gate.id} suits it, and is`
        : `All ${plural(suited.length, kind)} that suit it are`;
    const flights = suited.length <= MOST_NAMED ? flightsInTheWay(suited) : [];
    return { text: `${stands} ${nameObstacles(suited)} during its stay.`, flights };
  };
}

function whyNoneSuits({ scenario }: Schedule, flight: Flight): string {
  const { airport } = scenario;
  const large = airport.gates.filter((gate) => takesSize(gate, flight.size));
  if (large.length === 0) return `No stand takes ${flight.size} aircraft.`;
  const suitsSome = (position: Position): boolean =>
    large.some((gate) => !refusal(airport, gate, flight, 'gate', position));
  if (suitsSome('first') && suitsSome('last')) {
    const noTow = towRefusal(scenario, flight);
    return `No one stand suits both its arrival and its departure, and ${noTow ?? 'no tow between two was found'}.`;
  }
  const needs = needsOf(flight, rolesOf(flight, 'whole'));
  const offering = large.filter(({ offers }) => needs.every((need) => offers?.includes(need)));
  if (offering.length > 0) return 'Stand rules forbid it every stand that suits it.';
  const unmet = needs.filter((need) => !large.some(({ offers }) => offers?.includes(need)));
  return `No stand for ${flight.size} aircraft offers ${listOf(unmet.length > 0 ? unmet : needs)}.`;
}
