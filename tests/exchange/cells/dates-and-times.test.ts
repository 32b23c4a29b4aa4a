import { expect, test } from 'vitest';
import { dayOfIsoDate, isoDate, parseWeekdays } from '../../../src/exchange/cells/dates.ts';
import { numberStyleOf, parseDay, parseStamp } from '../../../src/exchange/cells/times.ts';

const style = { order: 'day-first', near: dayOfIsoDate('2026-01-05'), numbers: 'hhmm' } as const;
const at = (hour: number, minute: number) => hour * 3600 + minute * 60;

test.each([
  ...['2026-03-04', '2026/3/4', '04/03/2026', '4.3.26', '04-Mar-2026', '04MAR26', '4 March 2026', 'March 4th, 2026'],
  ...['Wed, 4 Mar 2026', 'Mi 04.03.2026', '4 de marzo de 2026', '4. März 2026', '2026年3月4日', '20260304', '46085'],
  ...['04MAR', 'Wednesday, Mar 04', '2026-03-04 00:00:00', '04/03/2026 12:00:00 AM'],
])('%s is 4 March 2026', (text) => {
  expect(isoDate(parseDay(text, style))).toBe('2026-03-04');
});

test.each(['31/02/2026', '2026-13-01', 'March', '12', '4 Foo 2026', '10:30'])('%s is no date', (text) => {
  expect(parseDay(text, style)).toBeUndefined();
});

test.each([
  ...['19:05', '19:05:00', '19:5', '1905', '1905.0', '1,905', '190500', '19.05', '19h05', '7:05 pm', '07:05PM'],
  ...['7.05 p.m.', '1905L', '19:05 CET', '19:05 Uhr', '１９：０５', '0.795139', '1899-12-30 19:05:00'],
])('%s is five past seven in the evening', (text) => {
  expect(parseStamp(text, style)).toEqual({ seconds: at(19, 5) });
});

test.each([
  ['5', { seconds: at(0, 5) }],
  ['12:10 am', { seconds: at(0, 10) }],
  ['12:10 pm', { seconds: at(12, 10) }],
  ['7pm', { seconds: at(19, 0) }],
  ['24:00', { seconds: at(24, 0) }],
  ['2400', { seconds: at(24, 0) }],
  ['25:30', { seconds: at(25, 30) }],
  ['00:20+1', { seconds: at(0, 20), daysLater: 1 }],
  ['2350 (-1)', { seconds: at(23, 50), daysLater: -1 }],
  ['0830Z', { seconds: at(8, 30), offset: 0 }],
  ['08:30 UTC+2', { seconds: at(8, 30), offset: 7200 }],
  ['1970-01-02T08:30:00.000-03:30', { day: 1, seconds: at(8, 30), offset: -12_600 }],
  ['08:30 02/01/1970', { day: 1, seconds: at(8, 30) }],
  ['02JAN70 0830', { day: 1, seconds: at(8, 30) }],
  ['197001020830', { day: 1, seconds: at(8, 30) }],
  ['46027.5', { day: style.near, seconds: at(12, 0) }],
])('%s is read in full', (text, stamp) => {
  expect(parseStamp(text, style)).toEqual(stamp);
});

test.each(['10:75', '2530', '13:00 pm', '31:00', 'soon', '-830', '10:30 10:45'])('%s is no time', (text) => {
  expect(parseStamp(text, style)).toBeUndefined();
});

test.each([
  [['0.25', '0.5', '0.354167'], '0.25', at(6, 0)],
  [['0.25', '8.3', '14'], '0.25', at(0, 25)],
  [['0.25', '8.3', '14'], '14', at(14, 0)],
  [['14', '830', '1455'], '14', at(0, 14)],
])('among %j, %s is read as the column means it', (column, text, seconds) => {
  expect(parseStamp(text, { ...style, numbers: numberStyleOf(column) })).toEqual({ seconds });
});

test.each([
  '1.3.5..',
  '1 3 5',
  '1030500',
  '1-3-5--',
  'YNYNYNN',
  '1010100',
  'M-W-F--',
  'Mon, Wed, Fri',
  'Mo Mi Fr',
  'X2467',
])('%s is Monday, Wednesday and Friday', (text) => expect(parseWeekdays(text)).toEqual([1, 3, 5]));

test('a range of weekdays may run over the weekend', () => {
  expect(parseWeekdays('Fri-Mon')).toEqual([1, 5, 6, 7]);
  expect(parseWeekdays('1-5')).toEqual([1, 2, 3, 4, 5]);
});
