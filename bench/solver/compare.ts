import { basename } from 'node:path';
import { readScenario } from '../../src/cli/files.ts';
import { InputError } from '../../src/domain/model/input-error.ts';
import { fitsPeer, INSTALL_PEER, isPeerInstalled, runPeer } from '../peer/index.ts';
import bestKnown from './best-known.json' with { type: 'json' };
import { checkedCost, type Result, solveCold, timed } from './measure.ts';
import { firstComeFirstServed, hasPythonPeer, runPythonPeer, suitsPythonPeer } from './rivals.ts';

const BIG_DAY = 300;
const HEADER = [
  'day',
  'method',
  'status',
  'cost',
  'bound',
  'took, s',
  'first plan, s',
  'peak MB',
  '/ first come',
  '/ peer',
  '/ best known',
];

export interface Comparison {
  limits: number[];
  /** Seconds; 0 leaves the rival out. */
  peer: number;
  disjunctive: number;
  python: string;
}

/** Runs each method on each day, one after another, and prints a Markdown table as it goes. */
export async function compare(paths: string[], { limits, peer, disjunctive, python }: Comparison): Promise<void> {
  const [hasPython, hasWasm] = [peer > 0 && hasPythonPeer(python), peer > 0 && isPeerInstalled()];
  if (peer > 0 && !hasPython && !hasWasm) console.log(`No peer: run "${INSTALL_PEER}".\n`);
  const bigDayRatios = new Map(limits.map((limit): [number, number[]] => [limit, []]));
  printRow(HEADER);
  printRow(HEADER.map(() => '---'));
  for (const path of paths) {
    const scenario = readScenario(path);
    const day = basename(path, '.json');
    const known = new Map(Object.entries(bestKnown)).get(day);
    const firstCome = await timed(async () => firstComeFirstServed(scenario));
    const isNative = hasPython && suitsPythonPeer(scenario);
    let rival: Result | undefined;
    if (isNative) rival = await runPythonPeer(python, path, scenario, peer);
    else if (hasWasm && fitsPeer(scenario)) rival = await runPeer(scenario, peer);
    const yardsticks = [
      checkedCost({ scenario }, firstCome.plan),
      rival && checkedCost({ scenario }, rival.plan),
      known,
    ];
    const print = (method: string, { plan, seconds, firstPlanSeconds, peakMegabytes }: Result): number | undefined => {
      const cost = checkedCost({ scenario }, plan);
      const bound = 'bound' in plan ? plan.bound : undefined;
      if (yardsticks.some((other) => (bound ?? 0) > (other ?? Infinity)))
        throw new Error(`${day}: the bound ${bound} is above a known plan`);
      const ratios = yardsticks.map((other) => (cost !== undefined && other ? (cost / other).toFixed(3) : undefined));
      printRow([
        day,
        method,
        plan.status,
        cost,
        bound,
        seconds.toFixed(1),
        firstPlanSeconds?.toFixed(2),
        peakMegabytes?.toFixed(),
        ...ratios,
      ]);
      return cost;
    };

    print('first come', { ...firstCome, peakMegabytes: undefined });
    if (rival) print(`${isNative ? 'Python' : 'WebAssembly'} peer ${peer} s`, rival);
    else if (hasPython || hasWasm) printRow([day, 'peer', hasWasm ? 'too big' : 'lacks its rules']);
    try {
      if (disjunctive > 0)
        print(
          `disjunctive ${disjunctive} s`,
          await solveCold({ scenario, timeLimit: disjunctive, method: 'disjunctive' }),
        );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printRow([day, 'disjunctive', 'too big']);
    }
    for (const timeLimit of limits) {
      const cost = print(`auto ${timeLimit} s`, await solveCold({ scenario, timeLimit }));
      const isBig = scenario.day.flights.length >= BIG_DAY && scenario.airport.runways.length > 0;
      if (isBig && cost && yardsticks[1]) bigDayRatios.get(timeLimit)?.push(cost / yardsticks[1]);
    }
  }
  for (const [limit, ratios] of bigDayRatios) {
    const mean = ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length);
    if (ratios.length > 0)
      console.log(
        `\nauto ${limit} s / peer, geometric mean over ${ratios.length} big days with runways: ${mean.toFixed(3)}`,
      );
  }
}

function printRow(cells: (string | number | null | undefined)[]): void {
  console.log(`| ${HEADER.map((_, i) => cells[i] ?? '').join(' | ')} |`);
}
