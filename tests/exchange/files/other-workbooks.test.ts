import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { importFiles, read, timetable } from '../../support/importing.ts';

const MONDAY = 46_027;
const cell = (value: number, format: string) => ({ t: 'n', v: value, z: format });

function workbook(bookType, date1904 = false) {
  const date = cell(MONDAY - (date1904 ? 1462 : 0), 'dd/mm/yyyy');
  const book = utils.book_new();
  book.Workbook = { WBProps: { date1904 } };
  const flights = [
    ['Date', 'Flight', 'STA', 'STD', 'Aircraft type', 'From'],
    [],
    [date, 'XY1', cell(8.25 / 24, 'hh:mm'), '9:05', 320, '上海'],
    [date, 'XY2', 1000, cell(11.5 / 24, 'h:mm'), '77W'],
    [date, 'XY3', 'soon', '13:00'],
  ];
  utils.book_append_sheet(book, utils.aoa_to_sheet(flights), 'Flights');
  const stands = [
    ['Stand', 'Size'],
    [1, 'wide'],
  ];
  utils.book_append_sheet(book, utils.aoa_to_sheet(stands), 'Stands');
  return write(book, { bookType, type: 'buffer' });
}

test.each([
  ['xls', false],
  ['xls', true],
  ['ods', false],
])('an .%s workbook is read with its dates, times and row numbers (1904 dates: %s)', async (kind, date1904) => {
  const result = await importFiles(workbook(kind, date1904));
  expect(timetable(result)).toEqual(['XY1 08:15>09:05', 'XY2 10:00>11:30']);
  expect(result.scenario.day.flights).toMatchObject([{ size: 'narrow', origin: '上海' }, { size: 'wide' }]);
  expect(result.report).toMatchObject({ listedGates: 1, rejected: [{ row: 5 }] });
});

test('repeats in an .ods count against the limits only where they hold something', async () => {
  const withLastRow = (cellXml: string) => {
    const parts = unzipSync(workbook('ods'));
    const row = `<table:table-row table:number-rows-repeated="900000">${cellXml}</table:table-row></table:table>`;
    return zipSync({
      ...parts,
      'content.xml': strToU8(strFromU8(parts['content.xml']).replace('</table:table>', row)),
    });
  };
  const repeated = '<table:table-cell table:number-columns-repeated="900"';
  expect((await read(withLastRow(`${repeated}/>`))).tables[0].rows).toHaveLength(3);
  await expect(read(withLastRow(`${repeated} office:value-type="float" office:value="1"/>`))).rejects.toThrow(
    'reaches row 900005 and column 900',
  );
});

test("an .ods's own date and time cells are read as written, whatever this machine's zone", async () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const text = (words: string) =>
    `<table:table-cell office:value-type="string"><text:p>${words}</text:p></table:table-cell>`;
  const typed = (kind: string, value: string) =>
    `<table:table-cell office:value-type="${kind}" office:${kind}-value="${value}"><text:p>?</text:p></table:table-cell>`;
  const rows = [
    ['Flight', 'STA', 'STD'].map(text),
    [text('XY1'), typed('date', '2026-01-05T08:15:00'), typed('time', 'PT09H05M00S')],
  ].map((cells) => `<table:table-row>${cells.join('')}</table:table-row>`);
  const parts = unzipSync(workbook('ods'));
  const content = strFromU8(parts['content.xml']).replace(/<table:table-row.*?(?=<\/table:table>)/s, rows.join(''));
  const result = await importFiles(zipSync({ ...parts, 'content.xml': strToU8(content) }));
  vi.unstubAllEnvs();
  expect(timetable(result)).toEqual(['XY1 08:15>09:05']);
});
