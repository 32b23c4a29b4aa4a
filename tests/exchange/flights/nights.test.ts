import { expect, test } from 'vitest';
import { Clock } from '../../../src/domain/model/clock.ts';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { scheduledStay } from '../../../src/domain/model/stay.ts';
import { importFiles, lines, notesOf, staysOf } from '../../support/importing.ts';

const WEEK = lines`
  Date,Flight,A/D,Time,Reg
  2025-12-29,XY9,A,10:00,OK-PARKED
  2026-01-04,XY1,A,22:00,OK-A
  2026-01-05,XY2,D,06:30,OK-A
  2026-01-05,XY1,A,22:00,OK-A
  2026-01-06,XY2,D,06:30,OK-A
  2026-01-11,XY10,D,10:00,OK-PARKED`;

test("an arrival pairs with its aircraft's next departure across days, and one that stays all day holds its stand", async () => {
  const result = await importFiles(WEEK);
  expect(staysOf(result)).toEqual([
    'XY9/10 (29 Dec) 10:00-7 to 10:00+6',
    'XY1/2 (4 Jan) 22:00-1 to 06:30',
    'XY1/2 (5 Jan) 22:00 to 06:30+1',
  ]);
  expect(notesOf(result)).toContain('over two days in 1 stay: XY9/10 (29 Dec)');
  expect(staysOf(await importFiles(WEEK, { date: '2026-01-08' }))).toEqual(['XY9/10 (29 Dec) 10:00-10 to 10:00+3']);
});

test('with a longest stay, aircraft are towed away and in, and hold no stand in between', async () => {
  expect(staysOf(await importFiles(WEEK, { maxStay: 4 * 3600 }))).toEqual(['XY2 05:55 to 06:30', 'XY1 22:00 to 22:35']);
});

test('in a file of one day, what is left over has been there since the night or stays for it', async () => {
  const result = await importFiles(lines`
    Flight,A/D,Time,Reg
    XY2,D,06:30,OK-A
    XY4,D,15:00,OK-B
    XY5,A,11:00,OK-C
    XY7,A,23:50,OK-D`);
  expect(staysOf(result)).toEqual([
    'XY2 00:00 to 06:30',
    'XY5 11:00 to 06:00+1',
    'XY4 00:00 to 15:00',
    'XY7 23:50 to 06:00+1',
  ]);
  expect(notesOf(result)).toMatch(/since the night.* 2 departures: XY2, XY4\.\n.*for the night.* 2 arrivals: XY5, XY7/);
});

test('a list of one direction keeps only the evening arrivals and the morning departures', async () => {
  const arrivals = await importFiles('Flight,STA\nXY3,01:00\nXY1,11:00\nXY5,20:00');
  expect(staysOf(arrivals)).toEqual(['XY3 01:00 to 06:00', 'XY1 11:00 to 11:35', 'XY5 20:00 to 06:00+1']);
  expect(notesOf(arrivals)).toContain('leave out the other half of 1 movement: XY1');
  expect(staysOf(await importFiles('Flight,STD\nXY6,00:20\nXY2,07:00\nXY4,15:00'))).toEqual([
    'XY6 22:50-1 to 00:20',
    'XY2 00:00 to 07:00',
    'XY4 14:25 to 15:00',
  ]);
});

test('an aircraft that the file shows to have left is not on the ground twice', async () => {
  const file = 'Flight,A/D,Time,Reg\nXY1,A,09:00,OK-A\nXY3,A,19:00,OK-A\nXY4,D,20:00,OK-A';
  expect(staysOf(await importFiles(file))).toEqual(['XY1 09:00 to 09:35', 'XY3/4 19:00 to 20:00']);
});

test('rows of turns with one half each pair across the night, by registration or else by airline and type', async () => {
  const file = lines`
    Date,Arr Flight,STA,Dep Flight,STD,Reg,Type
    2026-01-05,XY1,21:00,,RON,OK-A,320
    2026-01-05,ZZ1,22:00,,RON,,E90
    2026-01-06,,RON,XY2,07:00,OK-A,320
    2026-01-06,,RON,ZZ2,08:00,,E90`;
  expect(staysOf(await importFiles(file))).toEqual(['XY1/2 21:00 to 07:00+1', 'ZZ1/2 22:00 to 08:00+1']);
});

