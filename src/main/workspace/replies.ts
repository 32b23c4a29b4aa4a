import type { Reply } from '../../domain/contract/index.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { WriteError } from '../files/file-errors.ts';

/** A change was made from a state that is no longer the latest. */
export class StaleError extends Error {
  override readonly name = 'StaleError';
}

export function requireRevision(current: { revision: number }, quoted: number): void {
  if (current.revision === quoted) return;
  throw new StaleError('This was changed elsewhere in the meantime, so your change was not made. Please try it again.');
}

export async function replyWith<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return failureOf(error);
  }
}

export function failureOf(error: unknown): Extract<Reply<never>, { ok: false }> {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof InputError) return { ok: false, kind: 'input', message };
  if (error instanceof StaleError) return { ok: false, kind: 'stale', message };
  if (error instanceof WriteError) return { ok: false, kind: 'write', message };
  if (error instanceof Error && error.name === 'AbortError') return { ok: false, kind: 'cancelled', message };
  console.error(error);
  return { ok: false, kind: 'internal', message: `Apron ran into a fault of its own: ${message}` };
}
