import { flightLabel } from '../../domain/reports/names.ts';
import type { ChartWords } from './chart-words.ts';
import { GREYS, PAGE, type Paper, type Sheet } from './paper.ts';
import { rampName, type TowJob, type WaitingFlight } from './ramp-lists.ts';

interface Column<Item> {
  header: string;
  /** In points. */
  width: number;
  read(item: Item): string | number | undefined;
  isBold?: boolean;
}

const ROW_HEIGHT = 17;
const ROWS_PER_PAGE = Math.floor((PAGE.bottom - PAGE.top) / ROW_HEIGHT);

export function towSheets(paper: Paper, words: ChartWords, tows: readonly TowJob[], hours: string): Sheet[] {
  const purposeOf = ({ departure }: TowJob): string => {
    if (!departure) return 'Parking';
    const offBlock = departure.offBlock === undefined ? '' : `, off-block ${words.time(departure.offBlock)}`;
    return `${rampName(departure.number)}${offBlock}`;
  };
  return listSheets(paper, { kind: 'Tow list', hours }, tows, [
    { header: 'Tow', width: 34, read: ({ number }) => number },
    { header: 'Start', width: 68, read: ({ from }) => words.time(from.end), isBold: true },
    { header: 'From', width: 82, read: ({ from }) => words.place(from), isBold: true },
    { header: 'To', width: 82, read: ({ to }) => words.place(to), isBold: true },
    { header: 'On stand', width: 66, read: ({ to }) => words.time(to.start) },
    { header: 'Registration', width: 72, read: ({ flight }) => flight.registration, isBold: true },
    { header: 'Type', width: 52, read: ({ flight }) => flight.aircraftType ?? flight.size },
    { header: 'Flight', width: 104, read: ({ flight }) => rampName(flightLabel(flight)) },
    { header: 'Towed for', width: 160, read: purposeOf },
    { header: 'Tug', width: 34, read: ({ tug }) => tug },
    { header: 'Done', width: 32, read: () => '☐' },
  ]);
}

export function waitingSheets(
  paper: Paper,
  words: ChartWords,
  flights: readonly WaitingFlight[],
  hours: string,
): Sheet[] {
  return listSheets(paper, { kind: 'Flights without a stand', hours }, flights, [
    { header: 'Flight', width: 104, read: ({ flight }) => rampName(flightLabel(flight)), isBold: true },
    { header: 'From', width: 66, read: ({ start }) => words.time(start), isBold: true },
    { header: 'Until', width: 66, read: ({ end }) => words.time(end), isBold: true },
    { header: 'Registration', width: 72, read: ({ flight }) => flight.registration },
    { header: 'Type', width: 52, read: ({ flight }) => flight.aircraftType ?? flight.size },
    { header: 'Route', width: 66, read: ({ flight }) => [flight.origin, flight.destination].filter(Boolean).join('–') },
    { header: 'Why', width: 360, read: ({ why }) => why },
  ]);
}

function listSheets<Item>(
  paper: Paper,
  heading: Omit<Sheet, 'paint'>,
  items: readonly Item[],
  columns: Column<Item>[],
): Sheet[] {
  function paintRow(row: number, cellOf: (column: Column<Item>) => { text: string; isBold?: boolean }): void {
    const bottom = PAGE.top + row * ROW_HEIGHT;
    let x = PAGE.left;
    for (const column of columns) {
      const { text, isBold } = cellOf(column);
      paper.lettering.write(text, x, bottom - 5, { size: 9, isBold, width: column.width - 5 });
      x += column.width;
    }
    paper.line(PAGE.left, bottom, PAGE.right, bottom, row === 0 ? 0.8 : 0.3, row === 0 ? 'black' : GREYS.rule);
  }
  return Array.from({ length: Math.ceil(items.length / ROWS_PER_PAGE) }, (_, page) => ({
    ...heading,
    paint() {
      paintRow(0, ({ header }) => ({ text: header }));
      for (const [i, item] of items.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE).entries())
        paintRow(i + 1, ({ read, isBold }) => ({ text: String(read(item) ?? ''), isBold }));
    },
  }));
}
