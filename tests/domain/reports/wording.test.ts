import { expect, test } from 'vitest';
import { Clock } from '../../../src/domain/model/clock.ts';
import { labelTowPin, listOf, listSome } from '../../../src/domain/reports/wording.ts';

test.each([
  ['', '', ''],
  ['A', 'A', 'A'],
  ['ABC', 'A, B and C', 'A, B, C'],
  ['ABCD', 'A, B and 2 more', 'A, B and 2 more'],
])('the list %j is shortened only where that leaves out two or more', (items, inSentence, inBrackets) => {
  expect([listOf([...items], 2), listSome([...items], 2)]).toEqual([inSentence, inBrackets]);
});

test.each([
  [[], 'XY1 never towed'],
  [[{}], 'XY1 towed once'],
  [[{}, {}], 'XY1 towed twice'],
  [[{ to: 'R1', start: 36_300 }, {}], 'XY1 towed to R1 at 10:05, then again'],
  [[{}, { to: 'B2' }], 'XY1 towed, then to B2'],
])('the pinned tows %j read as a phrase', (tows, phrase) => {
  expect(labelTowPin({ flight: 'XY1', tows }, new Clock('2026-01-05', 'UTC'))).toBe(phrase);
});
