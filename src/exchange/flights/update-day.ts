import type { Difference } from '../../domain/contract/importing.ts';
import { blockTimesOf } from '../../domain/model/block-times.ts';
import { Clock } from '../../domain/model/clock.ts';
import { findTask } from '../../domain/model/find-task.ts';
import type { Flight, Pin, Scenario, TowPin } from '../../domain/model/scenario.ts';
import { positionOf } from '../../domain/model/stay.ts';
import { TASK_LABELS, taskKey } from '../../domain/model/tasks.ts';
import { resourcesById, stepsOf } from '../../domain/model/visit.ts';
import { needsOf, refusal } from '../../domain/rules/permissions.ts';
import { towRefusal } from '../../domain/rules/towing.ts';
import { type CounterpartFinder, counterpartFinder } from './counterparts.ts';
import { legalStarts } from './stands.ts';

/** Carries the pins that still apply over to the newer schedule, and lists what differs. */
export function compareDays(
  before: Scenario,
  after: Scenario,
): Pick<Scenario, 'pins' | 'towPins'> & { difference: Difference } {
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
  const towPins = carryTowPins(before, after, counterpartOf, pinsDropped);
  const unchanged = matched.size - changed.length;
  const difference = { added, changed, removed, unchanged, pinsKept: pins.length + towPins.length, pinsDropped };
  return { pins, towPins: towPins.length > 0 ? towPins : undefined, difference };
}

/** The differences of several days as one, each line with its date. */
export function sumDifferences(byDate: [date: string, Difference | undefined][]): Difference | undefined {
  if (byDate.length === 1) return byDate[0][1];
  const days = byDate.flatMap(([date, difference]) => (difference ? [{ date, ...difference }] : []));
  if (days.length === 0) return undefined;
  const lines = (list: 'added' | 'changed' | 'removed' | 'pinsDropped'): string[] =>
    days.flatMap((day) => day[list].map((line) => `${day.date} ${line}`));
  const total = (count: 'unchanged' | 'pinsKept'): number => days.reduce((sum, day) => sum + day[count], 0);
  return {
    added: lines('added'),
    changed: lines('changed'),
    removed: lines('removed'),
    unchanged: total('unchanged'),
    pinsKept: total('pinsKept'),
    pinsDropped: lines('pinsDropped'),
  };
}

function factsReader(scenario: Scenario): (flight: Flight) => Map<string, string> {
  const clock = Clock.of(scenario);
  const timeOf = (seconds: number | undefined): string | undefined =>
    seconds === undefined ? undefined : clock.format(seconds);
  return (flight) => {
    const { inBlock, offBlock } = blockTimesOf(scenario.airport, flight);
    const { id, size, aircraftType, registration, origin, destination, arrivalPassengers, departurePassengers } =
      flight;
    const needs = needsOf(flight, ['arrival', 'departure']).toSorted().join(', ') || undefined;
    const passengers = (arrivalPassengers ?? 0) + (departurePassengers ?? 0);
    const times = { 'in-block': timeOf(inBlock), 'off-block': timeOf(offBlock) };
    const facts = {
      name: id,
      ...times,
      size,
      type: aircraftType,
      registration,
      origin,
      destination,
      needs,
      passengers,
    };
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
    const refused = place && refusal(after.airport, place, flight, task, towRefusal(after, flight) ? 'whole' : 'first');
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

/** A pin on tows stays whole or not at all, since its tows depend on each other. */
function carryTowPins(
  before: Scenario,
  after: Scenario,
  counterpartOf: CounterpartFinder,
  dropped: string[],
): TowPin[] {
  const oldFlights = new Map(before.day.flights.map((flight) => [flight.id, flight]));
  const kept = new Map<string, TowPin>();
  for (const { flight: id, tows } of before.towPins ?? []) {
    const old = oldFlights.get(id);
    const flight = old && counterpartOf(old);
    const reason = flight ? towPinRefusal(after, flight, tows) : 'no longer in the schedule';
    if (flight && !reason) kept.set(flight.id, { flight: flight.id, tows });
    else dropped.push(`${id}'s tows: ${reason}`);
  }
  return [...kept.values()];
}

function towPinRefusal(scenario: Scenario, flight: Flight, tows: TowPin['tows']): string | undefined {
  const refused = tows.length > 0 ? towRefusal(scenario, flight) : undefined;
  if (refused) return refused;
  const starts = legalStarts(scenario, flight, tows);
  for (const [i, { start, to }] of tows.entries()) {
    const gate = scenario.airport.gates.find(({ id }) => id === to);
    const reason = gate && refusal(scenario.airport, gate, flight, 'gate', positionOf(i + 1, tows.length));
    if (reason) return `${to} ${reason}`;
    if (start !== undefined && start !== starts[i])
      return `${Clock.of(scenario).format(start)} does not fit the new times`;
  }
  return undefined;
}
