import type { Field } from '../../domain/contract/import-fields.ts';
import { parseWeekdays, splitRange } from '../cells/dates.ts';
import { parseSize } from '../cells/size-words.ts';
import { holdsClockTime, isBareNumber, isDate, isWholeDate, parseAnyStamp } from '../cells/times.ts';
import { parseLoads, parseSectors, parseServiceType } from '../cells/traffic-kinds.ts';
import { parseDesignator, parseRemote, parseSide, parseYesNo, splitAircraft } from '../cells/words.ts';
import { familyOf } from '../flights/aircraft-types.ts';
import { shareOf } from '../tally.ts';

/** Judges a sample of a column's filled cells. */
export type Look = (values: readonly string[]) => boolean;

function mostly(test: (text: string) => unknown, share = 0.5): Look {
  return (values) => shareOf(values, test) >= share;
}

export const anyDates: Look = (values) => values.some(isDate);
export const wholeDates = mostly((text) => !isBareNumber(text) && isWholeDate(text), 0.9);
export const timesOfDay = mostly((text) => !isWholeDate(text) && parseAnyStamp(text)?.seconds !== undefined);
export const weekPatterns = mostly((text) => /^[0-7 ._-]{7}$/.test(text) && parseWeekdays(text)?.length, 0.9);
export const bothDirections: Look = (values) =>
  mostly(parseSide, 0.9)(values) && new Set(values.map(parseSide)).size > 1 && !domesticFlags(values);
/** Under a header such as "Is arrival". */
export const yesOrNo = mostly((text) => parseYesNo(text) !== undefined, 1);
/** Domestic and international, not departure and inbound. */
export const domesticFlags = mostly((text) => /^[DI]$/i.test(text), 1);
/** Strict enough to tell a column whose header is unknown. */
export const flightNumbers = mostly(
  (text) => /^([A-Z]{2,3}|[A-Z]\d|\d[A-Z]) ?\d{2,4}$/.test(text) && !familyOf(text),
  0.9,
);
export const clockTimes = mostly(holdsClockTime, 0.9);
/** A stand may be called `A20` or `320`, but hardly `A320`. */
export const aircraftTypes = mostly((text) => text.length > 3 && /^\p{L}.*\d/u.test(text) && familyOf(text), 0.9);
export const registrations = mostly((text) => /^[A-Z\d]{1,2}-[A-Z]{3,4}$|^N\d{2,3}[A-Z]{2}$/.test(text), 0.7);

const dates = mostly(isDate);
const periodEnds = mostly((text) => isWholeDate(splitRange(text)?.[0] ?? text));
const designators = mostly((text) => parseDesignator(text)?.airline);
const names = mostly((text) => !isBareNumber(text));
const headCounts = mostly((text) => /^\d{1,3}(\.0+)?$/.test(text), 0.9);
const sectors = mostly(parseSectors, 0.9);
const places = mostly((text) => /^\P{N}+$/u.test(text));
export const airportCodes = mostly((text) => /^[A-Z]{3,4}$/.test(text));

/** How the cells of a field look, for a header that could mean several. */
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
  id: names,
  origin: places,
  destination: places,
  otherAirport: (values) => places(values) && !mostly(parseSide)(values) && !domesticFlags(values),
  direction: mostly(parseSide),
  aircraftType: mostly((text) => familyOf(splitAircraft(text).model)),
  registration: mostly((text) => /^[A-Z\d]{1,2}-?[A-Z\d]{3,5}$/i.test(text)),
  size: mostly((text) => text.split(/[,;]/).every(parseSize)),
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
