import type { Budget } from '../budget.ts';
import { disaggregate } from '../disaggregate.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Pools } from '../pools.ts';
import type { Candidate } from './candidates.ts';
import { buildFlowModel } from './flow-model.ts';
import { readPooled } from './flow-network.ts';
import { type Run, runHighs, type Verdict } from './highs.ts';
import { unlessTooBig } from './model.ts';

/** In coefficients. It keeps HiGHS's time and memory within bounds. */
const MOST_TERMS = 1_500_000;

/** Offers the incumbent the best plans among the candidates. Bounds and the verdict hold for those plans only. */
export async function runFlow(
  pools: Pools,
  candidates: Candidate[][],
  incumbent: Incumbent,
  budget: Budget,
  run: Omit<Run, 'onSolution' | 'costUnit'>,
): Promise<Verdict | 'tooBig'> {
  const built = unlessTooBig(() => buildFlowModel(pools, candidates, MOST_TERMS));
  if (!built) return 'tooBig';
  const { model, network } = built;
  if (network.classes.some(({ starts }) => starts[0].length === 0)) return 'empty';
  return runHighs(model, budget, {
    ...run,
    costUnit: incumbent.grid.costUnit,
    onSolution: (values) => {
      const pooled = readPooled(network, values);
      if (pooled) incumbent.offer(disaggregate(pools, pooled, incumbent.best?.resource));
    },
  });
}
