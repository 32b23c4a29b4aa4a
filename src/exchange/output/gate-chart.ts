import type { ChartRange } from '../../domain/contract/exporting.ts';
import { plural } from '../../domain/model/words.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { chartPages, chartRows } from './chart-pages.ts';
import { ChartPainter, ROWS_PER_PAGE } from './chart-painter.ts';
import { ChartWords } from './chart-words.ts';
import { Paper, type Sheet } from './paper.ts';
import { towSheets, waitingSheets } from './printed-lists.ts';
import { towJobs, waitingFlights } from './ramp-lists.ts';

/**
 * The gates over time in black, white and grey, then the range's tows and its flights without a stand. The warnings are
 * about names that no font could print.
 */
export async function writeGateChart(
  schedule: Schedule,
  range: ChartRange,
  edition?: string,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { scenario } = schedule;
  const [rows, tows] = [chartRows(schedule), towJobs(schedule)];
  const words = new ChartWords(schedule, rows, tows);
  const paper = new Paper(`Gate chart: ${scenario.name}`);
  const hoursOf = ({ from, to }: ChartRange): string => `${words.time(from)} to ${words.time(to)}`;
  const overlaps = (start: number, end: number, { from, to }: ChartRange): boolean => start < to && end > from;
  const waiting = waitingFlights(schedule).filter(({ start, end }) => overlaps(start, end, range));

  const charts = chartPages(rows, range, ROWS_PER_PAGE).map((page): Sheet => {
    const left = waiting.filter(({ start, end }) => overlaps(start, end, page)).length;
    const warning = left > 0 ? `${plural(left, 'flight')} without a stand in these hours: see the last page` : '';
    const paint = (): void => new ChartPainter(paper, schedule, words, page).paint(warning);
    return { kind: 'Gate chart', hours: hoursOf(page), paint };
  });
  const towsInRange = tows.filter(({ from, to }) => overlaps(from.end, to.start, range));
  const bytes = await paper.print(
    [
      ...charts,
      ...towSheets(paper, words, towsInRange, hoursOf(range)),
      ...waitingSheets(paper, words, waiting, hoursOf(range)),
    ],
    { airport: scenario.airport.name, edition, ...words.titles() },
  );
  const names = listSome([...paper.lettering.spelledOut]);
  const warnings = names
    ? [`No font on this machine has all the letters of ${names}; the chart gives their Unicode numbers.`]
    : [];
  return { bytes, warnings };
}
