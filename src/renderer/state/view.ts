import { shallow } from 'zustand/shallow';
import type { View } from '../../domain/contract/state.ts';
import type { TaskRef } from '../../domain/model/tasks.ts';
import { layOut, partsOf } from '../../domain/plan/schedule.ts';
import { tryCall } from './calls.ts';
import { type AppState, openDayOf, type TimeWindow, useApp } from './store.ts';

const SAVE_AFTER_MS = 250;
/** By day, the timer of a view that is waiting to be saved. */
const saveTimers = new Map<number, number>();

export function selectFlights(selected: string[]): void {
  useApp.setState({ selected });
}

/** Selects the task's flight and brings the task into view. */
export function reveal({ flight, task, part }: TaskRef): void {
  useApp.setState({ selected: [flight], revealed: { flight, task, part } });
}

/** Selects the flight and brings into view its turn or, of a towed stay, the first part that reaches into this day. */
export function revealFlight(flight: string): void {
  const parts = partsOf(useApp.getState().schedule?.byFlight.get(flight) ?? []);
  reveal({ flight, task: 'gate', part: parts.find(({ end }) => end > 0)?.part });
}

export function setWindow(window: TimeWindow): void {
  useApp.setState({ window });
}

export function showPanel(panel: string): void {
  useApp.setState({ panel });
}

/** `compared` follows once the day has been read. Null ends the comparison. */
export function compareWith(dayId: number | null): void {
  useApp.setState({ comparedWith: dayId, compared: null });
}

export function viewOf({
  window,
  scrollTop,
  collapsed,
  selected,
  colourBy,
  isCompact,
  panel,
  comparedWith,
}: AppState): View {
  const optional = { window: window ?? undefined, comparedWith: comparedWith ?? undefined };
  return { ...optional, scrollTop, collapsed, selected, colourBy, isCompact, panel };
}

/** A view that cannot be saved is not worth an interruption: the next edit reports the cause. */
function saveView(dayId: number, view: View): void {
  clearTimeout(saveTimers.get(dayId));
  saveTimers.delete(dayId);
  void tryCall('saveView', { dayId, view });
}

/** For a page that is closing, and will not see its timer run out. */
export function saveViewNow(): void {
  const state = useApp.getState();
  const dayId = openDayOf(state)?.id;
  if (dayId !== undefined && saveTimers.has(dayId)) saveView(dayId, viewOf(state));
}

export function keepViewSaved(): void {
  useApp.subscribe((state, previous) => {
    const dayId = openDayOf(state)?.id;
    const view = viewOf(state);
    if (dayId === undefined || dayId !== openDayOf(previous)?.id || shallow(view, viewOf(previous))) return;
    clearTimeout(saveTimers.get(dayId));
    saveTimers.set(dayId, window.setTimeout(saveView, SAVE_AFTER_MS, dayId, view));
  });
}

/** Any snapshot may follow a change to the compared day, or its deletion. */
export function keepComparedRead(): void {
  useApp.subscribe(async ({ comparedWith, snapshot }, previous) => {
    if (comparedWith === null || (comparedWith === previous.comparedWith && snapshot === previous.snapshot)) return;
    const reply = await tryCall('readDay', { dayId: comparedWith });
    const { compared, comparedWith: wanted } = useApp.getState();
    if (wanted !== comparedWith) return;
    if (!reply.ok) return compareWith(null);
    const day = reply.value;
    if (JSON.stringify(day) === JSON.stringify(compared?.day)) return;
    useApp.setState({ compared: { day, schedule: layOut(day.scenario, day.plan ?? { assignments: [] }) } });
  });
}
