import { DESIGN_GROUPS, LENGTH, WINGSPANS } from '../../domain/aircraft/size-words.ts';
import { splitList } from './text.ts';

/**
 * Spells out what only a column as a whole can tell: that `L` is light beside `H` but large beside `S`, that `III` is
 * a design group, and whether `65` is metres, feet or no wingspan at all.
 */
export function sizeSpeller(header: string, cells: readonly string[]): (cell: string) => string {
  const isWake = /wtc|wake/i.test(header) || cells.some((cell) => /^[HJ]$/i.test(cell));
  const hasGroups = cells.some((cell) => DESIGN_GROUPS.indexOf(cell) > 0);
  const numbers = cells.flatMap((cell) => LENGTH.exec(plainSize(cell))?.[1].replace(',', '.') ?? []).map(Number);
  const unit = unitOf(
    header,
    numbers.reduce((a, b) => Math.max(a, b), 0),
  );
  return (written) => {
    const cell = plainSize(written);
    if (isWake && /^L$/i.test(cell)) return 'light';
    if (hasGroups && DESIGN_GROUPS.includes(cell)) return `ADG ${cell}`;
    const [, number, ownUnit] = LENGTH.exec(cell) ?? [];
    return number && unit && !ownUnit ? `${number} ${unit}` : cell;
  };
}

/** Undoes what a spreadsheet does to a wingspan: `3.58E+01`, `３５．８`. */
function plainSize(cell: string): string {
  const text = cell.normalize('NFKC');
  return /^\d(\.\d+)?e\+\d+$/i.test(text) ? String(Number(text)) : text;
}

/** Numbers under a plain "Size" may as well be seats or an airport's own classes. */
function unitOf(header: string, largest: number): 'm' | 'ft' | undefined {
  if (/(^|[^a-z])(ft|feet)($|[^a-z])/i.test(header)) return 'ft';
  if (/span|spannweite|envergu?a?d?ur|翼展/i.test(header)) return largest > WINGSPANS.most ? 'ft' : 'm';
  return /(^|[^a-z])(m|metres|meters)($|[^a-z])|width/i.test(header) ? 'm' : undefined;
}

/** The sizes or types in `C, D`, `A320/B737` or `A-E`. A comma between digits may be a decimal one, as in `35,8`. */
export function splitSizes(written: string): string[] {
  const cell = plainSize(written);
  if (/^\d\d,\d\d? ?m?$/.test(cell)) return [cell];
  const [, upTo] = /^(?:[A-F] ?(?:-|–|to) ?|up to |<=|≤ ?)((?:code )?[A-F])$/i.exec(cell) ?? [];
  if (upTo) return [upTo];
  const items = splitList(cell.replace(/[/+&]| (and|or) /gi, ','));
  return items.flatMap((item) =>
    /^[A-Z\d]{3,4}( [A-Z\d]{3,4}){2,}$|^[A-F]( [A-F])+$/.test(item) ? item.split(' ') : item,
  );
}

/** An airport's own class, such as `7` or `E2`, or a plain code letter among those. */
export function isOwnClass(word: string): boolean {
  return /^([1-9]|1\d|[A-F]\d?)$/.test(word);
}
