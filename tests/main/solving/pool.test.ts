import { describe, expect, it, onTestFinished } from 'vitest';
import { nodeChildren } from '../../../src/main/processes/node-child.ts';
import { createSolver } from '../../../src/main/solving/pool.ts';
import { VerifiedIncumbent } from '../../../src/main/solving/verified-incumbent.ts';
import { compileProblem } from '../../../src/solver/compile/compile-problem.ts';
import { rank } from '../../../src/solver/costs.ts';
import { toAllocation, toSolution } from '../../../src/solver/solution.ts';
import { checkPlan } from '../../fixtures/check-plan.mjs';
import { classicCase, generatedDay, solveHere } from '../../support/solve-here.ts';

const startChild = nodeChildren((entry) => `src/main/processes/${entry}-entry.ts`);

function realSolver(overhear = () => {}) {
  const solver = createSolver(
    (entry, { onMessage, onExit }) =>
      startChild(entry, { onExit, onMessage: (message) => [onMessage(message), overhear(message)] }),
    2,
  );
  onTestFinished(() => solver.dispose());
  return solver;
}

describe('solver processes', () => {
  it('stream ever better valid plans, and Stop keeps the last', async () => {
    const scenario = generatedDay();
    const plans = [];
    const running = realSolver().solve({ scenario, timeLimit: 600 }, (progress) => {
      if (progress.assignments && plans.push(progress) === 3) running.stop();
    });
    const { plan, failure } = await running.outcome;
    expect(failure).toBeUndefined();
    expect(plan).toMatchObject({ objective: plans[2].objective, assignments: plans[2].assignments });
    expect(plans.map((streamed) => checkPlan(scenario, streamed).faults)).toEqual([[], [], []]);
    expect(plans[2].objective).toBeLessThan(plans[0].objective);
  });

  it('that start late on a big day still give it a bound', async () => {
    const day = generatedDay();
    const copies = Array.from({ length: Math.ceil(500 / day.day.flights.length) }, (_, copy) =>
      day.day.flights.map(({ id, size, arrival }) => ({ id: `${id} ${copy}`, size, arrival: arrival + 86_400 * copy })),
    );
    const scenario = { ...day, pins: [], day: { ...day.day, flights: copies.flat() } };
    const running = realSolver((message) => message.kind === 'prices' && running.stop()).solve({
      scenario,
      timeLimit: 600,
    });
    const { plan, failure } = await running.outcome;
    expect(failure).toBeUndefined();
    expect(checkPlan(scenario, plan).faults).toEqual([]);
    expect(plan.bound).toBeGreaterThan(0);
  });

  it('can be stopped while HiGHS runs, and the next solve works', async () => {
    const solver = realSolver((message) => message.activity === 'inHighs' && running.stop());
    const running = solver.solve({ scenario: classicCase('case-6'), timeLimit: 3600, method: 'disjunctive' });
    expect((await running.outcome).plan.status).not.toBe('optimal');
    expect((await solver.solve({ scenario: classicCase('case-2'), timeLimit: 600 }).outcome).plan).toMatchObject({
      status: 'optimal',
      objective: 60,
    });
  });
});

describe("a solver's word", async () => {
  const scenario = classicCase('case-2');
  const problem = compileProblem(scenario);
  const solution = toSolution(problem, await solveHere(scenario));
  const take = (incumbent, offered) => incumbent.takeSolution(rank(problem, offered), toAllocation(problem, offered));

  it('is not taken for a plan that breaks a rule', () => {
    const incumbent = new VerifiedIncumbent({ scenario });
    take(incumbent, { ...solution, start: solution.start.map(() => 0) });
    expect(incumbent.plan.status).toBe('unknown');
    expect(incumbent.failure).toMatch(/had to be dropped: .* too early/);
  });

  it('is not taken for a bound above a valid plan', () => {
    const incumbent = new VerifiedIncumbent({ scenario });
    incumbent.takeBound(120);
    take(incumbent, solution);
    expect(incumbent.plan).toMatchObject({ status: 'feasible', objective: 60, bound: 0 });
    expect(incumbent.failure).toMatch(/contradicts/);
  });
});
