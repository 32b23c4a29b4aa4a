import { SizeTable } from '../../domain/aircraft/size-table.ts';
import type { Remark, TypeReading } from '../../domain/contract/importing.ts';
import { withBlockTimes } from '../../domain/model/block-times.ts';
import { Clock, isCalendarDate } from '../../domain/model/clock.ts';
import type { Airport, Flight, Scenario } from '../../domain/model/scenario.ts';
import { nameOrCount, plural } from '../../domain/model/words.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { sizeSpeller } from '../cells/size-cells.ts';
import { isBlank, splitList } from '../cells/text.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { memoised, tally } from '../tally.ts';
import { counterpartFinder } from './counterparts.ts';
import type { NamedVisit } from './name-visits.ts';
import { headCountOf, isCargo } from './payload.ts';
import type { StandNeeds } from './stand-needs.ts';
import { applyTiming, parseTows } from './timing-details.ts';
import { type ListedTow, type Movement, sideOf } from './visits.ts';

export interface ImportedFlight {
  flight: Flight;
  /** The same for a stay in each day that has it. */
  visit: NamedVisit;
  /** Its first stand, as the file names it; the empty text if it does not. */
  stand: string;
  /** Empty where the file says that it is not towed, and undefined where the file does not say. */
  tows?: ListedTow[];
  isCancelled: boolean;
  /** False if the file gave neither a size nor a known aircraft type. */
  isSized: boolean;
  /** What its size column says, if that is none of the airport's sizes. */
  unreadSize?: string;
  /** The row has timing details that do not fit its block times. */
  isRetimed: boolean;
}

const LONGEST_NOTE = 500;

interface Surroundings {
  airport: Airport;
  needs: StandNeeds;
  clock: Clock;
  /** The day's midnight, in the visits' seconds. */
  midnight: number;
  /** The day that is brought up to date. What the planner has set on its flights stays, where the file is silent. */
  before?: Scenario;
}

/** One day's flights for its visits. */
export function makeFlights(visits: readonly NamedVisit[], surroundings: Surroundings): ImportedFlight[] {
  const { airport, needs, clock, midnight, before } = surroundings;
  const sizes = new SizeTable(airport);
  const spellerOf = memoised((mapped: MappedTable) => sizeSpeller(mapped.header('size'), mapped.distinct('size')));
  const counterpartOf = counterpartFinder(before?.day.flights ?? []);

  return visits.map((visit) => {
    const [arrival, departure] = [sideOf(visit, 'arrival'), sideOf(visit, 'departure')];
    const [{ mapped, row, time, isCancelled }] = visit.movements;
    const either = (read: (movement: Movement) => string): string => visit.movements.map(read).find(Boolean) ?? '';
    const names = { id: visit.id, arrivalNumber: arrival?.flight?.name, departureNumber: departure?.flight?.name };
    const known = counterpartOf({ ...names, arrival: time - midnight });
    const aircraftType = either((movement) => movement.aircraftType);
    const sizeWord = either(({ mapped, row }) => spellerOf(mapped)(mapped.verbatim(row, 'size')));
    const size = sizes.ofAircraft(sizeWord, aircraftType) ?? (aircraftType === '' ? known?.size : undefined);
    const details = {
      ...names,
      size: size ?? sizes.usual,
      priority: known?.priority,
      latest: known?.latest,
      ...(needs.of(visit) ?? {
        needs: known?.needs,
        arrivalNeeds: known?.arrivalNeeds,
        departureNeeds: known?.departureNeeds,
      }),
      arrivalPassengers: arrival && (headCountOf(arrival) ?? known?.arrivalPassengers),
      departurePassengers: departure && (headCountOf(departure) ?? known?.departurePassengers),
      tags: tagsOf(visit, known),
      note: either((movement) => movement.mapped.verbatim(movement.row, 'note')).slice(0, LONGEST_NOTE) || known?.note,
      airline: either((movement) => movement.airline),
      registration: either((movement) => movement.registration),
      aircraftType,
      origin: arrival?.airport,
      destination: departure?.airport,
    };
    const [inBlock, offBlock] = [arrival, departure].map((movement) => movement && movement.time - midnight);
    const held = (visit.until ?? time) - (visit.since ?? time);
    const durations = held > 0 ? { gate: held } : undefined;
    const onTime = withBlockTimes(airport, { ...details, durations }, { inBlock, offBlock });
    const timing = mapped.text(row, 'timing');
    const flight = timing === '' ? onTime : applyTiming(timing, onTime, airport, clock, sheetClock(visit, clock));
    return {
      flight: flight ?? onTime,
      visit,
      stand: either((movement) => movement.stand),
      tows: towsOf(visit, surroundings),
      isCancelled,
      isSized: size !== undefined,
      unreadSize: isBlank(sizeWord) || sizes.ofAircraft(sizeWord, '') ? undefined : sizeWord,
      isRetimed: !flight,
    };
  });
}

