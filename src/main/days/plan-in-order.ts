/** A day that cannot keep to the one before it outdates that one, so the dates are gone through again. */
const MOST_PASSES = 4;

export interface Days {
  /** Whether the date has a day that is still to be planned. */
  needsPlan(date: string): boolean;
  /** False if the day ended with no plan, and so is not tried again. */
  plan(date: string): Promise<boolean>;
}

/** Plans each day that needs it, earliest first. It holds on to no day, so memory does not grow with the range. */
export async function planInOrder(dates: readonly string[], days: Days, signal: AbortSignal): Promise<void> {
  const failed = new Set<string>();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    let isDone = true;
    for (const date of dates) {
      if (signal.aborted) return;
      if (failed.has(date) || !days.needsPlan(date)) continue;
      isDone = false;
      if (!(await days.plan(date))) failed.add(date);
    }
    if (isDone) return;
  }
}
