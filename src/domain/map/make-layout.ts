import { CODE_LETTERS, type CodeLetter } from '../aircraft/size-words.ts';
import { BUSSING_RULE, DEFAULT_SIZES, REMOTE_TAG, TOWING_BY_CODE } from '../model/presets.ts';
import type { Airport, Gate, Runway, Size, StandRule } from '../model/scenario.ts';
import { ICAO, separationsFor } from '../model/separation-presets.ts';
import { plural } from '../model/words.ts';
import { codesOfSizes } from './aircraft-shapes.ts';
import { airlineCodes } from './airline-codes.ts';
import type { Geometry, RunwayUse, TaxiPace } from './map-schema.ts';
import { requireSoundUse, runwayEnds, stripName } from './runway-ends.ts';
import { blocksBetween, largestCodes, type SizesOn } from './stand-fitting.ts';
import type { StandPurpose, Survey, SurveyedStand } from './survey.ts';
import { withTaxiTimes } from './taxi-timing.ts';

/** In seconds of delay. Parking pays none of them. */
const REMOTE_COST = 1800;
const CARGO_RULE: StandRule = { name: 'Cargo stands are a last resort', on: ['cargo'], cost: 1800 };
const AWAY_FROM_OWN_STANDS = 300;

const TURN_MINUTES: Record<CodeLetter, number> = { A: 20, B: 25, C: 35, D: 50, E: 70, F: 90 };
/** The shortest runway that each code is given, in metres. */
const RUNWAY_NEEDED: Record<CodeLetter, number> = { A: 0, B: 1100, C: 1500, D: 1900, E: 2200, F: 2700 };

export interface LayoutChoices {
  use: RunwayUse[];
  /** The names of the survey's stands to keep. */
  stands: ReadonlySet<string>;
  pace: TaxiPace;
}

/** The stands for these purposes, or all of them at an airfield that has none such. */
export function standsFor({ stands }: Survey, purposes: readonly StandPurpose[]): Set<string> {
  const wanted = stands.filter(({ purpose }) => purposes.includes(purpose));
  return new Set((wanted.length > 0 ? wanted : stands).map(({ name }) => name));
}

/** A new airport, with its map. Throws `InputError` for runway ends that cannot be used. */
export function makeLayout(survey: Survey, { use, stands: kept, pace }: LayoutChoices): Airport {
  const { name, timeZone, credit, origin, geometry } = survey;
  requireSoundUse(geometry, use);
  const stands = survey.stands.filter((stand) => kept.has(stand.name));
  const sizes = stands.some(({ code }) => code) ? letterSizes(stands) : [...DEFAULT_SIZES];
  const { gates, standRules, assumptions } = gatesFor(stands, sizes);
  const taken = new Set(gates.map(({ id }) => id));
  const runways = runwaysFor(geometry, use, sizes, taken);
  const left = survey.stands.length - stands.length;
  const airport: Airport = {
    name,
    timeZone,
    sizes,
    runways,
    separations: separationsFor(sizes, ICAO),
    lanes: [{ id: freeId('Taxiways', taken), capacity: Math.max(4, Math.ceil(gates.length / 2)) }],
    gates,
    ...(standRules.length > 0 && { standRules }),
    map: {
      credit,
      origin,
      pace,
      assumptions: [
        ...survey.assumptions,
        ...(left > 0 ? [`Left out: ${plural(left, 'stand')} of the file's ${survey.stands.length}.`] : []),
        ...assumptions,
        "Runways work independently, also where they cross, and take the sizes that their length allows. Turn times are Apron's usual ones, and wake separations ICAO's.",
        'All taxiways are one lane, with room for an aircraft from every second stand.',
        `The time zone, ${timeZone}, follows from where the airport lies.`,
      ],
      geometry,
    },
  };
  return withUsualTaxiTimes(withTaxiTimes(airport, geometry));
}

export function freeId(id: string, taken: ReadonlySet<string>): string {
  return taken.has(id) ? freeId(`${id}*`, taken) : id;
}

function letterSizes(stands: readonly SurveyedStand[]): Size[] {
  const codes = CODE_LETTERS.filter((code) => code !== 'A' || stands.some((stand) => stand.code === 'A'));
  return codes.map((code) => ({
    id: code,
    durations: { ...DEFAULT_SIZES[0].durations, gate: TURN_MINUTES[code] * 60 },
    towing: TOWING_BY_CODE[code === 'D' ? 'D' : code < 'D' ? 'C' : 'E'],
  }));
}

