import type { WorkspaceEvent } from '../../domain/contract/index.ts';
import {
  type AirportState,
  type DayEntry,
  type DayState,
  type RangeProgress,
  type Snapshot,
  settingsSchema,
} from '../../domain/contract/state.ts';
import { openingOf } from '../../domain/edits/opening.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import type { Opening } from '../../domain/plan/needless-moves.ts';
import type { Library } from '../library/library.ts';
import { type DayRecord, type Patch, patchOf } from '../library/records.ts';
import { Calendar } from './calendar.ts';
import { withConsequences } from './consequences.ts';
import { type Direction, History } from './history.ts';
import { failureOf } from './replies.ts';

/** What the use cases share: the library, what is open, the undo history, and the way to tell the screen. */
export class OpenLibrary {
  readonly library: Library;
  readonly history = new History((airportId) => this.library.catalogue().some(({ id }) => id === airportId));
  readonly calendar: Calendar;
  readonly emit: (event: WorkspaceEvent) => void;
  private readonly nextSequence: () => number;
  private openId: number | null;
  private solving: number | null = null;
  private range: RangeProgress | null = null;
  private isScreenCurrent = true;
  private readonly saves = new Map<number, number>();
  /** For a day that was outdated since the app opened, the scenario that its plan was made for. */
  private readonly plannedFor = new Map<number, Scenario>();

  constructor(library: Library, emit: (event: WorkspaceEvent) => void, nextSequence: () => number) {
    this.library = library;
    this.calendar = new Calendar(library);
    this.emit = emit;
    this.nextSequence = nextSequence;
    this.openId = library.preference('open') ?? null;
    this.history.enter(this.openAirport);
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
    return { ...this.day(id), view: this.library.view(id), versions: this.library.versions(id) };
  }

  daysOf(airportId: number): DayEntry[] {
    return this.library.catalogue().find(({ id }) => id === airportId)?.days ?? missing('airport');
  }

  whatIfsOf({ id, airportId }: DayRecord): DayEntry[] {
    return this.daysOf(airportId).find((day) => day.id === id)?.whatIfs ?? [];
  }

  /** Changes whenever the day does, with or without a new revision. */
  timesSaved(dayId: number): number {
    return this.saves.get(dayId) ?? 0;
  }

  /** What the edits since the day's plan have made possible, if that is known and bears on only some flights. */
  openingOf({ id, scenario, plan }: DayRecord): Opening | undefined {
    const before = this.plannedFor.get(id);
    // Nothing was left to gain from a plan that was proved best, so whatever can be gained now is the edits' doing.
    const wasBest = plan?.status === 'optimal' && !plan.givenNeighbours;
    return before && plan && !wasBest ? openingOf(before, scenario, plan) : undefined;
  }

  /** Saves the patch as one undo step, and shows the result. */
  commit(label: string, patch: Patch, open = this.openId): Snapshot {
    this.record(label, patch, open);
    return this.sendSnapshot();
  }

  /** Saves the patch as one undo step. */
  record(label: string, patch: Patch, open = this.openId): void {
    const shown = { undo: this.openId, redo: open };
    const reverse = this.apply(patch, open);
    const airportId = airportOf(patch) ?? airportOf(reverse) ?? 0;
    const madeIn = this.openAirport ?? airportId;
    this.history.record({ label, patch: reverse, open: shown, airportId, madeIn });
    this.history.enter(madeIn);
  }

  /** Saves a solve's result as an undo step of its own airport, wherever the planner is by then. */
  recordSolve(day: DayRecord): void {
    const { id, airportId } = day;
    const patch = this.apply(patchOf([day]));
    this.history.record({ label: 'Solve', patch, open: { undo: id, redo: id }, airportId, madeIn: airportId });
  }

  /** Saves the patch without adding an undo step, and returns its reverse. Undoing an earlier change of its records undoes it too. */
  apply(patch: Patch, open = this.openId): Patch {
    const whole = withConsequences(this.library, patch);
    const reverse = this.library.save(whole, open);
    this.openId = open;
    for (const [id, day] of whole.days) {
      const before = reverse.days.get(id);
      this.saves.set(id, this.timesSaved(id) + 1);
      if (!day || day.planIsCurrent) this.plannedFor.delete(id);
      else if (before?.planIsCurrent) this.plannedFor.set(id, before.scenario);
    }
    return reverse;
  }

  travel(direction: Direction): Snapshot {
    const step = this.history.next(direction);
    if (step) {
      const patch = this.apply(step.patch, step.open[direction]);
      this.history.advance(direction, step, patch);
    }
    return this.sendSnapshot();
  }

  /** Works on a full disk too, so that a planner can still look at a day and export it. */
  open(id: number): Snapshot {
    this.openId = id;
    this.history.enter(this.openAirport);
    this.attempt(() => this.library.savePreference('open', id));
    return this.sendSnapshot();
  }

  setSolving(dayId: number | null): void {
    this.solving = dayId;
    this.sendSnapshotSoon();
  }

  setRange(range: RangeProgress | null): void {
    this.range = range;
    this.sendSnapshotSoon();
  }

  /** The change in hand usually sends a snapshot. This sends one if it does not, or fails. */
  private sendSnapshotSoon(): void {
    this.isScreenCurrent = false;
    queueMicrotask(() => this.isScreenCurrent || this.attempt(() => this.sendSnapshot()));
  }

  /** For work that no call is waiting on: a failure reaches the screen as an event. */
  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    this.emit({ kind: 'error', message: failureOf(error).message });
  }

  private get openAirport(): number | undefined {
    return this.openId === null ? undefined : this.airportIdOf(this.openId);
  }

  private airportIdOf(id: number): number | undefined {
    return this.library.day(id)?.airportId ?? this.library.catalogue().find((airport) => airport.id === id)?.id;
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
      range: this.range,
      settings: this.settings,
      trouble: null,
    };
  }

  sendSnapshot(): Snapshot {
    const snapshot = this.snapshot();
    this.isScreenCurrent = true;
    this.emit({ kind: 'snapshot', snapshot });
    return snapshot;
  }
}

/** Undefined for a patch that only removes days. */
function airportOf({ airports, days }: Patch): number | undefined {
  return [...airports.keys()][0] ?? [...days.values()].find((day) => day !== null)?.airportId;
}

function missing(what: string): never {
  throw InputError.at('', `That ${what} is no longer in the library.`);
}
