import { PinOff } from 'lucide-react';
import { flightRows } from '../flights/flight-rows.ts';
import { selectionActions } from '../flights/selection-actions.ts';
import { useApp } from '../state/index.ts';
import type { MenuItem } from '../ui/index.ts';
import { pinsOf, unpinFlights } from './pins.ts';

/** What the flight table offers for the selection, and its pins. */
export function flightActions(): MenuItem[] {
  const { schedule, selected } = useApp.getState();
  const ids = new Set(selected);
  const rows = schedule ? flightRows(schedule).filter(({ flight }) => ids.has(flight.id)) : [];
  const noun = rows.length === 1 ? 'flight' : 'flights';
  return [
    {
      label: 'Remove pins',
      icon: PinOff,
      disabled: pinsOf(selected).length === 0,
      onSelect: () => unpinFlights(selected),
    },
    'separator',
    // Away from the table, a bare "Cancel" would read as closing the menu.
    ...selectionActions(rows).map((action) => ({ ...action, label: action.label.replace(/(?=…?$)/, ` ${noun}`) })),
  ];
}
