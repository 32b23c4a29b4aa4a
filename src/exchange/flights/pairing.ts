import { DEFAULT_MIN_TURN, type ImportOptions, type Pairing } from '../../domain/contract/importing.ts';
import { DAY } from '../cells/dates.ts';
import { squash } from '../cells/text.ts';
import { designatorKey } from '../cells/words.ts';
import { LONGEST_STAY_DAYS } from './calendar.ts';
import type { LocalDays } from './local-days.ts';
import { SMALL_HOURS_END } from './nights.ts';
import { sightingsOf } from './sightings.ts';
import type { Movement, Visit } from './visits.ts';

type Pair = [arrival: Movement, departure: Movement];
/** Movements with the same key may be one aircraft; one without a key is passed over. */
type KeyOf = (movement: Movement) => string | undefined;

/** Without a registration, turns up to this long are paired first, and longer stays only from what is left. */
const LONGEST_TURN = 4 * 3600;
const LONGEST_GUESSED_STAY = 2 * DAY;

/** Joins arrivals to departures. What is left over, or stays past `maxStay`, is a visit of one movement. */
export function pairVisits(
  visits: readonly Visit[],
  { minTurn: chosenTurn = DEFAULT_MIN_TURN, maxStay }: Pick<ImportOptions, 'minTurn' | 'maxStay'>,
  days: LocalDays,
): Visit[] {
  const minTurn = Math.max(1, chosenTurn);
  const isFinal = ({ movements }: Visit): boolean =>
    isOfTurn(movements[0]) && (movements.length > 1 || maxStay !== undefined || movements[0].mapped.has('timing'));
  const free = new Set(visits.flatMap((visit) => (isFinal(visit) ? [] : visit.movements)).sort(byTime));
  const result = visits.filter(isFinal).flatMap((visit) => splitIfLong(visit, maxStay));
  const loose = (): Movement[] => [...free].filter((movement) => !isOfTurn(movement));

  const accept = (pairs: Pair[], pairedBy?: Pairing): void => {
    for (const movements of pairs) {
      for (const movement of movements) free.delete(movement);
      result.push(...splitIfLong({ movements, pairedBy: pairedBy ?? groundsOf(movements[0]) }, maxStay));
    }
  };
  const sightings = sightingsOf(visits);
  const byRegistration = [...free].flatMap((arrival): Pair[] => {
    const next = sightings.next(arrival);
    return next && free.has(next) && isStay(arrival, next, LONGEST_STAY_DAYS * DAY) ? [[arrival, next]] : [];
  });
  accept(byRegistration, 'byRegistration');
  for (const keyOf of [turnName, departingFlight]) accept(pairLinked(loose(), keyOf), 'stated');
  for (const keyOf of [flightNumbers(0), flightNumbers(1), airlineAndType]) {
    accept(pairInOrder(loose(), keyOf, minTurn, maxStay ?? LONGEST_TURN));
  }
  if (maxStay === undefined) {
    const couldBe = (arrival: Movement, departure: Movement): boolean =>
      departure.time - arrival.time >= minTurn &&
      (sightings.next(arrival)?.time ?? Infinity) > departure.time &&
      (sightings.previous(departure)?.time ?? -Infinity) < arrival.time &&
      // A row of turns with one half empty says that the other half is not on that day.
      (!(isOfTurn(arrival) || isOfTurn(departure)) || isNightBetween(arrival, departure, days));
    accept(pairLongStays([...free], couldBe));
  }
  return [...result, ...[...free].map((movement) => ({ movements: [movement] }))];
}

/** What a guessed pair has in common. */
function groundsOf({ airline, aircraftType }: Movement): Pairing {
  if (airline === '') return aircraftType === '' ? 'byOrder' : 'byTypeAlone';
  return aircraftType === '' ? 'byAirlineAlone' : 'byAirline';
}

function isOfTurn({ mapped }: Movement): boolean {
  return mapped.shape === 'turns';
}

function isStay(first: Movement, second: Movement, longest: number): boolean {
  return first.side === 'arrival' && second.side === 'departure' && second.time - first.time <= longest;
}

function isNightBetween(arrival: Movement, departure: Movement, days: LocalDays): boolean {
  return days.dayOf(arrival.time - SMALL_HOURS_END) < days.dayOf(departure.time - SMALL_HOURS_END);
}

/** At the same moment the departure goes first, as it cannot be that arrival's. */
function byTime(a: Movement, b: Movement): number {
  return (
    a.time - b.time || b.side.localeCompare(a.side) || (a.flight?.name ?? '').localeCompare(b.flight?.name ?? '', 'en')
  );
}

