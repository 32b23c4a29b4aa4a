export { squash } from '../../domain/model/squash.ts';

/** What exports write for "nothing here". */
const PLACEHOLDER = /^(n\/?a|#n\/a|nan|nat|null|none|nil|\\n|unknown?|unk|tb[acdn]|#[a-z/0]+[!?])$/i;
const PLAIN = /^[!-~](?:[!-~]| [!-~])*$/;

/** Most cells do, and this is asked of each several times. */
function startsWithDigit(cell: string): boolean {
  return cell.charCodeAt(0) >= 48 && cell.charCodeAt(0) <= 57;
}

export function hasContent(cell: string): boolean {
  if (cell === '') return false;
  return startsWithDigit(cell) || /[\p{L}\p{N}]/u.test(cell);
}

/** One spelling for what looks the same: no stray spaces, line breaks, control characters or loose accents. */
export function cleanText(cell: string): string {
  if (cell === '' || (cell.length < 100 && PLAIN.test(cell))) return cell;
  const visible = cell.normalize('NFC').replace(/[\u200b\ufeff]/g, '');
  return visible.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function isBlank(text: string): boolean {
  return !startsWithDigit(text) && (!hasContent(text) || PLACEHOLDER.test(text));
}

/** Undoes what a spreadsheet does to a whole number: `314.0`, `3.14E+02`, `1,451`, `1 451`, `３１４`. */
export function plainNumber(cell: string): string {
  if (/^[A-Z\d]*$/.test(cell)) return cell;
  const text = cell.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));
  if (/^\d{1,3}[,.' ]\d{3}([.,]0+)?$/.test(text) && !text.startsWith('0')) return text.replace(/\D(\d{3}).*/, '$1');
  if (/^\d(\.\d+)?e[+-]\d\d?$/i.test(text)) return String(Number(text));
  return text.replace(/^(\d+)[.,]0+$/, '$1');
}

/** The items of `A, B`, `A; B`, `A|B` or `['A', 'B']`. */
export function splitList(text: string): string[] {
  const items = /^\[.*\]$/.test(text) ? text.replace(/[[\]'"]/g, '') : text;
  return items
    .split(/[,;|、,;]/)
    .map((item) => item.trim())
    .filter((item) => !isBlank(item));
}
