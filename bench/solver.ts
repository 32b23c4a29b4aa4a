import { availableParallelism, cpus } from 'node:os';
import { Command } from 'commander';
import { readScenario } from '../src/cli/files.ts';
import { soak } from './soak/soak.ts';
import { measureCalm } from './solver/calm.ts';
import { type Comparison, compare } from './solver/compare.ts';
import { measureGrowth } from './solver/growth.ts';
import { measureLandings } from './solver/landings.ts';

interface Options extends Comparison {
  calm?: boolean;
  growth?: boolean;
  landings?: string;
  soak?: number;
  firstSeed: number;
  workLimit?: number;
}

await new Command('npm run bench --')
  .description('Compares the built solver with its rivals. Every plan is checked.')
  .argument('[scenario...]', 'scenario files', ['resources/samples/generated-day.json'])
  .option('--limits <seconds>', "Apron's time limits, with commas", (text) => text.split(',').map(Number), [10])
  .option('--peer <seconds>', "CP-SAT's time limit; 0 leaves it out", Number, 60)
  .option('--disjunctive <seconds>', "the formulation's time limit; 0 leaves it out", Number, 10)
  .option('--python <path>', 'a Python that has ortools', 'python3')
  .option('--calm', 'instead, count the flights that re-solves move')
  .option('--growth', 'instead, measure ten days end to end, and memory over re-solves')
  .option('--landings <folder>', 'instead, solve the landing instances that its optima.csv lists')
  .option('--soak <days>', 'instead, check small random days against CP-SAT', Number)
  .option('--first-seed <seed>', 'where the soak begins', Number, 0)
  .option('--work-limit <thousands>', "in the soak, replaces Apron's time limit, for a busy machine", Number)
  .action(async (paths: string[], options: Options) => {
    console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
    if (options.soak !== undefined) return soak(options.soak, options.firstSeed, options.workLimit);
    if (options.landings !== undefined) return measureLandings(options.landings, options.peer);
    for (const path of options.calm ? paths : []) await measureCalm(readScenario(path));
    for (const path of options.growth ? paths : []) await measureGrowth(readScenario(path));
    if (!options.calm && !options.growth) await compare(paths, options);
  })
  .parseAsync();
