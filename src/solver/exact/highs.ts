import type { Highs, ModelData, OptionValue } from 'highs';
import { type Budget, MOVES_PER_SECOND } from '../budget.ts';
import type { Model } from './model.ts';

/** Under a work limit, what a second of HiGHS is taken to be worth. */
const NODES_PER_SECOND = 100;
const OPTIMAL = 7;
const INFEASIBLE = 8;

export interface Run {
  /** The moment at which to give up. */
  until: number;
  /** Objectives differ by at least this much, so a smaller gap is closed. */
  costUnit?: number;
  /** Only solutions that cost at most this are of interest. */
  ceiling?: number;
  options?: Record<string, OptionValue>;
  onSolution(values: Float64Array): void;
  onBound?(bound: number): void;
}

/** `finished`: searched to the end, and `onBound` has had the optimum. `empty`: there is no solution within the ceiling. */
export type Verdict = 'finished' | 'empty' | 'stopped';

let loading: Promise<Highs> | undefined;

function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then((module) => module.default());
  return loading;
}

export async function runHighs(model: Model, budget: Budget, run: Run): Promise<Verdict> {
  const highs = await loadHighs();
  const seconds = Math.min(budget.left, run.until - budget.now);
  if (seconds <= 0) return 'stopped';
  const { costUnit = 1, ceiling = Infinity } = run;
  const cutoff = ceiling + costUnit / 2;
  // HiGHS's bound speaks only for solutions under the cutoff; all others cost more than that.
  const reportBound = (bound = -Infinity): void => run.onBound?.(Math.min(bound, cutoff));
  const solver = highs.createModel(toModelData(model));
  try {
    solver.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      mip_abs_gap: 0.9 * costUnit,
      ...(cutoff < Infinity && { objective_bound: cutoff }),
      ...(budget.countsWork ? { mip_max_nodes: Math.ceil(seconds * NODES_PER_SECOND) } : { time_limit: seconds }),
      ...run.options,
    });
    const { modelStatus } = budget.whileBlocked(() =>
      solver.run({
        [highs.constants.callbackType.mipImprovingSolution]: ({ data }) =>
          void (data.mip_solution && run.onSolution(data.mip_solution)),
        [highs.constants.callbackType.mipInterrupt]: (event) => {
          reportBound(event.data.mip_dual_bound);
          if (budget.left === 0) event.interrupt();
        },
      }),
    );
    const nodes = Number(solver.info.get('mip_node_count'));
    await budget.spend(MOVES_PER_SECOND * (Math.max(0, nodes) / NODES_PER_SECOND) + model.columns.length);
    if (modelStatus === INFEASIBLE) return 'empty';
    if (modelStatus !== OPTIMAL) return 'stopped';
    run.onSolution(solver.getSolution().colValue);
    if (solver.getObjectiveValue() > cutoff) return 'empty';
    reportBound(model.integrality.includes(1) ? Number(solver.info.get('mip_dual_bound')) : solver.getObjectiveValue());
    return 'finished';
  } finally {
    solver.dispose();
  }
}

export async function writeModel(model: Model, format: 'lp' | 'mps'): Promise<string> {
  const highs = await loadHighs();
  const rowNames = model.rowLower.map((_, row) => `c${row + 1}`);
  return highs.withModel({ ...toModelData(model), colNames: model.names, rowNames, modelName: 'apron' }, (solver) => {
    solver.options.set('output_flag', false);
    return format === 'lp' ? solver.exportModel('lp') : new TextDecoder().decode(solver.exportModel('mps'));
  });
}

function toModelData(model: Model): ModelData {
  const size = { numCols: model.cost.length, numRows: model.rowLower.length };
  return {
    ...size,
    offset: model.offset,
    colCost: model.cost,
    colLower: model.lower,
    colUpper: model.upper,
    integrality: model.integrality,
    rowLower: model.rowLower,
    rowUpper: model.rowUpper,
    matrix: { format: 'csr', ...size, starts: model.rowStarts, indices: model.columns, values: model.coefficients },
  };
}
