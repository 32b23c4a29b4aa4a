import type { Handlers } from '../../domain/contract/call.ts';
import type { libraryCalls } from '../../domain/contract/library-calls.ts';
import type { StartChild } from '../processes/child.ts';
import type { Solver } from '../solving/solver.ts';
import type { Editing } from './editing.ts';
import type { OpenLibrary } from './open-library.ts';
import type { Solves } from './solves.ts';

/** What the handlers of calls work with. */
export interface Parts {
  state: OpenLibrary;
  solves: Solves;
  editing: Editing;
  solver: Solver;
  startChild: StartChild;
}

export type HandlersOf<Name extends keyof typeof libraryCalls> = Pick<Handlers<typeof libraryCalls>, Name>;
