import type { Difference } from '../../domain/contract/importing.ts';
import { blockTimesOf } from '../../domain/model/block-times.ts';
import { Clock } from '../../domain/model/clock.ts';
import { findTask } from '../../domain/model/find-task.ts';
import type { Flight, Pin, Scenario } from '../../domain/model/scenario.ts';
import { TASK_LABELS, taskKey } from '../../domain/model/tasks.ts';
import { resourcesById, stepsOf } from '../../domain/model/visit.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { type CounterpartFinder, counterpartFinder } from './counterparts.ts';

/** Carries the pins that still apply over to the newer schedule, and lists what differs. */
export function compareDays(before: Scenario, after: Scenario): { pins: Pin[]; difference: Difference } {
  const counterpartOf = counterpartFinder(after.day.flights);
  const [factsBefore, factsAfter] = [before, after].map(factsReader);
  const matched = new Set<Flight>();
  const [changed, removed]: string[][] = [[], []];
  const ids = new Set(after.day.flights.map(({ id }) => id));

  for (const flight of before.day.flights.toSorted((a, b) => Number(ids.has(b.id)) - Number(ids.has(a.id)))) {
    const next = counterpartOf(flight);
    if (!next || matched.has(next)) {
      removed.push(next ? `${flight.id}: now part of ${next.id}` : flight.id);
      continue;
    }
    matched.add(next);
    const now = factsAfter(next);
    const changes = [...factsBefore(flight)].flatMap(([fact, was]) =>
      was === now.get(fact) ? [] : `${fact} ${was} → ${now.get(fact)}`,
    );
    if (changes.length === 0 && flight.arrival !== next.arrival) changes.push('timed anew from its schedule');
    if (changes.length > 0) changed.push(`${flight.id}: ${changes.join(', ')}`);
  }
  const added = after.day.flights.filter((flight) => !matched.has(flight)).map(({ id }) => id);
  const { pins, pinsDropped } = carryPins(before, after, counterpartOf);
  const unchanged = matched.size - changed.length;
  return { pins, difference: { added, changed, removed, unchanged, pinsKept: pins.length, pinsDropped } };
}

function factsReader(scenario: Scenario): (flight: Flight) => Map<string, string> {
  const clock = Clock.of(scenario);
  const timeOf = (seconds: number | undefined): string | undefined =>
    seconds === undefined ? undefined : clock.format(seconds);
  return (flight) => {
    const { inBlock, offBlock } = blockTimesOf(scenario.airport, flight);
    const { id, size, aircraftType, registration, origin, destination, needs } = flight;
    const times = { 'in-block': timeOf(inBlock), 'off-block': timeOf(offBlock) };
    const facts = { name: id, ...times, size, type: aircraftType, registration, origin, destination, needs };
    return new Map(Object.entries(facts).map(([fact, value]) => [fact, String(value ?? 'none')]));
  };
}

function carryPins(
  before: Scenario,
  after: Scenario,
  counterpartOf: CounterpartFinder,
): { pins: Pin[]; pinsDropped: string[] } {
  const oldFlights = new Map(before.day.flights.map((flight) => [flight.id, flight]));
  const resources = resourcesById(after.airport);
  const pins = new Map<string, Pin>();
  const pinsDropped: string[] = [];

  for (const { flight: id, task, resource, start } of before.pins) {
    const drop = (reason: string): void => void pinsDropped.push(`${id}'s ${TASK_LABELS[task]}: ${reason}`);
    const old = oldFlights.get(id);
    const flight = old && counterpartOf(old, task === 'taxiOut' || task === 'takeoff' ? 'departure' : undefined);
    const step = flight && findTask(stepsOf(after.airport, flight), task);
    if (!flight || !step) {
      drop('no longer in the schedule');
      continue;
    }
    const place = resource === undefined ? undefined : resources.get(resource)?.resource;
    const refused = place && refusal(after.airport, place, flight, task);
    const latest = task === 'landing' ? flight.arrival + (after.rules.circlingLimit ?? Infinity) : Infinity;
    const isTimely = start !== undefined && start >= step.earliest && start <= latest;
    if (refused) drop(`${resource} ${refused}`);
    if (start !== undefined && !isTimely) drop(`${Clock.of(before).format(start)} does not fit the new times`);

    const pin = { flight: flight.id, task, ...(place && !refused && { resource }), ...(isTimely && { start }) };
    const key = taskKey(pin);
    if (pins.has(key) && flight.id !== id) drop(`it is now part of ${flight.id}, which has a pin there`);
    else if (pin.resource !== undefined || pin.start !== undefined) pins.set(key, { ...pins.get(key), ...pin });
  }
  return { pins: [...pins.values()], pinsDropped };
}
