import type { Command } from 'commander';
import type { Handover, StressReport } from '../domain/contract/robustness.ts';
import { DEFAULT_DELAYS } from '../domain/delays/default-delays.ts';
import { lookBack } from '../domain/delays/replay.ts';
import { describeRealConflict, describeSource, formatExpected, formatRange } from '../domain/delays/wording.ts';
import { withoutGeometry } from '../domain/map/geometry-apart.ts';
import { InputError } from '../domain/model/input-error.ts';
import { plural } from '../domain/model/words.ts';
import { allocationOf } from '../domain/plan/plan.ts';
import { layOut, type Schedule } from '../domain/plan/schedule.ts';
import { findFaults } from '../domain/rules/index.ts';
import { encodeJson } from '../exchange/json.ts';
import { writeAtomically } from '../main/files/write-atomically.ts';
import { stress } from '../solver/robustness/stress.ts';
import { readDelays, readPlan, readScenario, readSources } from './files.ts';
import { wholeNumber } from './solve.ts';

interface Flags {
  delays?: string;
  seed: number;
  out?: string;
  actual?: string[];
  station?: string;
}

const SHOWN = 10;

export function addStressCommand(program: Command): void {
  program
    .command('stress')
    .description('simulate a plan over a thousand days, and list its fragile handovers')
    .argument('<scenario>', 'the scenario file')
    .argument('<plan>', 'the plan file')
    .option('--delays <delays>', 'how late flights run, from apron delays (default: US domestic flights)')
    .option('--seed <number>', "the simulation's random seed", wholeNumber, 0)
    .option('--actual <files...>', "also lay the plan over the day's actual times in these files")
    .option('--station <code>', 'for --actual: the airport from which a file of legs is seen')
    .option('--out <report>', 'write the whole report to this file, as JSON')
    .action(run);
}

async function run(scenarioPath: string, planPath: string, flags: Flags): Promise<void> {
  const [scenario, plan] = [withoutGeometry(readScenario(scenarioPath)), allocationOf(readPlan(planPath))];
  const delays = readDelays(flags.delays) ?? DEFAULT_DELAYS;
  const schedule = layOut(scenario, plan);
  if (schedule.uses.length === 0 && schedule.unplaced.length > 0)
    throw InputError.at(planPath, `places none of the flights of ${scenarioPath}`);
  const actual = flags.actual && (await actualConflicts(schedule, flags.actual, flags.station));
  const report = stress({ scenario, plan, delays, seed: flags.seed });
  if (flags.out !== undefined) writeAtomically(flags.out, encodeJson({ ...report, actual }));

  const faults = findFaults(schedule).length;
  if (faults > 0) console.error(`The plan has ${plural(faults, 'fault')}, so no fixes are offered. See apron check.`);
  console.log(`${scenario.name}: ${report.days} days, with delays from ${describeSource(delays)}`);
  console.log(summarise(report, schedule));
  if (!actual) return;
  console.log(
    `On the day, ${actual.conflicts} aircraft would have found their stand taken, for ${actual.minutes} min in all`,
  );
  for (const sentence of actual.sentences.slice(0, SHOWN)) console.log(`  ${sentence}`);
}

function summarise(report: StressReport, { clock }: Schedule): string {
  const { expectedConflicts, conflictRange, expectedWaitingMinutes, waitingRange, handovers } = report;
  const lineOf = ({ time, sentence, fix }: Handover): string => {
    const remedy = fix ? ` ${fix.label}${fix.extraCost > 0 ? `, for ${fix.extraCost} more` : ''}.` : '';
    return `  ${clock.format(time).padEnd(8)}${sentence}.${remedy}`;
  };
  return [
    `  Stand conflicts  ${formatExpected(expectedConflicts)} expected, ${formatRange(conflictRange)} on 8 days in 10`,
    `  Waiting          ${formatExpected(expectedWaitingMinutes)} min expected, ${formatRange(waitingRange)}`,
    `${plural(handovers.length, 'fragile handover')}${handovers.length > SHOWN ? `; the worst ${SHOWN}` : ''}`,
    ...handovers.slice(0, SHOWN).map(lineOf),
  ].join('\n');
}

async function actualConflicts(
  schedule: Schedule,
  paths: string[],
  station?: string,
): Promise<{ conflicts: number; minutes: number; sentences: string[] }> {
  // The importer takes a while to load, and most runs do without it.
  const { actualTimesOf } = await import('../exchange/delay-history.ts');
  const { conflicts } = lookBack(schedule, await actualTimesOf(schedule.scenario, readSources(paths), station));
  return {
    conflicts: conflicts.length,
    minutes: Math.round(conflicts.reduce((sum, { seconds }) => sum + seconds, 0) / 60),
    sentences: conflicts.map((conflict) => describeRealConflict(conflict, schedule.clock)),
  };
}
