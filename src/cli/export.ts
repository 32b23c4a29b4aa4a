import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import {
  CSV_LISTS,
  type CsvList,
  isModelFormat,
  MODEL_FORMATS,
  type ModelFormat,
  PLAN_FORMATS,
} from '../domain/contract/exporting.ts';
import { Clock } from '../domain/model/clock.ts';
import { InputError } from '../domain/model/input-error.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import type { Allocation } from '../domain/plan/plan.ts';
import { exportPlan } from '../exchange/export-plan.ts';
import { writeAtomically } from '../main/files/write-atomically.ts';
import { createSolver } from '../main/solving/pool.ts';
import { startChild } from './children.ts';
import { readPlan, readScenario } from './files.ts';

interface Flags {
  out: string;
  from?: string;
  start?: string;
  end?: string;
  list?: CsvList;
}

const FORMATS = [...PLAN_FORMATS, ...MODEL_FORMATS];

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write a plan as a spreadsheet or a gate chart, or a day as a model')
    .argument('<scenario>', 'the scenario file')
    .argument('[plan]', 'the plan file; a model needs none')
    .requiredOption('--out <file>', 'its ending chooses the format: .xlsx, .csv, .pdf (the gate chart), .lp or .mps')
    .option('--start <time>', 'where the gate chart starts, such as 06:00')
    .option('--end <time>', 'where it ends, such as 14:00 or 02:00+1')
    .addOption(new Option('--list <rows>', 'what a .csv has a row for (default: flights)').choices(CSV_LISTS))
    .option('--from <plan>', 'the baseline that gate changes count against')
    .action(exportFile);
}

async function exportFile(
  scenarioPath: string,
  planPath: string | undefined,
  { out, from, start, end, list }: Flags,
): Promise<void> {
  const format = FORMATS.find((candidate) => `.${candidate}` === extname(out).toLowerCase());
  if (!format) throw InputError.at('--out', `must end in one of ${FORMATS.map((ending) => `.${ending}`).join(', ')}`);
  if (format !== 'pdf' && (start ?? end) !== undefined)
    throw InputError.at('--start and --end', 'are for a gate chart (.pdf)');
  if (format !== 'csv' && list) throw InputError.at('--list', 'is for a .csv; a workbook holds every list');
  const scenario = readScenario(scenarioPath);
  const baseline = from === undefined ? undefined : readPlan(from);

  if (isModelFormat(format)) writeAtomically(out, await modelOf(scenario, format, baseline));
  else {
    if (planPath === undefined)
      throw InputError.at('', `a .${format} file needs a plan: apron export SCENARIO PLAN --out FILE`);
    const range = { from: clockTime(scenario, start, '--start'), to: clockTime(scenario, end, '--end') };
    const { bytes, warnings } = await exportPlan({ scenario, plan: readPlan(planPath), baseline, format, range, list });
    writeAtomically(out, bytes);
    for (const warning of warnings) console.error(`warning: ${warning}`);
  }
  console.log(`Wrote ${out}`);
}

function modelOf(scenario: Scenario, format: ModelFormat, baseline?: Allocation): Promise<string> {
  const solver = createSolver(startChild);
  return solver.modelFile(scenario, format, baseline).finally(() => solver.dispose());
}

function clockTime(scenario: Scenario, text: string | undefined, flag: string): number | undefined {
  const seconds = text === undefined ? undefined : Clock.of(scenario).parse(text);
  if (text !== undefined && seconds === undefined)
    throw InputError.at(flag, `"${text}" is not a time such as 14:00 or 02:00+1`);
  return seconds;
}
