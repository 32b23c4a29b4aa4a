import type { Handlers } from '../../domain/contract/call.ts';
import type { CALLS } from '../../domain/contract/index.ts';
import type { StartChild } from '../processes/child.ts';
import type { Solver } from '../solving/solver.ts';
import type { Editing } from './editing.ts';
import type { OpenLibrary } from './open-library.ts';
import type { RangePlanning } from './range-planning.ts';
import type { Solves } from './solves.ts';

/** What the handlers of calls work with. */
export interface Parts {
  state: OpenLibrary;
  solves: Solves;
  editing: Editing;
  range: RangePlanning;
  solver: Solver;
  startChild: StartChild;
}

export type HandlersOf<Name extends keyof typeof CALLS> = Pick<Handlers<typeof CALLS>, Name>;
