import { DAY } from '../cells/dates.ts';
import { parseDesignator, SIDES } from '../cells/words.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { shareOf } from '../tally.ts';
import { sideImplied, sideNamed } from './rival-shapes.ts';
import type { Trial } from './trial.ts';

/** How far a trial shows one sign of a misreading, from 0 to 1. */
type Sign = (trial: Trial) => number | boolean;

const HOUR = 3600;
export const SHORTEST_TURN = 20 * 60;
/** Any file has a few bad rows, and a few odd ones. */
const USUAL_SHARE = 0.1;
const ROWS_SEARCHED = 5000;

const isOneWay = ({ shape }: MappedTable): boolean => shape === 'arrivals' || shape === 'departures';
const hasBothTimes = (mapped: MappedTable): boolean => mapped.has('arrivalTime') && mapped.has('departureTime');
const arrivesFirst = (mapped: MappedTable): boolean =>
  mapped.columnsOf('arrivalTime')[0] < mapped.columnsOf('departureTime')[0];

function beyondUsual(share: number): number {
  return Math.max(0, share - USUAL_SHARE) / (1 - USUAL_SHARE);
}

const rowsLost: Sign = ({ lost }) => beyondUsual(lost);

/** A flight, read as a turn, stays for the rest of the day. With the arrival on the left, a long night is believed. */
const dayLongTurns: Sign = ({ mapped, gaps }) => {
  const longest = (arrivesFirst(mapped) ? 16 : 12) * HOUR;
  return (
    mapped.shape === 'turns' && beyondUsual(shareOf(gaps, ({ seconds, isDated }) => !isDated && seconds > longest))
  );
};

const briefTurns: Sign = ({ mapped, gaps }) =>
  mapped.shape === 'turns' && beyondUsual(shareOf(gaps, ({ seconds }) => seconds < SHORTEST_TURN));

/** The share of the rows that, as flights, would land before they left or be in the air for most of a day. */
function overlongFlights({ mapped, gaps }: Trial): number {
  const longest = (arrivesFirst(mapped) ? 12 : 17) * HOUR;
  return beyondUsual(shareOf(gaps, ({ seconds, isDated }) => seconds > 0 && (isDated || DAY - seconds > longest)));
}

const dayLongFlights: Sign = (trial) =>
  (isOneWay(trial.mapped) || trial.mapped.shape === 'legs') && overlongFlights(trial);

/** Movements that carry both times of their turn come in twos. If each turn is there once, its other half would be lost. */
const halvedTurns: Sign = (trial) => {
  const { mapped, gaps, table } = trial;
  if (mapped.shape !== 'movements' || gaps.length < mapped.table.rows.length / 2) return 0;
  const rows = table.rows.slice(0, ROWS_SEARCHED);
  const turns = new Set(rows.map((row) => SIDES.map((side) => mapped.text(row, `${side}Time`)).join()));
  return turns.size > 0.8 * rows.length && overlongFlights(trial);
};

function changesAirline(mapped: MappedTable, row: Row): boolean {
  const [inbound, outbound] = SIDES.map((side) => parseDesignator(mapped.text(row, `${side}Flight`))?.airline);
  return inbound !== undefined && outbound !== undefined && inbound !== outbound;
}

const turnsOfTwoAirlines: Sign = ({ mapped }) =>
  mapped.shape === 'turns' && beyondUsual(shareOf(mapped.table.rows, (row) => changesAirline(mapped, row)));

/** A turn often goes back to where it came from; a leg never does. */
const circularLegs: Sign = ({ mapped, routes }) =>
  mapped.shape === 'legs' && shareOf(routes, ([from, to]) => from === to);

/** An airport at one end of every row is the station: no turn comes from it, and every movement happens there. */
const awayFromTheHub: Sign = ({ mapped, routes, hub, entries }) => {
  const isAtOneEnd = ([from, to]: string[]): boolean => (from === hub) !== (to === hub);
  if (routes.length < 4 || shareOf(routes, isAtOneEnd) < 0.9) return 0;
  if (mapped.shape !== 'movements') return mapped.shape === 'turns';
  const placeOf = ({ row, moments }: Trial['entries'][number]): string =>
    mapped.text(row, moments[0].side === 'arrival' ? 'destination' : 'origin').toUpperCase();
  return shareOf(entries, (entry) => !placeOf(entry).includes(hub ?? ''));
};

/** It has times for both directions or a column for the direction, and yet gives one only. */
const oneDirection: Sign = ({ mapped, entries }) => {
  const sides = new Set(entries.flatMap(({ moments }) => moments.map(({ side }) => side)));
  return sides.size === 1 && (isOneWay(mapped) ? hasBothTimes(mapped) : mapped.shape !== 'legs');
};

/** Under the wrong date, a daily flight is there many times in one day. */
const repeatedRows: Sign = ({ mapped, entries }) => {
  const flights = entries.flatMap(({ row, period, moments: [{ side }] }) => {
    const flight = mapped.text(row, `${side}Flight`, 'flight');
    return flight === '' ? [] : [`${mapped.text(row, 'airline')} ${flight} ${side} ${period.from} ${period.weekdays}`];
  });
  return flights.length > 0 && beyondUsual(1 - new Set(flights).size / flights.length);
};

/** A list called "departures", or one with destinations only, holds no arrivals. */
const againstItsName: Sign = ({ mapped }) => {
  const implied = sideImplied(mapped);
  if (isOneWay(mapped)) return implied !== undefined && mapped.shape !== `${implied}s`;
  return mapped.shape === 'movements' && sideNamed(mapped.table) !== undefined;
};

/** Columns go in the order of events: a turn's arrival is on the left, and so is a flight's departure. */
const timesOutOfOrder: Sign = ({ mapped }) => {
  const isOpen = hasBothTimes(mapped) && !mapped.has('direction', 'arrivalFlight', 'departureFlight');
  return isOpen && arrivesFirst(mapped) !== (mapped.shape === 'turns');
};

/** Each sign, with the doubt that it casts when every row shows it. A worse-named column costs 20 or more. */
const SIGNS: [Sign, number][] = [
  [rowsLost, 100],
  [dayLongTurns, 100],
  [dayLongFlights, 100],
  [circularLegs, 100],
  [awayFromTheHub, 60],
  [briefTurns, 40],
  [turnsOfTwoAirlines, 40],
  [repeatedRows, 30],
  [halvedTurns, 30],
  [oneDirection, 20],
  [againstItsName, 20],
  [timesOutOfOrder, 4],
];

/** How unlike an airport's day the trial's is; 0 if nothing is odd about it. */
export function doubtOfDay(trial: Trial): number {
  return SIGNS.reduce((sum, [sign, weight]) => sum + weight * Number(sign(trial)), 0);
}
