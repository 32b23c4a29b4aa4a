import { familyOf } from '../../domain/aircraft/aircraft-types.ts';
import { parseSize } from '../../domain/aircraft/size-words.ts';
import type { Field } from '../../domain/contract/import-fields.ts';
import { parseWeekdays, splitRange } from '../cells/dates.ts';
import { sizeSpeller, splitSizes } from '../cells/size-cells.ts';
import {
  ANY_STYLE,
  holdsClockTime,
  isBareNumber,
  isDate,
  isWholeDate,
  numberStyleOf,
  parseAnyStamp,
  parseDuration,
  parseStamp,
} from '../cells/times.ts';
import { parseLoads, parseSectors, parseServiceType } from '../cells/traffic-kinds.ts';
import { parseDesignator, parseRemote, parseSide, parseYesNo, splitAircraft, splitRoute } from '../cells/words.ts';
import { shareOf } from '../tally.ts';

/** Judges a sample of a column's filled cells. */
export type Look = (values: readonly string[]) => boolean;

export function mostly(test: (text: string) => unknown, share = 0.5): Look {
  return (values) => shareOf(values, test) >= share;
}

function varied(look: Look): Look {
  return (values) => new Set(values).size > 1 && look(values);
}

export const anyDates: Look = (values) => values.some(isDate);
export const wholeDates = mostly((text) => !isBareNumber(text) && isWholeDate(text), 0.9);
export const clockTimes = mostly(holdsClockTime, 0.9);

/** Seats, minutes and delays pass for HHMM more often than not, but they have their `189`s and never reach the day. */
export const timesOfDay: Look = (values) => {
  const style = { ...ANY_STYLE, numbers: numberStyleOf(values) };
  if (!mostly(isBareNumber)(values))
    return mostly((text) => !isWholeDate(text) && parseAnyStamp(text)?.seconds !== undefined)(values);
  const stamps = values.filter(isBareNumber).map((text) => parseStamp(text, style));
  const reachesDay = stamps.some((stamp) => (stamp?.seconds ?? 0) >= 6 * 3600);
  if (values.some((text) => /^0\d{3}$/.test(text))) return shareOf(stamps, Boolean) >= 0.5;
  const slips = stamps.filter((stamp) => !stamp).length;
  return reachesDay && slips <= Math.max(1, stamps.length / 10);
};

export const yesOrNo = mostly((text) => parseYesNo(text) !== undefined, 1);
export const airportCodes = mostly((text) => /^[A-Z]{3,4}$/.test(text));
export const places = mostly((text) => /^\P{N}+$/u.test(text));
export const routes = mostly(splitRoute, 0.9);
export const designators = mostly((text) => parseDesignator(text)?.airline);
export const airlineCodes = mostly((text) => /^([A-Z]{2,3}|[A-Z]\d|\d[A-Z])$/.test(text) && !parseSide(text), 0.9);
/** A column of nothing but `S` more likely says "scheduled" than "Schengen". */
export const sectors: Look = (values) => mostly(parseSectors, 0.9)(values) && values.some((text) => text !== 'S');
/** Domestic and international, not departure and inbound. */
const domesticFlags = mostly((text) => /^[DI]$/i.test(text), 1);
const bothDirections: Look = (values) =>
  mostly(parseSide, 0.9)(values) && new Set(values.map(parseSide)).size > 1 && !domesticFlags(values);
const weekPatterns = mostly((text) => /^[0-7 ._-]{7}$/.test(text) && parseWeekdays(text)?.length, 0.9);
const flightNumbers = mostly((text) => /^([A-Z]{2,3}|[A-Z]\d|\d[A-Z]) ?\d{2,4}$/.test(text) && !familyOf(text), 0.9);
const registrations = mostly((text) => /^[A-Z\d]{1,2}-[A-Z]{3,4}$|^N\d{2,3}[A-Z]{2}$/.test(text), 0.7);
const knownTypes = (share: number): Look => mostly((text) => familyOf(splitAircraft(text).model), share);
/** Stands may be called `A30` or `320`, but hardly `A320` or `77W`. */
const aircraftTypes: Look = (values) =>
  knownTypes(0.9)(values) && values.some((text) => /^\p{L}.*\d.*(?<=.{4})$|^\d\d[H-Z]$/u.test(text));
