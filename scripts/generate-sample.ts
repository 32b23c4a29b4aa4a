// Writes resources/samples/generated-day.json. The airport, the airlines and the schedule are all invented.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseScenario } from '../src/domain/model/parse-scenario.ts';
import { defaultAirport, RULE_PRESETS } from '../src/domain/model/presets.ts';
import type { Airport, Flight, Gate } from '../src/domain/model/scenario.ts';
import { delayFlight } from '../src/domain/model/visit.ts';
import { encodeScenario } from '../src/exchange/scenario-file.ts';
import { SAMPLES_FOLDER } from '../src/main/paths.ts';
import { Random } from '../src/solver/random.ts';

const random = new Random(7);
const MINUTE = 60;
const HOUR = 3600;
const LATE_SHARE = 0.05;

interface Fleet {
  airline: string;
  code: string;
  size: 'regional' | 'narrow' | 'wide';
  types: string[];
  places: string[];
  need: 'Domestic' | 'International';
  /** The shortest and longest scheduled turn, in minutes. */
  turn: [number, number];
  /** Waves of arrivals: the hour of the middle, the minutes either side, and the number of aircraft. */
  banks: [number, number, number][];
  /** Aircraft towed in for a first departure, and as many towed away at night. */
  nightStops: number;
}

const HOME = ['ABY', 'BRK', 'CLW', 'DNM', 'ELS', 'FRW', 'GLN', 'HVN', 'KST', 'LMR'];
const NEAR = ['MRV', 'NOV', 'OST', 'PLM', 'QRN', 'RVA', 'SOL', 'TRE', 'VAL'];
const FAR = ['UMA', 'WKO', 'XAN', 'YRA', 'ZEN'];
const hubBanks = (count: number): Fleet['banks'] => [7.5, 10.25, 13, 16, 18.75].map((hour) => [hour, 60, count]);

// biome-ignore format: one fleet a line reads as a table
const FLEETS: Fleet[] = [
  { airline: 'Kestrel Air', code: 'KQ', size: 'narrow', types: ['A320', 'A321', 'A319'], places: HOME, need: 'Domestic', turn: [45, 70], banks: hubBanks(13), nightStops: 7 },
  { airline: 'Kestrel Air', code: 'KQ', size: 'narrow', types: ['A320', 'A321'], places: NEAR, need: 'International', turn: [50, 75], banks: hubBanks(6), nightStops: 3 },
  { airline: 'Kestrel Air', code: 'KQ', size: 'wide', types: ['A333', 'B789'], places: FAR, need: 'International', turn: [110, 150], banks: [[6.5, 30, 3], [12.5, 40, 3], [18.25, 30, 2]], nightStops: 0 },
  { airline: 'Fenwick Link', code: 'FW', size: 'regional', types: ['AT76', 'E175', 'CRJ9'], places: HOME, need: 'Domestic', turn: [30, 50], banks: [...hubBanks(10), [21, 40, 5]], nightStops: 5 },
  { airline: 'Zephyr', code: 'ZP', size: 'narrow', types: ['B738', 'B38M'], places: HOME, need: 'Domestic', turn: [35, 45], banks: [[14.25, 460, 56]], nightStops: 2 },
  { airline: 'Solano', code: 'SX', size: 'narrow', types: ['B738', 'A20N'], places: NEAR, need: 'International', turn: [40, 60], banks: [[14.5, 440, 40]], nightStops: 2 },
  { airline: 'Tamarind Airways', code: 'TD', size: 'wide', types: ['B77W', 'A359'], places: FAR, need: 'International', turn: [100, 140], banks: [[9.25, 40, 3], [15.25, 40, 3], [20.5, 30, 2]], nightStops: 0 },
];

function pier(letter: string, count: number, gate: Omit<Gate, 'id'>): Gate[] {
  return Array.from({ length: count }, (_, i) => ({ id: `${letter}${i + 1}`, ...gate }));
}

