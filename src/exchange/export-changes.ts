import { Clock } from '../domain/model/clock.ts';
import { byAirline, type FlightChange } from '../domain/publishing/plan-changes.ts';
import { writeCsv } from './output/csv.ts';
import type { OutputSheet } from './output/sheets.ts';
import { writeXlsx } from './output/xlsx.ts';

export interface ChangesRequest {
  changes: FlightChange[];
  format: 'xlsx' | 'csv';
  date: string;
  timeZone: string;
}

const LONGEST_SHEET_NAME = 31;

/** A row for each difference. A workbook has them all on its first sheet, and then a sheet for each airline. */
export async function exportChanges({ changes, format, date, timeZone }: ChangesRequest): Promise<Uint8Array> {
  const clock = new Clock(date, timeZone);
  const all = sheetOf('All changes', changes);
  if (format === 'csv') return writeCsv(all, clock);
  const airlines = byAirline(changes);
  const taken = new Set([all.name.toLowerCase(), 'history']);
  const sheets = airlines.map(([airline, own]) => sheetOf(sheetName(airline, taken), own));
  return writeXlsx(airlines.length > 1 ? [all, ...sheets] : [all], clock);
}

function sheetOf(name: string, changes: readonly FlightChange[]): OutputSheet {
  return {
    name,
    headers: ['Flight', 'Airline', 'On stand', 'Change', 'What', 'Was', 'Now'],
    rows: changes.flatMap(({ label, airline, at, kind, differences }) =>
      differences.map(({ what, was, now }) => [
        label,
        airline,
        { seconds: at - (at % 60) },
        kind,
        what,
        was || undefined,
        now || undefined,
      ]),
    ),
    isGrouped: true,
  };
}

/** Excel refuses some signs, long names, "History", and two names that differ only in case. */
function sheetName(airline: string, taken: Set<string>): string {
  const stem =
    airline
      .replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ')
      .slice(0, LONGEST_SHEET_NAME - 6)
      .trim() || 'Airline';
  let name = stem;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy})`;
  taken.add(name.toLowerCase());
  return name;
}
