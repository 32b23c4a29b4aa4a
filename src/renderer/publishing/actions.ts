import type { CallInput } from '../../domain/contract/index.ts';
import type { Snapshot } from '../../domain/contract/state.ts';
import { call, inTurn, notify, saveFile, showPanel, solveIfOutdated, useApp, useCommand } from '../state/index.ts';
import { askToConfirm } from '../ui/index.ts';

export function usePublishingCommands({ day }: Snapshot): void {
  const isPlanned = useApp((state) => state.isPlanned);
  const isDay = day?.parentId === null;
  useCommand('publish', () => day && publish(day.id, day.versions.length + 1), isDay && isPlanned);
  useCommand('showChanges', () => showPanel('published'), isDay && day.versions.length > 0);
}

async function publish(dayId: number, number: number): Promise<void> {
  const message =
    'The plan is kept as it is now, and gate changes count against it from here on. Undo does not take a version back.';
  if (!(await askToConfirm({ title: `Publish version ${number}?`, message, action: 'Publish' }))) return;
  if (!(await inTurn(() => call('publishDay', { dayId })))) return;
  useApp.setState({ before: null });
  notify(`Version ${number} is published.`);
}

export async function restore(dayId: number, number: number): Promise<void> {
  if (!(await inTurn(() => call('restoreVersion', { dayId, number })))) return;
  useApp.setState({ before: null });
  notify(`The day is back as it was in version ${number}.`);
  solveIfOutdated();
}

export async function copyText(text: string): Promise<void> {
  await navigator.clipboard.writeText(text).then(
    () => notify('The changes are copied.'),
    () => notify('The changes could not be copied, since the clipboard is not available.', 'error'),
  );
}

export async function exportChanges(request: CallInput<'exportChanges'>): Promise<void> {
  const file = await call('exportChanges', request);
  if (file && (await saveFile(file))) notify('The changes are exported.');
}
