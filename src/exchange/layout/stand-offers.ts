import type { Field } from '../../domain/contract/import-fields.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { tagReader } from '../cells/tags.ts';
import { cleanText, isBlank } from '../cells/text.ts';
import { asksForCargo, parseLoads, readSectors, type Sector } from '../cells/traffic-kinds.ts';
import { parseYesNo, SIDES, type Side } from '../cells/words.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { badCell } from '../flights/ledger.ts';

type TagReader = (row: Row) => string[];

/** What a stand offers when it takes a sector in one direction only: `international arrivals`. */
export function sidedTag(sector: Sector, side: Side): string {
  return `${sector} ${side}s`;
}

/** Reads all the tags that a row of a stand list offers: its own, its terminal, its sectors and cargo. */
export function offersReader(mapped: MappedTable, airport: Airport): TagReader {
  const readers = [
    tagReader(mapped, 'offers', airport),
    orAllIfBlank(mapped, 'terminal', tagReader(mapped, 'terminal', airport)),
    sectorReader(mapped, 'sector'),
    ...SIDES.map((side) => sectorReader(mapped, `${side}Sector`, side)),
    loadReader(mapped),
  ];
  return (row) => [...new Set(readers.flatMap((read) => read(row)))];
}

/** A stand with no terminal or sector of its own, such as a remote one, serves them all. */
function orAllIfBlank(mapped: MappedTable, field: Field, read: TagReader): TagReader {
  if (!mapped.has(field)) return () => [];
  const all = [...new Set(mapped.table.rows.flatMap(read))];
  return (row) => (mapped.text(row, field) === '' ? all : read(row));
}

function sectorReader(mapped: MappedTable, field: Field, side?: Side): TagReader {
  const cellsOf = (row: Row) =>
    mapped.columnsOf(field).flatMap((column) => {
      const cell = cleanText(row.cells[column] ?? '');
      return isBlank(cell) ? [] : [readSectors(cell, mapped.table.headers[column])];
    });
  const read: TagReader = (row) =>
    cellsOf(row)
      // Schengen and non-Schengen passengers never mix, whereas an international stand can often do both.
      .flatMap((cell) => (cell?.opposite?.includes('Schengen') ? [cell.opposite] : (cell?.named ?? [])))
      .map((sector) => (side ? sidedTag(sector, side) : sector));
  const isYesNo = mapped.distinct(field).every((cell) => parseYesNo(cell) !== undefined);
  const lenient = isYesNo ? read : orAllIfBlank(mapped, field, read);
  return (row) => {
    if (cellsOf(row).includes(undefined))
      throw badCell(mapped, row, field, 'is not domestic, international, Schengen or non-Schengen');
    return lenient(row);
  };
}

function loadReader(mapped: MappedTable): TagReader {
  if (asksForCargo(mapped.header('load'))) return (row) => (parseYesNo(mapped.text(row, 'load')) ? ['cargo'] : []);
  return orAllIfBlank(mapped, 'load', (row) => parseLoads(mapped.text(row, 'load')) ?? []);
}
