import { z } from 'zod';
import { airportClosureProblems, withAirportClosures } from './airport-closures.ts';
import { InputError, type InputProblem, parseWith } from './input-error.ts';
import { MAX_SECONDS } from './limits.ts';
import { type Airport, type Flight, type Scenario, scenarioSchema } from './scenario.ts';
import { standNames } from './stand-rules.ts';
import { KIND_LABELS, KIND_OF_TASK, RESOURCE_KINDS } from './tasks.ts';
import { resourcesById, stepsOf, tasksOf } from './visit.ts';

type Problems = Generator<InputProblem>;

/** A file may also name its JSON Schema, for editors. */
export const scenarioFileSchema = scenarioSchema.extend({ $schema: z.string().optional() });

/** Checks a decoded scenario file and fills in its defaults. Throws `InputError`. */
export function parseScenario(value: unknown): Scenario {
  const { $schema: _, ...scenario } = parseWith(scenarioFileSchema, value);
  refuse([
    ...airportProblems(scenario.airport),
    ...dayProblems(scenario),
    ...pinProblems(scenario),
    ...towPinProblems(scenario),
  ]);
  return withAirportClosures(scenario);
}

/** Throws `InputError` for a layout with repeated ids or references to nothing. */
export function validateAirport(airport: Airport): void {
  refuse([...airportProblems(airport)]);
}

