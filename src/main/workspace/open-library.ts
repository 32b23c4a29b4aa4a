import type { WorkspaceEvent } from '../../domain/contract/index.ts';
import {
  type AirportState,
  type DayEntry,
  type DayState,
  type Snapshot,
  settingsSchema,
} from '../../domain/contract/state.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { Library } from '../library/library.ts';
import type { DayRecord, Patch } from '../library/records.ts';
import { type Direction, History } from './history.ts';
import { failureOf } from './replies.ts';

/** What the use cases share: the library, what is open, the undo history, and the way to tell the screen. */
export class OpenLibrary {
  readonly library: Library;
  readonly history = new History();
  readonly emit: (event: WorkspaceEvent) => void;
  private readonly nextSequence: () => number;
  private openId: number | null;
  private solving: number | null = null;
  private isPublished = true;

  constructor(library: Library, emit: (event: WorkspaceEvent) => void, nextSequence: () => number) {
    this.library = library;
    this.emit = emit;
    this.nextSequence = nextSequence;
    this.openId = library.preference('open') ?? null;
  }

  get settings(): Snapshot['settings'] {
    return settingsSchema.parse(this.library.preference('settings') ?? {});
  }

  airport(id: number): AirportState {
    return this.library.airport(id) ?? missing('airport');
  }

  day(id: number): DayRecord {
    return this.library.day(id) ?? missing('day');
  }

  dayState(id: number): DayState {
    return { ...this.day(id), view: this.library.view(id) };
  }

  daysOf(airportId: number): DayEntry[] {
    return this.library.catalogue().find(({ id }) => id === airportId)?.days ?? missing('airport');
  }

  whatIfsOf({ id, airportId }: DayRecord): DayEntry[] {
    return this.daysOf(airportId).find((day) => day.id === id)?.whatIfs ?? [];
  }

  /** Saves the patch as one undo step, and shows the result. */
  commit(label: string, patch: Patch, open = this.openId): Snapshot {
    this.record(label, patch, open);
    return this.publish();
  }

  /** Saves the patch as one undo step. */
  record(label: string, patch: Patch, open = this.openId): void {
    const shown = { undo: this.openId, redo: open };
    this.history.record({ label, patch: this.apply(patch, open), open: shown });
  }

  /** Saves the patch as no step of its own: the latest step that changed the same records takes it back too. */
  apply(patch: Patch, open = this.openId): Patch {
    const reverse = this.library.save(patch, open);
    this.openId = open;
    return reverse;
  }

  travel(direction: Direction): Snapshot {
    const step = this.history.next(direction);
    if (step) {
      const patch = this.apply(step.patch, step.open[direction]);
      this.history.advance(direction, { ...step, patch });
    }
    return this.publish();
  }

  /** Works on a full disk too, so that a planner can still look at a day and export it. */
  open(id: number): Snapshot {
    this.openId = id;
    this.attempt(() => this.library.savePreference('open', id));
    return this.publish();
  }

  /** The screen hears of it with the next snapshot, or by itself if the change that was to send one fails. */
  setSolving(dayId: number | null): void {
    this.solving = dayId;
    this.isPublished = false;
    queueMicrotask(() => this.isPublished || this.attempt(() => this.publish()));
  }

  /** For work that no call is waiting on: a failure reaches the screen as an event. */
  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.emit({ kind: 'error', message: failureOf(error).message });
    }
  }

  isOpen(ids: number[]): boolean {
    return this.openId !== null && ids.includes(this.openId);
  }

  snapshot(): Snapshot {
    const { library, openId } = this;
    return {
      sequence: this.nextSequence(),
      airports: library.catalogue(),
      day: openId !== null && library.day(openId) ? this.dayState(openId) : null,
      airport: openId === null ? null : library.airport(openId),
      history: this.history.labels,
      solving: this.solving,
      settings: this.settings,
      trouble: null,
    };
  }

  publish(): Snapshot {
    const snapshot = this.snapshot();
    this.isPublished = true;
    this.emit({ kind: 'snapshot', snapshot });
    return snapshot;
  }
}

function missing(what: string): never {
  throw InputError.at('', `That ${what} is no longer in the library.`);
}
