import { applyEdits, followRenames } from '../../domain/edits/apply-edit.ts';
import type { Pin } from '../../domain/model/scenario.ts';
import { byTask, taskKey } from '../../domain/model/tasks.ts';
import type { Assignment } from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { findFaults } from '../../domain/rules/index.ts';
import { type AppState, openDayOf, useApp } from './store.ts';

type Shown = Pick<AppState, 'schedule' | 'faults' | 'isPlanned'>;

/** Changes the state and what is shown in one step, so that no one sees them disagree. */
export function update(changes: Partial<AppState>): void {
  const previous = useApp.getState();
  const next = { ...previous, ...changes };
  const [was, is] = [sourcesOf(previous), sourcesOf(next)];
  if (was.every((source, index) => source === is[index])) {
    useApp.setState(changes);
    return;
  }
  const shown = show(next);
  const selected = next.selected.filter((id) => shown.schedule?.byFlight.has(id) || isCancelled(shown, id));
  useApp.setState({ ...changes, ...shown, ...(selected.length < next.selected.length && { selected }) });
}

function isCancelled({ schedule }: Shown, id: string): boolean {
  return schedule?.scenario.day.cancelled.some((flight) => flight.id === id) ?? false;
}

function sourcesOf(state: AppState): unknown[] {
  const day = openDayOf(state);
  return [day?.scenario, day?.plan, day?.planIsCurrent, state.pending, state.streamed];
}

function show(state: AppState): Shown {
  const day = openDayOf(state);
  if (!day) return { schedule: null, faults: [], isPlanned: false };
  const edits = state.pending
    .filter(({ dayId, sentAt = day.revision }) => dayId === day.id && sentAt === day.revision)
    .flatMap((pending) => pending.edits);
  const plan = state.streamed ?? day.plan ?? { assignments: [] };
  if (edits.length === 0 && (state.streamed || (day.plan && day.planIsCurrent))) {
    return { schedule: layOut(day.scenario, plan), faults: [], isPlanned: true };
  }
  const scenario = applyEdits(day.scenario, edits);
  const { assignments, tows } = followRenames(plan, edits);
  const schedule = layOut(scenario, { assignments: withPins(assignments, scenario.pins), tows });
  return { schedule, faults: assignments.length > 0 ? findFaults(schedule) : [], isPlanned: false };
}

/** Puts each pinned task where its pin says, so that a dragged bar stays where it was dropped. */
function withPins(assignments: readonly Assignment[], pins: readonly Pin[]): Assignment[] {
  const pinned = byTask(pins);
  return assignments.map((assignment) => {
    const { resource = assignment.resource, start = assignment.start } = pinned.get(taskKey(assignment)) ?? {};
    return { ...assignment, resource, start };
  });
}
