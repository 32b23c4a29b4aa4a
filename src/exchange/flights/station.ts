import type { Field } from '../../domain/contract/import-fields.ts';
import type { Remark } from '../../domain/contract/importing.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { airportCode, SIDES, type Side } from '../cells/words.ts';
import { type MappedTable, sampleRows } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { ImportQuestion } from '../import-question.ts';
import { memoised, shareOf, tally } from '../tally.ts';

/** A station's own file may hold a few diverted or mistyped rows. */
const NEARLY_ALL = 0.9;

/** The column that says where a row's arrival or departure takes place, if there is one. */
function placeField(mapped: MappedTable, side: Side): Field | undefined {
  if (mapped.shape !== 'legs' && mapped.has('station')) return 'station';
  const hasRoute = mapped.shape !== 'turns' && mapped.has('origin') && mapped.has('destination');
  return hasRoute ? (side === 'arrival' ? 'destination' : 'origin') : undefined;
}

/** Reads where a row's arrival or departure takes place: the empty text if the row does not say. */
export function placeReader(mapped: MappedTable): (row: Row, side: Side) => string {
  const codeOf = memoised((text: string) => airportCode(text).toUpperCase());
  const fields = { arrival: placeField(mapped, 'arrival'), departure: placeField(mapped, 'departure') };
  return (row, side) => (fields[side] ? codeOf(mapped.text(row, fields[side])) : '');
}

/** The chosen station, or the one that is in nearly every row. Undefined for files that name none. */
export function chooseStation(tables: readonly MappedTable[], chosen: string | undefined): string | undefined {
  const rows = tables.filter((mapped) => placeField(mapped, 'arrival')).flatMap(possibleStations);
  const station = chosen?.trim().toUpperCase() || undefined;
  if (rows.length === 0) return station;

  const counts = tally(rows.flatMap(([one, other]) => (other && other !== one ? [one, other] : [one])).filter(Boolean));
  const everywhere = counts.filter(([, count]) => count >= NEARLY_ALL * rows.length);
  if (station ? counts.some(([code]) => code === station) : everywhere.length === 1) return station ?? everywhere[0][0];
  const cause = station ? `no row is at ${station}` : 'the rows are at several airports, and one must be the station';
  throw new ImportQuestion(
    'station',
    tables[0].table.label,
    `${cause}; they are at ${listSome(counts.map(([code]) => code))}`,
  );
}

function possibleStations(mapped: MappedTable): string[][] {
  const placeOf = placeReader(mapped);
  const sides = SIDES.filter((side) => mapped.shape !== (side === 'arrival' ? 'departures' : 'arrivals'));
  const places = mapped.table.rows.map((row) => sides.map((side) => placeOf(row, side)));
  // Beside an A/D column, "From" and "To" are often filled at the far end only, which names no station.
  return places.filter((ends) => (mapped.shape === 'legs' ? ends.some(Boolean) : ends.every(Boolean)));
}

/** A column that holds the station in some rows only, but is not read as the station, may list other airports' flights. */
export function noteUnusedStations(tables: readonly MappedTable[], station: string | undefined, notes: Remark[]): void {
  for (const mapped of tables.filter((candidate) => station && !placeField(candidate, 'arrival'))) {
    const rows = sampleRows(mapped.table);
    const header = mapped.table.headers.find((_, column) => {
      const share = shareOf(rows, ({ cells }) => cells[column]?.trim().toUpperCase() === station);
      return share > 0 && share < NEARLY_ALL;
    });
    if (header === undefined) continue;
    const text = `${mapped.table.label}: every row was taken to be at ${station}, though "${header}" has it in some rows only.`;
    notes.push({ text, setting: 'columns' });
  }
}
