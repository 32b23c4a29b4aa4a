import { applyEdits, followRenames } from '../../domain/edits/apply-edit.ts';
import { layOutWithPins } from '../../domain/edits/pinned-plan.ts';
import type { Allocation } from '../../domain/plan/plan.ts';
import { layOut, type Schedule } from '../../domain/plan/schedule.ts';
import { type Fault, findFaults } from '../../domain/rules/index.ts';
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
  const schedule = layOutWithPins(scenario, followRenames(plan, edits));
  return { schedule, faults: faultsOf(schedule, plan), isPlanned: false };
}

/** A plan that was made for stands only is not faulted for each runway and lane that it never chose. */
function faultsOf(schedule: Schedule, { assignments }: Allocation): Fault[] {
  if (assignments.length === 0) return [];
  const hasMovements = assignments.some(({ task }) => task !== 'gate');
  const unplaced = schedule.unplaced.filter(({ step }) => hasMovements || step.task === 'gate');
  return findFaults({ ...schedule, unplaced });
}
