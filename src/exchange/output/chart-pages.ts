import type { ChartRange } from '../../domain/contract/exporting.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { Gate } from '../../domain/model/scenario.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';

/** One place at a gate: a gate with a capacity has as many rows as it has aircraft at once. */
export interface ChartRow {
  gate: Gate;
  /** From 0. */
  place: number;
  stays: Use[];
}

export interface ChartPage extends ChartRange {
  rows: ChartRow[];
}

const HOUR = 3600;
/** More hours than this would leave a short turn no room for its name. */
const HOURS_PER_PAGE = 8;
const MOST_DAYS = 14;

/** Cuts the range into stretches of time, and each stretch into pages of rows. */
export function chartPages(schedule: Schedule, { from, to }: ChartRange, rowsPerPage: number): ChartPage[] {
  if (to <= from) throw InputError.at('', "The chart's time range must end after it starts.");
  if (to - from > MOST_DAYS * 24 * HOUR) throw InputError.at('', `A chart covers at most ${MOST_DAYS} days.`);
  const stretches = Math.ceil((to - from) / (HOURS_PER_PAGE * HOUR));
  const length = stretches === 1 ? to - from : Math.ceil((to - from) / stretches / HOUR) * HOUR;

  const pages: ChartPage[] = [];
  for (let start = from; start < to; start += length) {
    const range = { from: start, to: Math.min(to, start + length) };
    const rows = schedule.scenario.airport.gates.flatMap((gate) => rowsOf(gate, schedule, range));
    const perPage = Math.ceil(rows.length / Math.ceil(rows.length / rowsPerPage));
    for (let first = 0; first < rows.length; first += perPage)
      pages.push({ ...range, rows: rows.slice(first, first + perPage) });
  }
  if (pages.length === 0) throw InputError.at('', 'The airport has no gates to chart.');
  return pages;
}

function rowsOf(gate: Gate, { byResource }: Schedule, { from, to }: ChartRange): ChartRow[] {
  const rows: ChartRow[] = [{ gate, place: 0, stays: [] }];
  for (const stay of byResource.get(gate.id) ?? []) {
    if (stay.end <= from || stay.start >= to) continue;
    const free = rows.find(({ stays }) => (stays.at(-1)?.free ?? -Infinity) <= stay.start);
    if (free) free.stays.push(stay);
    else rows.push({ gate, place: rows.length, stays: [stay] });
  }
  return rows;
}
