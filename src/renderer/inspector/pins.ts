import type { Pin } from '../../domain/model/scenario.ts';
import type { TaskRef } from '../../domain/model/tasks.ts';
import { labelPin, nameRef } from '../../domain/reports/wording.ts';
import { editDay, reveal, useApp } from '../state/index.ts';
import { nameFlights } from './wording.ts';

export async function pinTask(pin: Pin): Promise<void> {
  const { schedule } = useApp.getState();
  if (!schedule) return;
  const saving = editDay(`Pin ${labelPin(pin, schedule.clock)}`, [{ kind: 'pin', pins: [pin] }]);
  reveal(pin);
  await saving;
}

export async function unpinTask({ flight, task }: TaskRef, part?: 'resource' | 'start'): Promise<void> {
  await editDay(`Unpin ${nameRef({ flight, task })}`, [{ kind: 'unpin', tasks: [{ flight, task, part }] }]);
}

export function pinsOf(flights: readonly string[]): Pin[] {
  const wanted = new Set(flights);
  return useApp.getState().schedule?.scenario.pins.filter(({ flight }) => wanted.has(flight)) ?? [];
}

export async function unpinFlights(flights: readonly string[]): Promise<void> {
  const tasks = pinsOf(flights).map(({ flight, task }) => ({ flight, task }));
  if (tasks.length > 0) await editDay(`Unpin ${nameFlights(flights)}`, [{ kind: 'unpin', tasks }]);
}
