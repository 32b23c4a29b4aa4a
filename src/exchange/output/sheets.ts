import { isParked } from '../../domain/model/block-times.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { findTask } from '../../domain/model/find-task.ts';
import type { Flight } from '../../domain/model/scenario.ts';
import { isStandsOnly, rolesOf } from '../../domain/model/stay.ts';
import { TASK_LABELS, type Task } from '../../domain/model/tasks.ts';
import { partsOf, type Schedule, type Use } from '../../domain/plan/schedule.ts';
import { blockDelay, type Figures } from '../../domain/reports/figures.ts';
import { flightLabel, partLabel } from '../../domain/reports/names.ts';
import { sheetTimesOf, toMinute, writeTiming, writeTows } from '../flights/timing-details.ts';
import { rampName, towJobs, waitingFlights } from './ramp-lists.ts';

/** A moment in the day's seconds, which each format writes in local time in its own way. */
interface TimeCell {
  seconds: number;
}
export type Cell = string | number | TimeCell | undefined;

export interface OutputSheet {
  name: string;
  headers: string[];
  rows: Cell[][];
  /** Rows with the same first cell belong together. */
  isGrouped?: boolean;
}

type Columns<Item> = Record<string, (item: Item) => Cell>;

export const DELAY_HEADER = 'Delay (min)';

function sheetOf<Item>(name: string, items: readonly Item[], columns: Columns<Item>): OutputSheet {
  const readers = Object.values(columns);
  return { name, headers: Object.keys(columns), rows: items.map((item) => readers.map((read) => read(item))) };
}

function at(seconds: number | undefined): TimeCell | undefined {
  return seconds === undefined ? undefined : { seconds: toMinute(seconds) };
}

function minutes(seconds: number): number {
  return Math.round(seconds / 6) / 10;
}

function percent(share: number): number {
  return Math.floor(share * 1000) / 10;
}

/** The local time as text; in the hour that the clocks repeat, with the offset that tells the two apart. */
export function localText(clock: Clock, seconds: number): { text: string; isRepeated: boolean } {
  const local = clock.toLocal(seconds);
  const isRepeated = local.getPossibleOffsets().length > 1;
  const text = local.toISO({ suppressMilliseconds: true, suppressSeconds: true, includeOffset: isRepeated }) ?? '';
  return { text: text.replace('T', ' '), isRepeated };
}

function delayOf({ scenario, byFlight }: Schedule, flight: Flight): number {
  return Math.round(blockDelay(scenario.airport, byFlight.get(flight.id) ?? []) / 60);
}

/** Columns that a stands-only plan has nothing to put in. */
function ifTimed<Item>({ scenario }: Schedule, columns: Columns<Item>): Columns<Item> {
  return isStandsOnly(scenario.rules) ? {} : columns;
}

/**
 * A row a flight. The importer reads it back, so each header is either one that it knows or one that it does not.
 * Other programs may read the columns by position, so new ones go at the end.
 */
