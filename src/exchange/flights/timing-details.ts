import { type BlockTimes, blockTimesOf, withBlockTimes } from '../../domain/model/block-times.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { type Airport, type Flight, flightSchema } from '../../domain/model/scenario.ts';
import { TASKS } from '../../domain/model/tasks.ts';
import { delayFlight, stepsOf, tasksOf } from '../../domain/model/visit.ts';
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

/** The flight as its row's times, which are whole minutes, would make it. */
function fromSheetTimes(airport: Airport, flight: Flight, details: Omit<Flight, 'arrival'>): Flight {
  const { inBlock, offBlock } = sheetTimesOf(airport, flight);
  return withBlockTimes(airport, details, {
    inBlock: inBlock && toMinute(inBlock),
    offBlock: offBlock && toMinute(offBlock),
  });
}

/**
 * A flight holds more than its two block times: a delay, a priority, its own durations. An exported sheet writes that
 * in one cell, such as `priority 3; durations.gate 90 min; delay 20 min`, so that it imports again unchanged.
 * Undefined where the block times say it all.
 */
export function writeTiming(airport: Airport, flight: Flight, clock: Clock): string | undefined {
  const itemsOf = (version: Flight): string[] => {
    const plain = (['first', 'last', 'priority'] as const).flatMap((key) =>
      version[key] === undefined ? [] : `${key} ${version[key]}`,
    );
    const perTask = (['durations', 'release', 'due', 'latest'] as const).flatMap((key) =>
      TASKS.flatMap((task) => {
        const value = version[key]?.[task];
        if (value === undefined) return [];
        return `${key}.${task} ${key === 'durations' ? writeMinutes(value) : writeTime(value, clock)}`;
      }),
    );
    return [`arrival ${writeTime(version.arrival, clock)}`, ...plain, ...perTask];
  };
  const isWrittenAs = (other: Flight): boolean => itemsOf(other).join() === itemsOf(flight).join();
  if (isWrittenAs(fromSheetTimes(airport, flight, { id: flight.id, size: flight.size }))) return undefined;

  const onTime = fromSheetTimes(airport, flight, flight);
  const delay = flight.arrival - onTime.arrival;
  // Without `arrival`, the cell takes that from the block times.
  if (isWrittenAs(onTime)) return itemsOf(onTime).slice(1).join('; ');
  if (!isWrittenAs(delayFlight(airport, onTime, delay))) return itemsOf(flight).join('; ');
  return [...itemsOf(onTime).slice(1), `delay ${writeMinutes(delay)}`].join('; ');
}

/** How long the cell says that the gate task lasts, if it says. */
export function gateDurationIn(text: string): number | undefined {
  const [, minutes] = /\bdurations\.gate (\d{1,5}(?:\.\d+)?) min/.exec(text) ?? [];
  return minutes === undefined ? undefined : Math.round(Number(minutes) * 60);
}

function writeMinutes(seconds: number): string {
  return `${Number((seconds / 60).toFixed(2))} min`;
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
  const { delay, ...fields } = Object.fromEntries(timing);
  const stated = flightSchema.safeParse({ ...details, ...fields }).data;
  if (!stated || tasksOf(stated).length === 0) return undefined;
  const onTime = timing.has('arrival')
    ? stated
    : { ...stated, arrival: fromSheetTimes(airport, flight, stated).arrival };
  const result = flightSchema.safeParse(
    delay === undefined ? onTime : delayFlight(airport, onTime, Number(delay)),
  ).data;
  const timesOf = (version: Flight): string => {
    const { inBlock, offBlock } = sheetTimesOf(airport, version);
    return [inBlock, offBlock].map((time) => time && toMinute(time)).join();
  };
  return result && timesOf(result) === timesOf(flight) ? result : undefined;
}

function parseValue(key: string, value: string, clock: Clock, written: Clock): unknown {
  if (key === 'first' || key === 'last') return value;
  if (key === 'priority') return Number(value);
  if (key === 'durations' || key === 'delay') return Math.round(Number(value) * 60);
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
