import { create } from 'zustand';
import type { SolveProgress } from '../../domain/contract/solving.ts';
import type { DayState, Snapshot, View } from '../../domain/contract/state.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import type { TaskRef } from '../../domain/model/tasks.ts';
import type { Allocation } from '../../domain/plan/plan.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import type { Fault } from '../../domain/rules/index.ts';
import type { Connection } from './http-bridge.ts';

/** In the day's seconds. */
export type TimeWindow = NonNullable<View['window']>;
export type ColourBy = NonNullable<View['colourBy']>;

/** The open day's view, with every default filled in. */
export interface ViewState {
  /** Null until the timeline has chosen one. */
  window: TimeWindow | null;
  scrollTop: number;
  collapsed: string[];
  /** Flight ids. */
  selected: string[];
  colourBy: ColourBy;
  isCompact: boolean;
  /** The open tab under the timeline; empty when the panel is shut. */
  panel: string;
  comparedWith: number | null;
}

/** Edits that are on screen but not yet acknowledged. */
export interface PendingEdits {
  dayId: number;
  edits: Edit[];
  /** The revision they were sent against. Once the day has another, they are part of it. */
  sentAt?: number;
}

export interface AppState extends ViewState {
  connection: Connection;
  /** Null until the workspace first answers. */
  snapshot: Snapshot | null;
  pending: PendingEdits[];
  /** The running solve's best plan for the open day. */
  streamed: Allocation | null;
  /** While the timeline is panned, zoomed or dragged on, streamed plans wait, so that they cost it no frames. */
  isGesturing: boolean;
  /** The latest solve's cost and bound over time, without the plans. */
  progress: SolveProgress[];
  /** What is on screen: the open day with its pending edits, under the newest plan with the pins laid over it. */
  schedule: Schedule | null;
  faults: Fault[];
  /** Whether `schedule` is a plan made for the day as it now stands. */
  isPlanned: boolean;
  /** The plan before the latest edits or solve, to say what they did. */
  before: { schedule: Schedule; labels: string[]; isSettled: boolean } | null;
  compared: { day: DayState; schedule: Schedule } | null;
  /** A new object each time the timeline is asked to bring a task into view. */
  revealed: TaskRef | null;
}

/** With more gates than a small screen shows, the stands get the room until the planner says otherwise. */
const GATES_THAT_FIT = 16;

export function viewStateOf(day?: DayState | null): ViewState {
  const view = day?.view ?? {};
  const isCrowded = (day?.scenario.airport.gates.length ?? 0) > GATES_THAT_FIT;
  return {
    window: view.window ?? null,
    scrollTop: view.scrollTop ?? 0,
    collapsed: view.collapsed ?? (isCrowded ? ['Runways', 'Lanes'] : []),
    selected: view.selected ?? [],
    colourBy: view.colourBy ?? (day && isStandsOnly(day.scenario.rules) ? 'airline' : 'delay'),
    isCompact: view.isCompact ?? isCrowded,
    panel: view.panel ?? '',
    comparedWith: view.comparedWith ?? null,
  };
}

export const useApp = create<AppState>(() => ({
  ...viewStateOf(),
  connection: 'opening',
  snapshot: null,
  pending: [],
  streamed: null,
  isGesturing: false,
  progress: [],
  schedule: null,
  faults: [],
  isPlanned: false,
  before: null,
  compared: null,
  revealed: null,
}));

export function openDayOf(state: AppState): DayState | null {
  return state.snapshot?.day ?? null;
}

export function isSolving({ snapshot }: AppState): boolean {
  return snapshot?.day != null && snapshot.solving === snapshot.day.id;
}