/** A size that no runway in use is long enough for still gets the longest, for landing and for takeoff. */
export function runwaysFor(
  geometry: Geometry,
  use: readonly RunwayUse[],
  sizes: readonly Size[],
  taken: ReadonlySet<string>,
): Runway[] {
  const [ends, codes] = [runwayEnds(geometry), codesOfSizes(sizes)];
  const lengthOf = ({ end }: RunwayUse): number => ends.get(end)?.length ?? 0;
  const longestFor = (task: RunwayUse['only']): number =>
    Math.max(...use.filter(({ only = task }) => only === task).map(lengthOf));
  return use.flatMap((used) => {
    const { end, only } = used;
    const [strip, length] = [ends.get(end)?.strip, lengthOf(used)];
    if (!strip) return [];
    const isLongest = (['landing', 'takeoff'] as const).some((task) => length === longestFor(only ?? task));
    const fitting = sizes.filter(({ id }) => isLongest || length >= RUNWAY_NEEDED[codes.get(id) ?? 'C']);
    const limit = fitting.length < sizes.length && { sizes: fitting.map(({ id }) => id) };
    return [{ id: freeId(stripName(strip), taken), end, ...(only && { only }), ...limit }];
  });
}

/** The stands as gates of an airport with these sizes, and the rules that go with them. */
export function gatesFor(
  stands: readonly SurveyedStand[],
  sizes: readonly Size[],
): { gates: Gate[]; standRules: StandRule[]; assumptions: string[] } {
  const largest = largestCodes(stands);
  const coded = [...codesOfSizes(sizes)]
    .map(([id, code]) => ({ id, code }))
    .sort((a, b) => a.code.localeCompare(b.code));
  const sizesOn: SizesOn = (stand) => coded.filter(({ code }, i) => i === 0 || code <= (largest.get(stand) ?? 'C'));
  const blocks = blocksBetween(stands, sizesOn);
  const gates = stands.map((stand): Gate => {
    const { name, place, isRemote, pier, purpose, airlines } = stand;
    const offers = [pier, isRemote && REMOTE_TAG, purpose === 'cargo' && 'cargo', ...airlines].filter(
      (offer) => typeof offer === 'string',
    );
    return {
      id: name,
      sizes: sizesOn(stand).map(({ id }) => id),
      ...(isRemote && { remote: true, cost: REMOTE_COST }),
      ...(offers.length > 0 && { offers }),
      ...(blocks.get(stand)?.length && { blocks: blocks.get(stand) }),
      place,
    };
  });
  const preferences = airlinePreferences(stands);
  const hasCargo = stands.some(({ purpose }) => purpose === 'cargo');
  const unsized = stands.filter(({ code }) => !code).length;
  const blocking = gates.filter((gate) => gate.blocks).length;
  const assumptions = [
    unsized > 0 &&
      `The file gives no size for ${plural(unsized, 'stand')}. Each takes what fits between its neighbours, and the roomiest take wide-bodies.`,
    blocking > 0 && `On ${plural(blocking, 'stand')}, a typical aircraft would overlap one next door, and blocks it.`,
    preferences.length > 0 &&
      `An airline pays ${AWAY_FROM_OWN_STANDS / 60} minutes for each arrival or departure away from the stands that the file gives it.`,
    hasCargo && 'Cargo stands are free for parking, and a last resort for arrivals and departures.',
  ];
  return {
    gates,
    standRules: [
      ...(stands.some(({ isRemote }) => isRemote) ? [BUSSING_RULE] : []),
      ...(hasCargo ? [CARGO_RULE] : []),
      ...preferences,
    ],
    assumptions: assumptions.filter((sentence) => sentence !== false),
  };
}

function airlinePreferences(stands: readonly SurveyedStand[]): StandRule[] {
  return [...new Set(stands.flatMap(({ airlines }) => airlines))].sort().map((airline) => ({
    name: `${airline} prefers its own stands`,
    flights: { airline: airlineCodes(airline) },
    unless: [airline],
    cost: AWAY_FROM_OWN_STANDS,
  }));
}

/** Schedules are worked back from the sizes' taxi times, so those should be this airport's usual ones. */
export function withUsualTaxiTimes(airport: Airport): Airport {
  const median = (direction: 'in' | 'out'): number | undefined => {
    const times = (airport.taxiTimes ?? []).flatMap((time) => time[direction] ?? []).sort((a, b) => a - b);
    return times.length > 0 ? Math.ceil(times[times.length >> 1] / 60) * 60 : undefined;
  };
  const [taxiIn, taxiOut] = [median('in'), median('out')];
  if (!taxiIn || !taxiOut) return airport;
  const sizes = airport.sizes.map((size) => ({ ...size, durations: { ...size.durations, taxiIn, taxiOut } }));
  return { ...airport, sizes };
}
