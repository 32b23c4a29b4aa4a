import { useEffect } from 'react';
import { COMMANDS, type Command, type CommandName } from '../../domain/contract/commands.ts';
import { bridge, runCommand } from '../state/index.ts';

const IS_MAC = navigator.userAgent.includes('Mac');

export const COMMAND_LIST = Object.entries(COMMANDS) as [CommandName, Command][];

/** `Ctrl+Shift+Z`, or `⌘⇧Z` on a Mac. */
export function writeShortcut(shortcut: string): string {
  return IS_MAC ? shortcut.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧') : shortcut.replace('CmdOrCtrl', 'Ctrl');
}

/** Runs commands from their keys and from the native menu. */
export function useShortcuts(): void {
  useEffect(() => {
    const stopListening = bridge.subscribe((event) => event.kind === 'command' && dispatch(event.command));
    window.addEventListener('keydown', onKeyDown);
    return () => {
      stopListening();
      window.removeEventListener('keydown', onKeyDown);
    };
  }, []);
}

function onKeyDown(event: KeyboardEvent): void {
  const pressed = acceleratorOf(event).toLowerCase();
  const [name] = COMMAND_LIST.find(([, { shortcut }]) => shortcut?.toLowerCase() === pressed) ?? [];
  if (!name || event.defaultPrevented) return;
  event.preventDefault();
  dispatch(name);
}

function acceleratorOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  if (!(IS_MAC ? metaKey : ctrlKey) || altKey) return key ?? '';
  if (key === 'y') return COMMANDS.redo.shortcut;
  if (key === '+') return COMMANDS.zoomIn.shortcut;
  // Some keyboards need Shift for digits and signs, so it counts only with letters.
  return `CmdOrCtrl+${shiftKey && /^[a-z]$/i.test(key) ? 'Shift+' : ''}${key}`;
}

function dispatch(name: CommandName): void {
  const isHistory = name === 'undo' || name === 'redo';
  const isTyping = document.activeElement?.matches('textarea, input:not([type=checkbox], [type=radio])');
  if (isHistory && isTyping && document.execCommand(name)) return;
  // The layout editor saves as it goes, so Undo applies in it.
  const blocking = isHistory ? '[role=dialog]:not(:has(.layout-editor))' : '[role=dialog]';
  if (!document.querySelector(blocking)) runCommand(name);
}
