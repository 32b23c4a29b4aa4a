import { PinOff } from 'lucide-react';
import { flightRows } from '../flights/flight-rows.ts';
import { selectionActions } from '../flights/selection-actions.ts';
import { turnActions } from '../flights/turn-actions.tsx';
import { useApp } from '../state/index.ts';
import type { MenuAction, MenuItem } from '../ui/index.ts';
import { hasPins, unpinFlights } from './pins.ts';
import { swapAction } from './stay-actions.ts';

/** What the flight table offers for the selection, its pins, and the given ways to tow it. */
export function flightActions(tows: readonly MenuAction[] = []): MenuItem[] {
  const { schedule, selected } = useApp.getState();
  const ids = new Set(selected);
  const rows = schedule ? flightRows(schedule).filter(({ flight }) => ids.has(flight.id)) : [];
  const noun = rows.length === 1 ? 'flight' : 'flights';
  const swap = schedule && swapAction(schedule, selected);
  const flying = rows.filter(({ isCancelled }) => !isCancelled).map(({ flight }) => flight);
  const moves = [...(swap ? [swap] : tows), ...(schedule ? turnActions(schedule.scenario, flying) : [])];
  return [
    {
      label: 'Remove pins',
      icon: PinOff,
      disabled: !hasPins(selected),
      onSelect: () => unpinFlights(selected),
    },
    'separator',
    ...moves,
    moves.length > 0 && 'separator',
    // Away from the table, a bare "Cancel" would read as closing the menu.
    ...selectionActions(rows).map((action) => ({ ...action, label: action.label.replace(/(?=…?$)/, ` ${noun}`) })),
  ];
}
