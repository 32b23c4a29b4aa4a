import { DEFAULT_MAX_STAY, DEFAULT_MIN_TURN, type ImportOptions } from '../../domain/contract/importing.ts';
import { squash } from '../cells/text.ts';
import { designatorKey } from '../cells/words.ts';
import type { Movement, Visit } from './visits.ts';

type Pair = [arrival: Movement, departure: Movement];
/** Movements with the same key may be one aircraft; one without a key is passed over. */
type KeyOf = (movement: Movement) => string | undefined;

/** Joins arrivals to departures. What is left over, or stays too long, is towed: a visit of one movement. */
export function pairVisits(visits: readonly Visit[], options: Pick<ImportOptions, 'minTurn' | 'maxStay'>): Visit[] {
  const { minTurn = DEFAULT_MIN_TURN, maxStay = DEFAULT_MAX_STAY } = options;
  const isStated = ({ movements }: Visit): boolean => movements[0].mapped.shape === 'turns';
  const free = new Set(visits.flatMap((visit) => (isStated(visit) ? [] : visit.movements)).sort(byTime));
  const result = visits.filter(isStated).flatMap((visit) => splitIfLong(visit, options.maxStay ?? Infinity));

  const accept = (pairs: Pair[], pairedBy: Visit['pairedBy']): void => {
    for (const movements of pairs) {
      for (const movement of movements) free.delete(movement);
      result.push(...splitIfLong({ movements, pairedBy }, maxStay));
    }
  };
  accept(pairNeighbours([...free], registration), 'byRegistration');
  accept(pairNeighbours([...free], onwardFlight), 'stated');
  for (const keyOf of [flightNumbers(0), flightNumbers(1), airlineAndType]) {
    accept(pairInOrder([...free], keyOf, Math.max(1, minTurn), maxStay), 'byAirline');
  }
  return [...result, ...[...free].map((movement) => ({ movements: [movement] }))];
}

/** At the same moment the departure goes first, as it cannot be that arrival's. */
function byTime(a: Movement, b: Movement): number {
  return (
    a.time - b.time || b.side.localeCompare(a.side) || (a.flight?.name ?? '').localeCompare(b.flight?.name ?? '', 'en')
  );
}

function splitIfLong(visit: Visit, maxStay: number): Visit[] {
  const [first, second] = visit.movements;
  return second && second.time - first.time > maxStay
    ? visit.movements.map((half) => ({ movements: [half], isSplit: true }))
    : [visit];
}

const registration: KeyOf = (movement) => squash(movement.registration) || undefined;

const onwardFlight: KeyOf = ({ side, onward, flight }) => {
  const departing = side === 'arrival' ? onward : flight;
  return departing && designatorKey(departing);
};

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

/** An aircraft's arrival belongs to its very next movement, if that is a departure. */
function pairNeighbours(movements: Movement[], keyOf: KeyOf): Pair[] {
  return groupsOf(movements, keyOf).flatMap((own) =>
    own.flatMap((movement, i): Pair[] =>
      movement.side === 'arrival' && own[i + 1]?.side === 'departure' ? [[movement, own[i + 1]]] : [],
    ),
  );
}

/** First in, first out among the aircraft that have had their turn and have not stayed too long. */
function pairInOrder(movements: Movement[], keyOf: KeyOf, minTurn: number, maxStay: number): Pair[] {
  return groupsOf(movements, keyOf).flatMap((group) => {
    // Two known registrations that were not paired as such are two aircraft.
    const arrivals = group.filter(({ side }) => side === 'arrival');
    const known = queueOf(arrivals.filter((arrival) => registration(arrival)));
    const unknown = queueOf(arrivals.filter((arrival) => !registration(arrival)));
    return group.flatMap((departure): Pair[] => {
      if (departure.side === 'arrival') return [];
      const [earliest, latest] = [departure.time - maxStay, departure.time - minTurn];
      const arrival = (registration(departure) ? undefined : known(earliest, latest)) ?? unknown(earliest, latest);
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
