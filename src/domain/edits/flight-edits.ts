import { SizeTable } from '../aircraft/size-table.ts';
import { type BlockTimes, blockTimesOf, knownDelay, tidyFlight, withBlockTimes } from '../model/block-times.ts';
import type { Clock } from '../model/clock.ts';
import { findTask } from '../model/find-task.ts';
import type { Airport, Flight, Pin, Scenario } from '../model/scenario.ts';
import { byTask, TASK_LABELS, TASKS, type Task, taskKey } from '../model/tasks.ts';
import { delayFlight, resourcesById, stepsOf, tasksOf } from '../model/visit.ts';
import { capitalise } from '../model/words.ts';
import { needsOf, takesSize } from '../rules/permissions.ts';
import type { Edit } from './edits.ts';

/** When a flight is scheduled on and off its stand, under its own power or on tow. */
export interface Stay {
  inBlock: number;
  offBlock: number;
}

export interface VisitKind {
  name: string;
  first: Task;
  last: Task;
}

export const VISIT_KINDS: readonly VisitKind[] = [
  { name: 'Turn', first: 'landing', last: 'takeoff' },
  { name: 'Arrival only', first: 'landing', last: 'gate' },
  { name: 'Departure only', first: 'gate', last: 'takeoff' },
  { name: 'Stand only', first: 'gate', last: 'gate' },
];

export function visitKindOf({ first = 'landing', last = 'takeoff' }: Flight): VisitKind {
  const usual = VISIT_KINDS.find((kind) => kind.first === first && kind.last === last);
  return usual ?? { name: `${capitalise(TASK_LABELS[first])} to ${TASK_LABELS[last]}`, first, last };
}

/** Undefined for a flight that uses no gate. */
export function stayOf(airport: Airport, flight: Flight): Stay | undefined {
  const gate = findTask(stepsOf(airport, flight), 'gate');
  if (!gate) return undefined;
  const { inBlock = gate.due - gate.duration, offBlock = gate.due } = blockTimesOf(airport, flight);
  return { inBlock, offBlock };
}

/** The flight on this schedule, with the same tasks and running as late as it was. */
export function withStay(airport: Airport, flight: Flight, stay: Stay, delay = knownDelay(airport, flight)): Flight {
  const onTime = onSchedule(airport, flight, stay);
  return delay === 0 ? onTime : delayFlight(airport, onTime, delay);
}

function onSchedule(airport: Airport, flight: Flight, stay: Stay): Flight {
  const { inBlock, offBlock } = stay;
  // With no departure to wait for, the whole stay is the gate task.
  const scheduled =
    flight.last === 'gate'
      ? withBlockTimes(
          airport,
          { ...flight, durations: { ...flight.durations, gate: offBlock - inBlock } },
          { inBlock },
        )
      : withBlockTimes(airport, flight, stay);
  return flight.first === 'gate' ? tidyFlight({ ...scheduled, first: 'gate', arrival: inBlock }) : scheduled;
}

/** The other end stays, unless it is a tow that follows the movement, or the stay would run backwards. */
export function moveStayEnd(airport: Airport, flight: Flight, end: keyof Stay, time: number): Flight {
  const stay = stayOf(airport, flight);
  if (!stay) return flight;
  const tasks = tasksOf(flight);
  const moves = { inBlock: tasks.includes('taxiIn'), offBlock: tasks.includes('taxiOut') };
  const moved = { ...stay, [end]: time };
  const isWhole = (moves[end] && moves.inBlock !== moves.offBlock) || moved.offBlock <= moved.inBlock;
  const shift = time - stay[end];
  return withStay(
    airport,
    flight,
    isWhole ? { inBlock: stay.inBlock + shift, offBlock: stay.offBlock + shift } : moved,
  );
}

/** Other tasks, around the same scheduled stay. */
export function withTasks(airport: Airport, flight: Flight, { first, last }: Pick<Flight, 'first' | 'last'>): Flight {
  const stay = stayOf(airport, flight);
  const changed = tidyFlight({ ...withoutOwnTurn(flight), first, last });
  if (!stay || !tasksOf(changed).includes('gate')) return changed;
  return withStay(airport, changed, stay, knownDelay(airport, flight));
}

/** A published schedule holds across a change of aircraft. A flight that has only an arrival keeps that instead. */
export function withSize(airport: Airport, flight: Flight, size: string): Flight {
  const stay = stayOf(airport, flight);
  const isPublished =
    flight.release?.taxiOut !== undefined || flight.due !== undefined || tasksOf(flight).length < TASKS.length;
  if (!stay || !isPublished) return { ...flight, size };
  return withStay(airport, { ...withoutOwnTurn(flight), size }, stay, knownDelay(airport, flight));
}