function tagsOf(visit: NamedVisit, known: Flight | undefined): string[] {
  const [{ mapped }] = visit.movements;
  const written = mapped.has('tags')
    ? visit.movements.flatMap((movement) => splitList(movement.mapped.text(movement.row, 'tags')))
    : (known?.tags ?? []);
  const cargo = !mapped.has('timing') && isCargo(visit) ? ['cargo'] : [];
  return [...new Set([...written.map((tag) => tag.slice(0, 200)), ...cargo])];
}

/** The times inside the cells of Apron's own sheets count from the sheet's day, which need not be the one in hand. */
function sheetClock({ movements: [{ mapped, row }] }: NamedVisit, clock: Clock): Clock {
  const date = mapped.text(row, 'date').slice(0, 10);
  return date !== clock.date && isCalendarDate(date) ? new Clock(date, clock.timeZone) : clock;
}

/** From the rows of its parts, from a cell of Apron's own sheets, or from a departure on another stand. */
function towsOf(visit: NamedVisit, { clock, midnight }: Surroundings): ListedTow[] | undefined {
  const [first, last] = visit.movements;
  if (visit.tows)
    return visit.tows.map(({ start, to }) => ({ start: start === undefined ? start : start - midnight, to }));
  if (first.mapped.has('tows'))
    return parseTows(first.mapped.verbatim(first.row, 'tows'), clock, sheetClock(visit, clock));
  return first.stand && last?.stand && last.stand !== first.stand ? [{ to: last.stand }] : undefined;
}

export function noteGuesses(flights: readonly ImportedFlight[], notes: Remark[]): void {
  const retimed = flights.filter(({ isRetimed }) => isRetimed).map(({ flight }) => flight.id);
  if (retimed.length > 0) {
    notes.push({
      text: `The timing details of ${nameOrCount('flight', retimed)} do not fit the block times and were not used.`,
    });
  }
  const unread = [...new Set(flights.flatMap(({ unreadSize }) => unreadSize?.slice(0, 20) ?? []))];
  if (unread.length > 0) {
    const text = `The size column was not used where it says ${listSome(unread)}: the airport has no such size.`;
    notes.push({ text, setting: 'columns', isWarning: true });
  }
  const garbled = flights.filter(({ visit, tows }) => !tows && visit.movements[0].mapped.has('tows'));
  if (garbled.length > 0) {
    const names = listSome(garbled.map(({ flight }) => flight.id));
    notes.push({ text: `Tows that are not written like "09:15 to R1; 15:00 to B4" were not used: ${names}.` });
  }
  const untyped = flights.filter(({ flight, isSized }) => !isSized && flight.aircraftType === undefined);
  if (untyped.length > 0) {
    const size = untyped[0].flight.size;
    notes.push({ text: `No aircraft type is given for ${plural(untyped.length, 'flight')}: taken as ${size}.` });
  }
}

/** Each aircraft type with its size: the unknown ones first, then the commonest. */
export function typeReadings(flights: readonly ImportedFlight[]): TypeReading[] {
  const examples = new Map(flights.map((imported) => [imported.flight.aircraftType, imported]));
  const readings = tally(flights.flatMap(({ flight }) => flight.aircraftType ?? [])).flatMap(([type, count]) => {
    const example = examples.get(type);
    return example ? [{ type, size: example.flight.size, flights: count, isAssumed: !example.isSized }] : [];
  });
  return readings.sort((a, b) => Number(b.isAssumed) - Number(a.isAssumed));
}
