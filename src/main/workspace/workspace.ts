import type { Handlers } from '../../domain/contract/call.ts';
import { CALLS, type CallName, type Reply, type WorkspaceEvent } from '../../domain/contract/index.ts';
import { type LibraryTrouble, type Snapshot, settingsSchema } from '../../domain/contract/state.ts';
import { InputError, parseWith } from '../../domain/model/input-error.ts';
import { delayHandlers } from '../delays/delay-calls.ts';
import { exchangeHandlers } from '../exchange/handlers.ts';
import { WriteError } from '../files/file-errors.ts';
import { Library, type WindowState } from '../library/library.ts';
import { LibraryFile } from '../library/library-file.ts';
import { mapHandlers } from '../maps/map-calls.ts';
import type { StartChild } from '../processes/child.ts';
import { createSolver } from '../solving/pool.ts';
import type { Solver } from '../solving/solver.ts';
import { airportCalls } from './airport-calls.ts';
import { dayCalls } from './day-calls.ts';
import { Editing } from './editing.ts';
import { fileCalls, openFirstSample } from './file-calls.ts';
import type { Direction } from './history.ts';
import { OpenLibrary } from './open-library.ts';
import type { Parts } from './parts.ts';
import { publishingCalls } from './publishing-calls.ts';
import { rangeCalls } from './range-calls.ts';
import { RangePlanning } from './range-planning.ts';
import { replyWith } from './replies.ts';
import { solveCalls } from './solve-calls.ts';
import { Solves } from './solves.ts';

/** All that differs between the hosts. */
export interface Platform {
  libraryFile: string;
  startChild: StartChild;
}

type AllHandlers = Handlers<typeof CALLS>;
type Listener = (event: WorkspaceEvent) => void;
type Mode = { parts: Parts; handlers: AllHandlers } | { trouble: LibraryTrouble };

/** The app behind the screen: a host hands it calls and carries its events. */
export class Workspace {
  private readonly file: LibraryFile;
  private readonly startChild: StartChild;
  private readonly solver: Solver;
  private readonly listeners = new Set<Listener>();
  /** Errors raised before a screen connected. The first one to connect gets them. */
  private readonly unheard: WorkspaceEvent[] = [];
  private sequence = 0;
  private mode: Mode;

  constructor({ libraryFile, startChild }: Platform) {
    this.file = new LibraryFile(libraryFile);
    this.startChild = startChild;
    this.solver = createSolver(startChild);
    this.mode = this.openLibrary();
  }

  get trouble(): LibraryTrouble | undefined {
    return 'trouble' in this.mode ? this.mode.trouble : undefined;
  }

  get window(): WindowState | undefined {
    return 'parts' in this.mode ? this.mode.parts.state.library.preference('window') : undefined;
  }

  rememberWindow(window: WindowState): void {
    if ('trouble' in this.mode) return;
    const { state } = this.mode.parts;
    state.attempt(() => state.library.savePreference('window', window));
  }

  /** Validates the name and the input, which come from outside. A failure is a reply too, so it never rejects. */
  call(name: unknown, input: unknown): Promise<Reply<unknown>> {
    return replyWith(() => {
      if (!isCallName(name)) throw InputError.at('', 'There is no such call.');
      const handlers = 'handlers' in this.mode ? this.mode.handlers : this.troubleHandlers(this.mode.trouble);
      const handler = handlers[name] as ((input: unknown) => unknown) | undefined;
      if (!handler) throw new WriteError(this.trouble?.message);
      return handler(parseWith(CALLS[name].input, input));
    });
  }

  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    for (const event of this.unheard.splice(0)) listener(event);
    return () => void this.listeners.delete(listener);
  }

  /** Saves the best plan of a running solve, and ends every solver process. */
  close(): void {
    if ('parts' in this.mode) {
      const { solves, state, range } = this.mode.parts;
      range.stop();
      solves.interrupt();
      state.attempt(() => state.sendSnapshot());
      state.attempt(() => state.library.dropVersionsOfDeletedDays());
      state.attempt(() => state.library.delays.removeOrphans());
      state.library.backUp();
      state.library.close();
    }
    this.mode = { trouble: { kind: 'unreadable', message: 'Apron is closing.', backups: [] } };
    this.listeners.clear();
    this.solver.dispose();
    this.file.release();
  }

  private emit(event: WorkspaceEvent): void {
    if (this.listeners.size === 0 && event.kind === 'error') this.unheard.push(event);
    for (const listener of this.listeners) listener(event);
  }

  private openLibrary(): Mode {
    let library: Library | undefined;
    try {
      library = new Library(this.file, (message) => this.emit({ kind: 'error', message }));
      const state = new OpenLibrary(library, this.emit.bind(this), () => ++this.sequence);
      // Reading the open day now finds damage that SQLite's own check misses, while a backup can still be offered.
      state.snapshot();
      library.backUp();
      const solves = new Solves(state, this.solver);
      const parts = {
        state,
        solves,
        editing: new Editing(state, solves),
        range: new RangePlanning(state, solves),
        solver: this.solver,
        startChild: this.startChild,
      };
      this.solver.warmUp();
      if (library.isNew) state.attempt(() => openFirstSample(parts));
      return { parts, handlers: allHandlers(parts) };
    } catch (error) {
      library?.close();
      return { trouble: this.file.troubleOf(error) };
    }
  }

  private troubleHandlers(trouble: LibraryTrouble): Partial<AllHandlers> {
    return {
      snapshot: () => this.snapshot(),
      recoverLibrary: ({ backup }) => {
        // A library that someone else is using is never set aside: all that can be done is to try again.
        if (trouble.kind !== 'inUse') this.file.replace(backup);
        this.mode = this.openLibrary();
        const snapshot = this.snapshot();
        this.emit({ kind: 'snapshot', snapshot });
        return snapshot;
      },
    };
  }

  private snapshot(): Snapshot {
    if ('parts' in this.mode) return this.mode.parts.state.snapshot();
    return {
      sequence: ++this.sequence,
      airports: [],
      day: null,
      airport: null,
      history: { undo: null, redo: null },
      solving: null,
      range: null,
      settings: settingsSchema.parse({}),
      trouble: this.mode.trouble,
    };
  }
}

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(CALLS, name);
}

function allHandlers(parts: Parts): AllHandlers {
  const { state, solves } = parts;

  function travel(direction: Direction): Snapshot {
    solves.discard([...(state.history.next(direction)?.patch.days.keys() ?? [])]);
    return state.travel(direction);
  }

  return {
    snapshot: () => state.snapshot(),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    saveSettings(settings) {
      state.library.savePreference('settings', settings);
      return state.sendSnapshot();
    },
    recoverLibrary() {
      throw InputError.at('', 'The library is in order, so there is nothing to recover.');
    },
    ...airportCalls(parts),
    ...dayCalls(parts),
    ...fileCalls(parts),
    ...solveCalls(parts),
    ...rangeCalls(parts),
    ...publishingCalls(parts),
    ...exchangeHandlers(parts),
    ...mapHandlers(parts),
    ...delayHandlers(parts),
  };
}
