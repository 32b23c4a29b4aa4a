import { createReadStream } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { attachMap, suggestUse } from '../domain/map/attach-map.ts';
import { makeLayout, standsFor } from '../domain/map/make-layout.ts';
import { type Geometry, type RunwayUse, type TaxiPace, taxiPaceSchema } from '../domain/map/map-schema.ts';
import { defaultUse, describeUse, endsNamedIn, renumbered, runwayEnds, useOf } from '../domain/map/runway-ends.ts';
import type { MapReading, StandPurpose } from '../domain/map/survey.ts';
import { UNIMPEDED_PACE } from '../domain/map/taxi-timing.ts';
import { InputError } from '../domain/model/input-error.ts';
import { parseScenario } from '../domain/model/parse-scenario.ts';
import { RULE_PRESETS } from '../domain/model/presets.ts';
import { type Airport, SCENARIO_VERSION, type Scenario } from '../domain/model/scenario.ts';
import { isRemote } from '../domain/model/stay.ts';
import { plural } from '../domain/model/words.ts';
import { listSome } from '../domain/reports/wording.ts';
import type { Chunks } from '../exchange/maps/map-text.ts';
import { describeAirports, readMap } from '../exchange/maps/read-map.ts';
import { encodeScenario } from '../exchange/scenario-file.ts';
import { describeCause } from '../main/files/file-errors.ts';
import { writeAtomically } from '../main/files/write-atomically.ts';
import { readScenario } from './files.ts';

const KEPT: Record<string, StandPurpose[]> = {
  passenger: ['airline'],
  airline: ['airline', 'cargo'],
  all: ['airline', 'cargo', 'other'],
};
/** With more airports than this in a file, the largest is no guess at which is meant. */
const MOST_TO_GUESS_FROM = 10;

interface Flags {
  out: string;
  code?: string;
  use?: string;
  stands?: string;
  into?: string;
  taxiIn?: TaxiPace['in'];
  taxiOut?: TaxiPace['out'];
}

export function addLayoutCommand(program: Command): void {
  program
    .command('layout')
    .description("make an airport from a map: OpenStreetMap XML, Overpass JSON, GeoJSON or X-Plane's apt.dat")
    .argument('<mapfile>', 'the map, gzipped or not')
    .requiredOption('--out <scenario>', 'the scenario file to write')
    .option('--code <code>', 'which airport of the file, by its ICAO or IATA code, or its number if it has none')
    .option(
      '--use <ends>',
      'the runway ends in use, such as 27R,28L or 27R:landing,28L:takeoff (default: every runway)',
    )
    .addOption(
      new Option('--stands <kind>', 'which stands to keep; airline, the default, is passenger and cargo').choices(
        Object.keys(KEPT),
      ),
    )
    .option('--into <scenario>', "attach the map to this scenario's airport; only --stands adds stands to it")
    .option('--taxi-in <seconds,per-km>', 'fixed seconds, and seconds a kilometre (default: 36,138)', toPace)
    .option('--taxi-out <seconds,per-km>', 'the same outbound, with pushback and line-up (default: 292,136)', toPace)
    .action(layOutAirport);
}

async function layOutAirport(path: string, flags: Flags): Promise<void> {
  const base = flags.into === undefined ? undefined : readScenario(flags.into);
  const reading = await readMap(chunksOf(path), path, flags.code);
  if (flags.code === undefined && reading.airports.length > MOST_TO_GUESS_FROM)
    throw InputError.at(path, `holds ${describeAirports(reading.airports)}. Choose one with --code.`);
  const { survey } = reading;
  if (survey.hasGuessedEnds) survey.geometry = renumbered(survey.geometry, endsNamedIn(flags.use ?? ''));
  const scenario = parseScenario(
    base ? { ...base, airport: attached(base, reading, flags) } : emptyDay(made(path, reading, flags)),
  );
  writeAtomically(flags.out, encodeScenario(scenario));
  console.log(summarise(scenario.airport, reading, flags).join('\n'));
}

