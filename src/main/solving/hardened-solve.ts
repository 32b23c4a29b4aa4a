import type { SolveRequest } from '../../domain/contract/solving.ts';
import { isSolved, withBound } from '../../domain/plan/plan.ts';
import type { RunningSolve, SolveOutcome, Solver } from './solver.ts';

/** What is kept back from a solve's limit for hardening: this share, but no more than the day can use. */
const RESERVE = { share: 0.3, leastSeconds: 0.3, secondsPerFlight: 0.006 };

/** A solve, and then hardening within the same limit. Stopping it keeps the plan as the solve left it. */
export function hardenedSolve(
  solver: Pick<Solver, 'harden'>,
  request: SolveRequest,
  solve: (request: SolveRequest) => RunningSolve,
): RunningSolve {
  const { scenario, baseline, timeLimit, workLimit, seed, harden } = request;
  const reserve = Math.min(
    RESERVE.share * timeLimit,
    RESERVE.leastSeconds + RESERVE.secondsPerFlight * scenario.day.flights.length,
  );
  const [began, stopping] = [performance.now(), new AbortController()];
  const solving = solve({ ...request, timeLimit: timeLimit - reserve });

  async function run(): Promise<SolveOutcome> {
    const outcome = await solving.outcome;
    const { plan, failure } = outcome;
    if (!isSolved(plan) || failure || stopping.signal.aborted) return outcome;
    const left = Math.max(reserve, timeLimit - (performance.now() - began) / 1000);
    try {
      const task = { scenario, plan, baseline, seed, ...harden, timeLimit: left, workLimit };
      const { plan: hardened, objective, before, after } = await solver.harden(task, stopping.signal);
      return { plan: withBound({ ...hardened, objective }, plan.bound), hardening: { before, after } };
    } catch (error) {
      if (stopping.signal.aborted) return outcome;
      return { plan, failure: `The plan is not hardened. ${error instanceof Error ? error.message : error}` };
    }
  }

  return {
    outcome: run(),
    stop() {
      stopping.abort();
      solving.stop();
    },
  };
}