/** Another type brings its own size. One that neither the layout nor the built-in table knows leaves the size alone. */
export function withAircraftType(airport: Airport, flight: Flight, aircraftType: string): Flight {
  const size = aircraftType === '' ? undefined : new SizeTable(airport).ofType(aircraftType);
  const retyped = tidyFlight({ ...flight, aircraftType });
  return size === undefined || size === flight.size ? retyped : withSize(airport, retyped, size);
}

function withoutOwnTurn(flight: Flight): Flight {
  return { ...flight, durations: { ...flight.durations, gate: undefined } };
}

/** A flight as it is typed in: give at least one time. Where the airport has only gates, it has only a stay. */
export function newFlight(airport: Airport, details: Omit<Flight, 'arrival'>, times: BlockTimes): Flight {
  const flight = withBlockTimes(airport, details, times);
  if (airport.runways.length > 0 && airport.lanes.length > 0) return flight;
  return withTasks(airport, flight, { first: 'gate', last: 'gate' });
}

const LONGEST_IMPLIED_NIGHT_STOP = 18 * 3600;

/** `23:10` to `06:30` means the next morning. Undefined where that reading is more likely a slip. */
export function offBlockAfter(clock: Clock, inBlock: number, offBlock: number): number | undefined {
  if (offBlock > inBlock) return offBlock;
  const nextDay = clock.fromEpochMs(clock.toLocal(offBlock).plus({ days: 1 }).toMillis());
  return nextDay > inBlock && nextDay - inBlock <= LONGEST_IMPLIED_NIGHT_STOP ? nextDay : undefined;
}

export function flightIdsOf({ day }: Scenario): Set<string> {
  return new Set([...day.flights, ...day.cancelled].map(({ id }) => id));
}

/** The wanted id or, if that is taken, one such as `XY12 (2)`. */
export function freeId(taken: ReadonlySet<string>, wanted: string): string {
  if (!taken.has(wanted)) return wanted.slice(0, 200);
  const stem = wanted.replace(/ \(\d+\)$/, '').slice(0, 190);
  let number = 2;
  while (taken.has(`${stem} (${number})`)) number++;
  return `${stem} (${number})`;
}

export function copiesOf(scenario: Scenario, flights: readonly Flight[]): Flight[] {
  const taken = flightIdsOf(scenario);
  return flights.map((flight) => {
    const id = freeId(taken, flight.id);
    taken.add(id);
    return { ...flight, id };
  });
}

/** Pinned starts of these flights that now come before the flight can be there, each moved to its earliest. */
export function overtakenPins({ airport, day, pins }: Scenario, ids: readonly string[]): Pin[] {
  const [named, pinned] = [new Set(ids), byTask(pins)];
  return day.flights
    .filter(({ id }) => named.has(id))
    .flatMap((flight) =>
      stepsOf(airport, flight).map(({ task, earliest }) => ({ flight: flight.id, task, start: earliest })),
    )
    .filter((moved) => (pinned.get(taskKey(moved))?.start ?? Infinity) < moved.start);
}

/** Pins that hold these flights to a runway, lane or stand which no longer takes their size. */
export function outgrownPins({ airport, day, pins, towPins = [] }: Scenario, ids: readonly string[]): Edit[] {
  const resources = resourcesById(airport);
  const named = new Set(ids);
  const sizes = new Map(day.flights.filter(({ id }) => named.has(id)).map(({ id, size }) => [id, size]));
  const isOutgrown = (flight: string, place: string | undefined): boolean => {
    const [size, resource] = [sizes.get(flight), resources.get(place ?? '')?.resource];
    return size !== undefined && resource !== undefined && !takesSize(resource, size);
  };
  const tasks = pins
    .filter(({ flight, resource }) => isOutgrown(flight, resource))
    .map(({ flight, task }) => ({ flight, task, part: 'resource' as const }));
  const towed = towPins.filter(({ flight, tows }) => tows.some(({ to }) => isOutgrown(flight, to)));
  return [
    ...(tasks.length > 0 ? [{ kind: 'unpin' as const, tasks }] : []),
    ...(towed.length > 0 ? [{ kind: 'unpinTows' as const, ids: towed.map(({ flight }) => flight) }] : []),
  ];
}

export interface Bank {
  from: number;
  to: number;
  airline?: string;
  size?: string;
  need?: string;
}

/** The flights scheduled in-block from `from` up to and including `to`; a departure alone goes by its off-block. */
export function flightsInBank({ airport, day }: Scenario, { from, to, airline, size, need }: Bank): Flight[] {
  return day.flights.filter((flight) => {
    const time = scheduledTime(airport, flight);
    const isOfKind = (airline ?? flight.airline) === flight.airline && (size ?? flight.size) === flight.size;
    return (
      from <= time &&
      time <= to &&
      isOfKind &&
      (need === undefined || needsOf(flight, ['arrival', 'departure']).includes(need))
    );
  });
}

export function scheduledTime(airport: Airport, flight: Flight): number {
  const { inBlock, offBlock } = blockTimesOf(airport, flight);
  return inBlock ?? offBlock ?? flight.arrival - knownDelay(airport, flight);
}
