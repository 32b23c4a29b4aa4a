import { type ChartRange, type CsvList, type PlanFormat, wholeDayRange } from '../domain/contract/exporting.ts';
import { InputError } from '../domain/model/input-error.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import { isStandsOnly } from '../domain/model/stay.ts';
import { plural } from '../domain/model/words.ts';
import type { Allocation } from '../domain/plan/plan.ts';
import type { PlanFile } from '../domain/plan/plan-file.ts';
import { layOut } from '../domain/plan/schedule.ts';
import { describeQuality, figuresOf } from '../domain/reports/figures.ts';
import { findFaults } from '../domain/rules/index.ts';
import { writeCsv } from './output/csv.ts';
import { flightsSheet, gatesSheet, runwaysSheet, summarySheet, towsSheet, waitingSheet } from './output/sheets.ts';
import { writeXlsx } from './output/xlsx.ts';

export interface ExportRequest {
  scenario: Scenario;
  plan: PlanFile;
  baseline?: Allocation;
  format: PlanFormat;
  /** Which published version it is, or that it is none. */
  edition?: string;
  /** For the chart; the whole day if absent. */
  range?: Partial<ChartRange>;
  /** For the CSV; the flights if absent. */
  list?: CsvList;
}

export interface Exported {
  bytes: Uint8Array;
  warnings: string[];
}

const LISTS = { flights: flightsSheet, parts: gatesSheet, tows: towsSheet };

/** Refuses a plan that breaks a rule: once on paper or in a mailbox, it would pass for a valid one. */
export async function exportPlan({
  scenario,
  plan,
  baseline,
  format,
  range,
  list,
  edition,
}: ExportRequest): Promise<Exported> {
  const schedule = layOut(scenario, plan);
  const faults = findFaults(schedule);
  if (faults.length > 0) {
    const refusal = {
      place: '',
      cause: `The plan has ${plural(faults.length, 'fault')}, so it was not exported. Solve the day again.`,
    };
    throw new InputError([refusal, ...faults.map(({ rule, message }) => ({ place: rule, cause: message }))]);
  }
  if (format === 'pdf') {
    const { writeGateChart } = await import('./output/gate-chart.ts');
    const day = wholeDayRange(schedule);
    return writeGateChart(schedule, { from: range?.from ?? day.from, to: range?.to ?? day.to }, edition);
  }
  if (format === 'csv') return { bytes: writeCsv(LISTS[list ?? 'flights'](schedule), schedule.clock), warnings: [] };

  const figures = figuresOf(schedule, baseline);
  // A bound speaks of this day only if the plan's own objective does.
  const isCurrent = plan.objective === figures.objective && (plan.bound ?? 0) <= figures.objective;
  const quality = describeQuality({ objective: figures.objective, bound: isCurrent ? (plan.bound ?? 0) : 0 });
  const sheets = [
    flightsSheet(schedule),
    gatesSheet(schedule),
    ...(isStandsOnly(scenario.rules) ? [] : [runwaysSheet(schedule)]),
    summarySheet(schedule, figures, quality, edition),
    ...(scenario.rules.towing ? [towsSheet(schedule)] : []),
    ...(figures.withoutStand > 0 ? [waitingSheet(schedule)] : []),
  ];
  return { bytes: await writeXlsx(sheets, schedule.clock), warnings: [] };
}
