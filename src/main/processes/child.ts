export type ChildEntry = 'solver' | 'importer';

/** A helper process, whichever host started it. */
export interface Child {
  send(message: unknown): void;
  /** Ends it at once, also before it has started. */
  kill(): void;
}

export interface ChildListener {
  onMessage(message: unknown): void;
  /** Called once, for any end that `kill` did not ask for. */
  onExit(): void;
}

export type StartChild = (entry: ChildEntry, listener: ChildListener) => Child;
