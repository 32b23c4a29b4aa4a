import type { Scenario } from '../../src/domain/model/scenario.ts';
import { type CpSat, PACKAGE } from './cp-sat.ts';
import { type PeerJob, solveWithCpSat } from './solve.ts';

// One job in a process of its own: CP-SAT blocks the thread that calls it, and its threads never end.
process.once('message', async (job: PeerJob) => {
  const cpSat: CpSat = await import(PACKAGE);
  // WebAssembly is compiled as it first runs, which would otherwise come out of the time limit.
  await solveWithCpSat(cpSat, { ...job, scenario: firstFlightsOf(job.scenario) });
  process.send?.(await solveWithCpSat(cpSat, job), () => process.exit());
});

function firstFlightsOf(scenario: Scenario): Scenario {
  return { ...scenario, day: { ...scenario.day, flights: scenario.day.flights.slice(0, 2) } };
}
