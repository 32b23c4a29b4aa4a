import type { Attempt } from '../../domain/edits/stay-moves.ts';
import type { Pin } from '../../domain/model/scenario.ts';
import type { TaskRef } from '../../domain/model/tasks.ts';
import { labelPin, nameRef } from '../../domain/reports/wording.ts';
import { editDay, notify, reveal, useApp } from '../state/index.ts';
import { nameFlights } from './wording.ts';

/** Makes the move one undo step and points at `shown`, or says why it cannot be made. */
export async function makeMove(attempt: Attempt, shown?: TaskRef): Promise<void> {
  if ('refusal' in attempt) return notify(`Nothing was changed: ${attempt.refusal}.`);
  const saving = editDay(attempt.label, attempt.edits);
  if (shown) reveal(shown);
  await saving;
}

export async function pinTask(pin: Pin): Promise<void> {
  const clock = useApp.getState().schedule?.clock;
  if (clock) await makeMove({ label: `Pin ${labelPin(pin, clock)}`, edits: [{ kind: 'pin', pins: [pin] }] }, pin);
}

export async function unpinTask({ flight, task }: TaskRef, part?: 'resource' | 'start'): Promise<void> {
  await editDay(`Unpin ${nameRef({ flight, task })}`, [{ kind: 'unpin', tasks: [{ flight, task, part }] }]);
}

export function hasPins(flights: readonly string[]): boolean {
  const { pins = [], towPins = [] } = useApp.getState().schedule?.scenario ?? {};
  const wanted = new Set(flights);
  return [...pins, ...towPins].some(({ flight }) => wanted.has(flight));
}

export async function unpinFlights(flights: readonly string[]): Promise<void> {
  if (!hasPins(flights)) return;
  const wanted = new Set(flights);
  const pins = useApp.getState().schedule?.scenario.pins.filter(({ flight }) => wanted.has(flight)) ?? [];
  await editDay(`Unpin ${nameFlights(flights)}`, [
    { kind: 'unpin', tasks: pins.map(({ flight, task }) => ({ flight, task })) },
    { kind: 'unpinTows', ids: [...flights] },
  ]);
}