async function* chunksOf(path: string): Chunks {
  try {
    yield* createReadStream(path, { highWaterMark: 2 ** 18 });
  } catch (error) {
    throw InputError.at(path, `cannot be read: ${describeCause(error)}`);
  }
}

function made(path: string, { survey }: MapReading, flags: Flags): Airport {
  if (survey.stands.length === 0)
    throw InputError.at(
      path,
      `${survey.name} has no stands or gates. Attach the map to a layout that has some, with --into.`,
    );
  const use = toUse(flags.use, survey.geometry) ?? defaultUse(survey.geometry);
  return makeLayout(survey, { use, stands: standsFor(survey, KEPT[flags.stands ?? 'airline']), pace: paceOf(flags) });
}

function attached({ airport }: Scenario, { survey }: MapReading, flags: Flags): Airport {
  const use = toUse(flags.use, survey.geometry) ?? suggestUse(airport, survey.geometry);
  const stands = flags.stands === undefined ? new Set<string>() : standsFor(survey, KEPT[flags.stands]);
  return attachMap(airport, airport.map?.geometry, survey, { use, stands, pace: paceOf(flags) });
}

function emptyDay(airport: Airport): unknown {
  const date = new Date().toLocaleDateString('sv', { timeZone: airport.timeZone });
  return {
    version: SCENARIO_VERSION,
    name: airport.name,
    airport,
    day: { date, flights: [] },
    rules: RULE_PRESETS[0].rules,
  };
}

function paceOf({ taxiIn = UNIMPEDED_PACE.in, taxiOut = UNIMPEDED_PACE.out }: Flags): TaxiPace {
  return { in: taxiIn, out: taxiOut };
}

function toPace(text: string): TaxiPace['in'] {
  const [, fixed, perKilometre] = /^([\d.]+),([\d.]+)$/.exec(text) ?? [];
  const pace = taxiPaceSchema.shape.in.safeParse({ fixed: Number(fixed), perMetre: Number(perKilometre) / 1000 });
  if (!pace.success) throw new InvalidArgumentError('It must be two numbers, such as 36,138.');
  return pace.data;
}

function toUse(text: string | undefined, geometry: Geometry): RunwayUse[] | undefined {
  return text?.split(',').map((item): RunwayUse => {
    const [written, only] = item.trim().split(':');
    const named = endsNamedIn(written);
    const end =
      runwayEnds(geometry).has(written.toUpperCase()) || named.length !== 1 ? written.toUpperCase() : named[0];
    if (only === undefined) return { end };
    if (only === 'landing' || only === 'takeoff') return { end, only };
    throw InputError.at('--use', `"${item}" must end in :landing or :takeoff, or in neither`);
  });
}

function summarise(airport: Airport, { airports, chosen, survey }: MapReading, { code, out }: Flags): string[] {
  const { gates, map } = airport;
  const unplaced = gates.filter(({ place }) => !place).map(({ id }) => id);
  const flows = survey.geometry.flows ?? [];
  return [
    code === undefined &&
      airports.length > 1 &&
      `The file holds ${describeAirports(airports)}. This is ${chosen.code}; choose another with --code.`,
    `${airport.name}: ${plural(gates.length, 'stand')}, ${gates.filter(isRemote).length} of them remote.`,
    `Runways in use: ${describeUse(useOf(airport))}.`,
    ...flows.map(
      ({ name, use }) =>
        `  The file's "${name}" is --use ${use.map(({ end, only }) => (only ? `${end}:${only}` : end))}`,
    ),
    unplaced.length > 0 && `Not on the map, to be placed by hand in the app: ${listSome(unplaced)}.`,
    'Assumed:',
    ...(map?.assumptions ?? []).map((sentence) => `  ${sentence}`),
    `Map: ${survey.credit}`,
    `Wrote ${out}.`,
  ].filter((line) => line !== false);
}
