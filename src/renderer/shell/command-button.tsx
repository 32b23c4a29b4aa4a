import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CommandName } from '../../domain/contract/commands.ts';
import { useCommands } from '../state/index.ts';
import { IconButton } from '../ui/index.ts';
import { commandItem } from './command-items.ts';

interface CommandButtonProps {
  command: CommandName;
  icon: LucideIcon;
  label?: string;
}

export function CommandButton({ command, icon, label }: CommandButtonProps): ReactElement {
  const isEnabled = useCommands((commands) => commands[command] !== undefined);
  const item = commandItem(command);
  return (
    <IconButton
      icon={icon}
      label={label ?? item.label}
      shortcut={item.shortcut}
      disabled={!isEnabled}
      onClick={item.onSelect}
    />
  );
}