export function flightsSheet(schedule: Schedule): OutputSheet {
  const { scenario, byFlight, clock } = schedule;
  const { airport, day } = scenario;
  const rows = day.flights.map((flight) => {
    const visit = byFlight.get(flight.id) ?? [];
    const use = (task: Task): Use | undefined => findTask(visit, task);
    return { flight, parts: partsOf(visit), use, ...sheetTimesOf(airport, flight) };
  });
  type Row = (typeof rows)[number];
  rows.sort((a, b) => (a.inBlock ?? a.offBlock ?? 0) - (b.inBlock ?? b.offBlock ?? 0));
  return sheetOf('Flights', rows, {
    Turn: ({ flight }) => flight.id,
    Gate: ({ use }) => use('gate')?.resource.id,
    'Gate from': ({ use }) => at(use('gate')?.start),
    'Gate until': ({ use }) => at(use('gate')?.end),
    ...ifTimed<Row>(schedule, { [DELAY_HEADER]: ({ flight }) => delayOf(schedule, flight) }),
    'Scheduled in-block': ({ inBlock }) => at(inBlock),
    'Scheduled off-block': ({ offBlock }) => at(offBlock),
    Airline: ({ flight }) => flight.airline,
    'Arrival flight': ({ flight }) => flight.arrivalNumber,
    'Departure flight': ({ flight }) => flight.departureNumber,
    Registration: ({ flight }) => flight.registration,
    'Aircraft type': ({ flight }) => flight.aircraftType,
    Size: ({ flight }) => flight.size,
    Origin: ({ flight }) => flight.origin,
    Destination: ({ flight }) => flight.destination,
    ...ifTimed<Row>(schedule, {
      'Landing runway': ({ use }) => use('landing')?.resource.id,
      'Planned landing': ({ use }) => at(use('landing')?.start),
      'Taxi-in lane': ({ use }) => use('taxiIn')?.resource.id,
      'Taxi-out lane': ({ use }) => use('taxiOut')?.resource.id,
      'Taxi-out start': ({ use }) => at(use('taxiOut')?.start),
      'Takeoff runway': ({ use }) => use('takeoff')?.resource.id,
      'Planned takeoff': ({ use }) => at(use('takeoff')?.start),
    }),
    Needs: ({ flight }) => flight.needs?.join('; '),
    Day: () => day.date,
    'Timing details': ({ flight }) => writeTiming(airport, flight, clock),
    'Departure gate': ({ parts }) => parts.at(-1)?.resource.id,
    Tows: ({ parts }) =>
      writeTows(
        parts.slice(1).map(({ resource }, i) => ({ start: parts[i].end, to: resource.id })),
        clock,
      ) || undefined,
    'Arrival passengers': ({ flight }) => flight.arrivalPassengers,
    'Departure passengers': ({ flight }) => flight.departurePassengers,
    'Arrival needs': ({ flight }) => flight.arrivalNeeds?.join('; '),
    'Departure needs': ({ flight }) => flight.departureNeeds?.join('; '),
    'Flight tags': ({ flight }) => flight.tags?.join('; '),
    "Planner's note": ({ flight }) => flight.note,
  });
}

function usesOn({ scenario, byResource }: Schedule, kind: 'gates' | 'runways'): Use[] {
  return scenario.airport[kind].flatMap(({ id }) => byResource.get(id) ?? []);
}

/** A row for each stay, or each part of a towed one. */
export function gatesSheet(schedule: Schedule): OutputSheet {
  const standOf = ({ flight }: Use, part: number): Cell =>
    partsOf(schedule.byFlight.get(flight.id) ?? [])[part]?.resource.id;
  const loneEnd = (flight: Flight, towed: string): string =>
    isParked(schedule.scenario.airport, flight) ? 'parked' : towed;
  const sheet = sheetOf('By gate', usesOn(schedule, 'gates'), {
    Gate: ({ resource }) => resource.id,
    From: ({ start }) => at(start),
    Until: ({ end }) => at(end),
    Turn: ({ flight }) => flight.id,
    ...ifTimed<Use>(schedule, { [DELAY_HEADER]: ({ flight }) => delayOf(schedule, flight) }),
    Registration: ({ flight }) => flight.registration,
    Aircraft: ({ flight }) => flight.aircraftType ?? flight.size,
    Origin: ({ flight }) =>
      flight.first === 'gate' && flight.last !== 'gate' ? loneEnd(flight, 'towed in') : flight.origin,
    Destination: ({ flight }) =>
      flight.last === 'gate' && flight.first !== 'gate' ? loneEnd(flight, 'towed away') : flight.destination,
    Flight: (use) => rampName(partLabel(use)),
    'Here for': ({ flight, position }) => rolesOf(flight, position).join(' and '),
    'Towed from': (use) => standOf(use, use.part - 1),
    'Towed to': (use) => standOf(use, use.part + 1),
    Note: ({ flight }) => flight.note,
  });
  return { ...sheet, isGrouped: true };
}

