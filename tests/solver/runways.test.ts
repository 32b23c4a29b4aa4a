import { describe, expect, it } from 'vitest';
import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import { TASKS } from '../../src/domain/model/tasks.ts';
import { Budget } from '../../src/solver/budget.ts';
import { compileProblem } from '../../src/solver/compile/compile-problem.ts';
import { disaggregate } from '../../src/solver/disaggregate.ts';
import { Random } from '../../src/solver/random.ts';
import { losslessChains } from '../../src/solver/runways/chains.ts';
import { DynamicProgramme } from '../../src/solver/runways/dynamic-programme.ts';
import { NEUTRAL_ASSUMPTIONS } from '../../src/solver/runways/queue-estimate.ts';
import { runwaysAlone } from '../../src/solver/runways/relaxation.ts';
import { Resequencer } from '../../src/solver/runways/resequencer.ts';
import { beginSearch } from '../../src/solver/search/search.ts';
import { toAllocation } from '../../src/solver/solution.ts';
import { checkPlan } from '../fixtures/check-plan.mjs';
import { bruteForce } from '../support/brute-force.ts';
import { generatedDay, solveHere } from '../support/solve-here.ts';

const SIZES = ['light', 'medium', 'heavy'];

/** Landings and takeoffs alone. The separations need not add up along a sequence, as real ones need not. */
function runwayDay(seed, { flights, runways, isUneven }) {
  const random = new Random(seed);
  const between = (low, high) => low + random.below(high - low + 1);
  const tasks = isUneven ? ['landing', 'takeoff'] : ['landing'];
  const kinds = tasks.flatMap((task) => SIZES.map((size) => [task, size]));
  let time = 0;
  return parseScenario({
    version: 1,
    airport: {
      sizes: SIZES.map((id) => ({ id, durations: Object.fromEntries(TASKS.map((task) => [task, 20])) })),
      runways: Array.from({ length: runways }, (_, i) => ({
        id: `R${i}`,
        sizes: isUneven && i > 0 && random.chance(0.5) ? SIZES.slice(1) : undefined,
      })),
      separations: kinds.flatMap(([lead, leadSize]) =>
        kinds.map(([trail, trailSize]) => ({ lead, leadSize, trail, trailSize, seconds: between(20, 130) })),
      ),
    },
    day: {
      date: '2026-01-05',
      closures: isUneven && random.chance(0.4) ? [{ resource: 'R0', from: 100, to: between(110, 200) }] : [],
      flights: Array.from({ length: flights }, (_, i) => {
        const [task, size] = kinds[random.below(kinds.length)];
        time += between(0, Math.floor(110 / runways));
        const own = isUneven && {
          priority: between(0, 2),
          latest: random.chance(0.4) ? { [task]: time + between(0, 150) } : undefined,
        };
        return { id: `F${i}`, size, arrival: time, first: task, last: task, ...own };
      }),
    },
    rules: { weights: { landing: 2, takeoff: 1 }, circlingLimit: null },
  });
}

describe('the dynamic programme for the runways', () => {
  it('finds what brute force finds, with closures, deadlines and unlike priorities', async () => {
    const optima = [];
    for (let seed = 0; seed < 80; seed++) {
      const scenario = runwayDay(seed, { flights: 6, runways: 1 + (seed % 2), isUneven: true });
      const runways = runwaysAlone(compileProblem(scenario));
      const programme = new DynamicProgramme(runways, losslessChains(runways.movements), NEUTRAL_ASSUMPTIONS);
      const { best, isComplete } = await programme.run(new Budget(100, true), { width: 1e5, until: 100, ceiling: 1e9 });
      optima.push(bruteForce(scenario));
      expect({ seed, isComplete, cost: best?.cost ?? Infinity }).toEqual({
        seed,
        isComplete: true,
        cost: optima.at(-1),
      });
    }
    expect(optima).toContain(Infinity);
    expect(optima.filter((cost) => cost > 0 && cost < Infinity).length).toBeGreaterThan(40);
  });

  it('claims no proof once its beam has dropped a label', async () => {
    const runways = runwaysAlone(compileProblem(runwayDay(1, { flights: 30, runways: 1 })));
    const programme = new DynamicProgramme(runways, losslessChains(runways.movements), NEUTRAL_ASSUMPTIONS);
    expect(await programme.run(new Budget(100, true), { width: 2, until: 100, ceiling: 1e9 })).toMatchObject({
      isComplete: false,
      best: {},
    });
  });

  it.each([
    [60, 1],
    [24, 2],
  ])('proves a queue of %i landings on %i runways', async (flights, runways) => {
    const { objective, bound } = await solveHere(runwayDay(3, { flights, runways }));
    expect(objective).toBeGreaterThan(0);
    expect(bound).toBe(objective);
  });
});

it('reordering the runways of a whole day in fog keeps every rule and pin, and beats first come, first served', async () => {
  const day = generatedDay();
  const sizes = day.airport.sizes.map(({ id }) => id);
  const separations = ['landing', 'takeoff'].flatMap((task) =>
    sizes.flatMap((leadSize, lead) =>
      sizes.map((trailSize, trail) => ({
        lead: task,
        leadSize,
        trail: task,
        trailSize,
        seconds: 130 + 80 * Math.max(0, lead - trail),
      })),
    ),
  );
  const { id, arrival } = day.day.flights.filter(({ first }) => first === undefined)[40];
  const pins = [{ flight: id, task: 'landing', start: arrival + 120 }];
  const scenario = {
    ...day,
    airport: { ...day.airport, separations },
    rules: { ...day.rules, circlingLimit: null },
    pins,
  };
  const problem = compileProblem(scenario);
  const operator = beginSearch(problem, problem.baseline, 0);
  const { working } = operator;
  const before = working.cost.objective;
  await new Resequencer(operator, new Budget(100, true)).sweep(0.3);
  const plan = { objective: working.cost.objective, ...toAllocation(problem, disaggregate(working.pools, working)) };
  expect(checkPlan(scenario, plan).faults).toEqual([]);
  expect(plan.objective).toBeLessThan(0.9 * before);
});
