import { expect, test } from 'vitest';
import { minutes, oneOf, optional, Refusal, textList, wholeNumber } from '../../../src/renderer/ui/formats.ts';

test.each([
  ['35', 2100],
  ['1:20', 80],
  ['1.5', 90],
  ['1,5', 90],
  ['80 s', 80],
  ['45 min', 2700],
  ['2 h 10', 7800],
  ['1.5h', 5400],
  ['-5', -300],
  ['−5', -300],
])('"%s" is %i seconds', (text, seconds) => {
  expect(minutes({ min: -3600 }).read(text)).toBe(seconds);
});

test('minutes read back to the second', () => {
  const format = minutes({ min: -200 });
  for (let seconds = -200; seconds <= 200; seconds++) expect(format.read(format.write(seconds))).toBe(seconds);
});

test.each(['', 'soon', '1:75', '-1', '1e3', '1,000', '99999999999'])('"%s" is refused as minutes', (text) => {
  expect(minutes().read(text)).toBeInstanceOf(Refusal);
});

test('a refusal names the limit in the unit typed', () => {
  expect(minutes({ max: 600 }).read('11')).toEqual(new Refusal('The most is 10 min'));
  expect(wholeNumber({ min: 1 }).read('0')).toEqual(new Refusal('The least is 1'));
});

test('a choice is found by its start, but never guessed between two', () => {
  const gates = oneOf(['B1', 'B12', 'Remote']);
  expect(['b1', 'rem'].map(gates.read)).toEqual(['B1', 'Remote']);
  expect(gates.read('B')).toEqual(new Refusal('Choose one of B1, B12, Remote'));
  expect(optional(gates).read(' ')).toBeUndefined();
});

test('a list is trimmed and has no repeats', () => {
  expect(textList.read(' pier A, Schengen;; pier A ')).toEqual(['pier A', 'Schengen']);
});
