import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import type { Airport, Flight, Resource, Scenario, Size } from '../../src/domain/model/scenario.ts';
import { KIND_OF_TASK, TASKS } from '../../src/domain/model/tasks.ts';
import { stepsOf, tasksOf } from '../../src/domain/model/visit.ts';
import type { Allocation } from '../../src/domain/plan/plan.ts';
import { dice } from './dice.ts';

const SIZES = ['small', 'large'];
const MOVEMENTS = ['landing', 'takeoff'] as const;

export interface DayShape {
  mostTasks?: number;
  mostFlights?: number;
  staysLong?: boolean;
  /** In the day's units of time, of which a task takes a few. */
  lastArrival?: number;
}

export interface RandomDay {
  scenario: Scenario;
  baseline?: Allocation;
}

/** As if written to a file and read back, which drops what is undefined. */
export function reparsed(scenario: unknown): Scenario {
  return parseScenario(JSON.parse(JSON.stringify(scenario)));
}

/** A crowded little day that draws on every rule, with a baseline for some. About a quarter are impossible. */
export function randomScenario(seed: number, shape: DayShape = {}): RandomDay {
  const { mostTasks = 10, mostFlights = 4, staysLong = false, lastArrival = 3 } = shape;
  const { between, chance, pick, maybe, some } = dice(seed);
  const unit = staysLong ? 60 : pick([60, 60, 10]);
  // Some days have times that share no grid.
  const isRagged = chance(0.25);
  const time = (low: number, high: number) => unit * between(low, high) + (isRagged ? between(0, unit - 1) : 0);
  const several = (prefix: string, most: number, traits: (index: number) => Partial<Resource>): Resource[] =>
    Array.from({ length: between(staysLong && prefix === 'G' ? 2 : 1, most) }, (_, i) => ({
      id: `${prefix}${i}`,
      sizes: maybe(i && 0.4, [pick(SIZES)]),
      ...traits(i),
    }));

  const gates = several('G', 3, (i) => ({
    capacity: maybe(0.2, 2),
    cost: maybe(0.3, time(1, 4)),
    offers: maybe(i ? 0.5 : 0.9, ['Schengen']),
  }));
  for (const gate of gates) {
    const neighbour = pick(gates);
    if (neighbour !== gate) gate.blocks = maybe(0.5, [{ gate: neighbour.id, when: maybe(0.6, ['large']) }]);
  }
  const kinds = MOVEMENTS.flatMap((task) => SIZES.map((size) => [task, size] as const));
  const airport: Airport = {
    name: 'Airport',
    timeZone: 'UTC',
    sizes: SIZES.map((id) => ({
      id,
      durations: Object.fromEntries(TASKS.map((task) => [task, time(1, task === 'gate' ? 6 : 3)])) as Size['durations'],
    })),
    runways: several('R', 2, (i) => ({ only: maybe(i && 0.4, pick(MOVEMENTS)) })),
    lanes: several('L', 2, () => ({ capacity: maybe(0.3, 2) })),
    gates,
    separations: some(
      kinds.flatMap((lead) => kinds.map((trail) => [...lead, ...trail] as const)),
      pick([0, 0.3, 1]),
    ).map(([lead, leadSize, trail, trailSize]) => ({ lead, leadSize, trail, trailSize, seconds: time(1, 7) })),
  };

  const flights: Flight[] = [];
  for (let left = mostTasks; left > 0 && flights.length < mostFlights; ) {
    const twin = maybe(0.2, flights.at(-1));
    const first = pick(staysLong ? [0, 0, 0, 1, 2, 2] : [0, 0, 0, 1, 2, 2, 3, 4]);
    const last = Math.min(first + left - 1, Math.max(first, pick([0, 2, 2, 3, 4, 4, 4])));
    const task = () => TASKS[between(first, last)];
    const flight: Omit<Flight, 'id'> = {
      size: pick(SIZES),
      arrival: time(-2, lastArrival) + first * unit,
      first: TASKS[first],
      last: TASKS[last],
      durations: maybe(0.2, { [task()]: time(1, 5) }),
      release: maybe(0.3, { [task()]: time(2, 12) }),
      due: maybe(0.2, { [task()]: between(0, 14 * unit) }),
      priority: maybe(0.3, between(0, 3)),
      needs: maybe(0.2, ['Schengen']),
    };
    if (staysLong && chance(0.55)) {
      if (chance(0.5)) flight.durations = { gate: time(8, 16) };
      else flight.release = { taxiOut: flight.arrival + time(12, 20) };
    } else if (staysLong) flight.arrival += time(2, 8);
    flights.push({ ...(twin && tasksOf(twin).length <= left ? twin : flight), id: `F${flights.length}` });
    left -= tasksOf(flights[flights.length - 1]).length;
  }

  const steps = flights.flatMap((flight) => stepsOf(airport, flight).map((step) => ({ ...step, flight: flight.id })));
  const placeFor = ({ flight, task, earliest }: (typeof steps)[number]) => ({
    flight,
    task,
    resource: pick(airport[KIND_OF_TASK[task]]).id,
    start: earliest + time(0, 4),
  });
  const scenario = {
    version: 1,
    airport,
    day: {
      date: '2026-01-05',
      flights,
      closures: some([...airport.runways, ...airport.lanes, ...gates, ...gates], 0.15).map(({ id }) => {
        const from = between(0, 10 * unit);
        return { resource: id, from, to: unit * Math.ceil(from / unit) + time(1, 5) };
      }),
    },
    rules: {
      circlingLimit: pick([null, 1800, time(0, 5)]),
      gateHold: pick(['service', 'pushback']),
      gateBuffer: maybe(0.5, time(1, 2)),
      weights: maybe(0.8, Object.fromEntries(some([...TASKS], 0.7).map((task) => [task, between(1, 3)]))),
      aggregate: pick(['sum', 'sum', 'max']),
      changeCost: maybe(0.5, time(1, 3)),
    },
    pins: some(steps, pick([0, 0.15, 0.3])).map((step) => ({
      ...placeFor(step),
      [pick(['resource', 'start', 'start', 'neither'])]: undefined,
    })),
  };
  return {
    scenario: reparsed(scenario),
    baseline: maybe(0.4, { assignments: some(steps, 0.9).map(placeFor) }),
  };
}