test('a night with more aircraft than stands is pointed out', async () => {
  const rows = Array.from({ length: 15 }, (_, i) => `XY${i},22:00,07:00+1`);
  const result = await importFiles(
    `Flight,STA,STD\n${rows.join('\n')}`,
    {},
    { airport: defaultAirport('Field', 'UTC') },
  );
  expect(notesOf(result)).toContain('At 22:00 on 5 January, 15 aircraft need a stand and the airport has 14 places');
});

/** Three weeks around a change of the clocks: daily flights at shifting times, some without a registration. */
function season(seed: number): string {
  let state = seed;
  const next = (below: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
  const rows = ['Time,Flight,A/D,Reg,Type'];
  for (let aircraft = 0; aircraft < 12; aircraft++) {
    let time = Date.parse('2026-03-18') + next(600) * 60_000;
    for (let side = 0; time < Date.parse('2026-04-09'); side ^= 1) {
      const stamp = new Date(time).toISOString().slice(0, 16);
      const flight = `${aircraft % 2 ? 'XY' : 'ZZ'}${10 * aircraft + 2 * next(2) + side + 1}`;
      if (next(25) > 0) rows.push(`${stamp},${flight},${'AD'[side]},${aircraft < 6 ? `OK-A${aircraft}` : ''},320`);
      time += (70 + next([60, 60, 700, side ? 300 : 4000][next(4)])) * 60_000;
    }
  }
  return rows.join('\n');
}

test.each([1, 2, 3])('every day has the same stay across midnight, imported alone or in a range (%i)', async (seed) => {
  const [file, timeZone] = [season(seed), 'Europe/Prague'];
  const range = await importFiles(file, { date: '2026-03-26', until: '2026-04-01', timeZone });
  const days = [range, ...range.laterDays].map(({ scenario }) => scenario);
  expect(days.map(({ day }) => day.date.slice(8)).join()).toBe('26,27,28,29,30,31,01');

  const crossing = (scenario, date) => {
    const [clock, midnight] = [Clock.of(scenario), new Clock(date, timeZone).toEpochMs(0)];
    return scenario.day.flights.flatMap((flight) => {
      const { start, end } = scheduledStay(scenario, flight);
      const [from, to] = [start, end].map((time) => clock.toEpochMs(time));
      return from < midnight && to > midnight ? `${flight.id} ${from} ${to}` : [];
    });
  };
  for (const [i, scenario] of days.entries()) {
    const { date } = scenario.day;
    expect((await importFiles(file, { date, timeZone })).scenario.day).toEqual(scenario.day);
    expect(scenario.airport).toEqual(days[0].airport);
    expect(crossing(scenario, date).length).toBeGreaterThan(0);
    if (i > 0) expect(crossing(scenario, date)).toEqual(crossing(days[i - 1], date));
  }
  const arrivals = file.split('\n').filter((row) => row > '2026-03-26' && row < '2026-04-02' && row.includes(',A,'));
  expect(range.report.onDate.arrivals).toBe(arrivals.length);
});

test('a list without dates repeats on each day of a range', async () => {
  const range = await importFiles('Flight,A/D,Time\nXY2,D,06:30\nXY1,A,22:00', { until: '2026-01-06' });
  expect([range, ...range.laterDays].map(staysOf)).toEqual([
    ['XY2 00:00 to 06:30', 'XY1/2 22:00 to 06:30+1'],
    ['XY1/2 22:00-1 to 06:30', 'XY1 22:00 to 06:00+1'],
  ]);
  expect(range.report.flights).toEqual({ all: 3, arrivalOnly: 1, departureOnly: 1, overMidnight: 3 });
});

test.each([
  ['2026-01-04', '2026-01-04 is before 2026-01-05'],
  ['2027-01-05', 'at most 250 days'],
])('a range until %s is refused', async (until, cause) => {
  await expect(importFiles(WEEK, { until })).rejects.toThrow(cause);
});