function refuse(problems: InputProblem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

function* repeated(seen: Set<string>, key: string, place: string, cause: string): Problems {
  if (seen.has(key)) yield { place, cause };
  seen.add(key);
}

function* unknownSizes(airport: Airport, sizes: readonly string[] | undefined, place: string): Problems {
  const known = airport.sizes.map((size) => size.id);
  for (const size of sizes ?? []) {
    if (!known.includes(size)) yield { place, cause: `unknown size "${size}"; the airport has ${known.join(', ')}` };
  }
}

function* airportProblems(airport: Airport): Problems {
  const sizes = new Set<string>();
  for (const [i, { id }] of airport.sizes.entries()) {
    yield* repeated(sizes, id, `airport.sizes[${i}].id`, `duplicate size "${id}"`);
  }
  const resources = new Set<string>();
  for (const kind of RESOURCE_KINDS) {
    for (const [i, { id, sizes }] of airport[kind].entries()) {
      const cause = `duplicate id "${id}"; runways, lanes and gates each need their own`;
      yield* repeated(resources, id, `airport.${kind}[${i}].id`, cause);
      yield* unknownSizes(airport, sizes, `airport.${kind}[${i}].sizes`);
    }
  }
  const gates = new Set(airport.gates.map((gate) => gate.id));
  for (const [i, gate] of airport.gates.entries()) {
    for (const [j, block] of (gate.blocks ?? []).entries()) {
      const place = `airport.gates[${i}].blocks[${j}]`;
      if (!gates.has(block.gate)) yield { place: `${place}.gate`, cause: `unknown gate "${block.gate}"` };
      if (block.gate === gate.id) yield { place: `${place}.gate`, cause: `gate "${gate.id}" cannot block itself` };
      yield* unknownSizes(airport, block.when, `${place}.when`);
      yield* unknownSizes(airport, block.against, `${place}.against`);
    }
  }
  const pairs = new Set<string>();
  for (const [i, { lead, leadSize, trail, trailSize }] of airport.separations.entries()) {
    const place = `airport.separations[${i}]`;
    yield* unknownSizes(airport, [leadSize], `${place}.leadSize`);
    yield* unknownSizes(airport, [trailSize], `${place}.trailSize`);
    const cause = `duplicate separation for a ${trailSize} ${trail} behind a ${leadSize} ${lead}`;
    yield* repeated(pairs, JSON.stringify([lead, leadSize, trail, trailSize]), place, cause);
  }
  yield* standRuleProblems(airport);
  yield* taxiTimeProblems(airport);
  yield* airportClosureProblems(airport);
}

function* standRuleProblems(airport: Airport): Problems {
  const known = standNames(airport);
  for (const [i, rule] of (airport.standRules ?? []).entries()) {
    const place = `airport.standRules[${i}]`;
    yield* unknownSizes(airport, rule.flights?.size, `${place}.flights.size`);
    for (const list of ['on', 'unless'] as const) {
      for (const [j, name] of (rule[list] ?? []).entries()) {
        if (!known.has(name))
          yield { place: `${place}.${list}[${j}]`, cause: `"${name}" is not a gate, and no gate offers it` };
      }
    }
  }
}

function* taxiTimeProblems({ runways, gates, taxiTimes = [] }: Airport): Problems {
  const [runwayIds, gateIds] = [runways, gates].map((list) => new Set(list.map(({ id }) => id)));
  const pairs = new Set<string>();
  for (const [i, { runway, gate }] of taxiTimes.entries()) {
    const place = `airport.taxiTimes[${i}]`;
    if (!runwayIds.has(runway)) yield { place: `${place}.runway`, cause: `unknown runway "${runway}"` };
    if (!gateIds.has(gate)) yield { place: `${place}.gate`, cause: `unknown gate "${gate}"` };
    yield* repeated(pairs, JSON.stringify([runway, gate]), place, `duplicate taxi time between ${runway} and ${gate}`);
  }
}

function* flightProblems(airport: Airport, flight: Flight, place: string): Problems {
  if (!airport.sizes.some((size) => size.id === flight.size)) {
    yield* unknownSizes(airport, [flight.size], `${place}.size`);
  } else if (tasksOf(flight).length === 0) {
    yield { place: `${place}.last`, cause: `"${flight.last}" comes before the first task, "${flight.first}"` };
  } else if (stepsOf(airport, flight).some((step) => step.earliest + step.duration > MAX_SECONDS)) {
    yield { place, cause: `the visit must end within ${MAX_SECONDS} seconds of the day's start` };
  }
}

function* dayProblems({ airport, day }: Scenario): Problems {
  const ids = new Set<string>();
  for (const list of ['flights', 'cancelled'] as const) {
    for (const [i, flight] of day[list].entries()) {
      yield* repeated(ids, flight.id, `day.${list}[${i}].id`, `duplicate flight "${flight.id}"`);
      yield* flightProblems(airport, flight, `day.${list}[${i}]`);
    }
  }
  const resources = resourcesById(airport);
  for (const [i, { resource, from, to }] of day.closures.entries()) {
    const place = `day.closures[${i}]`;
    if (!resources.has(resource)) yield { place: `${place}.resource`, cause: `unknown resource "${resource}"` };
    if (to <= from) yield { place: `${place}.to`, cause: 'a closure must end after it starts' };
  }
}

function* pinProblems({ airport, day, pins }: Scenario): Problems {
  const flights = new Map(day.flights.map((flight) => [flight.id, flight]));
  const resources = resourcesById(airport);
  for (const [i, pin] of pins.entries()) {
    const place = `pins[${i}]`;
    const flight = flights.get(pin.flight);
    const kind = KIND_OF_TASK[pin.task];
    if (!flight) yield { place: `${place}.flight`, cause: `unknown flight "${pin.flight}"` };
    else if (!tasksOf(flight).includes(pin.task)) {
      yield { place: `${place}.task`, cause: `flight "${pin.flight}" has no ${pin.task} task` };
    }
    if (pin.resource === undefined && pin.start === undefined) {
      yield { place, cause: 'a pin needs a resource, a start or both' };
    }
    if (pin.resource !== undefined && resources.get(pin.resource)?.kind !== kind) {
      yield { place: `${place}.resource`, cause: `unknown ${KIND_LABELS[kind]} "${pin.resource}"` };
    }
  }
}

function* towPinProblems({ airport, day, towPins = [] }: Scenario): Problems {
  const flights = new Map(day.flights.map((flight) => [flight.id, flight]));
  const gates = new Set(airport.gates.map(({ id }) => id));
  const pinned = new Set<string>();
  for (const [i, pin] of towPins.entries()) {
    const place = `towPins[${i}].flight`;
    const flight = flights.get(pin.flight);
    if (!flight) yield { place, cause: `unknown flight "${pin.flight}"` };
    else if (!tasksOf(flight).includes('gate')) yield { place, cause: `flight "${pin.flight}" uses no gate` };
    yield* repeated(pinned, pin.flight, place, `the tows of "${pin.flight}" are pinned twice`);
    for (const [j, { to }] of pin.tows.entries()) {
      if (to !== undefined && !gates.has(to))
        yield { place: `towPins[${i}].tows[${j}].to`, cause: `unknown gate "${to}"` };
    }
  }
}
