import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Command } from 'commander';
import { readScenario } from '../src/cli/files.ts';
import type { Handover } from '../src/domain/contract/robustness.ts';
import { lookBack, type RealConflict } from '../src/domain/delays/replay.ts';
import { taskKey } from '../src/domain/model/tasks.ts';
import { refOf } from '../src/domain/plan/moves.ts';
import { type Allocation, isSolved } from '../src/domain/plan/plan.ts';
import { layOut } from '../src/domain/plan/schedule.ts';
import { replayPlan } from '../tests/fixtures/replay-plan.mjs';
import { type History, readHistory } from './delays/history-days.ts';
import { withEvenGaps, withFirstVacantGates } from './delays/rivals.ts';
import { builtSolver, checkedCost, solveCold } from './solver/measure.ts';
import { hasPythonPeer } from './solver/rivals.ts';
import { runStandsPeer } from './stands/peer.ts';

interface Options {
  from: string;
  days: number;
  step: number;
  workLimit: number;
  python: string;
  actual?: string;
}

const PLANS = ['peer', 'unhardened', 'even gaps', 'hardened'] as const;
/** The handovers whose chance is held against what happened. */
const BAND = { from: 0.2, to: 0.4 };
const TIMED_SECONDS = 30;

await new Command('node bench/delays.ts')
  .description('Learns from the start of a history, and counts real stand conflicts on the days after.')
  .argument('<scenario>', 'a stands-only day, for its layout, rules, aircraft sizes and passengers')
  .argument('<history>', "the airport's scheduled and actual times")
  .requiredOption('--from <date>', 'the first test day; all days before it are learnt from')
  .option('--days <count>', 'test days', Number, 10)
  .option('--step <days>', 'from one test day to the next', Number, 1)
  .option('--work-limit <thousands>', 'for each solve, so that a run repeats', Number, 1500)
  .option('--python <path>', 'a Python that has ortools', 'python3')
  .option(
    '--actual <file>',
    `instead, solve and harden the scenario itself for ${TIMED_SECONDS} s, and replay these times`,
  )
  .action(async (path: string, historyPath: string, options: Options) => {
    const scenario = readScenario(path);
    const history = await readHistory(historyPath, scenario, options.from);
    if (options.actual === undefined) return measureDays(history, options);
    const actual: unknown = JSON.parse(readFileSync(options.actual, 'utf8'));
    for (const [source, delays] of [
      ['learnt', history.delays],
      ['default', undefined],
    ] as const) {
      const { plan, seconds } = await solveCold({ scenario, timeLimit: TIMED_SECONDS, harden: { delays } });
      const [own, firstVacant] = [plan, withFirstVacantGates(scenario, plan)].map(
        (each) => replayPlan(scenario, each, actual).conflicts,
      );
      const cost = checkedCost({ scenario }, plan);
      console.log(
        `${basename(path)}, ${source} delays: cost ${cost} in ${seconds.toFixed(1)} s, ${own} conflicts (${firstVacant} on first vacant gates)`,
      );
    }
  })
  .parseAsync();

async function measureDays({ delays, testDays }: History, { days, step, workLimit, python }: Options): Promise<void> {
  const runsPeer = hasPythonPeer(python);
  if (!runsPeer)
    console.log(`${python} has no ortools, so "peer" is Apron's plan with its gates given out as the peer does.\n`);
  const header = ['day', 'flights', 'cost', ...PLANS, 'forecast', 'handovers of 20 to 40%', 'their chances', 'failed'];
  const printRow = (cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
  printRow(header);
  printRow(header.map(() => '---'));
  const solver = builtSolver();
  const totals: number[] = [];
  try {
    for (const { scenario, actuals } of testDays(days, step)) {
      const { plan } = await solver.solve({ scenario, timeLimit: 0, workLimit }).outcome;
      if (!isSolved(plan)) throw new Error(`${scenario.name} has no plan`);
      const hardened = await solver.harden({ scenario, plan, delays, timeLimit: 0, workLimit });
      checkedCost({ scenario }, { ...plan, ...hardened.plan, objective: hardened.objective });
      if (hardened.objective > plan.objective) throw new Error(`${scenario.name}: hardening raised the cost`);
      const plans: Record<(typeof PLANS)[number], Allocation> = {
        peer: runsPeer ? await runStandsPeer(python, scenario) : withFirstVacantGates(scenario, plan),
        unhardened: plan,
        'even gaps': withEvenGaps(scenario, plan),
        hardened: hardened.plan,
      };
      const actual = Object.fromEntries(actuals.map((times) => [times.flight, times]));
      const { expectedConflicts, handovers } = await solver.stress({ scenario, plan: hardened.plan, delays });
      const inBand = handovers.filter(({ chance }) => chance >= BAND.from && chance <= BAND.to);
      const figures = [
        scenario.day.flights.length,
        plan.objective,
        ...PLANS.map((name): number => replayPlan(scenario, plans[name], actual).conflicts),
        expectedConflicts,
        inBand.length,
        inBand.reduce((sum, { chance }) => sum + chance, 0),
        countFailed(inBand, lookBack(layOut(scenario, hardened.plan), actuals).conflicts),
      ];
      for (const [column, figure] of figures.entries()) totals[column] = (totals[column] ?? 0) + figure;
      printRow([scenario.name, ...figures.map(Math.round)]);
    }
  } finally {
    solver.dispose();
  }
  printRow(['all', ...totals.map(Math.round)]);
  const [, , peer, , even, hardened, forecast, inBand, , failed] = totals;
  const verdict = (label: string, value: number, isMet: boolean): void =>
    console.log(`${label}: ${value.toFixed(2)}${isMet ? '' : ' (missed)'}`);
  console.log();
  verdict('hardened / peer, at most 0.7', hardened / peer, hardened <= 0.7 * peer);
  verdict('hardened / even gaps, under 1', hardened / even, hardened < even);
  verdict('forecast / real, 0.8 to 1.2', forecast / hardened, Math.abs(forecast / hardened - 1) <= 0.2);
  verdict('share that failed, 0.2 to 0.4', failed / inBand, failed >= BAND.from * inBand && failed <= BAND.to * inBand);
}

function countFailed(handovers: readonly Handover[], conflicts: readonly RealConflict[]): number {
  const pairOf = (keys: string[]): string => keys.sort().join('\n');
  const failed = new Set(
    conflicts.map(({ comer, holder }) => pairOf([comer, holder].map(({ use }) => taskKey(refOf(use))))),
  );
  return handovers.filter(({ leaving, coming }) => failed.has(pairOf([leaving, coming].map(taskKey)))).length;
}
