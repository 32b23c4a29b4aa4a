import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { CommandName } from '../../domain/contract/commands.ts';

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

export function runCommand(name: CommandName): void {
  useCommands.getState()[name]?.();
}
