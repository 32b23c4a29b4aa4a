import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { CommandName } from '../../domain/contract/commands.ts';
import { turnsTaken } from './turns.ts';

/** The commands that can run now. Menus grey out the rest. */
export const useCommands = create<Partial<Record<CommandName, () => void>>>(() => ({}));

/** Answers the command for as long as the component is mounted and `enabled`. */
export function useCommand(name: CommandName, handler: () => unknown, enabled = true): void {
  const run = useEffectEvent(handler);
  useEffect(() => {
    if (!enabled) return;
    useCommands.setState({ [name]: () => void run() });
    return () => useCommands.setState({ [name]: undefined });
  }, [name, enabled]);
}

/** The last of the commands that are waiting, if any is. */
let waiting: Promise<void> | undefined;

/**
 * A command may be impossible only because the one before it is still under way: Redo after Undo, Stop after Solve.
 * It then waits for that, and later commands wait behind it.
 */
export function runCommand(name: CommandName): void {
  const handler = useCommands.getState()[name];
  if (handler && !waiting) {
    handler();
    return;
  }
  const mine: Promise<void> = (waiting ?? Promise.resolve())
    .then(turnsTaken)
    .then(() => {
      if (waiting === mine) waiting = undefined;
      useCommands.getState()[name]?.();
    })
    .catch(reportError);
  waiting = mine;
}
