import type { Budget } from '../budget.ts';
import { dealOut } from '../deal-out.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Pools } from '../pools.ts';
import type { Candidate } from './candidates.ts';
import { buildFlowModel } from './flow-model.ts';
import { readPlacement } from './flow-network.ts';
import { type Run, runHighs, type Verdict } from './highs.ts';
import { unlessTooBig } from './model.ts';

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
  if (network.fleets.some(({ starts }) => starts[0].length === 0)) return 'empty';
  return runHighs(model, budget, {
    ...run,
    costUnit: incumbent.grid.costUnit,
    onSolution: (values) => {
      const placement = readPlacement(network, values);
      if (placement) incumbent.offer(dealOut(pools, placement, incumbent.best?.resource));
    },
  });
}