function layout(): Airport {
  const upToNarrow = ['regional', 'narrow'];
  // On pier C every third gate takes a wide-body, whose wing then covers the next one.
  const international = pier('C', 12, { offers: ['International'] }).map((gate, i) =>
    i % 3 === 0 ? { ...gate, blocks: [{ gate: `C${i + 2}`, when: ['wide'] }] } : { ...gate, sizes: upToNarrow },
  );
  return {
    ...defaultAirport('Northfield (invented)', 'Europe/Prague'),
    runways: [{ id: '09L' }, { id: '09R', sizes: upToNarrow }],
    lanes: [
      { id: 'Alpha', capacity: 5 },
      { id: 'Bravo', capacity: 4 },
      { id: 'Kilo', sizes: upToNarrow, capacity: 3 },
    ],
    gates: [
      ...pier('A', 5, { sizes: ['regional'], offers: ['Domestic'] }),
      ...pier('B', 12, { sizes: upToNarrow, offers: ['Domestic'] }),
      ...international,
      { id: 'Remote', capacity: 6, cost: 20 * MINUTE, offers: ['Domestic', 'International'] },
    ],
  };
}

function between(low: number, high: number): number {
  return low + (high - low) * random.fraction();
}

function pick<Item>(items: readonly Item[]): Item {
  return items[random.below(items.length)];
}

function onTheTimetable(seconds: number): number {
  return Math.round(seconds / (5 * MINUTE)) * 5 * MINUTE;
}

const airport = layout();
const lastNumbers = new Map<string, number>();

/** A visit with no in-block time is towed in; one with no off-block time is towed away. */
function visit(fleet: Fleet, inBlock: number | undefined, offBlock: number | undefined): Flight {
  const { airline, code, size, places } = fleet;
  const { landing, taxiIn, gate } =
    airport.sizes.find(({ id }) => id === size)?.durations ?? airport.sizes[0].durations;
  const number = (lastNumbers.get(code) ?? 100) + 2;
  lastNumbers.set(code, number);
  const [inbound, outbound] = [`${code}${number}`, `${code}${number + 1}`];
  const registration = `${code}-${[0, 1, 2].map(() => pick([...'ABCDEFGHJKLMNPRSTUVW'])).join('')}`;
  const aircraft = { size, needs: [fleet.need], airline, registration, aircraftType: pick(fleet.types) };
  const arrives = { arrival: (inBlock ?? 0) - landing - taxiIn, arrivalNumber: inbound, origin: pick(places) };
  const departs = { release: { taxiOut: offBlock }, departureNumber: outbound, destination: pick(places) };
  if (offBlock === undefined) return { id: inbound, ...aircraft, ...arrives, last: 'gate' };
  if (inBlock === undefined)
    return { id: outbound, ...aircraft, ...departs, first: 'gate', arrival: offBlock - gate - 10 * MINUTE };
  return { id: `${inbound}/${String(number + 1).slice(-2)}`, ...aircraft, ...arrives, ...departs };
}

function flightsOf(fleet: Fleet): Flight[] {
  const times = (count: number, from: number, to: number): number[] =>
    Array.from({ length: count }, (_, i) => onTheTimetable(from + ((to - from) * (i + between(0, 1))) / count));
  const turns = fleet.banks.flatMap(([hour, spread, count]) =>
    times(count, hour * HOUR - spread * MINUTE, hour * HOUR + spread * MINUTE),
  );
  return [
    ...times(fleet.nightStops, 5.75 * HOUR, 6.75 * HOUR).map((offBlock) => visit(fleet, undefined, offBlock)),
    ...turns.map((inBlock) => visit(fleet, inBlock, inBlock + onTheTimetable(between(...fleet.turn) * MINUTE))),
    ...times(fleet.nightStops, 21.25 * HOUR, 23 * HOUR).map((inBlock) => visit(fleet, inBlock, undefined)),
  ];
}

/** A few aircraft left their last airport late. */
function asFlown(flight: Flight): Flight {
  const isLate = flight.first === undefined && random.chance(LATE_SHARE);
  return isLate ? delayFlight(airport, flight, Math.round(between(15, 45)) * MINUTE) : flight;
}

const scenario = parseScenario({
  version: 1,
  name: 'A busy Friday (generated)',
  airport,
  day: {
    date: '2026-06-12',
    flights: FLEETS.flatMap(flightsOf)
      .map(asFlown)
      .sort((a, b) => a.arrival - b.arrival),
    closures: [{ resource: 'B7', from: 9 * HOUR, to: 12 * HOUR }],
  },
  rules: RULE_PRESETS[0].rules,
});
writeFileSync(join(SAMPLES_FOLDER, 'generated-day.json'), encodeScenario(scenario));
