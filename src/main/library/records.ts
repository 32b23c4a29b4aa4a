import type { AirportState, DayState } from '../../domain/contract/state.ts';

/** Never changed in place: the cache, the undo history and the writer all rely on that. */
export type DayRecord = Omit<DayState, 'view' | 'versions'>;

/** New states of some records, by id, to be saved together. Null removes one. */
export interface Patch {
  airports: Map<number, AirportState | null>;
  days: Map<number, DayRecord | null>;
}

export function patchOf(days: DayRecord[], airports: AirportState[] = []): Patch {
  return {
    airports: new Map(airports.map((airport) => [airport.id, airport])),
    days: new Map(days.map((day) => [day.id, day])),
  };
}

export function removalOf(dayIds: number[], airportIds: number[] = []): Patch {
  return { airports: new Map(airportIds.map((id) => [id, null])), days: new Map(dayIds.map((id) => [id, null])) };
}
