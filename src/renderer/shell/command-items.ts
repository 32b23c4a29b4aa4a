import { COMMANDS, type Command, type CommandName } from '../../domain/contract/commands.ts';
import { runCommand, useCommands } from '../state/index.ts';
import type { MenuAction } from '../ui/index.ts';
import { writeShortcut } from './shortcuts.ts';

export function commandItem(name: CommandName): MenuAction {
  const { label, shortcut }: Command = COMMANDS[name];
  return {
    label,
    shortcut: shortcut && writeShortcut(shortcut),
    disabled: !useCommands.getState()[name],
    onSelect: () => runCommand(name),
  };
}
