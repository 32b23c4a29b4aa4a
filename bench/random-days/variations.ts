import { TASKS } from '../../src/domain/model/tasks.ts';
import { stepsOf } from '../../src/domain/model/visit.ts';
import type { Tow } from '../../src/domain/plan/plan.ts';
import { dice } from './dice.ts';
import { type DayShape, type RandomDay, randomScenario, reparsed } from './plain.ts';

/** A random day with the largest priorities and weights that a file may have, beside the smallest. */
export function extremeScenario(seed: number, shape?: DayShape): RandomDay {
  const { scenario, baseline } = randomScenario(seed, shape);
  const { pick, maybe, some } = dice(~seed);
  const extreme = () => pick([1, 7, 10_007, 99_991, 1_000_000]);
  for (const flight of scenario.day.flights) flight.priority = maybe(0.5, extreme());
  scenario.rules.weights = Object.fromEntries(some([...TASKS], 0.6).map((task) => [task, extreme()]));
  scenario.rules.aggregate = pick(['sum', 'max']);
  for (const gate of scenario.airport.gates) gate.cost = maybe(0.3, pick([1, 5003, 100_000_000]));
  return { scenario: reparsed(scenario), baseline };
}

/** A random day that draws on tows, stand rules, taxi times, deadlines and the stands-only scope too. */
export function towingScenario(seed: number, shape?: DayShape): RandomDay {
  const { between, pick, maybe, some } = dice(~seed);
  const isStandsOnly = pick([true, false, false]);
  const { scenario, baseline } = randomScenario(seed, {
    mostTasks: isStandsOnly ? 14 : 11,
    mostFlights: isStandsOnly ? 4 : 3,
    staysLong: true,
    ...shape,
  });
  const { airport, day, rules } = scenario;
  const isRagged = pick([true, false, false]);
  const time = (low: number, high: number) => 60 * between(low, high) + (isRagged ? between(0, 59) : 0);
  const sizes = airport.sizes.map(({ id }) => id);
  const gates = airport.gates.map(({ id }) => id);
  const names = [...gates, ...airport.gates.flatMap(({ offers = [] }) => offers)];
  const roles = ['arrival', 'departure', 'parking'] as const;

  scenario.pins = some(scenario.pins, 0.4);
  for (const size of airport.sizes) {
    size.gateBuffer = maybe(0.3, time(0, 2));
    size.towing = maybe(0.85, { minStay: time(0, 5), afterArrival: time(0, 2), beforeDeparture: time(0, 2) });
  }
  for (const gate of airport.gates) {
    gate.remote = maybe(0.3, true);
    for (const block of gate.blocks ?? []) block.against = maybe(0.5, [pick(sizes)]);
  }
  airport.standRules = Array.from({ length: between(0, 3) }, () => ({
    for: maybe(0.6, some(roles, 0.5)),
    flights: maybe(
      0.4,
      pick([{ airline: ['XY'] }, { size: [pick(sizes)] }, { tags: ['cargo'], airline: ['XY', 'ZZ'] }]),
    ),
    [pick(['on', 'on', 'unless'])]: [pick(names)],
    ...pick([
      { forbidden: true },
      { costPerPassenger: 3 },
      { cost: time(1, 8) },
      { costPerPassenger: between(1, 5) },
      { cost: time(1, 3), costPerPassenger: 2 },
    ]),
  }));
  const pairs = airport.runways.flatMap((runway) => gates.map((gate) => ({ runway: runway.id, gate })));
  airport.taxiTimes = maybe(
    0.7,
    some(pairs, 0.8).map((pair) => ({ ...pair, in: maybe(0.9, time(1, 4)), out: maybe(0.9, time(1, 4)) })),
  );
  Object.assign(rules, {
    scope: isStandsOnly ? 'stands' : undefined,
    unplacedCost: maybe(0.6, time(2, 20)),
    towing: maybe(0.9, {
      duration: time(1, 2),
      cost: maybe(0.8, time(0, 1)),
      tugs: maybe(0.6, pick([0, 1, 1, 1, 1, 2])),
    }),
    taxiWeight: maybe(0.6, between(1, 2)),
  });

  scenario.towPins = [];
  const tows: Tow[] = [];
  for (const flight of day.flights) {
    const step = pick(stepsOf(airport, flight));
    Object.assign(flight, {
      airline: pick(['XY', 'ZZ']),
      tags: maybe(0.3, ['cargo']),
      [pick(['arrivalNeeds', 'departureNeeds'])]: maybe(0.25, ['Schengen']),
      arrivalPassengers: between(0, 100),
      departurePassengers: maybe(0.8, between(0, 100)),
      latest: maybe(0.15, { [step.task]: step.earliest + time(0, 6) }),
    });
    const gateStep = stepsOf(airport, flight).find(({ task }) => task === 'gate');
    if (!gateStep) continue;
    const towsOf = <Made>(make: (start: number) => Made) =>
      Array.from({ length: between(0, 2) }, (_, i) => make(gateStep.earliest + time(2, 4) + 240 * i));
    const pinned = towsOf((start) => ({ start: maybe(0.3, start), to: maybe(0.3, pick(gates)) }));
    if (maybe(flight.durations?.gate || flight.release?.taxiOut ? 0.2 : 0.02, true))
      scenario.towPins.push({ flight: flight.id, tows: pinned });
    tows.push(...towsOf((start) => ({ flight: flight.id, start, to: pick(gates) })));
  }
  return { scenario: reparsed(scenario), baseline: baseline && { ...baseline, tows } };
}
