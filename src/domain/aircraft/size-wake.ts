import type { Size } from '../model/scenario.ts';
import { squash } from '../model/squash.ts';
import { familyOf } from './aircraft-types.ts';
import { parseClass, SizeTable } from './size-table.ts';
import { WAKE_CATEGORIES, type WakeCategory, wakeOfFamily } from './wake-categories.ts';

/** The planner's choice for the size, or else a guess. `sizes` are all of its airport's. */
export function wakeOf(size: Size, sizes: Size[]): WakeCategory {
  return size.wake ?? byName(size, sizes) ?? byTypes(size.types ?? []) ?? byTypes([size.id]) ?? byRank(size, sizes);
}

/** The name comes before `types`, which lists only the exceptions where the name says what a size is. */
function byName({ id }: Size, sizes: Size[]): WakeCategory | undefined {
  const name = squash(id);
  if (name === 'L' && sizes.some((other) => squash(other.id) === 'H')) return 'light';
  const named = WAKE_CATEGORIES.find((category) => squash(category) === name);
  if (named) return named;
  const word = parseClass(id);
  const category = word && wakeOfFamily(word);
  // A class up to 80 m with none near below it holds the ordinary wide-bodies too.
  const isOnlyWide = !sizes.some((other) => other.id !== id && parseClass(other.id)?.body === 'wide');
  return category === 'super' && word?.isMeasure && isOnlyWide ? 'upper heavy' : category;
}

function byTypes(types: string[]): WakeCategory | undefined {
  const categories = types.flatMap((type) => familyOf(type) ?? []).map(wakeOfFamily);
  return WAKE_CATEGORIES.find((category) => categories.includes(category));
}

/** By what an import would put in it. */
function byRank({ id }: Size, sizes: Size[]): WakeCategory {
  const table = new SizeTable({ sizes });
  if (id === table.usual) return 'upper medium';
  if (id === table.ofWord('wide')) return 'upper heavy';
  return id === table.ofWord('regional') ? 'lower medium' : 'upper medium';
}
