import type { CallInput } from '../../domain/contract/index.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { parseScenario } from '../../domain/model/parse-scenario.ts';
import { call } from './calls.ts';
import { notify } from './notices.ts';
import { update } from './shown-schedule.ts';
import { type AppState, isSolving, openDayOf, type PendingEdits, useApp } from './store.ts';
import { inTurn } from './turns.ts';

/** Shows the edits at once, saves them as one undo step and re-solves. False if they were refused. */
export async function editDay(label: string, edits: Edit[]): Promise<boolean> {
  const state = useApp.getState();
  const day = openDayOf(state);
  if (!day || !state.schedule) return false;
  try {
    parseScenario(applyEdits(state.schedule.scenario, edits));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify(error.message, 'error');
    return false;
  }
  const mine: PendingEdits = { dayId: day.id, edits };
  update({ pending: [...state.pending, mine], before: remember(state, [label]) });

  return inTurn(async () => {
    const latest = openDayOf(useApp.getState());
    mine.sentAt = latest?.id === day.id ? latest.revision : day.revision;
    const saved = await call('editDay', { dayId: day.id, revision: mine.sentAt, label: label.slice(0, 500), edits });
    const pending = useApp.getState().pending.filter((other) => other !== mine);
    update({ pending, ...(!saved && { before: null }) });
    // An edit that no rule reads leaves the plan current, and so has no cost to report.
    if (useApp.getState().isPlanned) useApp.setState({ before: null });
    if (pending.length === 0) solveIfOutdated();
    return saved !== undefined;
  });
}

export function solve(mode: CallInput<'solve'>['mode']): Promise<void> {
  return inTurn(async () => {
    const state = useApp.getState();
    const day = openDayOf(state);
    if (!day) return;
    useApp.setState({ progress: [], before: remember(state, []) });
    await call('solve', { dayId: day.id, mode });
  });
}

export async function stopSolve(): Promise<void> {
  await inTurn(() => call('stopSolve', {}));
}

/** Solves the open day if it lacks a current plan, unless the planner has switched that off. */
export function solveIfOutdated(): void {
  const state = useApp.getState();
  const day = openDayOf(state);
  if (!day || !state.snapshot?.settings.autoSolve || day.scenario.day.flights.length === 0) return;
  if (state.isPlanned || day.failure || isSolving(state)) return;
  // A range that is being planned reaches the day in its turn, once the night before is settled.
  const { range } = state.snapshot;
  const { date } = day.scenario.day;
  if (!day.plan && range?.airportId === day.airportId && range.from <= date && date <= range.to) return;
  void solve(day.plan ? 'quick' : 'full');
}

export function travel(direction: 'undo' | 'redo'): Promise<void> {
  return inTurn(async () => {
    const label = useApp.getState().snapshot?.history[direction];
    if (!label || !(await call(direction, {}))) return;
    useApp.setState({ before: null });
    notify(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
  });
}

/** Edits add up until a solve settles them. */
function remember({ before, schedule, isPlanned }: AppState, labels: string[]): AppState['before'] {
  if (before && !before.isSettled) return { ...before, labels: [...before.labels, ...labels] };
  return schedule && isPlanned ? { schedule, labels, isSettled: false } : null;
}
