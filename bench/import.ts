import { cpus } from 'node:os';
import writeXlsxFile from 'write-excel-file/node';
import { dayOfIsoDate, isoDate } from '../src/exchange/cells/dates.ts';
import { mapTables } from '../src/exchange/columns/map-tables.ts';
import { readFiles } from '../src/exchange/files/read-files.ts';
import { importDay } from '../src/exchange/import-day.ts';

/** Imports generated files of two sizes, one ten times the other, and prints how the time grows. */

const FIRST_DAY = Date.UTC(2026, 0, 5);
const DATE = '2026-01-07';
const HEADER = ['Date', 'Airline', 'Flight', 'A/D', 'Time', 'Airport', 'Type'];
const TYPES = ['320', '738', 'E90', 'AT7', '789'];
const RUNS = 3;

interface Case {
  name: string;
  rows: number;
  /** Every day of the file is taken, at this many rows a day. */
  rangePerDay?: number;
  fileOf(rows: number): Uint8Array | Promise<Uint8Array>;
}

/** Arrivals and their departures, so many a day, over as many days as the rows need. */
function movements(rows: number, perDay: number, firstDay = FIRST_DAY): string[][] {
  const body = Array.from({ length: rows }, (_, i) => {
    const [turn, isDeparture] = [(i % perDay) >> 1, i % 2 === 1];
    const minute = 300 + ((turn * 37) % 1000) + (isDeparture ? 55 : 0);
    const [date, time] = new Date(firstDay + (Math.floor(i / perDay) * 1440 + minute) * 60_000)
      .toISOString()
      .split('T');
    const number = 1 + 2 * Math.floor(turn / 9) + Number(isDeparture);
    return [
      date,
      `X${turn % 9}`,
      String(number),
      isDeparture ? 'D' : 'A',
      time.slice(0, 5),
      `A${turn % 97}`,
      TYPES[turn % 5],
    ];
  });
  return [HEADER, ...body];
}

function csv(rows: string[][]): Uint8Array {
  return Buffer.from(rows.map((cells) => cells.join(',')).join('\n'));
}

const CASES: Case[] = [
  { name: 'CSV, more days', rows: 100_000, fileOf: (rows) => csv(movements(rows, 2000)) },
  { name: 'CSV, one busier day', rows: 3600, fileOf: (rows) => csv(movements(rows, rows, Date.parse(DATE))) },
  {
    name: 'CSV, all its days as a range',
    rows: 8000,
    rangePerDay: 400,
    fileOf: (rows) => csv(movements(rows, 400, Date.parse(DATE))),
  },
  { name: 'XLSX, more days', rows: 10_000, fileOf: (rows) => writeXlsxFile(movements(rows, 400)).toBuffer() },
];

/** The least of a few runs, in processor time, which other programs disturb less than they do the clock. */
async function secondsToImport({ fileOf, rangePerDay }: Case, rows: number): Promise<number> {
  const bytes = await fileOf(rows);
  const until = rangePerDay ? isoDate(dayOfIsoDate(DATE) + rows / rangePerDay - 1) : undefined;
  const runs: number[] = [];
  while (runs.length < RUNS) {
    const before = process.cpuUsage();
    const { tables } = await readFiles([{ name: 'schedule', bytes }]);
    importDay(mapTables(tables), {}, { date: DATE, until });
    const { user, system } = process.cpuUsage(before);
    runs.push((user + system) / 1e6);
  }
  return Math.min(...runs);
}

const results = [];
for (const benchmark of CASES) {
  const { name, rows } = benchmark;
  const small = await secondsToImport(benchmark, rows);
  const large = await secondsToImport(benchmark, 10 * rows);
  const rounded = (value: number): number => Number(value.toFixed(2));
  results.push({
    name,
    rows,
    seconds: rounded(small),
    'seconds, ten times the rows': rounded(large),
    ratio: rounded(large / small),
  });
}
console.table(results);
console.log(
  `${cpus()[0].model}, Node ${process.version}; peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
);
