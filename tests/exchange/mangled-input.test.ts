import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../src/domain/model/input-error.ts';
import { mapTables } from '../../src/exchange/columns/map-tables.ts';
import { importDay } from '../../src/exchange/import-day.ts';
import { writeTemplate } from '../../src/exchange/output/template.ts';
import { decodeScenario } from '../../src/exchange/scenario-file.ts';
import { DATE, lines, read, ssimFile, ssimLeg } from '../support/importing.ts';

const RUNS = { seed: 20_260_105, numRuns: 300 };
const SPLINTERS = [
  ...['"', ',', ';', '\t', '\n', '\r', '\0', ' ', '-', '/', ':', '+1', '{', ']', '\\', '<', '\uFEFF', 'é', '東'],
  ...[
    '0',
    '9999',
    '24:00',
    '1e999',
    '-1',
    '1899',
    '2199',
    'NaN',
    'null',
    '__proto__',
    'Total',
    'Departures',
    'x'.repeat(600),
  ],
];

const TABLES = {
  turns: lines`
    Turn,Arr Flight,STA,Dep Flight,STD,Type,Stand,Needs,Timing details
    T1,XY1,2026-01-05 08:00,XY2,2026-01-05 09:00,320,A1,Schengen,arrival 07:53:40; priority 2
    T2,XY3,2026-01-05T23:00+01:00,XY4,2026-01-06T00:30+01:00,77W,A2,,`,
  movements: lines`
    Date;A/D;Airline;Flight;Time;Reg;Status;Codeshares
    13/01/2026;A;XY;1;0800;OK-A;;
    05/01/2026;A;XY;1;0800;OK-A;;ZZ9
    05/01/2026;D;XY;2;0900;OK-A;Cancelled;`,
  legs: lines`
    Flight,Valid from,Valid to,Days,From,To,STD,STA,Overnight
    XY1,26OCT25,28MAR26,1234567,AAA,HUB,22:00,06:00,1
    XY2,26OCT25,28MAR26,1.3.5..,HUB,BBB,07:00,09:00,0`,
  gates: 'Gate,Size,Capacity,Remote,Blocks,Offers\nA1,C,1,no,A2,Schengen\nA2,wide,4,yes,,',
  SSIM: ssimFile('U', [
    ssimLeg({
      origin: 'AAA',
      std: '0700+0100',
      destination: 'HUB',
      sta: '1200+0400',
      onward: 'XY   13',
      variation: '00',
    }),
    ssimLeg({
      flight: 13,
      to: '28MAR26',
      rate: '2',
      origin: 'HUB',
      std: '1300+0400',
      destination: 'BBB',
      sta: '0100+0300',
    }),
  ]),
};

/** The bytes with a few stretches cut out, replaced by awkward text or replaced by noise. */
function mangled(original: Uint8Array): fc.Arbitrary<Buffer> {
  const filling = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...SPLINTERS).map((text) => Buffer.from(text)) },
    { weight: 1, arbitrary: fc.uint8Array({ maxLength: 6 }) },
  );
  const splice = fc.tuple(fc.noBias(fc.nat(original.length)), fc.nat(6), filling);
  return fc
    .array(splice, { minLength: 1, maxLength: 5 })
    .map((splices) =>
      splices.reduce(
        (bytes, [at, cut, fill]) => Buffer.concat([bytes.subarray(0, at), fill, bytes.subarray(at + cut)]),
        Buffer.from(original),
      ),
    );
}

function expectClearError(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  expect(error.message).not.toMatch(/^$|undefined|\[object/);
}

async function expectDayOrClearError(bytes: Uint8Array): Promise<void> {
  try {
    const tables = mapTables((await read(bytes)).tables);
    const { report } = importDay(tables, {}, { date: DATE, station: 'HUB' });
    const rowsRead = tables.flatMap(({ table, shape }) => (shape === 'skip' ? [] : table.rows));
    expect(Object.values(report.rows).reduce((sum, count) => sum + count)).toBe(rowsRead.length);
    expect(report.rows.otherDate).toBeGreaterThanOrEqual(0);
    expect(report.rejected).toHaveLength(report.rows.rejected);
  } catch (error) {
    expectClearError(error);
    // A day that the importer made and its own check then refused would cost the good rows too.
    expect(error.message).not.toMatch(/^(day\.(flights|cancelled)|airport\.|pins\[)/);
  }
}

test.each(Object.entries(TABLES))(
  'mangled %s give a day with every row accounted for, or a clear error',
  async (_, text) => {
    await fc.assert(fc.asyncProperty(mangled(Buffer.from(text)), expectDayOrClearError), RUNS);
  },
);

test('a workbook mangled outside or inside its zip gives a day or a clear error', async () => {
  const workbook = await writeTemplate(DATE);
  const parts = unzipSync(workbook);
  const sheet = 'xl/worksheets/sheet1.xml';
  const files = fc.oneof(
    mangled(workbook),
    mangled(parts[sheet]).map((xml) => zipSync({ ...parts, [sheet]: xml })),
  );
  await fc.assert(fc.asyncProperty(files, expectDayOrClearError), { ...RUNS, numRuns: 100 });
});

test('a mangled scenario gives a scenario or a clear error', () => {
  const check = (bytes: Uint8Array): void => {
    try {
      expect(decodeScenario(bytes, 'day.json').version).toBe(1);
    } catch (error) {
      expectClearError(error);
    }
  };
  fc.assert(fc.property(mangled(readFileSync('tests/fixtures/classic/case-1.json')), check), RUNS);
});
