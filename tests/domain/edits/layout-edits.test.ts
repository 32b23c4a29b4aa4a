import { expect, test } from 'vitest';
import {
  addSize,
  lossesWithin,
  removeResources,
  removeSizes,
  replaceResources,
  replaceSizes,
  setSeparations,
  tickSize,
} from '../../../src/domain/edits/layout-edits.ts';
import { validateAirport } from '../../../src/domain/model/parse-scenario.ts';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { separationTable } from '../../../src/domain/rules/sharing.ts';

const airport = {
  ...defaultAirport('Example', 'UTC'),
  gates: [
    { id: 'B1', sizes: ['wide'], blocks: [{ gate: 'B2', when: ['wide'] }] },
    { id: 'B2', sizes: ['narrow'] },
  ],
};
const [regional, narrow, wide] = airport.sizes;

test('a renamed gate is still blocked by its neighbour, and the rename is reported', () => {
  const before = airport.gates[1];
  const change = replaceResources(airport, 'gates', [{ before, after: { ...before, id: '__proto__' } }]);
  expect(change.airport.gates[0].blocks).toEqual([{ gate: '__proto__', when: ['wide'] }]);
  expect(change.renamed).toEqual({ resources: [{ from: 'B2', to: '__proto__' }] });
});

test('a renamed size keeps its permissions, blocks and separations', () => {
  const change = replaceSizes(airport, [{ before: wide, after: { ...wide, id: 'heavy' } }]);
  expect(change.airport).toEqual(JSON.parse(JSON.stringify(airport).replaceAll('"wide"', '"heavy"')));
  expect(change.renamed).toEqual({ sizes: [{ from: 'wide', to: 'heavy' }] });
});

test('a new size goes where its model goes, and is separated like it', () => {
  const added = addSize(airport, 'super', wide).airport;
  validateAirport(added);
  expect(added.gates[0]).toEqual({
    id: 'B1',
    sizes: ['wide', 'super'],
    blocks: [{ gate: 'B2', when: ['wide', 'super'] }],
  });
  expect(separationTable(added)('landing', 'super', 'landing', 'narrow')).toBe(120);
  expect(separationTable(added)('landing', 'super', 'landing', 'super')).toBe(100);
});

test('removing a size leaves nothing that refers to it, and says what went with it', () => {
  const after = removeSizes(airport, ['wide']).airport;
  validateAirport(after);
  expect(lossesWithin(airport, after)).toEqual([
    'A blocked neighbour is dropped from gate B1.',
    'No size is left for gate B1.',
    'The separation table loses 5 times.',
  ]);
});

test('a removed gate is no longer blocked', () => {
  expect(removeResources(airport, 'gates', ['B2']).airport.gates).toEqual([{ id: 'B1', sizes: ['wide'] }]);
});

test('an aircraft type belongs to one size', () => {
  const typed = { ...airport, sizes: [{ ...regional, types: ['E90', '221'] }, narrow, wide] };
  const { sizes } = replaceSizes(typed, [{ before: narrow, after: { ...narrow, types: ['221'] } }]).airport;
  expect(sizes.map(({ types }) => types)).toEqual([['E90'], ['221'], undefined]);
});

test('a separation replaces that of its pair, and none removes it', () => {
  const [first, second, ...rest] = airport.separations;
  const { separations } = setSeparations(airport, [
    { ...first, seconds: 180 },
    { ...second, seconds: 0 },
  ]).airport;
  expect(separations).toEqual([{ ...first, seconds: 180 }, ...rest]);
});

test('ticking the last size means every size again', () => {
  expect(tickSize(airport, undefined, 'wide', false)).toEqual(['regional', 'narrow']);
  expect(tickSize(airport, ['regional', 'narrow'], 'wide', true)).toBeUndefined();
});
