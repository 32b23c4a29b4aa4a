import type { Flight, Pin, Scenario, TowPin } from '../model/scenario.ts';
import { isStandsOnly, scheduledStay } from '../model/stay.ts';
import { byTask, taskKey } from '../model/tasks.ts';
import { refOf } from '../plan/moves.ts';
import { type Allocation, type Assignment, type Tow, towsByFlight } from '../plan/plan.ts';
import { layOut, partsOf, type Schedule, type Use } from '../plan/schedule.ts';
import { pinsInForce } from '../rules/visits.ts';
import { suggestTows } from './tow-times.ts';

/** What is pinned of one use. A later part's are its tow's: the stand that it leads to, and when it starts. */
export type Pinned = Pick<Pin, 'resource' | 'start'>;

/** By task key, for every use that has its place or its time pinned. */
export function pinsOnUses(scenario: Scenario): Map<string, Pinned> {
  const ofParts = (scenario.towPins ?? []).flatMap(({ flight, tows }) =>
    tows.map(({ to, start }, index) => ({ flight, task: 'gate' as const, part: index + 1, resource: to, start })),
  );
  const all = [...pinsInForce(scenario), ...ofParts];
  return byTask(all.filter(({ resource, start }) => resource !== undefined || start !== undefined));
}

export function pinOnUse(scenario: Scenario, use: Use): Pinned | undefined {
  return pinsOnUses(scenario).get(taskKey(refOf(use)));
}

/** An outdated plan with each pin laid over it, so that a dragged bar stays where it was dropped. */
export function layOutWithPins(scenario: Scenario, { assignments, tows }: Allocation): Schedule {
  const pins = pinsInForce(scenario);
  const pinned = byTask(pins);
  const moved = assignments.map((assignment) => {
    const { resource = assignment.resource, start = assignment.start } = pinned.get(taskKey(assignment)) ?? {};
    return { ...assignment, resource, start };
  });
  const placed = isStandsOnly(scenario.rules) ? onSchedule(scenario, moved, pins) : withPushbacks(scenario, moved);
  const schedule = layOut(scenario, { assignments: placed, tows });
  if (!scenario.towPins) return schedule;

  const towing = towsByFlight({ assignments, tows });
  for (const pin of scenario.towPins) towing.set(pin.flight, pinnedTows(schedule, pin, towing.get(pin.flight) ?? []));
  return layOut(scenario, { assignments: placed, tows: [...towing.values()].flat() });
}

/** Every stay at its scheduled time, also that of a flight which only its pin gives a stand. */
function onSchedule(scenario: Scenario, assignments: readonly Assignment[], pins: readonly Pin[]): Assignment[] {
  const stands = byTask([...assignments, ...pins]);
  return scenario.day.flights.flatMap((flight) => {
    const task = { flight: flight.id, task: 'gate' as const };
    const [resource, stay] = [stands.get(taskKey(task))?.resource, scheduledStay(scenario, flight)];
    return resource !== undefined && stay ? { ...task, resource, start: stay.start } : [];
  });
}

/** A plan made for stands only has no taxi-outs. Their scheduled starts, on no lane, keep its stays as long as they were. */
function withPushbacks(scenario: Scenario, assignments: readonly Assignment[]): Assignment[] {
  const given = byTask(assignments);
  const pushbackOf = (flight: Flight): Assignment[] => {
    const task = { flight: flight.id, task: 'taxiOut' as const };
    const stay = !given.has(taskKey(task)) && scheduledStay(scenario, flight);
    return stay ? [{ ...task, resource: '', start: stay.end }] : [];
  };
  return [...assignments, ...scenario.day.flights.flatMap(pushbackOf)];
}

/** What the pin leaves open comes from the plan's own tows or, if it has another number of them, is a first guess. */
function pinnedTows(schedule: Schedule, { flight, tows }: TowPin, planned: readonly Tow[]): Tow[] {
  const parts = partsOf(schedule.byFlight.get(flight) ?? []);
  const usual = planned.length === tows.length ? planned : suggestTows(schedule, parts, tows);
  return usual.map((tow, index) => ({ flight, start: tows[index].start ?? tow.start, to: tows[index].to ?? tow.to }));
}
