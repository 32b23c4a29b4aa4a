import type { Patch } from '../library/records.ts';

const STEPS_KEPT = 200;

export type Direction = 'undo' | 'redo';

/** The way back to an earlier state, or forward to a later one. */
export interface Step {
  label: string;
  patch: Patch;
  /** The day or airport to show after it, so that the planner sees what changed. */
  open: Record<Direction, number | null>;
}

export class History {
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };

  get labels(): Record<Direction, string | null> {
    return { undo: this.next('undo')?.label ?? null, redo: this.next('redo')?.label ?? null };
  }

  record(step: Step): void {
    this.steps.undo = [...this.steps.undo, step].slice(-STEPS_KEPT);
    this.steps.redo = [];
  }

  next(direction: Direction): Step | undefined {
    return this.steps[direction].at(-1);
  }

  /** The next step has been taken, and `reverse` would take it back. */
  advance(direction: Direction, reverse: Step): void {
    this.steps[direction].pop();
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push(reverse);
  }

  mentions(dayId: number): boolean {
    return [...this.steps.undo, ...this.steps.redo].some(({ patch }) => patch.days.has(dayId));
  }
}
