import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { MAX_FILE_BYTES } from '../../../src/domain/contract/file-size.ts';
import { readFiles } from '../../../src/exchange/files/read-files.ts';
import { importFiles, lines, notesOf, read, timetable, timetableOf } from '../../support/importing.ts';

const CLEAN = lines`
  Date,Arr Flight,STA,Dep Flight,STD,Type
  2026-01-05,XY12,08:15,XY13,09:05,A320
  2026-01-05,XY22,23:40,XY23,00:30,B738`;
const FLIGHTS = ['XY12/13 08:15>09:05', 'XY22/23 23:40>00:30+1'];
const [HEADER, FIRST, SECOND] = CLEAN.trim().split('\n');

function workbook(sheets: Record<string, unknown[][]>): Promise<Buffer> {
  return writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}

test.each<[string, string | Uint8Array]>([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['semicolons, named in a first line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['quotes and spaces around every cell', CLEAN.replace(/[^,\n]+/g, ' "$& " ')],
  ['lower case', CLEAN.toLowerCase()],
  [
    'titles, empty rows, a total and a footer',
    `Stand plan\nPrinted:,2026-01-02 14:00\n\n${HEADER}\n${FIRST}\n,,,\n${SECOND}\nTotal,2\nSource: ops`,
  ],
  ['the header again on a new page', [HEADER, FIRST, 'Page 2', HEADER, SECOND].join('\n')],
  [
    'Arrival and Departure above the headers',
    `,Arrival,,Departure,,\nDate,Flight,Time,Flight,Time,Type\n${FIRST}\n${SECOND}`,
  ],
  ['the same headers twice', `Date,Flight,Time,Flight,Time,Type\n${FIRST}\n${SECOND}`],
  [
    'a Markdown table',
    [HEADER, '-,-,-,-,-,-', FIRST, SECOND].map((line) => `| ${line.replaceAll(',', ' | ')} |`).join('\n'),
  ],
  ['gzip', gzipSync(CLEAN)],
  ['a zip', zipSync({ 'readme.txt': Buffer.from('Hello'), 'day.csv': Buffer.from(CLEAN) })],
])('a file with %s gives the same flights as a clean one', async (_, content) => {
  const result = await importFiles(content);
  expect(timetable(result)).toEqual(FLIGHTS);
  expect(result.report.rows).toMatchObject({ imported: 2, rejected: 0 });
});

test.each([
  ['windows-1252', 'Zürich', '5afc72696368'],
  ['windows-1251', 'Москва', 'cceef1eae2e0'],
  ['gb18030', '广州白云', 'b9e3d6ddb0d7d4c6'],
  ['shift_jis', '東京羽田', '938c8b9e89489363'],
  ['UTF-8 mixed with windows-1252', 'Mérignac-Bâle-Zürich', '4dc3a97269676e61632d42c3a26c652d5afc72696368'],
  ['euc-kr', '인천공항', 'c0cec3b5b0f8c7d7'],
])('%s is recognised, and a note shows how it reads', async (encoding, city, hex) => {
  const { tables, notes } = await read(
    Buffer.concat([Buffer.from('Flight,STA,From\nXY1,10:00,'), Buffer.from(hex, 'hex')]),
  );
  expect(tables[0].rows[0].cells[2]).toBe(city);
  expect(notes).toEqual([
    { text: expect.stringContaining(`${encoding}, which gives "${city.slice(0, 8)}`), setting: 'encoding' },
  ]);
});

test('a named encoding overrules the guess', async () => {
  const bytes = Buffer.from('Flight,STA,From\nXY1,10:00,Plze\xf2', 'latin1');
  const { tables } = await readFiles([{ name: 'day.csv', bytes }], { encoding: 'windows-1250' });
  expect(tables[0].rows[0].cells[2]).toBe('Plzeň');
});

test('a stray quote or separator costs only its own row', async () => {
  const result = await importFiles(
    [
      HEADER,
      '2026-01-05,XY1,"07:00,XY2,08:00,A320',
      FIRST,
      '2026-01-05,XY,3,07:00,XY4,08:00,A320',
      'oops',
      SECOND.replace('B738', '"B738"'),
    ].join('\n'),
  );
  expect(timetable(result)).toEqual(FLIGHTS);
  expect(result.report.rejected.map(({ row, cause }) => `${row} ${cause}`)).toEqual([
    '2 ""07:00" under "STA" is not a time',
    '4 has 7 cells where the others have 6; is a separator inside a cell?',
    '5 holds only "oops"',
  ]);
});

test('arrivals above departures on one sheet are two tables', async () => {
  const board = 'ARRIVALS\nFlight,Time,Reg\nXY12,08:15,OK-A\n\nDEPARTURES\nFlight,Time,Reg\nXY13,09:05,OK-A';
  expect(await timetableOf(board)).toEqual([FLIGHTS[0]]);
  expect(await timetableOf(board.replace('DEPARTURES\nFlight,Time,Reg', 'Departures'))).toEqual([FLIGHTS[0]]);
});

test('a workbook is read from whichever sheet holds the schedule, with date cells, time cells and text alike', async () => {
  const date = { value: new Date('2026-01-05'), format: 'dd/mm/yyyy' };
  const time = (clock: string) => ({ value: new Date(`1899-12-30T${clock}Z`), format: 'hh:mm' });
  const result = await importFiles(
    await workbook({
      Notes: [['Ask ops'], ['before changing']],
      Week: [
        HEADER.split(','),
        [date, 'XY12', time('08:15'), 'XY13', ' 9:5', 320],
        [date, 'XY22', 2340, 'XY23', time('00:30'), 738],
      ],
    }),
  );
  expect(timetable(result)).toEqual(FLIGHTS);
  expect(notesOf(result)).toContain('Notes (1 row) was not read');
});

test('sheets named Arrivals and Departures are read together, and sheets named by date each on their date', async () => {
  const sheet = (flight: string, time: string) => [
    ['Flight', 'Time'],
    [flight, time],
  ];
  expect(
    await timetableOf(await workbook({ Arrivals: sheet('XY12', '08:15'), Departures: sheet('XY13', '09:05') })),
  ).toEqual([FLIGHTS[0]]);
  const arrivals = (flight: string) => [
    ['Flight', 'STA'],
    [flight, '10:00'],
  ];
  expect(await timetableOf(await workbook({ '4 Jan': arrivals('XY1'), '5 Jan': arrivals('XY2') }))).toEqual([
    'XY2 10:00>',
  ]);
  await expect(importFiles(await workbook({ Old: arrivals('XY1'), New: arrivals('XY2') }))).rejects.toMatchObject({
    setting: 'sheet',
  });
});

test.each<[string, string | Uint8Array, string]>([
  ['an empty file', '', 'holds no rows of data'],
  ['a broken old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'is not a workbook that can be read'],
  ['a slot message', 'SCR\n/\nW25\n10JAN\nAAA\nNXY1 XY2 05JAN 180320 BBB0920 1010BBB JJ', 'is a slot message'],
  ['a PDF', '%PDF-1.7', 'is a PDF'],
  ['a web page', '<html><table></table></html>', 'is JSON, XML or a web page'],
  ['half a zip', zipSync({ 'a.csv': Buffer.from(CLEAN) }).subarray(0, 60), 'is damaged or cut short'],
  ['a zip that is no workbook', zipSync({ 'a.xml': Buffer.from('<a/>') }), 'is not a workbook'],
])('%s is refused with its cause', async (_, content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test('files past a limit are refused', async () => {
  const huge = new Uint8Array(MAX_FILE_BYTES + 1);
  await expect(read(huge)).rejects.toThrow('is more than 100 MB');
  await expect(read(gzipSync(huge, { level: 1 }))).rejects.toThrow('unzips to more than 100 MB');
  await expect(read(zipSync({ 'xl/sharedStrings.xml': huge }, { level: 1 }))).rejects.toThrow(
    'unzips to more than 100 MB',
  );
  await expect(read('a,b\n'.repeat(1_001_000))).rejects.toThrow('more than 1,000,000 rows');

  const farCell = Buffer.from(
    '<worksheet><sheetData><row r="900000"><c r="ZZ900000"><v>1</v></c></row></sheetData></worksheet>',
  );
  const zip = Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': farCell }));
  await expect(read(zip)).rejects.toThrow('reaches row 900000 and column 702');
});

test('a day of more than 20,000 flights is refused', async () => {
  const rows = Array.from({ length: 20_001 }, (_, i) => `T${i},10:00,11:00`);
  await expect(importFiles(`Turn,STA,STD\n${rows.join('\n')}`)).rejects.toThrow('more than 20,000 flights');
});

test('a time cell passes midnight only in a column that starts before it', async () => {
  const rows = (...serials: number[]) => [
    ['Flight', 'STA'],
    ...serials.map((value, i) => [`XY${i}`, { value, format: 'hh:mm' }]),
  ];
  expect(await timetableOf(await workbook({ Day: rows(0.75, 1.125) }))).toEqual(['XY0 18:00>', 'XY1 03:00+1>']);
  expect(await timetableOf(await workbook({ Day: rows(1.125, 1.75) }))).toEqual(['XY0 03:00>', 'XY1 18:00>']);
});
