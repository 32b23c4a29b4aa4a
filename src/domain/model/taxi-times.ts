import type { Airport, Flight, TaxiTime } from './scenario.ts';

export type TaxiTask = 'taxiIn' | 'taxiOut';

const DIRECTIONS = { taxiIn: 'in', taxiOut: 'out' } as const;

/** The airport's listed taxi times, for look-up. */
export interface TaxiTable {
  /** Undefined where the flight has a duration of its own, or the pair has no entry. */
  listed(flight: Flight, task: TaxiTask, runway: string, gate: string): number | undefined;
  shortest: Record<TaxiTask, number>;
}

const NO_TIMES: TaxiTime[] = [];
// A large airport lists thousands of pairs, and a plan is laid out many times a second.
const tables = new WeakMap<TaxiTime[], TaxiTable>();

export function taxiTable({ taxiTimes = NO_TIMES }: Airport): TaxiTable {
  const table = tables.get(taxiTimes) ?? tabulate(taxiTimes);
  tables.set(taxiTimes, table);
  return table;
}

function tabulate(taxiTimes: readonly TaxiTime[]): TaxiTable {
  const byRunway = new Map(
    [...Map.groupBy(taxiTimes, ({ runway }) => runway)].map(([runway, entries]) => [
      runway,
      new Map(entries.map((entry) => [entry.gate, entry])),
    ]),
  );
  const shortest = (task: TaxiTask): number =>
    taxiTimes.reduce((least, entry) => Math.min(least, entry[DIRECTIONS[task]] ?? Infinity), Infinity);
  return {
    listed: (flight, task, runway, gate) =>
      flight.durations?.[task] === undefined ? byRunway.get(runway)?.get(gate)?.[DIRECTIONS[task]] : undefined,
    shortest: { taxiIn: shortest('taxiIn'), taxiOut: shortest('taxiOut') },
  };
}
