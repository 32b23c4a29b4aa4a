import type { ImportOptions, ImportResult } from '../../src/domain/contract/importing.ts';
import { blockTimesOf } from '../../src/domain/model/block-times.ts';
import { Clock } from '../../src/domain/model/clock.ts';
import { scheduledStay } from '../../src/domain/model/stay.ts';
import { mapTables } from '../../src/exchange/columns/map-tables.ts';
import { readFiles } from '../../src/exchange/files/read-files.ts';
import { type ImportBase, importDay } from '../../src/exchange/import-day.ts';

type Content = string | Uint8Array;

/** A Monday. */
export const DATE = '2026-01-05';

/** A file's text from an indented template literal. */
export function lines(text: TemplateStringsArray, ...values: unknown[]): string {
  return `${String.raw({ raw: text }, ...values)
    .replace(/^ +/gm, '')
    .trim()}\n`;
}

export function read(files: Content | Record<string, Content>) {
  const named = typeof files === 'string' || files instanceof Uint8Array ? { 'day.csv': files } : files;
  return readFiles(Object.entries(named).map(([name, content]) => ({ name, bytes: Buffer.from(content) })));
}

export async function importFiles(
  files: Content | Record<string, Content>,
  options: ImportOptions = {},
  base: ImportBase = {},
): Promise<ImportResult> {
  const { tables } = await read(files);
  return importDay(mapTables(tables, options.tables), base, { date: DATE, ...options });
}

/** `XY12/13 08:15>09:05` for each flight, with nothing on the side where it is towed. */
export function timetable({ scenario }: ImportResult): string[] {
  const clock = Clock.of(scenario);
  return scenario.day.flights.map((flight) => {
    const { inBlock, offBlock } = blockTimesOf(scenario.airport, flight);
    return `${flight.id} ${[inBlock, offBlock].map((time) => (time === undefined ? '' : clock.format(time))).join('>')}`;
  });
}

/** `XY12/13 22:00-1 to 06:30` for each flight: when it is on a stand. */
export function staysOf({ scenario }: Pick<ImportResult, 'scenario'>): string[] {
  const clock = Clock.of(scenario);
  return scenario.day.flights.map((flight) => {
    const { start, end } = scheduledStay(scenario, flight) ?? { start: 0, end: 0 };
    return `${flight.id} ${clock.format(start)} to ${clock.format(end)}`;
  });
}

export async function timetableOf(...args: Parameters<typeof importFiles>): Promise<string[]> {
  return timetable(await importFiles(...args));
}

export function notesOf({ report }: ImportResult): string {
  return report.notes.map(({ text }) => text).join('\n');
}

/** One leg record of an SSIM file, with each field at the standard's position. */
export function ssimLeg({
  flight = 12,
  from = '05JAN26',
  to = from,
  days = '1234567',
  rate = '',
  origin,
  std,
  destination,
  sta,
  type = '320',
  onward = '',
  variation = '',
}): string {
  const fields: [number, string][] = [
    [1, `3 XY ${String(flight).padStart(4)}0101J${from}${to}${days}`],
    [36, rate],
    [37, `${origin}${std.slice(0, 4)}${std}`],
    [55, `${destination}${sta.slice(0, 4)}${sta}`],
    [73, type],
    [138, onward],
    [193, variation],
  ];
  return fields.reduce((record, [position, text]) => record.padEnd(position - 1) + text, '').padEnd(200);
}

export function ssimFile(timeMode: 'L' | 'U', records: string[], separator = '\n'): string {
  return ['1AIRLINE STANDARD SCHEDULE DATA SET', `2${timeMode}XY`, ...records, '5 XY']
    .map((record) => record.padEnd(200))
    .join(separator);
}
