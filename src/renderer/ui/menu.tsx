import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu, ContextMenu as RadixContextMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { Button } from './button.tsx';

export interface MenuAction {
  label: string;
  onSelect(): void;
  icon?: LucideIcon;
  shortcut?: string;
  disabled?: boolean;
  danger?: boolean;
  /** Makes it a tick item. */
  checked?: boolean;
}

/** `false` is left out, so that an item can be conditional. */
export type MenuItem = MenuAction | 'separator' | false;

interface MenuProps {
  /** A function is called only when the menu opens. */
  items: readonly MenuItem[] | (() => readonly MenuItem[]);
  /** The button that opens a Menu, or the area that a ContextMenu covers. */
  children: ReactElement;
}

export function Menu({ items, children, align = 'start' }: MenuProps & { align?: 'start' | 'end' }): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align={align} sideOffset={4} collisionPadding={6}>
          <Items items={items} parts={DropdownMenu} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function ContextMenu({ items, children }: MenuProps): ReactElement {
  return (
    <RadixContextMenu.Root modal={false}>
      <RadixContextMenu.Trigger asChild>{children}</RadixContextMenu.Trigger>
      <RadixContextMenu.Portal>
        <RadixContextMenu.Content className="menu" collisionPadding={6}>
          <Items items={items} parts={RadixContextMenu} />
        </RadixContextMenu.Content>
      </RadixContextMenu.Portal>
    </RadixContextMenu.Root>
  );
}

/** A context menu's actions, as a toolbar's buttons. In a narrow toolbar only the icons show. */
export function ActionButtons({ actions }: { actions: readonly MenuAction[] }): ReactElement[] {
  return [...actions.entries()].map(([position, { label, icon, disabled, onSelect }]) => (
    <Button
      key={position}
      variant="quiet"
      icon={icon}
      title={label}
      aria-label={label}
      disabled={disabled}
      onClick={() => onSelect()}
    >
      <span className="action-label">{label}</span>
    </Button>
  ));
}

type Parts = typeof DropdownMenu | typeof RadixContextMenu;

function Items({ items, parts }: Pick<MenuProps, 'items'> & { parts: Parts }): ReactElement[] {
  const shown = (typeof items === 'function' ? items() : items).filter((item) => item !== false);
  return [...shown.entries()].map(([position, item]) =>
    item === 'separator' ? (
      <parts.Separator key={position} className="menu-separator" />
    ) : (
      <Item key={position} action={item} parts={parts} />
    ),
  );
}

function Item({ action, parts }: { action: MenuAction; parts: Parts }): ReactElement {
  const { label, shortcut, disabled, danger, checked } = action;
  const Icon = checked ? Check : action.icon;
  return (
    <parts.Item
      className={danger ? 'menu-item danger' : 'menu-item'}
      disabled={disabled}
      // After the menu has closed and handed the focus back, so that a dialog can take it.
      onSelect={() => setTimeout(() => setTimeout(action.onSelect))}
      {...(checked !== undefined && { role: 'menuitemcheckbox', 'aria-checked': checked })}
    >
      {Icon ? <Icon aria-hidden /> : <span />}
      <span className="truncate">{label}</span>
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </parts.Item>
  );
}
