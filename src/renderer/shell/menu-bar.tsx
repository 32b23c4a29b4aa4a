import type { ReactElement } from 'react';
import { Button, Menu } from '../ui/index.ts';
import { commandItem } from './command-items.ts';
import { COMMAND_LIST } from './shortcuts.ts';

const MENUS = Map.groupBy(COMMAND_LIST, ([, { menu }]) => menu);

/** Stands in for the native menus in a browser. */
export function MenuBar(): ReactElement {
  return (
    <nav className="menu-bar" aria-label="Menus">
      {[...MENUS].map(([menu, commands]) => (
        <Menu key={menu} items={() => commands.map(([name]) => commandItem(name))}>
          <Button variant="quiet">{menu}</Button>
        </Menu>
      ))}
    </nav>
  );
}
