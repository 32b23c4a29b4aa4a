import type { Flight } from '../../domain/model/scenario.ts';

type Key = 'id' | 'arrivalNumber' | 'departureNumber';
type Sought = Pick<Flight, Key | 'arrival'>;

export type CounterpartFinder = (flight: Sought, prefers?: 'departure') => Flight | undefined;

/** Finds a flight again in another version of the schedule, where it may be paired, and so named, differently. */
export function counterpartFinder(flights: readonly Flight[]): CounterpartFinder {
  const finderBy = (key: Key): CounterpartFinder => {
    const groups = Map.groupBy(flights, (flight) => flight[key]);
    groups.delete(undefined);
    return (sought) => {
      // A daily flight's number can occur at both ends of the day.
      const distance = ({ arrival }: Flight): number => Math.abs(arrival - sought.arrival);
      return groups.get(sought[key])?.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    };
  };
  const [byId, byArrival, byDeparture] = (['id', 'arrivalNumber', 'departureNumber'] as const).map(finderBy);
  return (flight, prefers) =>
    byId(flight) ?? (prefers ? (byDeparture(flight) ?? byArrival(flight)) : (byArrival(flight) ?? byDeparture(flight)));
}
