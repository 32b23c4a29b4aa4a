import { availableParallelism, cpus } from 'node:os';
import { basename } from 'node:path';
import { Command } from 'commander';
import { readScenario } from '../src/cli/files.ts';
import { checkedCost, median, solveCold } from './solver/measure.ts';
import { hasPythonPeer } from './solver/rivals.ts';
import { changesAfterDrags } from './stands/drags.ts';
import { runStandsPeer } from './stands/peer.ts';
import peerValues from './stands/peer-values.json' with { type: 'json' };

/** The most that a plan may cost, over the peer's, after so many seconds. */
const TARGETS = [
  { seconds: 1, ratio: 1.05, mostFlights: 700 },
  { seconds: 10, ratio: 1.01, mostFlights: Infinity },
  { seconds: 60, ratio: 1, mostFlights: Infinity },
];
const MOST = { gap: 0.01, megabytes: 1500, medianChanges: 5 };

await new Command('node bench/stands.ts')
  .description('Holds the built solver to its targets on stands-only days. Every plan is checked.')
  .argument('<scenario...>', 'stands-only scenario files')
  .option('--python <path>', 'a Python that has ortools', 'python3')
  .option('--drags <count>', 'drags to try on each day', Number, 9)
  .action(async (paths: string[], { python, drags }: { python: string; drags: number }) => {
    console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`);
    const runsPeer = hasPythonPeer(python);
    if (!runsPeer) console.log(`${python} has no ortools, so the peer's values are the listed ones.`);
    const header = ['day', 'flights', 'peer', ...TARGETS.map(({ seconds }) => `${seconds} s / peer`)];
    header.push('cost', 'bound', 'took, s', 'peak MB', 'changes after a drag', 'missed');
    console.log(`\n| ${header.join(' | ')} |\n|${' --- |'.repeat(header.length)}`);
    for (const path of paths)
      console.log(`| ${(await measure(path, runsPeer ? python : undefined, drags)).join(' | ')} |`);
  })
  .parseAsync();

async function measure(path: string, python: string | undefined, drags: number): Promise<(string | number)[]> {
  const [scenario, day] = [readScenario(path), basename(path, '.json')];
  const flights = scenario.day.flights.length;
  const peer = python
    ? checkedCost({ scenario }, await runStandsPeer(python, scenario))
    : new Map(Object.entries(peerValues)).get(day);
  const missed: string[] = [];
  const runs = [];
  for (const { seconds, ratio, mostFlights } of TARGETS) {
    const run = await solveCold({ scenario, timeLimit: seconds });
    const cost = checkedCost({ scenario }, run.plan) ?? Infinity;
    if (peer !== undefined && flights <= mostFlights && cost > ratio * peer) missed.push(`${seconds} s`);
    runs.push({ ...run, cost, bound: ('bound' in run.plan && run.plan.bound) || 0 });
  }
  const { plan, cost, bound, seconds, peakMegabytes = 0 } = runs[runs.length - 1];
  if (runs.some((run) => run.bound > Math.min(cost, peer ?? cost)))
    throw new Error(`${day}: a bound is above a known plan`);
  const changes = await changesAfterDrags(scenario, plan, drags);
  if (cost - bound > MOST.gap * cost) missed.push('gap');
  if (peakMegabytes > MOST.megabytes) missed.push('memory');
  if (median(changes) > MOST.medianChanges) missed.push('calm');
  const ratios = runs.map((run) => (peer ? (run.cost / peer).toFixed(3) : ''));
  const calm = drags > 0 ? `median ${median(changes)}, most ${Math.max(...changes)}` : '';
  return [
    day,
    flights,
    peer ?? '',
    ...ratios,
    cost,
    bound,
    seconds.toFixed(1),
    peakMegabytes.toFixed(),
    calm,
    missed.join(', '),
  ];
}
