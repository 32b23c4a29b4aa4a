import { withBlockTimes } from '../../domain/model/block-times.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { findTask } from '../../domain/model/find-task.ts';
import type { Airport, Flight } from '../../domain/model/scenario.ts';
import { TASK_LABELS, type Task } from '../../domain/model/tasks.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { type Figures, flightDelay } from '../../domain/reports/figures.ts';
import { sheetTimesOf, writeTiming } from '../flights/timing-details.ts';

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
  return seconds === undefined ? undefined : { seconds };
}

function minutes(seconds: number): number {
  return Math.round(seconds / 6) / 10;
}

/** The local time as text; in the hour that the clocks repeat, with the offset that tells the two apart. */
export function localText(clock: Clock, seconds: number): { text: string; isRepeated: boolean } {
  const local = clock.toLocal(seconds);
  const isRepeated = local.getPossibleOffsets().length > 1;
  const text = local.toISO({ suppressMilliseconds: true, suppressSeconds: true, includeOffset: isRepeated }) ?? '';
  return { text: text.replace('T', ' '), isRepeated };
}

/** A row a flight. The importer reads it back, so each header is either one that it knows or one that it does not. */
export function flightsSheet({ scenario: { airport, day }, byFlight, clock }: Schedule): OutputSheet {
  const rows = day.flights.map((flight) => {
    const visit = byFlight.get(flight.id) ?? [];
    const use = (task: Task): Use | undefined => findTask(visit, task);
    return { flight, visit, use, ...sheetTimesOf(airport, flight) };
  });
  rows.sort((a, b) => (a.inBlock ?? a.offBlock ?? 0) - (b.inBlock ?? b.offBlock ?? 0));
  return sheetOf('Flights', rows, {
    Turn: ({ flight }) => flight.id,
    Gate: ({ use }) => use('gate')?.resource.id,
    'Gate from': ({ use }) => at(use('gate')?.start),
    'Gate until': ({ use }) => at(use('gate')?.end),
    [DELAY_HEADER]: ({ visit }) => minutes(flightDelay(visit)),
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
    'Landing runway': ({ use }) => use('landing')?.resource.id,
    'Planned landing': ({ use }) => at(use('landing')?.start),
    'Taxi-in lane': ({ use }) => use('taxiIn')?.resource.id,
    'Taxi-out lane': ({ use }) => use('taxiOut')?.resource.id,
    'Taxi-out start': ({ use }) => at(use('taxiOut')?.start),
    'Takeoff runway': ({ use }) => use('takeoff')?.resource.id,
    'Planned takeoff': ({ use }) => at(use('takeoff')?.start),
    Needs: ({ flight }) => flight.needs?.join('; '),
    Day: () => day.date,
    'Timing details': ({ flight }) => timingBeyondBlockTimes(airport, flight, clock),
  });
}

function timingBeyondBlockTimes(airport: Airport, flight: Flight, clock: Clock): string | undefined {
  const plain = withBlockTimes(airport, { id: flight.id, size: flight.size }, sheetTimesOf(airport, flight));
  const timing = writeTiming(flight, clock);
  return timing === writeTiming(plain, clock) ? undefined : timing;
}

function usesOn({ scenario, byResource }: Schedule, kind: 'gates' | 'runways'): Use[] {
  return scenario.airport[kind].flatMap(({ id }) => byResource.get(id) ?? []);
}

export function gatesSheet(schedule: Schedule): OutputSheet {
  const sheet = sheetOf('By gate', usesOn(schedule, 'gates'), {
    Gate: ({ resource }) => resource.id,
    From: ({ start }) => at(start),
    Until: ({ end }) => at(end),
    Turn: ({ flight }) => flight.id,
    [DELAY_HEADER]: ({ flight }) => minutes(flightDelay(schedule.byFlight.get(flight.id) ?? [])),
    Registration: ({ flight }) => flight.registration,
    Aircraft: ({ flight }) => flight.aircraftType ?? flight.size,
    Origin: ({ flight }) => (flight.first === 'gate' && flight.last !== 'gate' ? 'towed in' : flight.origin),
    Destination: ({ flight }) =>
      flight.last === 'gate' && flight.first !== 'gate' ? 'towed away' : flight.destination,
  });
  return { ...sheet, isGrouped: true };
}

export function runwaysSheet(schedule: Schedule): OutputSheet {
  const sheet = sheetOf('By runway', usesOn(schedule, 'runways'), {
    Runway: ({ resource }) => resource.id,
    Time: ({ start }) => at(start),
    Movement: ({ task }) => TASK_LABELS[task],
    Flight: ({ flight, task }) => (task === 'landing' ? flight.arrivalNumber : flight.departureNumber) ?? flight.id,
    [DELAY_HEADER]: ({ tardiness }) => minutes(tardiness),
    Aircraft: ({ flight }) => flight.aircraftType ?? flight.size,
    'From or to': ({ flight, task }) => (task === 'landing' ? flight.origin : flight.destination),
    Gate: ({ flight }) => findTask(schedule.byFlight.get(flight.id) ?? [], 'gate')?.resource.id,
  });
  return { ...sheet, isGrouped: true };
}

export function summarySheet({ scenario }: Schedule, figures: Figures, quality: string): OutputSheet {
  const { name, airport, day, pins } = scenario;
  const rows: Cell[][] = [
    ['Airport', airport.name],
    ['Plan', name],
    ['Date', day.date],
    ['Time zone', airport.timeZone],
    ['Flights', figures.flights],
    ['Cancelled, not listed', day.cancelled.length],
    ['On time (%)', Math.floor(figures.onTimeShare * 1000) / 10],
    ['Total delay (min)', minutes(figures.totalDelay)],
    ['Worst delay (min)', minutes(figures.worstDelay)],
    ['Remote uses', figures.remoteUses],
    ['Gate changes', figures.gateChanges],
    ['Pins', pins.length],
    ['Closures', day.closures.length],
    ['Cost (min of delay)', minutes(figures.objective)],
    ['Rules', 'All kept'],
    ['Quality', quality],
  ];
  return { name: 'Summary', headers: ['Figure', 'Value'], rows };
}
