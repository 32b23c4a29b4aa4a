import type { SizeTable } from '../../domain/aircraft/size-table.ts';
import { sizeSpeller, splitSizes } from '../cells/size-cells.ts';
import { cleanText } from '../cells/text.ts';
import { parseYesNo } from '../cells/words.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { sizeNamedBy } from '../columns/stand-columns.ts';
import type { Row } from '../files/table.ts';
import { badCell } from '../flights/ledger.ts';

/** What a row of a stand list says of the aircraft that fit, in the list's own words. */
export interface Fit {
  /** From the size column, which may name types too. */
  sizes: string[];
  types: string[];
  /** The sizes of yes-or-no columns such as "Wide-body". */
  granted: string[];
  denied: string[];
}

const ANY_SIZE = /^(all|any|unlimited|unrestricted|no limit)\b/i;

export function fitReader(mapped: MappedTable): (row: Row) => Fit {
  const spell = sizeSpeller(mapped.header('size'), mapped.distinct('size').flatMap(splitSizes));
  const flags = mapped.columnsOf('takesSize').map((index) => {
    const header = mapped.table.headers[index];
    return { index, size: sizeNamedBy(header) ?? header };
  });
  return (row) => {
    const itemsOf = (field: 'size' | 'aircraftType'): string[] =>
      ANY_SIZE.test(mapped.text(row, field)) ? [] : splitSizes(mapped.text(row, field));
    const answered = (answer: boolean): string[] =>
      flags.filter(({ index }) => parseYesNo(cleanText(row.cells[index] ?? '')) === answer).map(({ size }) => size);
    return {
      sizes: itemsOf('size').map(spell),
      types: itemsOf('aircraftType'),
      granted: answered(true),
      denied: answered(false),
    };
  };
}

/**
 * The airport's sizes that fit, or undefined if the row sets no limit. One size, or the largest of some types, is the
 * largest that fits; a list of sizes is exactly those.
 */
export function sizesThatFit(fit: Fit, table: SizeTable, mapped: MappedTable, row: Row): string[] | undefined {
  const sizeOf = (word: string): string | undefined => table.ofWord(word) ?? table.ofType(word);
  const known = (words: string[]): string[] => words.flatMap((word) => sizeOf(word) ?? []);
  const named = known(fit.sizes);
  if (fit.sizes.length > 0 && named.length === 0) throw badCell(mapped, row, 'size', 'is not a size');
  const largest = named.length > 0 ? named : known(fit.types);
  const isExact = named.length > 1 && fit.sizes.every((word) => table.ofWord(word));
  const limited = isExact ? [...new Set(named)] : largest.length > 0 ? table.upTo(largest) : undefined;

  const granted = table.upTo(known(fit.granted));
  const denied = known(fit.denied).filter((size) => !known(fit.granted).includes(size));
  if (denied.length === 0) return limited;
  const isDenied = (size: string): boolean =>
    denied.includes(size) ||
    (!granted.includes(size) && table.upTo([size]).some((smaller) => denied.includes(smaller)));
  return (limited ?? table.ids).filter((size) => !isDenied(size));
}