function splitIfLong(visit: Visit, maxStay = Infinity): Visit[] {
  const [first, second] = visit.movements;
  return second && second.time - first.time > maxStay
    ? visit.movements.map((half) => ({ movements: [half], isSplit: true, partRows: visit.partRows }))
    : [visit];
}

function hasRegistration({ registration }: Movement): boolean {
  return registration !== '';
}

const airlineAndType: KeyOf = ({ airline, flight, aircraftType }) =>
  `${flight?.airline ?? airline} ${squash(aircraftType)}`;

/** A through flight keeps its number, and a return flight usually has the next one. */
function flightNumbers(step: number): KeyOf {
  return (movement) => {
    const number = movement.flight?.number;
    if (number === undefined) return undefined;
    return `${airlineAndType(movement)} ${number + (movement.side === 'arrival' ? step : 0)}`;
  };
}

function groupsOf(movements: Movement[], keyOf: KeyOf): Movement[][] {
  return [...Map.groupBy(movements, keyOf)].filter(([key]) => key !== undefined).map(([, group]) => group);
}

const turnName: KeyOf = ({ mapped, row }) => mapped.text(row, 'id') || undefined;

const departingFlight: KeyOf = ({ side, onward, flight }) => {
  const departing = side === 'arrival' ? onward : flight;
  return departing && designatorKey(departing);
};

/** An arrival belongs to the next departure that the file links it to, once its layover has passed. */
function pairLinked(movements: Movement[], keyOf: KeyOf): Pair[] {
  const wait = ({ side, layover }: Movement): number => (side === 'arrival' ? layover * DAY : 0);
  // The layover counts whole days, so a departure at its very end is the one.
  const readyAt = (movement: Movement): number => movement.time + Math.max(0, wait(movement) - 1);
  const inOrder = movements.toSorted((a, b) => readyAt(a) - readyAt(b));
  return groupsOf(inOrder, keyOf).flatMap((own) =>
    own.flatMap((movement, i): Pair[] =>
      own[i + 1] && isStay(movement, own[i + 1], wait(movement) + LONGEST_GUESSED_STAY) ? [[movement, own[i + 1]]] : [],
    ),
  );
}

/** First in, first out among the aircraft that have had their turn and have not stayed too long. */
function pairInOrder(movements: Movement[], keyOf: KeyOf, minTurn: number, maxStay: number): Pair[] {
  return groupsOf(movements, keyOf).flatMap((group) => {
    // Two known registrations that were not paired as such are two aircraft.
    const arrivals = group.filter(({ side }) => side === 'arrival');
    const known = queueOf(arrivals.filter(hasRegistration));
    const unknown = queueOf(arrivals.filter((arrival) => !hasRegistration(arrival)));
    return group.flatMap((departure): Pair[] => {
      if (departure.side === 'arrival') return [];
      const [earliest, latest] = [departure.time - maxStay, departure.time - minTurn];
      const arrival = (hasRegistration(departure) ? undefined : known(earliest, latest)) ?? unknown(earliest, latest);
      return arrival ? [[arrival, departure]] : [];
    });
  });
}

/** Hands out the first arrival that is left within a span of time. The spans must not go backwards. */
function queueOf(arrivals: Movement[]): (earliest: number, latest: number) => Movement | undefined {
  let next = 0;
  return (earliest, latest) => {
    while (next < arrivals.length && arrivals[next].time < earliest) next++;
    return next < arrivals.length && arrivals[next].time <= latest ? arrivals[next++] : undefined;
  };
}

/** How many waiting aircraft a departure looks through, which keeps a file of thousands that never fit quick. */
const MOST_CANDIDATES = 200;

/**
 * Last in, first out. A pair then depends only on what happens between its two halves, so every day that has the
 * stay finds the same one, wherever the reading of the files began.
 */
function pairLongStays(movements: Movement[], couldBe: (...pair: Pair) => boolean): Pair[] {
  return groupsOf(movements, airlineAndType).flatMap((group) => {
    const waiting: Movement[] = [];
    return group.flatMap((movement): Pair[] => {
      if (movement.side === 'arrival') {
        waiting.push(movement);
        return [];
      }
      const arrival = waiting
        .slice(-MOST_CANDIDATES)
        .findLast(
          (candidate) =>
            isStay(candidate, movement, LONGEST_GUESSED_STAY) &&
            !(hasRegistration(candidate) && hasRegistration(movement)) &&
            couldBe(candidate, movement),
        );
      if (arrival) waiting.splice(waiting.lastIndexOf(arrival), 1);
      return arrival ? [[arrival, movement]] : [];
    });
  });
}
