import type { Remark } from '../../domain/contract/importing.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import { plural } from '../../domain/model/words.ts';
import { nameRows } from '../../domain/reports/wording.ts';
import type { Entry } from './entries.ts';
import type { Ledger } from './ledger.ts';
import type { Movement, Visit } from './visits.ts';

export function noteOvernightRows(entries: Entry[], ledger: Ledger, notes: Remark[]): void {
  const overnight = entries.filter(({ isOvernight, row }) => isOvernight && ledger.isImported(row));
  for (const [{ table, shape }, own] of Map.groupBy(overnight, ({ mapped }) => mapped)) {
    const rows = nameRows(own.map(({ row }) => row.number));
    notes.push({
      text: `${table.label}: taken to ${shape === 'turns' ? 'leave' : 'land'} on the following day: ${rows}.`,
    });
  }
}

export function noteSplitStays(visits: Visit[], maxStay: number, notes: Remark[]): void {
  const halves = visits.filter(({ isSplit }) => isSplit).length;
  if (halves === 0) return;
  const text = `Paired, but on the ground for over ${formatDuration(maxStay)}, and so towed in or away: ${plural(halves, 'movement')}.`;
  notes.push({ text, setting: 'maxStay' });
}

export function noteAllDayStays(visits: Visit[], dayLength: number, notes: Remark[]): void {
  const parked = visits.filter(
    ({ movements: [first, second] }) => !first.belongs && first.time < 0 && second?.time >= dayLength,
  );
  if (parked.length === 0) return;
  const rows = nameRows(parked.map(({ movements }) => movements[0].row.number));
  notes.push({ text: `On the ground all day with no movement, and so counted as on another date: ${rows}.` });
}

/** A few cells that are no flight numbers, among many that are, may be slips. */
export function noteOddFlightNumbers(movements: Movement[], notes: Remark[]): void {
  for (const [{ table }, own] of Map.groupBy(movements, ({ mapped }) => mapped)) {
    const odd = own.filter(({ flight, turnName }) => flight?.number === undefined && turnName === '');
    if (odd.length === 0 || odd.length >= own.length / 4) continue;
    const rows = nameRows([...new Set(odd.map(({ row }) => row.number))].sort((a, b) => a - b));
    notes.push({
      text: `${table.label}: imported, though the flight number is missing or does not look like one: ${rows}.`,
    });
  }
}
