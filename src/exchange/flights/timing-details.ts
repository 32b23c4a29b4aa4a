import { type BlockTimes, blockTimesOf } from '../../domain/model/block-times.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { type Airport, type Flight, flightSchema } from '../../domain/model/scenario.ts';
import { TASKS } from '../../domain/model/tasks.ts';
import { stepsOf, tasksOf } from '../../domain/model/visit.ts';

/** Marks the other of the two moments that share a clock time when the clocks go back. */
const OTHER_PASS = '*';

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
  const time = (seconds: number): string => {
    const text = clock.format(seconds, { withSeconds: true });
    return clock.parse(text) === seconds ? text : `${text}${OTHER_PASS}`;
  };
  const minutes = (seconds: number): string => `${Number((seconds / 60).toFixed(2))} min`;
  const plain = (['first', 'last', 'priority'] as const).flatMap((key) =>
    flight[key] === undefined ? [] : `${key} ${flight[key]}`,
  );
  const perTask = (['durations', 'release', 'due'] as const).flatMap((key) =>
    TASKS.flatMap((task) => {
      const value = flight[key]?.[task];
      return value === undefined ? [] : `${key}.${task} ${key === 'durations' ? minutes(value) : time(value)}`;
    }),
  );
  return [`arrival ${time(flight.arrival)}`, ...plain, ...perTask].join('; ');
}

/** The flight with the cell's timing, or undefined if that is garbled or no longer gives the row's block times. */
export function applyTiming(text: string, flight: Flight, airport: Airport, clock: Clock): Flight | undefined {
  const { first, last, priority, durations, release, due, ...details } = flight;
  const timing = new Map<string, unknown>();
  for (const item of text.split('; ')) {
    const [path = '', value = ''] = item.split(' ');
    const [key = '', task] = path.split('.');
    const parsed = parseValue(key, value, clock);
    timing.set(key, task === undefined ? parsed : { ...(timing.get(key) as object), [task]: parsed });
  }
  const result = flightSchema.safeParse({ ...details, ...Object.fromEntries(timing) }).data;
  if (!result || tasksOf(result).length === 0) return undefined;
  const [before, after] = [flight, result].map((version) => JSON.stringify(sheetTimesOf(airport, version)));
  return before === after ? result : undefined;
}

function parseValue(key: string, value: string, clock: Clock): unknown {
  if (key === 'first' || key === 'last') return value;
  if (key === 'priority') return Number(value);
  if (key === 'durations') return Math.round(Number(value) * 60);
  const seconds = clock.parse(value.replace(OTHER_PASS, ''));
  if (seconds === undefined || !value.endsWith(OTHER_PASS)) return seconds ?? Number.NaN;
  const passes = clock
    .toLocal(seconds)
    .getPossibleOffsets()
    .map((pass) => clock.fromEpochMs(pass.toMillis()));
  return passes.find((pass) => pass !== seconds) ?? seconds;
}
