import type { Patch } from '../library/records.ts';

const STEPS_KEPT = 200;

export type Direction = 'undo' | 'redo';

/** The way back to an earlier state, or forward to a later one. */
export interface Step {
  label: string;
  patch: Patch;
  /** The day or airport to show after it, so that the planner sees what changed. */
  open: Record<Direction, number | null>;
  /** The airport that it changes. No step changes two. */
  airportId: number;
  /** The airport that the planner had open: another, for a change made in the library's list. */
  madeIn: number;
}

/** Undo and Redo keep to the airport where the planner last opened or changed something. */
export class History {
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  private readonly exists: (airportId: number) => boolean;
  private here: number | undefined;

  constructor(exists: (airportId: number) => boolean) {
    this.exists = exists;
  }

  get labels(): Record<Direction, string | null> {
    return { undo: this.next('undo')?.label ?? null, redo: this.next('redo')?.label ?? null };
  }

  enter(airportId: number | undefined): void {
    this.here = airportId;
  }

  record(step: Step): void {
    this.steps.undo = [...this.steps.undo, step].slice(-STEPS_KEPT);
    this.steps.redo = this.steps.redo.filter(
      ({ airportId, madeIn }) => airportId !== step.airportId && madeIn !== step.madeIn,
    );
  }

  /**
   * Another airport's step is offered only if it was made from here, or brings that airport back. It holds whole
   * records, so it also waits for that airport's later steps.
   */
  next(direction: Direction): Step | undefined {
    const steps = this.steps[direction];
    return steps.findLast((step) => {
      const { airportId, madeIn } = step;
      return (
        airportId === this.here ||
        ((madeIn === this.here || !this.exists(airportId)) && step === latestOf(steps, airportId))
      );
    });
  }

  /** The step has been taken, and `patch` would take it back. */
  advance(direction: Direction, taken: Step, patch: Patch): void {
    this.steps[direction] = this.steps[direction].filter((step) => step !== taken);
    if (this.here !== taken.airportId) this.here = taken.madeIn;
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ ...taken, patch });
  }

  mentions(dayId: number): boolean {
    return [...this.steps.undo, ...this.steps.redo].some(({ patch }) => patch.days.has(dayId));
  }

  /** A re-solve is part of the edit before it, so that step also takes back what the re-solve did to other days. */
  extend(airportId: number, dayId: number, reverse: Patch): void {
    const step = latestOf(this.steps.undo, airportId);
    if (step?.patch.days.has(dayId))
      step.patch = { ...step.patch, days: new Map([...reverse.days, ...step.patch.days]) };
  }
}

function latestOf(steps: readonly Step[], airportId: number): Step | undefined {
  return steps.findLast((step) => step.airportId === airportId);
}
