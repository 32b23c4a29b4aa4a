import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultUse } from '../../../src/domain/map/runway-ends.ts';
import { InputError } from '../../../src/domain/model/input-error.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import {
  aptDat,
  geoJson,
  layoutFrom,
  osmXml,
  overpassGeometry,
  overpassJson,
  readMapText,
} from '../../support/invented-map.ts';

const RUNS = { seed: 20_260_613, numRuns: Number(process.env.FUZZ_RUNS ?? 250) };
const WORDS = [
  '',
  '0',
  '-1',
  '90',
  '180',
  '-180',
  '1e999',
  '1e-9',
  'NaN',
  'null',
  '[]',
  '{}',
  '"',
  '<',
  '&x;',
  '\n',
  '\0',
  '東',
  '__proto__',
  'runway',
  'gate',
  'aerodrome',
  '100',
  '113',
  '1300',
  '09L',
  'x'.repeat(600),
];

/** Either a clear refusal, or a layout that the app would open. */
async function survives(content: string | Uint8Array): Promise<void> {
  const reading = await readMapText(content).catch((error) => {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^field\.map/);
  });
  if (!reading) return;
  const airport = layoutFrom(reading.survey, defaultUse(reading.survey.geometry));
  const file = JSON.parse(JSON.stringify({ version: 1, airport, day: { date: '2026-01-05', flights: [] } }));
  expect(parseScenario(file).airport.gates).toHaveLength(airport.gates.length);
}

test.each(Object.entries({ aptDat, osmXml, overpassJson, overpassGeometry, geoJson }))(
  '%s with words changed, swapped or cut off is read or refused',
  async (_, write) => {
    const tokens = write().split(/([\w.-]+)/);
    const word = fc.nat((tokens.length - 3) / 2).map((i) => 2 * i + 1);
    const change = fc.tuple(
      word,
      fc.oneof(
        fc.constantFrom(...WORDS),
        word.map((i) => tokens[i]),
      ),
    );
    const cut = fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, { arbitrary: word, weight: 1 });
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 6 }), cut, (changes, end) => {
        const mangled = [...tokens];
        for (const [at, text] of changes) mangled[at] = text;
        return survives(mangled.slice(0, end).join(''));
      }),
      RUNS,
    );
  },
);

test.each(Object.entries({ overpassJson, overpassGeometry, geoJson }))(
  '%s with any value in any place is read or refused',
  async (_, write) => {
    await fc.assert(
      fc.asyncProperty(fc.nat(450), fc.jsonValue({ maxDepth: 2 }), (place, value) => {
        let count = 0;
        return survives(JSON.stringify(JSON.parse(write(), (_key, own) => (count++ === place ? value : own))));
      }),
      RUNS,
    );
  },
);

test('damaged gzip and plain noise are read or refused', async () => {
  const packed = gzipSync(aptDat());
  const damaged = fc
    .tuple(fc.nat(packed.length - 1), fc.nat(255))
    .map(([at, byte]) => Uint8Array.from(packed).with(at, byte));
  await fc.assert(fc.asyncProperty(fc.oneof(damaged, fc.uint8Array({ maxLength: 600 })), survives), RUNS);
});
