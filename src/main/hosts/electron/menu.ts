import { app, type MenuItemConstructorOptions as Item, Menu, type WebContents } from 'electron';
import { CHANNELS } from '../../../domain/contract/channels.ts';
import { COMMANDS, type Command, type CommandName } from '../../../domain/contract/commands.ts';
import type { WorkspaceEvent } from '../../../domain/contract/index.ts';

const SEPARATOR: Item = { type: 'separator' };
const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];

export function installMenus(contents: WebContents): void {
  // Linux shows only what is set here.
  app.setAboutPanelOptions({ applicationName: 'Apron', applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuBar(contents)));
  contents.on('context-menu', (_, { isEditable }) => isEditable && Menu.buildFromTemplate(CLIPBOARD).popup());
}

function menuBar(contents: WebContents): Item[] {
  const isMac = process.platform === 'darwin';
  const menu = (label: Command['menu'], ...standard: Item[]): Item => {
    const own = (Object.keys(COMMANDS) as CommandName[]).filter((name) => COMMANDS[name].menu === label);
    const items = own.map((name) => commandItem(name, contents));
    return { label: `&${label}`, submenu: standard.length > 0 ? [...items, SEPARATOR, ...standard] : items };
  };
  const onMac = (item: Item): Item[] => (isMac ? [item] : []);
  return [
    ...onMac({ role: 'appMenu' }),
    menu('File', { role: isMac ? 'close' : 'quit' }),
    menu('Edit', ...CLIPBOARD),
    menu('Plan'),
    menu('View', { role: 'togglefullscreen' }),
    ...onMac({ role: 'windowMenu' }),
    menu('Help', { role: 'about' }),
  ];
}

/**
 * The page handles the keys, so the menu only shows them. macOS also passes the menu any key that the page left alone.
 * `triggeredByAccelerator` cannot tell that apart from a choice in the menu: it is true for all but a mouse click.
 */
function commandItem(name: CommandName, contents: WebContents): Item {
  const { label, shortcut }: Command = COMMANDS[name];
  return {
    label,
    accelerator: shortcut,
    registerAccelerator: false,
    click: () => contents.send(CHANNELS.event, { kind: 'command', command: name } satisfies WorkspaceEvent),
  };
}
