import { isSurfaceVehicle } from '../../domain/aircraft/aircraft-types.ts';
import { DAY, type DayNumber } from '../cells/dates.ts';
import { parseDuration } from '../cells/times.ts';
import { parseDesignator, parseSide, parseYesNo, SIDES, type Side } from '../cells/words.ts';
import { sidedField, sideOfHeader } from '../columns/header-meaning.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { memoised } from '../tally.ts';
import { badCell, type Ledger, RowFault } from './ledger.ts';
import type { Period } from './row-periods.ts';
import type { RowTimes, Time } from './row-times.ts';
import { placeReader } from './station.ts';

/** A time as written: on the clock, from the midnight that starts each date of the row's period. */
export interface Moment {
  side: Side;
  seconds: number;
  offset?: number;
  /** The file gives its day, by a date or a mark such as `+1`. */
  isDated: boolean;
}

/** When a row's aircraft arrives at the station, departs from it, or both. */
export interface Entry {
  mapped: MappedTable;
  row: Row;
  period: Period;
  moments: Moment[];
  /** Its second time was earlier on the clock than its first, and was taken for the next day's. */
  isOvernight: boolean;
}

/** Flying west, a short leg lands at an earlier local time than it left, but on the same day. */
const WESTBOUND_MARGIN = 3600;
const MOST_DAYS_APART = 90;
/** A leg's date is its departure's, so its far end tells whether it lands a day later. */
const LEG_ORDER = SIDES.toReversed();

/** The rows at the station that can be read. The others go to the ledger. */
export function readEntries(
  mapped: MappedTable,
  times: RowTimes,
  station: string | undefined,
  ledger: Ledger,
): Entry[] {
  const placeOf = placeReader(mapped);
  const directionOf = memoised((text: string) => parseDirection(text, mapped.header('direction')));
  const isSurface = memoised(isSurfaceVehicle);
  const pair = mapped.has('direction') ? undefined : mapped.tellingPair();

  const sidesOf = (row: Row): readonly Side[] => {
    if (mapped.shape === 'turns') return SIDES;
    if (mapped.shape === 'legs') return SIDES.filter((side) => placeOf(row, side) === station);
    if (mapped.shape !== 'movements') return [mapped.shape === 'arrivals' ? 'arrival' : 'departure'];
    const side = pair ? mapped.sideFilled(row, pair) : directionOf(mapped.text(row, 'direction'));
    if (side) return [side];
    if (pair) throw new RowFault(`must fill either "${mapped.header(pair[0])}" or "${mapped.header(pair[1])}"`);
    throw badCell(mapped, row, 'direction', 'is neither arrival nor departure');
  };
  const lacksAnEnd = (row: Row): boolean => mapped.shape === 'legs' && SIDES.some((side) => placeOf(row, side) === '');

  const entries: Entry[] = [];
  ledger.readRows(mapped.table, (row) => {
    const sides = sidesOf(row).filter((side) => !station || [station, ''].includes(placeOf(row, side)));
    if (sides.length > 0 && isSurface(mapped.text(row, 'aircraftType'))) ledger.record(row, 'surface');
    else if (sides.length > 0) entries.push(readEntry(mapped, times, row, sides));
    else if (lacksAnEnd(row)) throw new RowFault('has no origin or no destination');
    else ledger.record(row, 'otherStation');
  });
  return entries;
}

/** An A or a D, or a yes or a no under a header such as "Is arrival". */
function parseDirection(text: string, header: string): Side | undefined {
  const [named, answer] = [sideOfHeader(header), parseYesNo(text)];
  return named && answer !== undefined ? SIDES.find((side) => (side === named) === answer) : parseSide(text);
}

