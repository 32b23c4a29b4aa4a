const ITEMS_SHOWN = 8;

/** `A1, A2 and 12 more` */
export function listSome(items: readonly (string | number)[]): string {
  const more = items.length > ITEMS_SHOWN ? ` and ${items.length - ITEMS_SHOWN} more` : '';
  return items.slice(0, ITEMS_SHOWN).join(', ') + more;
}

/** `row 4`, `rows 4, 9` */
export function nameRows(numbers: readonly number[]): string {
  return `${numbers.length === 1 ? 'row' : 'rows'} ${listSome(numbers)}`;
}
