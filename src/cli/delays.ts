import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DATE_ORDERS, type ImportOptions, TIME_BASES } from '../domain/contract/importing.ts';
import type { Delays, Group } from '../domain/delays/delays-file.ts';
import { learnDelays } from '../domain/delays/learn.ts';
import { profileOf } from '../domain/delays/profile.ts';
import { describeSource } from '../domain/delays/wording.ts';
import { isCalendarDate, isTimeZone } from '../domain/model/clock.ts';
import { InputError } from '../domain/model/input-error.ts';
import { readActualVisits } from '../exchange/actual-times.ts';
import { mapTables } from '../exchange/columns/map-tables.ts';
import { readFiles } from '../exchange/files/read-files.ts';
import { encodeJson } from '../exchange/json.ts';
import { writeAtomically } from '../main/files/write-atomically.ts';
import { readSources } from './files.ts';
import { collect, withFlagHint } from './import.ts';
import { type TableFlags, tableChoices } from './import-mapping.ts';

interface Flags
  extends TableFlags,
    Pick<ImportOptions, 'station' | 'date' | 'until' | 'timeZone' | 'dateOrder' | 'times'> {
  out: string;
  encoding?: string;
}

const AIRLINES_SHOWN = 8;

export function addDelaysCommand(program: Command): void {
  program
    .command('delays')
    .description('learn how early and late flights run, from files with scheduled and actual times')
    .argument('<files...>', 'any files that apron import reads')
    .requiredOption('--out <delays>', 'the file to write, for stress and solve --harden')
    .option('--station <code>', 'the airport from which a file of legs is seen')
    .option('--date <YYYY-MM-DD>', 'the first day to learn from (default: the first in the files)', date)
    .option('--until <YYYY-MM-DD>', 'the last day to learn from (default: the last in the files)', date)
    .option('--time-zone <zone>', "the airport's zone, for times in UTC", timeZone)
    .option('--map <field=column>', 'what a column holds, as for import; repeatable', collect)
    .option('--sheet <name>', 'read only this sheet; repeatable', collect)
    .option('--shape <shape>', 'what a row is, as for import', collect)
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(DATE_ORDERS))
    .addOption(new Option('--times <basis>', 'how to read times that carry no offset').choices(TIME_BASES))
    .option('--encoding <name>', 'the code page of text that is not Unicode')
    .action((paths: string[], flags: Flags) => learn(paths, flags).catch(withFlagHint));
}

async function learn(paths: string[], flags: Flags): Promise<void> {
  const { out, encoding, station, timeZone, dateOrder, times, date: from, until } = flags;
  if (paths.some((path) => resolve(path) === resolve(out)))
    throw InputError.at('--out', 'would overwrite a file of history');
  if (from && until && until < from) throw InputError.at('--until', 'is before --date');
  const { tables } = await readFiles(readSources(paths), { encoding });
  const history = readActualVisits(mapTables(tables, tableChoices(tables, flags)), {
    station,
    timeZone,
    dateOrder,
    times,
  });
  const delays = learnDelays(history.visits, { station: history.station, from, until });
  writeAtomically(out, encodeJson(delays));
  console.log(summarise(delays));
}

function summarise(delays: Delays): string {
  const row = (label: string, ...cells: string[]): string =>
    `  ${label.padEnd(14)}${cells.map((cell) => cell.padStart(14)).join('')}`;
  const rowOf = (label: string, { count, quantiles }: Group): string => {
    const { early, median, late, onTime } = profileOf(quantiles);
    const minutes = [early, median, late].map((seconds) => `${Math.round(seconds / 60)} min`);
    return row(label, String(count), `${Math.round(100 * onTime)}%`, ...minutes);
  };
  const whole = delays.arrivals
    .filter(({ band, count }) => band === undefined && count > 0)
    .sort((a, b) => b.count - a.count);
  return [
    `Learnt from ${describeSource(delays)}.`,
    ...(whole.length > 0 ? [row('Arrivals', 'flights', 'within 15 min', 'earliest 10%', 'median', 'latest 10%')] : []),
    ...whole.slice(0, AIRLINES_SHOWN + 1).map((group) => rowOf(group.airline ?? 'All', group)),
  ].join('\n');
}

function date(text: string): string {
  if (!isCalendarDate(text)) throw new InvalidArgumentError('It must be a real date written YYYY-MM-DD.');
  return text;
}

function timeZone(text: string): string {
  if (!isTimeZone(text)) throw new InvalidArgumentError('It must be a time zone such as Europe/Prague.');
  return text;
}
