let queue: Promise<unknown> = Promise.resolve();

/** Each step waits for those before it, since it must quote the revision that they leave. */
export function inTurn<Value>(step: () => Promise<Value>): Promise<Value> {
  const result = queue.then(step);
  queue = result.catch(() => undefined);
  return result;
}

/** Resolves once no step is left, not even one that another added, and the screen has drawn their results. */
export async function turnsTaken(): Promise<void> {
  for (let last: unknown; last !== queue; ) {
    last = queue;
    await last;
    await new Promise((resolve) => setTimeout(resolve));
  }
}
