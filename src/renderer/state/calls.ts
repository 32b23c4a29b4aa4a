import type { CallInput, CallName, CallOutput, Reply } from '../../domain/contract/index.ts';
import type { OutgoingFile } from '../../domain/contract/library-calls.ts';
import type { Settings, Snapshot } from '../../domain/contract/state.ts';
import { bridge } from './bridge.ts';
import { notify } from './notices.ts';
import { receiveSnapshot } from './snapshots.ts';
import { useApp } from './store.ts';

/** For a caller that shows the failure itself. */
export async function tryCall<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
): Promise<Reply<CallOutput<Name>>> {
  const reply = await bridge.call(name, input);
  if (reply.ok && isSnapshot(reply.value)) receiveSnapshot(reply.value);
  return reply;
}

/** Shows a failure to the planner, and then gives undefined. */
export async function call<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
): Promise<CallOutput<Name> | undefined> {
  return valueOrNotice(await tryCall(name, input));
}

/** False if the planner cancelled or the file could not be written. */
export async function saveFile(file: OutgoingFile): Promise<boolean> {
  return valueOrNotice(await bridge.saveFile(file)) ?? false;
}

export async function changeSettings(changes: Partial<Settings>): Promise<void> {
  await call('saveSettings', { ...useApp.getState().snapshot?.settings, ...changes });
}

function valueOrNotice<Value>(reply: Reply<Value>): Value | undefined {
  if (reply.ok) return reply.value;
  if (reply.kind !== 'cancelled') notify(reply.message, 'error');
  return undefined;
}

function isSnapshot(value: unknown): value is Snapshot {
  return typeof value === 'object' && value !== null && 'sequence' in value && 'airports' in value;
}
