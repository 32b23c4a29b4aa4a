import { expect, onTestFinished } from 'vitest';
import type { CallInput, CallName, CallOutput, Reply, WorkspaceEvent } from '../../src/domain/contract/index.ts';
import type { DayState } from '../../src/domain/contract/state.ts';
import type { Edit } from '../../src/domain/edits/edits.ts';
import { childScript } from '../../src/main/paths.ts';
import type { StartChild } from '../../src/main/processes/child.ts';
import { nodeChildren } from '../../src/main/processes/node-child.ts';
import { Workspace } from '../../src/main/workspace/workspace.ts';
import { temporaryLibrary } from './folders.ts';
import { asFile, createEmptyLibrary } from './libraries.ts';
import { unwrap } from './server.ts';

/** Real processes, each started only once it is spoken to, so that a test that never solves pays for none. */
export const onDemand: StartChild = (entry, listener) => {
  const start = nodeChildren(childScript);
  let child: ReturnType<StartChild> | undefined;
  return {
    send(message) {
      child ??= start(entry, listener);
      child.send(message);
    },
    kill: () => child?.kill(),
  };
};

/** A workspace on a real library, driven as the screen drives it, and closed when the test ends. */
export class Planner {
  readonly events: WorkspaceEvent[] = [];
  readonly workspace: Workspace;
  readonly libraryFile: string;

  constructor(libraryFile: string, startChild = onDemand) {
    this.libraryFile = libraryFile;
    this.workspace = new Workspace({ libraryFile, startChild });
    this.workspace.subscribe((event) => this.events.push(event));
    onTestFinished(() => this.workspace.close());
  }

  static withEmptyLibrary(startChild?: StartChild): Planner {
    const libraryFile = temporaryLibrary();
    createEmptyLibrary(libraryFile);
    const planner = new Planner(libraryFile, startChild);
    // Time enough for a busy machine to prove a small day.
    void planner.call('saveSettings', { timeLimit: 60 });
    return planner;
  }

  restart(): Planner {
    this.workspace.close();
    return new Planner(this.libraryFile);
  }

  attempt<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<Reply<CallOutput<Name>>> {
    return this.workspace.call(name, input) as Promise<Reply<CallOutput<Name>>>;
  }

  async call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>> {
    return unwrap(await this.attempt(name, input));
  }

  /** The open day. */
  async day(): Promise<DayState> {
    const { day } = await this.call('snapshot', {});
    if (!day) throw new Error('No day is open');
    return day;
  }

  async open(scenario: unknown): Promise<DayState> {
    await this.call('openScenarioFile', { file: asFile(scenario) });
    return this.day();
  }

  async edit(...edits: Edit[]): Promise<DayState> {
    const { id, revision } = await this.day();
    await this.call('editDay', { dayId: id, revision, label: edits[0].kind, edits });
    return this.day();
  }

  /** Solves the open day to the end. */
  async solve(mode: 'quick' | 'full' | 'fresh' = 'full'): Promise<DayState> {
    await this.call('solve', { dayId: (await this.day()).id, mode });
    return this.settled();
  }

  async settled(): Promise<DayState> {
    await expect.poll(async () => (await this.call('snapshot', {})).solving, { interval: 20 }).toBeNull();
    return this.day();
  }

  /** Starts a solve that only Stop or an edit will end, and waits for its first plan. */
  async startLongSolve(): Promise<void> {
    await this.call('saveSettings', { timeLimit: 3600 });
    this.events.length = 0;
    await this.call('solve', { dayId: (await this.day()).id, mode: 'full' });
    await expect.poll(() => this.streamedPlans().length).toBeGreaterThan(0);
  }

  streamedPlans() {
    return this.events.flatMap((event) =>
      event.kind === 'progress' && event.progress.assignments ? [event.progress] : [],
    );
  }

  errors(): string[] {
    return this.events.flatMap((event) => (event.kind === 'error' ? [event.message] : []));
  }
}

/** Three flights and three gates, of which G3 costs: solved and proved at once. */
export function smallDay(name = 'Monday') {
  const durations = { landing: 60, taxiIn: 120, gate: 1800, taxiOut: 120, takeoff: 60 };
  return {
    version: 1,
    name,
    airport: {
      name: 'Field',
      sizes: ['narrow', 'wide'].map((id) => ({ id, durations })),
      runways: [{ id: 'R1' }],
      lanes: [{ id: 'L1', capacity: 3 }],
      gates: [{ id: 'G1' }, { id: 'G2' }, { id: 'G3', cost: 600 }],
    },
    day: {
      date: '2026-01-05',
      flights: [30_000, 30_300, 40_000].map((arrival, i) => ({ id: `F${i + 1}`, size: 'narrow', arrival })),
    },
    rules: { changeCost: 100 },
  };
}

export function gateOf(day: DayState, flight: string): string | undefined {
  return day.plan?.assignments.find((assignment) => assignment.flight === flight && assignment.task === 'gate')
    ?.resource;
}

export function pinGate(flight: string, resource: string): Edit {
  return { kind: 'pin', pins: [{ flight, task: 'gate', resource }] };
}
