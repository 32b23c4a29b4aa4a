import type { z } from 'zod';
import type { Plan } from '../plan/plan.ts';
import type { OutputOf } from './call.ts';
import type { CommandName } from './commands.ts';
import { daysCalls } from './days-calls.ts';
import { delayCalls } from './delay-calls.ts';
import { exchangeCalls } from './exchange-calls.ts';
import { libraryCalls, type OutgoingFile } from './library-calls.ts';
import { mapCalls } from './map-calls.ts';
import type { SolveProgress } from './solving.ts';
import type { Snapshot } from './state.ts';

export const CALLS = { ...libraryCalls, ...daysCalls, ...exchangeCalls, ...mapCalls, ...delayCalls };

export type CallName = keyof typeof CALLS;
export type CallInput<Name extends CallName> = z.input<(typeof CALLS)[Name]['input']>;
export type CallOutput<Name extends CallName> = OutputOf<(typeof CALLS)[Name]>;

/** Failures travel as values, since neither IPC nor HTTP carries an Error whole. */
export type Reply<Value> =
  | { ok: true; value: Value }
  | { ok: false; kind: 'input' | 'stale' | 'write' | 'cancelled' | 'internal'; message: string };

export type WorkspaceEvent =
  /** Sent after every change, whoever made it. */
  | { kind: 'snapshot'; snapshot: Snapshot }
  | { kind: 'progress'; dayId: number; revision: number; progress: SolveProgress }
  /** Follows the snapshot that holds the result. Not sent for a solve that an edit or another solve replaced. */
  | { kind: 'solved'; dayId: number; status: Plan['status'] }
  | { kind: 'importProgress'; stage: string; share: number }
  /** A failure outside any call, such as a crashed solver or a plan that could not be saved. */
  | { kind: 'error'; message: string }
  /** A native menu item was chosen. */
  | { kind: 'command'; command: CommandName };

/** The screen's whole view of the outside: `window.apron` in Electron, HTTP in a browser. */
export interface Bridge {
  host: 'desktop' | 'browser';
  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<Reply<CallOutput<Name>>>;
  subscribe(listener: (event: WorkspaceEvent) => void): () => void;
  /** Asks where to save. The value is false if the planner cancelled. */
  saveFile(file: OutgoingFile): Promise<Reply<boolean>>;
}
