import { expect, test } from 'vitest';
import { expandRanges } from '../../../src/domain/edits/id-ranges.ts';

test.each([
  ['B1-B3', ['B1', 'B2', 'B3']],
  ['B9-11', ['B9', 'B10', 'B11']],
  ['C08 – c10', ['C08', 'C09', 'C10']],
  ['101 to 102', ['101', '102']],
  ['A1L-A2L', ['A1L', 'A2L']],
  ['Stand 1-2', ['Stand 1', 'Stand 2']],
  ['B-1-B-2', ['B-1', 'B-2']],
  ['T1-A1-T1-A2', ['T1-A1', 'T1-A2']],
  ['Remote-North', ['Remote-North']],
  ['T1-A4', ['T1-A4']],
])('%s names %j', (text, names) => {
  expect(expandRanges([text])).toEqual(names);
});

test('a name given twice is added once', () => {
  expect(expandRanges(['B1-B2', 'B2'])).toEqual(['B1', 'B2']);
});

test('a backward or enormous range is refused', () => {
  expect(() => expandRanges(['B9-B1'])).toThrow('B9-B1 runs backwards');
  expect(() => expandRanges(['1-99999999999'])).toThrow('at most 1000');
});