export function towsSheet(schedule: Schedule): OutputSheet {
  return sheetOf('Tows', towJobs(schedule), {
    Tow: ({ number }) => number,
    'Tow starts': ({ from }) => at(from.end),
    'Tow ends': ({ to }) => at(to.start),
    'From gate': ({ from }) => from.resource.id,
    'To gate': ({ to }) => to.resource.id,
    Registration: ({ flight }) => flight.registration,
    Aircraft: ({ flight }) => flight.aircraftType ?? flight.size,
    Flight: ({ flight }) => rampName(flightLabel(flight)),
    'Towed for': ({ departure }) => (departure ? rampName(departure.number) : 'parking'),
    'Off-block': ({ departure }) => at(departure?.offBlock),
    Tug: ({ tug }) => tug,
    Turn: ({ flight }) => flight.id,
    Note: ({ flight }) => flight.note,
  });
}

export function waitingSheet(schedule: Schedule): OutputSheet {
  return sheetOf('Without a stand', waitingFlights(schedule), {
    Flight: ({ flight }) => rampName(flightLabel(flight)),
    From: ({ start }) => at(start),
    Until: ({ end }) => at(end),
    Registration: ({ flight }) => flight.registration,
    Aircraft: ({ flight }) => flight.aircraftType ?? flight.size,
    Why: ({ why }) => why,
    Turn: ({ flight }) => flight.id,
  });
}

export function runwaysSheet(schedule: Schedule): OutputSheet {
  const sheet = sheetOf('By runway', usesOn(schedule, 'runways'), {
    Runway: ({ resource }) => resource.id,
    Time: ({ start }) => at(start),
    Movement: ({ task }) => TASK_LABELS[task],
    Flight: ({ flight, task }) => (task === 'landing' ? flight.arrivalNumber : flight.departureNumber) ?? flight.id,
    [DELAY_HEADER]: ({ tardiness }) => Math.round(tardiness / 60),
    Aircraft: ({ flight }) => flight.aircraftType ?? flight.size,
    'From or to': ({ flight, task }) => (task === 'landing' ? flight.origin : flight.destination),
    Gate: ({ flight, task }) =>
      partsOf(schedule.byFlight.get(flight.id) ?? []).at(task === 'landing' ? 0 : -1)?.resource.id,
  });
  return { ...sheet, isGrouped: true };
}

export function summarySheet({ scenario }: Schedule, figures: Figures, quality: string, edition?: string): OutputSheet {
  const { name, airport, day, pins, towPins = [], rules } = scenario;
  const { pierShare } = figures;
  const delays = [
    ['On time (%)', percent(figures.onTimeShare)],
    ['Total delay (min)', minutes(figures.totalDelay)],
    ['Worst delay (min)', minutes(figures.worstDelay)],
  ];
  const rows: Cell[][] = [
    ['Airport', airport.name],
    ['Plan', name],
    ['Date', day.date],
    ['Time zone', airport.timeZone],
    ['Flights', figures.flights],
    ['Cancelled, not listed', day.cancelled.length],
    ...(isStandsOnly(rules) ? [] : delays),
    ['Remote uses', figures.remoteUses],
    ['Gate changes', figures.gateChanges],
    ['Pins', pins.length + towPins.length],
    ['Closures', day.closures.length],
    ['Cost (min of delay)', minutes(figures.objective)],
    ['Rules', 'All kept'],
    ['Quality', quality],
    ...(edition ? [['Version', edition]] : []),
    ['Scope', isStandsOnly(rules) ? 'Stands only' : 'Whole airport'],
    ['Passengers by pier (%)', pierShare === undefined ? undefined : percent(pierShare)],
    ['Tows', figures.tows],
    ['Flights without a stand', figures.withoutStand],
  ];
  return { name: 'Summary', headers: ['Figure', 'Value'], rows };
}
