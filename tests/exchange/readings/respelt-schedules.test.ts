import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ImportQuestion } from '../../../src/exchange/import-question.ts';
import { DATE, importFiles, timetable } from '../../support/importing.ts';

/** One row of a clean schedule. Times are minutes since midnight. */
type Row = Record<string, string | number>;
type Column = [spellings: string[], cell: (row: Row, index: number) => string | number];

const clock = (minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16);
const of = (key: string) => (row: Row) => row[key];
const at =
  (key: string, later = 0) =>
  (row: Row) =>
    clock(Number(row[key]) + later);

const COMMON: Column[] = [
  [['Date', 'Flight date', 'Date of operation', 'Traffic date', 'Datum'], () => DATE],
  [['Aircraft type', 'A/C', 'Equipment', 'AC sys code', 'Fleet', 'Frame'], of('type')],
];
const FLIGHT: Column = [['Flight', 'Flight no', 'Flt', 'Flight designator', 'Fnr', 'Flight key'], of('flight')];
const STA: Column = [
  ['STA', 'Scheduled arrival', 'Arr time', 'SIBT', 'Arrival', 'Sched arr stamp', 'On block'],
  at('sta'),
];
const STD: Column = [
  ['STD', 'Scheduled departure', 'Dep time', 'SOBT', 'Departure', 'Sched dep stamp', 'Off block'],
  at('std'),
];

const COLUMNS: Record<string, Column[]> = {
  turns: [
    [['Arr flight', 'Flight in', 'Inbound flight', 'Arrival flight key'], of('inbound')],
    STA,
    [['Dep flight', 'Flight out', 'Outbound flight', 'Departure flight key'], of('outbound')],
    STD,
  ],
  movements: [
    FLIGHT,
    [['A/D', 'Direction', 'ArrDep', 'Movement', 'Leg kind', 'Type'], of('side')],
    [['Time', 'Scheduled', 'Scheduled time', 'STO', 'Sched stamp'], at('time')],
  ],
  legs: [
    FLIGHT,
    [['Origin', 'From', 'Dep airport', 'ADEP', 'Origin node', 'Source'], of('origin')],
    [['Destination', 'To', 'Arr airport', 'ADES', 'Destination node'], of('destination')],
    STD,
    STA,
  ],
};

const DECOYS: Column[] = [
  [['Seats', 'Capacity', 'Config', 'Load'], (_, i) => [150, 220, 320, 180][i % 4]],
  [['Arr flag', 'Arrived', 'Departure flag', 'Is turn-around', 'Dep OK'], (_, i) => i % 2],
  [['Arr', 'In', 'Dep', 'Out'], (_, i) => [150, 220, 145, 310][i % 4]],
  [['Arrival delay', 'Dep delay (min)', 'Taxi time', 'Block time', 'Distance'], (_, i) => 5 + 7 * i],
  [['Actual arrival', 'ATA', 'ETA', 'Arrival end', 'Bags on belt', 'Landing'], at('sta', 15)],
  [['Actual departure', 'ATD', 'TOBT', 'Boarding', 'Gate closes', 'Crew departure time'], at('std', -10)],
  [['Start', 'From time', 'Service start', 'Check-in opens', 'Fuelling time'], at('sta', -120)],
  [['End', 'End time', 'Cleaning done', 'Last updated'], at('sta', 10)],
  [['Created', 'Booking date', 'Extract date', 'Season start', 'Valid until'], () => '2025-11-20'],
  [['ID', 'No', 'Index', 'Record'], (_, i) => 1001 + i],
  [['Handler', 'Country', 'Hall', 'Remarks'], (_, i) => ['SWP', 'MNZ', 'GGS'][i % 3]],
  [['Previous flight', 'Connecting flight', 'Crew from flight'], (_, i) => `QQ${700 + i}`],
  [['Turn time', 'Ground time', 'Duration'], (_, i) => clock(45 + 5 * i)],
];

const STYLES: ((header: string) => string)[] = [
  (header) => header,
  (header) => header.toUpperCase().replaceAll(' ', '_'),
  (header) => header.toLowerCase().replaceAll(' ', '.'),
  (header) => header.replace(/ (.)/g, (_, letter) => letter.toUpperCase()),
  (header) => `src_${header.replaceAll(' ', '_')}`,
];

function rowsOf(shape: string, stays: { start: number; length: number }[]): Row[] {
  return stays.flatMap(({ start, length }, i): Row[] => {
    const [sta, std] = [5 * start, 5 * (start + length)];
    const [inbound, outbound] = [11, 12].map((number) => `${['XY', 'ZZ', 'QR'][i % 3]}${number + 10 * i}`);
    const [type, far] = [['A320', 'B77W', 'E190', 'B738'][i % 4], ['AAA', 'BBB', 'CCC'][i % 3]];
    if (shape === 'turns') return [{ inbound, outbound, sta, std, type }];
    return [
      { flight: inbound, side: 'A', time: sta, sta, std: sta - 90, origin: far, destination: 'HUB', type },
      { flight: outbound, side: 'D', time: std, sta: std + 90, std, origin: 'HUB', destination: far, type },
    ];
  });
}

async function dayOf(columns: [string, Column[1]][], rows: Row[]) {
  const lines = [columns.map(([header]) => header), ...rows.map((row, i) => columns.map(([, cell]) => cell(row, i)))];
  const result = await importFiles(lines.map((cells) => cells.join(',')).join('\n'));
  return timetable(result).map((line, i) => `${line} ${result.scenario.day.flights[i].size}`);
}

const stay = fc.record({ start: fc.integer({ min: 72, max: 220 }), length: fc.integer({ min: 7, max: 36 }) });
const RUNS = 150;

test.each(Object.keys(COLUMNS))('%s with respelt headers and decoy columns import the same, or ask', async (shape) => {
  const clean = [...COLUMNS[shape], ...COMMON];
  let asked = 0;
  const property = fc.asyncProperty(
    fc.array(stay, { minLength: 4, maxLength: 10 }),
    fc.subarray(DECOYS, { maxLength: 4 }),
    fc.constantFrom(...STYLES),
    fc.array(fc.nat(1000), { minLength: 24, maxLength: 24 }),
    async (stays, decoys, style, dice) => {
      const rows = rowsOf(shape, stays);
      const expected = await dayOf(
        clean.map(([[header], cell]) => [header, cell]),
        rows,
      );
      const columns = [...clean, ...decoys]
        .map(([spellings, cell], i) => ({
          header: style(spellings[dice[i] % spellings.length]),
          cell,
          place: dice[12 + i],
        }))
        .sort((a, b) => a.place - b.place);
      const headers = columns.map(({ header }) => header).join();
      try {
        const day = await dayOf(
          columns.map(({ header, cell }) => [header, cell]),
          rows,
        );
        expect(day, headers).toEqual(expected);
      } catch (error) {
        if (!(error instanceof ImportQuestion)) throw error;
        asked++;
      }
    },
  );
  await fc.assert(property, { seed: 20_260_115, numRuns: RUNS });
  // Asking every time would never be wrong, and of no use.
  expect(asked).toBeLessThan(RUNS / 10);
});
