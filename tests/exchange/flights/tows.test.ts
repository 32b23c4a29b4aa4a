import { expect, test } from 'vitest';
import { importFiles, lines, notesOf, timetable } from '../../support/importing.ts';

const at = (hours: number) => hours * 3600;

const PARTS = lines`
  Turn,Arr Time,Dep Time,Actyp,turn_part,Stand
  1,06:00,07:30,333,1,N1
  1,07:30,15:00,333,2,R9
  1,15:00,17:00,333,3,N2
  2,09:00,10:00,320,0,N1`;

test('rows that list the parts of a stay are one aircraft, with its tows', async () => {
  const result = await importFiles(PARTS, { undated: 'same-day' });
  expect(timetable(result)).toEqual(['1 06:00>17:00', '2 09:00>10:00']);
  expect(result.tows).toEqual([
    { flight: '1', start: at(7.5), to: 'R9' },
    { flight: '1', start: at(15), to: 'N2' },
  ]);
  expect(result.report).toMatchObject({ rows: { imported: 4 }, stands: { count: 2, towed: 1 } });
  expect(result.scenario.airport.gates.find(({ id }) => id === 'R9')?.cost).toBeGreaterThan(0);
  expect(result.scenario.towPins).toBeUndefined();
});

test('as pins, a tow keeps its stand, and its time where the rules allow that', async () => {
  const result = await importFiles(PARTS.replaceAll('15:00', '16:00'), { stands: 'pins', undated: 'same-day' });
  expect(result.scenario.towPins).toEqual([{ flight: '1', tows: [{ start: at(7.5), to: 'R9' }, { to: 'N2' }] }]);
  expect(notesOf(result)).toContain('less time on stand');
});

test('without part numbers, one registration on the next stand minutes later was towed; hours later, it flew', async () => {
  const file = lines`
    Reg,STA,STD,Stand
    OK-A,06:00,07:00,A1
    OK-A,07:15,12:00,R1
    OK-A,15:00,16:00,A2`;
  const result = await importFiles(file);
  expect(timetable(result)).toEqual(['OK-A 06:00>12:00', 'OK-A (2) 15:00>16:00']);
  expect(result.tows).toEqual([{ flight: 'OK-A', start: at(7), to: 'R1' }]);
});

test("numbered parts that each repeat the stay's times give its stands, and leave the tows' times open", async () => {
  const file = 'Turn,STA,STD,Part,Stand\nK1,06:00,17:00,2,R9\nK1,06:00,17:00,1,N1\nK1,06:00,17:00,3,N2';
  const { scenario, tows, report } = await importFiles(file, { stands: 'pins' });
  expect(scenario.pins).toEqual([{ flight: 'K1', task: 'gate', resource: 'N1' }]);
  expect(scenario.towPins).toEqual([{ flight: 'K1', tows: [{ to: 'R9' }, { to: 'N2' }] }]);
  expect(tows.map(({ start }) => start)).toEqual([at(6.75), at(16)]);
  expect(report.rows.imported).toBe(3);
});

test('an aircraft that leaves from another stand is towed there late, if its stay is long enough', async () => {
  const result = await importFiles('Flight,STA,STD,Arr stand,Dep stand\nXY1,06:00,14:00,A1,B1\nXY3,07:00,08:00,A2,B2');
  expect(result.tows).toEqual([{ flight: 'XY1', start: at(13), to: 'B1' }]);
  expect(notesOf(result)).toContain('do not allow were not used: XY3 (its stay is under 3 h 00)');
});

test('a newer file keeps the pinned tows that still fit', async () => {
  const { scenario } = await importFiles(PARTS, { stands: 'pins', undated: 'same-day' });
  const update = (std) => importFiles(`Turn,STA,STD,Type\n1,06:00,${std},333`, {}, { day: scenario });
  expect((await update('17:30')).scenario.towPins).toEqual(scenario.towPins);
  const earlier = await update('16:00');
  expect(earlier.scenario.towPins).toBeUndefined();
  expect(earlier.report.difference?.pinsDropped).toContain("1's tows: 15:00 does not fit the new times");
});
