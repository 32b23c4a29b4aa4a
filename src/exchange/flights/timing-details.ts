import { type BlockTimes, blockTimesOf } from '../../domain/model/block-times.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { type Airport, type Flight, flightSchema } from '../../domain/model/scenario.ts';
import { TASKS } from '../../domain/model/tasks.ts';
import { stepsOf, tasksOf } from '../../domain/model/visit.ts';
import type { ListedTow } from './visits.ts';

/** Marks the other of the two moments that share a clock time when the clocks go back. */
const OTHER_PASS = '*';

/** Exports show whole minutes, cut off as a clock does. */
export function toMinute(seconds: number): number {
  return Math.floor(seconds / 60) * 60;
}

/** The times in an exported row. A flight that only stands at a gate has no block times, so its stay stands in. */
export function sheetTimesOf(airport: Airport, flight: Flight): BlockTimes {
  const { inBlock, offBlock } = blockTimesOf(airport, flight);
  // A due time of its own can put the off-block first, which no row can say.
  if (inBlock !== undefined && offBlock !== undefined) return { inBlock, offBlock: Math.max(offBlock, inBlock + 1) };
  if (inBlock !== undefined || offBlock !== undefined) return { inBlock, offBlock };
  const [{ earliest, duration }] = stepsOf(airport, flight);
  return { inBlock: earliest, offBlock: earliest + duration };
}

/**
 * A flight holds more than its two block times: a delay, a priority, its own durations. An exported sheet writes
 * that in one cell, such as `arrival 08:14; priority 3; durations.gate 90 min`, so that it imports again unchanged.
 */
export function writeTiming(flight: Flight, clock: Clock): string {
  const minutes = (seconds: number): string => `${Number((seconds / 60).toFixed(2))} min`;
  const plain = (['first', 'last', 'priority'] as const).flatMap((key) =>
    flight[key] === undefined ? [] : `${key} ${flight[key]}`,
  );
  const perTask = (['durations', 'release', 'due', 'latest'] as const).flatMap((key) =>
    TASKS.flatMap((task) => {
      const value = flight[key]?.[task];
      return value === undefined
        ? []
        : `${key}.${task} ${key === 'durations' ? minutes(value) : writeTime(value, clock)}`;
    }),
  );
  return [`arrival ${writeTime(flight.arrival, clock)}`, ...plain, ...perTask].join('; ');
}

/**
 * The flight with the cell's timing, or undefined if that is garbled or no longer gives the row's block times. The
 * cell's times count from the day of `written`.
 */
export function applyTiming(
  text: string,
  flight: Flight,
  airport: Airport,
  clock: Clock,
  written: Clock,
): Flight | undefined {
  const { first, last, priority, durations, release, due, latest, ...details } = flight;
  const timing = new Map<string, unknown>();
  for (const item of text.split('; ')) {
    const [path = '', value = ''] = item.split(' ');
    const [key = '', task] = path.split('.');
    const parsed = parseValue(key, value, clock, written);
    timing.set(key, task === undefined ? parsed : { ...(timing.get(key) as object), [task]: parsed });
  }
  const result = flightSchema.safeParse({ ...details, ...Object.fromEntries(timing) }).data;
  if (!result || tasksOf(result).length === 0) return undefined;
  const [before, after] = [flight, result].map((version) => {
    const { inBlock, offBlock } = sheetTimesOf(airport, version);
    return [inBlock, offBlock].map((time) => time && toMinute(time)).join();
  });
  return before === after ? result : undefined;
}

function parseValue(key: string, value: string, clock: Clock, written: Clock): unknown {
  if (key === 'first' || key === 'last') return value;
  if (key === 'priority') return Number(value);
  if (key === 'durations') return Math.round(Number(value) * 60);
  return parseTime(value, clock, written) ?? Number.NaN;
}

/** A stay's tows in one cell: `07:30 to R9; 15:05 to B4`. */
export function writeTows(tows: readonly Required<ListedTow>[], clock: Clock): string {
  return tows.map(({ start, to }) => `${writeTime(toMinute(start), clock)} to ${to}`).join('; ');
}

/** Undefined for a garbled cell. */
export function parseTows(text: string, clock: Clock, written: Clock): ListedTow[] | undefined {
  const tows = (text === '' ? [] : text.split(/; (?=\d\d?:\d\d\S* to )/)).map((item) => {
    const [, time = '', to = ''] = /^(\S+) to (.+)$/.exec(item) ?? [];
    return { start: parseTime(time, clock, written), to: to.slice(0, 200) };
  });
  return tows.every(({ start }) => start !== undefined) ? tows : undefined;
}

function writeTime(seconds: number, clock: Clock): string {
  const text = clock.format(seconds, { withSeconds: true });
  return clock.parse(text) === seconds ? text : `${text}${OTHER_PASS}`;
}

function parseTime(text: string, clock: Clock, written: Clock): number | undefined {
  const seconds = written.parse(text.replace(OTHER_PASS, ''));
  if (seconds === undefined) return undefined;
  const instant = written.toEpochMs(seconds);
  const passes = text.endsWith(OTHER_PASS) ? written.toLocal(seconds).getPossibleOffsets() : [];
  return clock.fromEpochMs(passes.map((pass) => pass.toMillis()).find((pass) => pass !== instant) ?? instant);
}
