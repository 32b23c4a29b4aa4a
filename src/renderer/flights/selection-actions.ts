import { Ban, Clock, Copy, Pencil, RotateCcw, Trash2 } from 'lucide-react';
import type { MenuAction } from '../ui/index.ts';
import { askToDelay, askToEditFlight, changeFlights, duplicateFlights } from './flight-actions.tsx';
import type { FlightRow } from './flight-rows.ts';

/** What can be done to the selected flights, for the toolbar and the context menu alike. */
export function selectionActions(rows: readonly FlightRow[]): MenuAction[] {
  const idsOf = (chosen: readonly FlightRow[]): string[] => chosen.map(({ flight }) => flight.id);
  const flying = idsOf(rows.filter(({ isCancelled }) => !isCancelled));
  const cancelled = idsOf(rows.filter(({ isCancelled }) => isCancelled));
  const disabled = flying.length === 0;
  const cancel = { label: 'Cancel', icon: Ban, disabled, onSelect: () => changeFlights('cancelFlights', flying) };
  const reinstate = {
    label: 'Reinstate',
    icon: RotateCcw,
    onSelect: () => changeFlights('reinstateFlights', cancelled),
  };
  return [
    { label: 'Edit…', icon: Pencil, disabled: flying.length !== 1, onSelect: () => askToEditFlight(flying[0]) },
    { label: 'Delay…', icon: Clock, disabled, onSelect: () => askToDelay(flying) },
    { label: 'Duplicate', icon: Copy, disabled, onSelect: () => duplicateFlights(flying) },
    ...(cancelled.length > 0 && disabled ? [] : [cancel]),
    ...(cancelled.length > 0 ? [reinstate] : []),
    {
      label: 'Delete',
      icon: Trash2,
      danger: true,
      disabled: rows.length === 0,
      onSelect: () => changeFlights('removeFlights', idsOf(rows)),
    },
  ];
}
