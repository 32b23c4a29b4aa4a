import { DEFAULT_DELAYS } from '../../src/domain/delays/default-delays.ts';
import type { Scenario } from '../../src/domain/model/scenario.ts';
import type { Allocation } from '../../src/domain/plan/plan.ts';
import { layOut, partsOf } from '../../src/domain/plan/schedule.ts';
import { compileProblem } from '../../src/solver/compile/compile-problem.ts';
import { Random } from '../../src/solver/random.ts';
import { standsAtFixedTimes } from '../../src/solver/robustness/fixed-times.ts';
import { RiskPlan } from '../../src/solver/robustness/risk-plan.ts';
import { disaggregate } from '../../src/solver/stands/disaggregate.ts';
import { poolGates } from '../../src/solver/stands/pools.ts';

const SWAPS_PER_STAY = 200;

/** Stands in for the peer's plan where OR-Tools is absent: as the peer does, each part takes its pool's first vacant gate. */
export function withFirstVacantGates(scenario: Scenario, plan: Allocation): Allocation {
  const { pools, poolOf } = poolGates(compileProblem(scenario), 'exact');
  const [freeAt, lastGate] = [new Map<string, number>(), new Map<string, string>()];
  const result: Required<Allocation> = { assignments: [], tows: [] };
  for (const {
    flight: { id: flight },
    resource,
    part,
    start,
    free,
  } of partsOf(layOut(scenario, plan).uses).sort((a, b) => a.start - b.start)) {
    const vacant = pools[poolOf.get(resource.id) ?? 0].gates
      .map(({ id }) => id)
      .filter((id) => (freeAt.get(id) ?? -Infinity) <= start);
    const gate = vacant.find((id) => id !== lastGate.get(flight)) ?? vacant[0] ?? resource.id;
    freeAt.set(gate, free);
    lastGate.set(flight, gate);
    if (part === 0) result.assignments.push({ flight, task: 'gate', resource: gate, start });
    else result.tows.push({ flight, start: start - (scenario.rules.towing?.duration ?? 0), to: gate });
  }
  return result;
}

/** Knows nothing of delays: free chain swaps that lower the sum of the squared gaps, which evens them out (Bolat). */
export function withEvenGaps(scenario: Scenario, plan: Allocation): Allocation {
  const working = new RiskPlan(standsAtFixedTimes(layOut(scenario, plan)), plan, DEFAULT_DELAYS, 0);
  const { stays } = working.problem;
  const [opens, closes] = [Math.min(...stays.map(({ start }) => start)), Math.max(...stays.map(({ end }) => end))];
  const squaredGaps = (pool: number): number => {
    const spans = working.spansOn[pool].toSorted((a, b) => a.start - b.start);
    return [...spans, { start: closes }].reduce(
      (sum, { start }, index) => sum + (start - (spans[index - 1]?.end ?? opens)) ** 2,
      0,
    );
  };
  const random = new Random(1);
  const singles = [...working.spansOn.keys()].filter((pool) => working.isSingle(pool));
  for (let move = 0; move < SWAPS_PER_STAY * stays.length; move++) {
    const [one, other] = [0, 1].map(() => singles[random.below(singles.length)]);
    const span = working.spansOn[one][random.below(working.spansOn[one].length)];
    const change =
      span && one !== other && working.swap(one, other, span.start, random.chance(0.5) ? span.end : Infinity, 0);
    if (!change) continue;
    const before = squaredGaps(one) + squaredGaps(other);
    const undo = working.apply(change.patterns);
    if (undo && squaredGaps(one) + squaredGaps(other) > before) working.restore(undo);
  }
  return disaggregate(working.problem, working.patterns) ?? plan;
}
