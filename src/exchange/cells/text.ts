export { squash } from '../../domain/model/squash.ts';

/** What exports write for "nothing here". */
const PLACEHOLDER = /^(n\/?a|#n\/a|nan|nat|null|none|nil|\\n|unknown?|unk|tb[acdn]|#[a-z/0]+[!?])$/i;
const PLAIN = /^[!-~](?:[!-~]| [!-~])*$/;

export function hasContent(cell: string): boolean {
  return /[\p{L}\p{N}]/u.test(cell);
}

/** One spelling for what looks the same: no stray spaces, line breaks, control characters or loose accents. */
export function cleanText(cell: string): string {
  if (cell === '' || (cell.length < 100 && PLAIN.test(cell))) return cell;
  const visible = cell.normalize('NFC').replace(/[\u200b\ufeff]/g, '');
  return visible.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function isBlank(text: string): boolean {
  return !hasContent(text) || PLACEHOLDER.test(text);
}

/** Undoes what a spreadsheet does to a whole number: `314.0`, `3.14E+02`, `1,451`, `1 451`, `３１４`. */
export function plainNumber(cell: string): string {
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