const dates = mostly(isDate);
const periodEnds = mostly((text) => isWholeDate(splitRange(text)?.[0] ?? text));
const names: Look = (values) => !mostly(isBareNumber)(values) && !yesOrNo(values);
const headCounts = mostly((text) => /^\d{1,3}(\.0+)?$/.test(text), 0.9);
/** Under "Turnaround", these are no names. */
const turnLengths = mostly((text) => /^([2-9]|[1-4]\d)[05]$|^\d\d?:\d\d$/.test(text), 0.9);
const updates = mostly((text) => isBareNumber(text) || parseAnyStamp(text), 0.9);

/** How a field's cells must look to support a header's claim to it. */
export const LOOKS: Partial<Record<Field, Look>> = {
  time: timesOfDay,
  arrivalTime: timesOfDay,
  departureTime: timesOfDay,
  date: dates,
  arrivalDate: dates,
  departureDate: dates,
  validFrom: periodEnds,
  validTo: periodEnds,
  day: mostly((text) => /^\d\d?(\.0)?$/.test(text)),
  daysLater: mostly((text) => /^[+-]?\d$|^[YN]$/i.test(text)),
  weekdays: mostly(parseWeekdays),
  flight: designators,
  arrivalFlight: designators,
  departureFlight: designators,
  operatingFlight: designators,
  airline: names,
  id: (values) => !(yesOrNo(values) && values.length > 2) && !turnLengths(values),
  duration: mostly(parseDuration, 0.9),
  layover: mostly((text) => /^\d$/.test(text), 1),
  updated: updates,
  origin: places,
  destination: places,
  otherAirport: (values) => places(values) && !mostly(parseSide)(values) && !domesticFlags(values),
  direction: mostly(parseSide),
  aircraftType: knownTypes(0.5),
  registration: mostly((text) => /^[A-Z\d]{1,2}-?[A-Z\d]{3,5}$/i.test(text)),
  remote: mostly(parseRemote),
  part: mostly((text) => /^\d$/.test(text), 0.9),
  tows: mostly((text) => /\d:\d\d.* to /.test(text)),
  passengers: headCounts,
  arrivalPassengers: headCounts,
  departurePassengers: headCounts,
  seats: headCounts,
  arrivalSeats: headCounts,
  departureSeats: headCounts,
  sector: sectors,
  arrivalSector: sectors,
  departureSector: sectors,
  load: mostly((text) => parseLoads(text) ?? parseServiceType(text)),
};

/** Looks that are telling enough to bear out a header that is only partly understood. */
export const SIGNS: Partial<Record<Field, Look>> = {
  time: timesOfDay,
  arrivalTime: timesOfDay,
  departureTime: timesOfDay,
  date: wholeDates,
  arrivalDate: wholeDates,
  departureDate: wholeDates,
  direction: bothDirections,
  flight: flightNumbers,
  arrivalFlight: flightNumbers,
  departureFlight: flightNumbers,
  airline: airlineCodes,
  aircraftType: knownTypes(0.7),
  registration: registrations,
  origin: airportCodes,
  destination: airportCodes,
  updated: updates,
};

/** Looks that tell a column by themselves, whatever its header. The first that fits counts. */
export const GIVEAWAYS: [Field, Look][] = [
  ['weekdays', weekPatterns],
  ['date', wholeDates],
  ['direction', bothDirections],
  ['aircraftType', aircraftTypes],
  ['registration', registrations],
  ['flight', flightNumbers],
  ['route', varied(mostly((text) => /^[A-Z]{3}\W+[A-Z]{3}$/.test(text), 0.9))],
  ['time', clockTimes],
];

/** How a column's cells name sizes, once its header has said what its letters and numbers are. */
export function sizesUnder(header: string): Look {
  return (values) => {
    const spell = sizeSpeller(header, values);
    return mostly((text) => splitSizes(text).every((item) => parseSize(spell(item))))(values);
  };
}

/** What makes one of two like-named columns the better: `KL714` says more than `714`, and `EWR` more than `Newark`. */
export const MERITS: Partial<Record<Field, Look>> = {
  flight: designators,
  arrivalFlight: designators,
  departureFlight: designators,
  origin: airportCodes,
  destination: airportCodes,
  otherAirport: airportCodes,
  airline: mostly((text) => text.length === 2),
};
