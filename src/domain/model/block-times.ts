import { findTask } from './find-task.ts';
import type { Airport, Flight } from './scenario.ts';
import { TASKS } from './tasks.ts';
import { sizeOf, stepsOf, tasksOf } from './visit.ts';

/** A flight's schedule as planners write it. No in-block: it is towed in. No off-block: it is towed away. */
export interface BlockTimes {
  inBlock?: number;
  offBlock?: number;
}

/** The scheduled times, which a delay leaves alone. */
export function blockTimesOf(airport: Airport, flight: Flight): BlockTimes {
  const steps = stepsOf(airport, flight);
  const [taxiIn, taxiOut] = [findTask(steps, 'taxiIn'), findTask(steps, 'taxiOut')];
  return { inBlock: taxiIn?.due, offBlock: taxiOut && taxiOut.due - taxiOut.duration };
}

/** Of a flight that lacks a block time: whether it keeps its stand, as for the night, rather than being towed in or away. */
export function isParked(airport: Airport, flight: Flight): boolean {
  return (flight.durations?.gate ?? 0) > sizeOf(airport, flight).durations.gate;
}

/** How far a delay has moved the flight's arrival from its schedule; negative when it is early. */
export function knownDelay(airport: Airport, flight: Flight): number {
  const [{ earliest, duration, due }] = stepsOf(airport, flight);
  return earliest + duration - due;
}

/**
 * The flight, on time for this schedule. It lands and taxis so as to be in-block on time, is released at off-block,
 * and has its turn shortened if the schedule allows less than its size needs. Give at least one time, and an
 * off-block after the in-block.
 */
export function withBlockTimes(airport: Airport, flight: Omit<Flight, 'arrival'>, times: BlockTimes): Flight {
  const { inBlock, offBlock } = times;
  const { first, last, durations, release, due, ...details } = flight;
  const { gate: ownTurn, ...otherDurations } = durations ?? {};
  const { taxiOut, ...otherReleases } = release ?? {};
  const usual = { ...airport.sizes.find(({ id }) => id === flight.size)?.durations, ...otherDurations };
  const { landing = 0, taxiIn = 0, gate: usualTurn = 0 } = usual;

  const isTurn = inBlock !== undefined && offBlock !== undefined;
  const turn = isTurn ? Math.min(Math.max(ownTurn ?? 0, usualTurn), offBlock - inBlock) : (ownTurn ?? usualTurn);
  const approach = first === 'taxiIn' ? taxiIn : landing + taxiIn;
  return tidyFlight({
    ...details,
    arrival: inBlock === undefined ? (offBlock ?? 0) - turn : inBlock - approach,
    first: inBlock === undefined ? 'gate' : first === 'taxiIn' ? first : undefined,
    last: offBlock === undefined ? 'gate' : last === 'taxiOut' ? last : undefined,
    durations: { ...otherDurations, gate: turn === usualTurn ? undefined : turn },
    release: { ...otherReleases, taxiOut: isTurn ? offBlock : undefined },
  });
}

/** Drops what says nothing: empty fields, defaults, and times of tasks that the flight does not have. */
export function tidyFlight(flight: Flight): Flight {
  const perTask = (values: Flight['due']): Flight['due'] => {
    const given = tasksOf(flight).filter((task) => values?.[task] !== undefined);
    return given.length > 0 ? Object.fromEntries(given.map((task) => [task, values?.[task]])) : undefined;
  };
  const listed = (tags: string[] | undefined): string[] | undefined => (tags?.length ? tags : undefined);
  const tidied: Flight = {
    ...flight,
    first: flight.first === TASKS[0] ? undefined : flight.first,
    last: flight.last === TASKS.at(-1) ? undefined : flight.last,
    durations: perTask(flight.durations),
    release: perTask(flight.release),
    due: perTask(flight.due),
    latest: perTask(flight.latest),
    priority: flight.priority === 1 ? undefined : flight.priority,
    needs: listed(flight.needs),
    arrivalNeeds: listed(flight.arrivalNeeds),
    departureNeeds: listed(flight.departureNeeds),
    tags: listed(flight.tags),
  };
  return Object.fromEntries(Object.entries(tidied).filter(([, value]) => (value ?? '') !== '')) as Flight;
}