function readEntry(mapped: MappedTable, times: RowTimes, row: Row, sides: readonly Side[]): Entry {
  const isTurn = mapped.shape === 'turns';
  const order = mapped.shape === 'legs' ? LEG_ORDER : sides;
  const written = order.map((side) =>
    sides.includes(side) ? times.time(row, side) : farTime(mapped, times, row, side),
  );
  const missing = sides.filter((side) => !written[order.indexOf(side)]);
  const lacking = isTurn && missing.length < 2 ? missing.find((side) => namesFlight(mapped, row, side)) : missing[0];
  if (lacking) throw new RowFault(missing.length > 1 ? 'has no time' : `has no ${lacking} time`);

  const period = periodOf(mapped, times.periods.period(row), written);
  const all = order.flatMap((side, i) => (written[i] ? momentOf(side, written[i], period.from) : []));
  if (all.some(({ seconds }) => Math.abs(seconds) > MOST_DAYS_APART * DAY)) {
    throw new RowFault(`its dates are over ${MOST_DAYS_APART} days apart; is one mistyped?`);
  }
  const [first, second] = all;
  const flyingTime = mapped.has('duration') ? parseDuration(mapped.text(row, 'duration')) : undefined;
  if (flyingTime && period.from !== undefined && !first.isDated && first.seconds < flyingTime) {
    // A row with a flying time is a leg, and a leg's date is its departure's.
    first.seconds += DAY;
  }
  const isOvernight = second !== undefined && putInOrder(first, second, times.daysLater(row), isTurn);
  if (second && isTurn && gapBetween(first, second) <= 0) {
    throw new RowFault(
      gapBetween(first, second) === 0 ? 'leaves at the moment it arrives' : 'leaves before it arrives',
    );
  }
  const moments = all.filter(({ side }) => sides.includes(side));
  return { mapped, row, period, moments, isOvernight: isOvernight && moments.includes(second) };
}

/** A time's own date beats a date column, but in Apron's own sheets that column names the day they belong to. */
function periodOf(mapped: MappedTable, stated: Period, [first, second]: (Time | undefined)[]): Period {
  const isStated = stated.from !== undefined && (mapped.has('timing') || first?.day === undefined);
  const ownDay = first?.day ?? second?.day;
  return isStated || ownDay === undefined ? stated : { from: ownDay, to: ownDay };
}

/** A bad time at the other airport does not spoil the movement here. */
function farTime(mapped: MappedTable, times: RowTimes, row: Row, side: Side): Time | undefined {
  try {
    return mapped.has(sidedField('time', side)) ? times.time(row, side) : undefined;
  } catch (error) {
    if (error instanceof RowFault) return undefined;
    throw error;
  }
}

function namesFlight(mapped: MappedTable, row: Row, side: Side): boolean {
  return !mapped.has('timing') && parseDesignator(mapped.text(row, sidedField('flight', side)))?.number !== undefined;
}

function momentOf(side: Side, { seconds, offset, day, daysLater }: Time, firstDay: DayNumber | undefined): Moment {
  const days = (day === undefined || firstDay === undefined ? 0 : day - firstDay) + (daysLater ?? 0);
  return { side, seconds: seconds + days * DAY, offset, isDated: day !== undefined || daysLater !== undefined };
}

function gapBetween(first: Moment, second: Moment): number {
  const shift = first.offset === undefined || second.offset === undefined ? 0 : first.offset - second.offset;
  return second.seconds - first.seconds + shift;
}

/** Moves a time whose day is not given to the day that puts the two in order. True if that was a guess. */
function putInOrder(first: Moment, second: Moment, daysLater: number | undefined, isTurn: boolean): boolean {
  if (first.isDated && second.isDated) return false;
  if (!second.isDated && first.isDated) second.seconds += Math.floor(first.seconds / DAY) * DAY;
  if (!second.isDated && daysLater !== undefined) {
    second.seconds += daysLater * DAY;
    return false;
  }
  const isOneClock = isTurn || (first.offset !== undefined && second.offset !== undefined);
  if (gapBetween(first, second) >= (isOneClock ? 0 : -WESTBOUND_MARGIN)) return false;
  if (second.isDated) first.seconds -= DAY;
  else second.seconds += DAY;
  return !second.isDated;
}
