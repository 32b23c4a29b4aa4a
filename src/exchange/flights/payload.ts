import type { Remark } from '../../domain/contract/importing.ts';
import { plainNumber } from '../cells/text.ts';
import { asksForCargo, parseLoads, parseServiceType } from '../cells/traffic-kinds.ts';
import { parseYesNo } from '../cells/words.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Movement, Visit } from './visits.ts';

/** IATA's codes for freighters, such as `77F`, `74Y` and `ABY`, and model names such as `747-400F`. */
const FREIGHTER = /^(\d\d|AB|M1)[FXY]$|\d{3}(ER|BC|P2|S)?F$|freighter/i;

/** Whether the aircraft carries freight alone, both ways. */
export function isCargo({ movements }: Visit): boolean {
  return movements.every(carriesCargo);
}

function carriesCargo({ mapped, row, aircraftType }: Movement): boolean {
  const cell = mapped.text(row, 'load');
  if (cell === '') return FREIGHTER.test(aircraftType);
  if (asksForCargo(mapped.header('load')) && parseYesNo(cell) !== undefined) return parseYesNo(cell) === true;
  return (parseLoads(cell)?.[0] ?? parseServiceType(cell)) === 'cargo';
}

/** Its passengers, or else its seats. Undefined where the file gives neither. */
export function headCountOf(movement: Movement | undefined): number | undefined {
  if (!movement) return undefined;
  const { mapped, row, side } = movement;
  const text = plainNumber(mapped.text(row, `${side}Passengers`, 'passengers', `${side}Seats`, 'seats'));
  return /^\d{1,5}(\.\d+)?$/.test(text) ? Math.round(Number(text)) : undefined;
}

export function noteHeadCounts(tables: readonly MappedTable[], notes: Remark[]): void {
  for (const mapped of tables) {
    const { label } = mapped.table;
    const hasHalves = mapped.has('arrivalPassengers', 'departurePassengers');
    if (!hasHalves && !mapped.has('passengers') && mapped.has('seats', 'arrivalSeats', 'departureSeats'))
      notes.push({ text: `${label} gives seats, which are counted as passengers.` });
    if (!hasHalves && mapped.has('passengers') && mapped.shape === 'turns')
      notes.push({ text: `${label}: "${mapped.header('passengers')}" is counted both arriving and departing.` });
  }
}
