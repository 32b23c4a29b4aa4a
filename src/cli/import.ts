import { join, resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { SHAPES } from '../domain/contract/import-fields.ts';
import {
  DATE_ORDERS,
  DEFAULT_MIN_TURN,
  type ImportedDay,
  type ImportOptions,
  importOptionsSchema,
  STAND_USES,
  TIME_BASES,
  UNDATED_READINGS,
} from '../domain/contract/importing.ts';
import { InputError } from '../domain/model/input-error.ts';
import { SCOPES } from '../domain/model/scenario.ts';
import { allocationOf } from '../domain/plan/plan.ts';
import { mapTables } from '../exchange/columns/map-tables.ts';
import { readFiles } from '../exchange/files/read-files.ts';
import { type ImportBase, importDay } from '../exchange/import-day.ts';
import { ImportQuestion } from '../exchange/import-question.ts';
import { encodePlan, encodeScenario } from '../exchange/scenario-file.ts';
import { writeAtomically } from '../main/files/write-atomically.ts';
import { makeFolder, readScenario, readSources } from './files.ts';
import { answerFlags, MAP_HELP, splitPairs, type TableFlags, tableChoices } from './import-mapping.ts';
import { FLAG_HINTS, printImport } from './import-report.ts';

interface Flags extends TableFlags, Omit<ImportOptions, 'tables' | 'typeSizes'> {
  out: string;
  airport?: string;
  into?: string;
  baseline?: string;
  encoding?: string;
  type?: string[];
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('make a day, or a range of days, from schedule files: CSV, TSV, XLSX, XLS, ODS or SSIM')
    .argument('<files...>', 'schedules, and any gate lists')
    .requiredOption('--date <YYYY-MM-DD>', 'the day to take')
    .addOption(
      new Option('--until <YYYY-MM-DD>', 'take every day from --date to this one').conflicts(['into', 'baseline']),
    )
    .requiredOption('--out <scenario>', 'the scenario file to write; with --until, a folder for YYYY-MM-DD.json')
    .addOption(new Option('--scope <scope>', 'plan the whole airport (the default) or the stands only').choices(SCOPES))
    .option('--airport <scenario>', "use this scenario's layout and rules; without it, a layout is proposed")
    .addOption(
      new Option('--into <scenario>', 'bring this day up to date, keeping the pins that still apply').conflicts(
        'airport',
      ),
    )
    .option('--station <code>', 'the airport from which a file of legs is seen')
    .addOption(
      new Option('--time-zone <zone>', "a proposed airport's zone, such as Europe/Prague").conflicts([
        'airport',
        'into',
      ]),
    )
    .option('--map <field=column>', 'what a column holds, by its header or number; repeatable', collect)
    .option('--sheet <name>', 'read only this sheet, by its name or number; repeatable', collect)
    .option('--shape <shape>', `what a row is: ${SHAPES.join(', ')}; once, or once for each table`, collect)
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(DATE_ORDERS))
    .addOption(new Option('--times <basis>', 'how to read times that carry no offset').choices(TIME_BASES))
    .addOption(
      new Option('--undated <reading>', 'whether a list with no dates runs into the next day').choices(
        UNDATED_READINGS,
      ),
    )
    .option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1250 or gbk')
    .option(
      '--min-turn <minutes>',
      `the shortest turn when pairing by airline and type (default: ${DEFAULT_MIN_TURN / 60})`,
      toSeconds,
    )
    .option(
      '--max-stay <minutes>',
      'split a longer stay: the aircraft is towed away and holds no stand in between (default: no stay is split)',
      toSeconds,
    )
    .option('--merge-lookalikes', 'take rows with the same time and route for codeshares')
    .option('--type <type=size>', 'the size of an aircraft type; repeatable', collect)
    .addOption(new Option('--stands <use>', 'what the stand column becomes').choices(STAND_USES))
    .option('--baseline <plan>', 'write the stands as a plan, for solve --from')
    .addHelpText('after', MAP_HELP)
    .action((paths: string[], flags: Flags) => importFiles(paths, flags).catch(withFlagHint));
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function toSeconds(minutes: string): number {
  if (!/^\d{1,6}$/.test(minutes)) throw new InvalidArgumentError('Give a whole number of minutes.');
  return Number(minutes) * 60;
}

async function importFiles(paths: string[], flags: Flags): Promise<void> {
  if (paths.some((path) => resolve(path) === resolve(flags.out)))
    throw InputError.at('--out', 'would overwrite a schedule');
  const options = optionsOf(flags);
  const base = baseOf(flags);
  const source = await readFiles(readSources(paths), { encoding: flags.encoding });
  const tables = mapTables(source.tables, tableChoices(source.tables, flags));
  const result = importDay(tables, base, options);

  if (flags.until === undefined) writeAtomically(flags.out, encodeScenario(result.scenario));
  else writeDays(flags.out, [result, ...result.laterDays]);
  if (flags.baseline)
    writeAtomically(flags.baseline, encodePlan(allocationOf({ assignments: result.stands, tows: result.tows })));
  printImport(tables, result, source.notes, { ...flags, isProposed: !base.airport && !base.day });
}

function writeDays(folder: string, days: readonly ImportedDay[]): void {
  makeFolder(folder);
  for (const { scenario } of days) writeAtomically(join(folder, `${scenario.day.date}.json`), encodeScenario(scenario));
}

function optionsOf({
  out,
  airport,
  into,
  baseline,
  encoding,
  map,
  sheet,
  shape,
  type = [],
  ...flags
}: Flags): ImportOptions {
  const typeSizes = splitPairs(type, '--type').map(([name, size]) => ({ type: name, size }));
  if (baseline && (flags.stands ?? 'baseline') !== 'baseline')
    throw InputError.at('--baseline', `cannot go with --stands ${flags.stands}`);
  const parsed = importOptionsSchema.safeParse({ ...flags, typeSizes, stands: baseline ? 'baseline' : flags.stands });
  if (parsed.success) return parsed.data;
  const flagOf = (key: PropertyKey): string =>
    `--${String(key).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  throw new InputError(parsed.error.issues.map(({ path, message }) => ({ place: flagOf(path[0]), cause: message })));
}

function baseOf({ airport, into, date }: Flags): ImportBase {
  if (airport) {
    const { airport: layout, rules } = readScenario(airport);
    return { airport: layout, rules };
  }
  if (!into) return {};
  const day = readScenario(into);
  if (day.day.date !== date)
    throw InputError.at('--date', `${into} is for ${day.day.date}; for another date, use --airport`);
  return { day };
}

export function withFlagHint(error: unknown): never {
  throw error instanceof ImportQuestion
    ? InputError.at(
        '',
        `${error.message}. Settle it with ${error.answers ? answerFlags(error.answers) : FLAG_HINTS[error.setting]}.`,
      )
    : error;
}
