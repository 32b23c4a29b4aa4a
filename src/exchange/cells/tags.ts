import type { Field } from '../../domain/contract/import-fields.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { cleanText, splitList, squash } from './text.ts';
import { parseYesNo } from './words.ts';

const LONGEST_TAG = 200;

/**
 * Reads a row's needs or a gate's offers. A cell's items are its tags; but a yes gives the header ("Schengen"), and
 * a lone letter is named by it ("Pier B"). A tag that the airport knows takes the airport's spelling.
 */
export function tagReader(mapped: MappedTable, field: Field, airport: Airport): (row: Row) => string[] {
  const known = [...new Set(airport.gates.flatMap(({ offers = [] }) => offers))];
  const spellings = new Map(known.map((tag) => [squash(tag), tag]));
  const spell = (...forms: string[]): string =>
    forms.map((form) => (known.includes(form) ? form : spellings.get(squash(form)))).find(Boolean) ??
    forms[0].slice(0, LONGEST_TAG);

  const readers = mapped.columnsOf(field).map((index) => {
    const header = field === 'terminal' ? 'Terminal' : mapped.table.headers[index];
    const itemsOf = (row: Row): string[] => splitList(cleanText(row.cells[index] ?? ''));
    const items = new Set(mapped.table.rows.flatMap(itemsOf));
    const isListOfTags = field !== 'terminal' && squash(header).endsWith(squash(field));
    const isYesNo = !isListOfTags && field !== 'terminal' && [...items].every((item) => parseYesNo(item) !== undefined);

    const tagsOf = (item: string): string[] => {
      if (isYesNo) return parseYesNo(item) ? [spell(header)] : [];
      if (isListOfTags) return [spell(item)];
      if (item.length === 1) return [spell(`${header} ${item}`, item)];
      // `DI` among cells of `D` and `I` is both.
      const letters = [...item];
      return letters.every((letter) => /\p{L}/u.test(letter) && items.has(letter))
        ? letters.flatMap(tagsOf)
        : [spell(item, `${header} ${item}`)];
    };
    return (row: Row): string[] => itemsOf(row).flatMap(tagsOf);
  });
  return (row) => [...new Set(readers.flatMap((read) => read(row)))];
}
