import type { WorkspaceEvent } from '../../domain/contract/index.ts';
import { bridge } from './bridge.ts';
import { call } from './calls.ts';
import { notify } from './notices.ts';
import { solveIfOutdated } from './planning.ts';
import { update } from './shown-schedule.ts';
import { receiveSnapshot } from './snapshots.ts';
import { isSolving, openDayOf, useApp } from './store.ts';
import { keepComparedRead, keepViewSaved, showPanel } from './view.ts';

type EventOf<Kind> = Extract<WorkspaceEvent, { kind: Kind }>;

/** A planner cannot follow a faster stream, and each plan costs a hub's day a frame. */
const STREAM_EVERY_MS = 700;

export function connect(): void {
  keepViewSaved();
  keepComparedRead();
  bridge.subscribe(receive);
  useApp.subscribe(({ connection }, previous) => {
    if (connection === 'open' && previous.connection !== 'open') void catchUp();
  });
  if (bridge.host === 'desktop') useApp.setState({ connection: 'open' });
}

/** The workspace may have restarted meanwhile, and then counts its snapshots from the start. */
async function catchUp(): Promise<void> {
  const { snapshot } = useApp.getState();
  if (snapshot) useApp.setState({ snapshot: { ...snapshot, sequence: -1 } });
  await call('snapshot', {});
  solveIfOutdated();
}

function receive(event: WorkspaceEvent): void {
  if (event.kind === 'snapshot') receiveSnapshot(event.snapshot);
  else if (event.kind === 'progress') receiveProgress(event);
  else if (event.kind === 'solved') settle(event);
  else if (event.kind === 'error') notify(event.message, 'error');
}

function settle({ dayId, status }: EventOf<'solved'>): void {
  const state = useApp.getState();
  if (openDayOf(state)?.id !== dayId) return;
  if (status === 'infeasible') showPanel('problems');
  if (state.before && state.isPlanned) useApp.setState({ before: { ...state.before, isSettled: true } });
}

let unshown: EventOf<'progress'>[] = [];
let isResting = false;

function receiveProgress(event: EventOf<'progress'>): void {
  // Only the newest plan will be shown, and a hub's plans are too big to keep waiting.
  if (event.progress.assignments)
    for (const older of unshown) older.progress = { ...older.progress, assignments: undefined, tows: undefined };
  unshown.push(event);
  if (!isResting) showProgress();
}

function showProgress(): void {
  const state = useApp.getState();
  const day = openDayOf(state);
  unshown = unshown.filter(({ dayId, revision }) => dayId === day?.id && revision === day.revision);
  isResting = unshown.length > 0;
  if (!isResting) return;
  setTimeout(showProgress, STREAM_EVERY_MS);
  if (state.isGesturing) return;

  let { streamed } = state;
  const progress = [...state.progress];
  for (const { assignments, tows, ...point } of unshown.splice(0).map((event) => event.progress)) {
    // Time running backwards means that another solve has begun.
    if (point.elapsed < (progress.at(-1)?.elapsed ?? 0)) progress.length = 0;
    progress.push(point);
    if (assignments) streamed = { assignments, tows };
  }
  update({ progress, streamed: isSolving(state) ? streamed : null });
}
