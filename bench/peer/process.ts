import type { Scenario } from '../../src/domain/model/scenario.ts';
import { type CpSat, PACKAGE } from './cp-sat.ts';
import { type PeerJob, solveWithCpSat } from './solve.ts';

// CP-SAT has a process of its own, since it blocks the thread that calls it and its threads never end.

let loaded: Promise<CpSat> | undefined;

process.on('message', async (job: PeerJob) => {
  loaded ??= load(job);
  process.send?.(await solveWithCpSat(await loaded, job));
});
process.on('disconnect', () => process.exit());

/** WebAssembly is compiled as it first runs, which would otherwise come out of the first time limit. */
async function load(job: PeerJob): Promise<CpSat> {
  const cpSat: CpSat = await import(PACKAGE);
  const { day } = job.scenario;
  const scenario: Scenario = { ...job.scenario, day: { ...day, flights: day.flights.slice(0, 2) } };
  await solveWithCpSat(cpSat, { ...job, scenario });
  return cpSat;
}
