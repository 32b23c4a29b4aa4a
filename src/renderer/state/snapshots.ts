import type { DayState, Snapshot } from '../../domain/contract/state.ts';
import { update } from './shown-schedule.ts';
import { useApp, viewStateOf } from './store.ts';

export function receiveSnapshot(incoming: Snapshot): void {
  const previous = useApp.getState().snapshot;
  if (previous && incoming.sequence <= previous.sequence) return;
  const [was, is] = [previous?.day, incoming.day];
  if (!was || was.id !== is?.id) {
    const fresh = { streamed: null, progress: [], before: null, compared: null, revealed: null };
    update({ snapshot: incoming, ...fresh, ...viewStateOf(is) });
    return;
  }
  const isSameSolve = was.revision === is.revision && incoming.solving === is.id;
  update({ snapshot: { ...incoming, day: sharing(was, is) }, ...(!isSameSolve && { streamed: null }) });
}

/** Keeps the identity of unchanged parts, so that a hub's day is not laid out again for every snapshot. */
function sharing(was: DayState, is: DayState): DayState {
  const kept = <Value>(old: Value, fresh: Value): Value =>
    JSON.stringify(old) === JSON.stringify(fresh) ? old : fresh;
  return {
    ...is,
    scenario: kept(was.scenario, is.scenario),
    plan: kept(was.plan, is.plan),
    baseline: kept(was.baseline, is.baseline),
    baselineTows: kept(was.baselineTows, is.baselineTows),
    failure: kept(was.failure, is.failure),
  };
}
