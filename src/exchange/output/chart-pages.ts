import type { ChartRange } from '../../domain/contract/exporting.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { Closure, Gate } from '../../domain/model/scenario.ts';
import { isRemote } from '../../domain/model/stay.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';

/** One place at a gate: a gate with a capacity has as many as it has aircraft at once. */
export interface ChartRow {
  gate: Gate;
  /** The gate's name, and at a gate with several places the place's number. */
  name: string;
  stays: Use[];
  closures: Closure[];
}

export interface ChartPage extends ChartRange {
  rows: ChartRow[];
}

const HOUR = 3600;
/** More hours than this would leave a short turn no room for its name, route and registration. */
const HOURS_PER_PAGE = 6;
const MOST_DAYS = 14;

/** The rows of the whole plan, so that an aircraft on an apron has the same place on every page. */
export function chartRows({ scenario, byResource }: Schedule): ChartRow[] {
  return scenario.airport.gates.flatMap((gate) => {
    const places: Use[][] = [[]];
    for (const stay of byResource.get(gate.id) ?? []) {
      const free = places.find((stays) => (stays.at(-1)?.free ?? -Infinity) <= stay.start);
      if (free) free.push(stay);
      else places.push([stay]);
    }
    const closures = scenario.day.closures.filter(({ resource }) => resource === gate.id);
    return places.map((stays, i) => ({
      closures,
      gate,
      stays,
      name: places.length > 1 ? `${gate.id} (${i + 1})` : gate.id,
    }));
  });
}

/** Cuts the range into stretches of time, and each stretch into pages of rows. Empty remote stands are left out. */
export function chartPages(allRows: readonly ChartRow[], { from, to }: ChartRange, rowsPerPage: number): ChartPage[] {
  if (to <= from) throw InputError.at('', "The chart's time range must end after it starts.");
  if (to - from > MOST_DAYS * 24 * HOUR) throw InputError.at('', `A chart covers at most ${MOST_DAYS} days.`);
  if (allRows.length === 0) throw InputError.at('', 'The airport has no gates to chart.');
  const stretches = Math.ceil((to - from) / (HOURS_PER_PAGE * HOUR));
  const length = stretches === 1 ? to - from : Math.ceil((to - from) / stretches / HOUR) * HOUR;

  const pages: ChartPage[] = [];
  for (let start = from; start < to; start += length) {
    const range = { from: start, to: Math.min(to, start + length) };
    const rows = allRows
      .map((row) => ({ ...row, stays: row.stays.filter((stay) => stay.end > range.from && stay.start < range.to) }))
      .filter(({ gate, stays, closures }, i) => {
        const isFirstPlace = allRows[i - 1]?.gate !== gate;
        const isClosed = closures.some((closure) => closure.to > range.from && closure.from < range.to);
        return stays.length > 0 || i === 0 || (isFirstPlace && (isClosed || !isRemote(gate)));
      });
    const perPage = Math.ceil(rows.length / Math.ceil(rows.length / rowsPerPage));
    for (let first = 0; first < rows.length; first += perPage)
      pages.push({ ...range, rows: rows.slice(first, first + perPage) });
  }
  return pages;
}
