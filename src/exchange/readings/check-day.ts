import type { Remark, RowOutcome } from '../../domain/contract/importing.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import { plural } from '../../domain/model/words.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { DAY } from '../cells/dates.ts';
import { squash } from '../cells/text.ts';
import type { Movement, Visit } from '../flights/visits.ts';
import { shareOf } from '../tally.ts';
import { SHORTEST_TURN } from './evidence.ts';

/** An imported day or range, as far as a planner would look at it to see that something is wrong. */
interface Day {
  movements: Movement[];
  turns: [arrival: Movement, departure: Movement][];
  rows: Record<RowOutcome, number>;
}

/** What is odd about the day and what may have caused it, or nothing. */
type Check = (day: Day) => string | false;

const HOUR = 3600;
/** Fewer flights may be anything. */
const FEW = 3;
const MANY = 12;

const lengthOf = ([arrival, departure]: Day['turns'][number]): number => departure.time - arrival.time;
const hourOf = ({ time }: Movement): number => (((time % DAY) + DAY) % DAY) / HOUR;

function most<Item>(items: readonly Item[], test: (item: Item) => boolean, fewest = FEW): string | false {
  const count = items.filter(test).length;
  return items.length >= fewest && count > items.length / 2 && `${count} of the ${items.length}`;
}

const longTurns: Check = ({ turns }) => {
  const found = most(turns, (turn) => lengthOf(turn) > 16 * HOUR);
  const cause = turns.some(([arrival, departure]) => arrival.row === departure.row)
    ? 'The rows may be flights between two airports, or the two times may be swapped.'
    : 'Flights may be missing, or the arrivals and the departures may be at different airports.';
  return found && `${found} turns last over 16 hours. ${cause}`;
};

const briefTurns: Check = ({ turns }) => {
  const found = most(turns, (turn) => lengthOf(turn) < SHORTEST_TURN);
  return (
    found &&
    `${found} turns last under ${formatDuration(SHORTEST_TURN)}. The two times may not be an aircraft's arrival and its departure.`
  );
};

const changesOfAirline: Check = ({ turns }) => {
  const stated = turns.filter(
    ([arrival, departure]) => arrival.row === departure.row && arrival.flight?.airline && departure.flight?.airline,
  );
  const found = most(stated, ([arrival, departure]) => arrival.flight?.airline !== departure.flight?.airline, 1);
  return (
    found &&
    `${found} turns arrive as one airline and leave as another. If these are two lists side by side, save each as a sheet or a file of its own.`
  );
};

const oneDirection: Check = ({ movements }) => {
  const arrivals = movements.filter(({ side }) => side === 'arrival').length;
  const departures = movements.length - arrivals;
  const [fewer, more] = [Math.min(arrivals, departures), Math.max(arrivals, departures)];
  const isLopsided = fewer === 0 ? more > FEW : more >= MANY && more > 3 * fewer;
  return (
    isLopsided &&
    `The day has ${plural(arrivals, 'arrival')} and ${plural(departures, 'departure')}. If more ${arrivals < departures ? 'arrivals' : 'departures'} are in another file or column, the stands will look emptier than they are.`
  );
};

const oneMoment: Check = ({ movements }) =>
  movements.length > FEW &&
  new Set(movements.map(hourOf)).size === 1 &&
  'Every flight is at the same time of day. The time column may hold dates only.';

const nightOnly: Check = ({ movements }) =>
  movements.length > FEW &&
  new Set(movements.map(hourOf)).size > 1 &&
  movements.every((movement) => hourOf(movement) < 5) &&
  'Every flight is between midnight and 05:00. The times may be hours, minutes or lengths of time, not clock times.';

const noAfternoon: Check = ({ movements }) =>
  movements.length >= MANY &&
  movements.every((movement) => hourOf(movement) >= 1 && hourOf(movement) < 13) &&
  shareOf(movements, (movement) => hourOf(movement) < 5) > 0.15 &&
  movements.some((movement) => hourOf(movement) >= 10) &&
  'Every flight is between 01:00 and 12:59, many of them before 05:00. The times may have lost their am and pm.';

const busyNight: Check = ({ movements }) =>
  movements.length >= 5 * MANY &&
  shareOf(movements, (movement) => hourOf(movement) >= 1 && hourOf(movement) < 5) > 0.25 &&
  movements.some((movement) => hourOf(movement) >= 13) &&
  "Over a quarter of the flights are between 01:00 and 05:00. The times may be in UTC, or the time zone may not be the airport's.";

const repeatedFlights: Check = ({ movements }) => {
  const named = movements.filter(({ flight }) => flight?.number !== undefined);
  const byFlight = Map.groupBy(named, ({ side, flight, time }) => `${Math.floor(time / DAY)} ${side} ${flight?.name}`);
  const repeats = new Set([...byFlight.values()].filter((own) => new Set(own.map(({ row }) => row)).size > 1).flat());
  const found = most(named, (movement) => repeats.has(movement), 2 * FEW);
  return (
    found &&
    `${found} movements share their flight number with another that day. The rows may be of several days, with a date that was not read.`
  );
};

const aircraftInTwoPlaces: Check = ({ turns }) => {
  const byAircraft = Map.groupBy(turns, ([arrival]) => squash(arrival.registration));
  byAircraft.delete('');
  const doubled = [...byAircraft.values()].flatMap((own) => {
    own.sort(([a], [b]) => a.time - b.time);
    return own.some(([arrival], i) => i > 0 && arrival.time < own[i - 1][1].time) ? own[0][0].registration : [];
  });
  return doubled.length > 0 && `An aircraft arrives while it is still on the ground: ${listSome(doubled)}.`;
};

const rowsLost: Check = ({ rows: { rejected, imported, merged, cancelled, otherDate } }) => {
  const all = rejected + imported + merged + cancelled + otherDate;
  return (
    rejected >= FEW &&
    rejected > all / 5 &&
    `${rejected} of the ${all} rows were rejected. A column may have been taken for something that it is not.`
  );
};

const mostlyCancelled: Check = ({ rows: { cancelled, imported } }) =>
  cancelled >= FEW &&
  cancelled > imported &&
  `${cancelled} of the ${cancelled + imported} rows count as cancelled. The column that says so may mean something else.`;

const CHECKS = [
  longTurns,
  briefTurns,
  changesOfAirline,
  oneDirection,
  oneMoment,
  nightOnly,
  noAfternoon,
  busyNight,
  repeatedFlights,
  aircraftInTwoPlaces,
  rowsLost,
  mostlyCancelled,
];

/** Warns about a day that no airport has, however its columns came to be mapped. */
export function checkDay(visits: readonly Visit[], rows: Day['rows']): Remark[] {
  // Apron's own sheets hold what the planner made, and need no second opinion.
  const flown = visits.filter(({ movements: [{ isCancelled, mapped }] }) => !isCancelled && !mapped.has('timing'));
  const turns = flown.flatMap(({ movements: [arrival, departure] }): Day['turns'] =>
    departure ? [[arrival, departure]] : [],
  );
  const day = { movements: flown.flatMap(({ movements }) => movements).filter(({ belongs }) => belongs), turns, rows };
  return CHECKS.flatMap((check) => check(day) || []).map((text) => ({ text, isWarning: true }));
}
