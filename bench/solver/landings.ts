import type { PlanFile } from '../../src/domain/plan/plan-file.ts';
import { INSTALL_PEER, isPeerInstalled, Peer } from '../peer/index.ts';
import { LANDING_FORMS, type LandingInstance, readLandingInstances } from './landing-instances.ts';
import { checkedCost, type Result, solveCold, timed } from './measure.ts';

const APRON_SECONDS = 10;

interface Outcome {
  aircraft: number;
  isOptimum: boolean;
  isProved: boolean;
  seconds: number;
}

/** Solves each instance in both its forms, and with CP-SAT for `peerSeconds`, and counts the published optima reached and proved. */
export async function measureLandings(folder: string, peerSeconds: number): Promise<void> {
  console.log(
    '| method | aircraft | instances | optimum reached | proved | longest, s |\n| --- | --- | --- | --- | --- | --- |',
  );
  for (const form of LANDING_FORMS) {
    await report(`Apron, by ${form}`, readLandingInstances(folder, form), ({ scenario }) =>
      solveCold({ scenario, timeLimit: APRON_SECONDS }),
    );
  }
  if (peerSeconds === 0) return;
  if (!isPeerInstalled()) return console.log(`\nNo peer: run "${INSTALL_PEER}".`);
  const peer = new Peer();
  try {
    await report(`CP-SAT, ${peerSeconds} s`, readLandingInstances(folder, 'latest'), ({ scenario }) =>
      timed(() => peer.solve(scenario, peerSeconds)),
    );
  } finally {
    peer.dispose();
  }
}

async function report(
  method: string,
  instances: LandingInstance[],
  solve: (instance: LandingInstance) => Promise<Result>,
): Promise<void> {
  const outcomes: Outcome[] = [];
  for (const instance of instances) {
    const { name, scenario, optimum } = instance;
    const { plan, seconds } = await solve(instance);
    const [cost = Infinity, bound] = [checkedCost({ scenario }, plan), (plan as PlanFile).bound ?? 0];
    if (cost < optimum || bound > optimum || plan.status === 'infeasible')
      throw new Error(`${name}: ${method} contradicts the optimum ${optimum}`);
    outcomes.push({
      aircraft: scenario.day.flights.length,
      isOptimum: cost === optimum,
      isProved: plan.status === 'optimal',
      seconds,
    });
  }
  for (const [aircraft, group] of [...Map.groupBy(outcomes, (outcome) => outcome.aircraft)].sort(([a], [b]) => a - b)) {
    const count = (test: (outcome: Outcome) => boolean): number => group.filter(test).length;
    const longest = Math.max(...group.map(({ seconds }) => seconds)).toFixed(1);
    console.log(
      `| ${[method, aircraft, group.length, count((o) => o.isOptimum), count((o) => o.isProved), longest].join(' | ')} |`,
    );
  }
}
