import type { Highs, ModelData, OptionValue } from 'highs';
import { type Budget, MOVES_PER_SECOND } from '../budget.ts';
import type { Model } from './model.ts';
import { objectiveScale, supportsProof } from './numerics.ts';

/** Under a work limit, what a second of HiGHS is taken to be worth. */
const NODES_PER_SECOND = 100;
const STATUS = { optimal: 7, infeasible: 8 };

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

/**
 * `finished`: searched to the end, and `onBound` has had the optimum. `empty`: there is no solution within the ceiling.
 * `stopped`: nothing is proved, because time ran out, HiGHS failed, or the model's numbers are beyond its tolerances.
 */
export type Verdict = 'finished' | 'empty' | 'stopped';

let loading: Promise<Highs> | undefined;

function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then((module) => module.default());
  return loading;
}

/** An error inside HiGHS costs only this run. Presolve causes most, so the run is repeated once without it. */
export async function runHighs(model: Model, budget: Budget, run: Run): Promise<Verdict> {
  for (const options of [run.options, { ...run.options, presolve: 'off' }]) {
    const verdict = await runOnce(await loadHighs(), model, budget, { ...run, options });
    if (verdict !== 'failed') return verdict;
    // After an error its memory may be in any state.
    loading = undefined;
  }
  return 'stopped';
}

async function runOnce(highs: Highs, model: Model, budget: Budget, run: Run): Promise<Verdict | 'failed'> {
  const seconds = Math.min(budget.left, run.until - budget.now);
  if (seconds <= 0) return 'stopped';
  const { costUnit = 1, ceiling = Infinity } = run;
  const cutoff = ceiling + costUnit / 2;
  const scale = objectiveScale(model, costUnit);
  const isTrusted = supportsProof(model, costUnit);
  // HiGHS's bound speaks only for solutions under the cutoff; all others cost more than that.
  const reportBound = (bound = -Infinity): void => void (isTrusted && run.onBound?.(Math.min(bound * scale, cutoff)));
  let ownError: unknown;
  // An error of our own, inside a callback, must not pass for one of HiGHS's.
  const guarded = (act: () => void): undefined => {
    try {
      act();
    } catch (error) {
      ownError ??= error;
    }
  };

  const outcome = budget.whileBusy(() => {
    try {
      return highs.withModel(toModelData(model, scale), (solver) => {
        solver.options.set({
          output_flag: false,
          mip_rel_gap: 0,
          mip_abs_gap: (0.9 * costUnit) / scale,
          ...(cutoff < Infinity && { objective_bound: cutoff / scale }),
          ...(budget.countsWork ? { mip_max_nodes: Math.ceil(seconds * NODES_PER_SECOND) } : { time_limit: seconds }),
          ...run.options,
        });
        const { modelStatus } = solver.run({
          [highs.constants.callbackType.mipImprovingSolution]: ({ data }) =>
            guarded(() => data.mip_solution && run.onSolution(data.mip_solution)),
          [highs.constants.callbackType.mipInterrupt]: (event) => {
            guarded(() => reportBound(event.data.mip_dual_bound));
            if (budget.left === 0) event.interrupt();
          },
        });
        const nodes = Math.max(0, Number(solver.info.get('mip_node_count')));
        if (modelStatus !== STATUS.optimal) return { modelStatus, nodes };
        const objective = solver.getObjectiveValue();
        const bound = model.integrality.includes(1) ? Number(solver.info.get('mip_dual_bound')) : objective;
        return { modelStatus, nodes, optimum: { values: solver.getSolution().colValue, objective, bound } };
      });
    } catch {
      return undefined;
    }
  }, 'inHighs');
  if (ownError) throw ownError;
  await budget.spend(MOVES_PER_SECOND * ((outcome?.nodes ?? 0) / NODES_PER_SECOND) + model.columns.length);
  if (!outcome) return 'failed';

  const { modelStatus, optimum } = outcome;
  if (optimum) run.onSolution(optimum.values);
  if (!isTrusted) return 'stopped';
  if (modelStatus === STATUS.infeasible || (optimum && optimum.objective * scale > cutoff)) return 'empty';
  if (!optimum) return 'stopped';
  reportBound(optimum.bound);
  return 'finished';
}

export async function writeModel(model: Model, format: 'lp' | 'mps'): Promise<string> {
  const highs = await loadHighs();
  const rowNames = model.rowLower.map((_, row) => `c${row + 1}`);
  return highs.withModel(
    { ...toModelData(model, 1), colNames: model.names, rowNames, modelName: 'apron' },
    (solver) => {
      solver.options.set('output_flag', false);
      return format === 'lp' ? solver.exportModel('lp') : new TextDecoder().decode(solver.exportModel('mps'));
    },
  );
}

function toModelData(model: Model, scale: number): ModelData {
  const size = { numCols: model.cost.length, numRows: model.rowLower.length };
  return {
    ...size,
    offset: model.offset / scale,
    colCost: scale === 1 ? model.cost : model.cost.map((cost) => cost / scale),
    colLower: model.lower,
    colUpper: model.upper,
    integrality: model.integrality,
    rowLower: model.rowLower,
    rowUpper: model.rowUpper,
    matrix: { format: 'csr', ...size, starts: model.rowStarts, indices: model.columns, values: model.coefficients },
  };
}
