import type { BlockTimes } from '../model/block-times.ts';
import type { Flight } from '../model/scenario.ts';
import { sizeOf } from '../model/visit.ts';
import { partsOf, type Schedule, type Use } from '../plan/schedule.ts';

/** However late it came, an aircraft is on its stand for this long. */
export const SHORTEST_VISIT = 60;

/** A flight's real in-block and off-block, in its day's seconds. Either may be unknown. */
export interface ActualTimes extends BlockTimes {
  flight: string;
}

/** An aircraft found its stand taken. The parts are indices into `Replay.parts`. */
export type ConflictListener = (comer: number, holder: number, seconds: number) => void;

/**
 * Lays a plan's stands over other block times. Tows run as planned, or as soon after as a late aircraft allows.
 * Only stands for one aircraft count, and buffers and blocked neighbours do not.
 */
export class Replay {
  readonly flights: Flight[];
  /** Flight by flight. */
  readonly parts: Use[];
  /** When each part was on its stand in the last run. */
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  private readonly stays: { parts: Use[]; unloading: number }[];
  private readonly byStand: number[][];

  constructor({ scenario, byFlight }: Schedule) {
    const stays = [...byFlight.values()].map(partsOf).filter(({ length }) => length > 0);
    this.flights = stays.map(([{ flight }]) => flight);
    this.parts = stays.flat();
    this.starts = new Float64Array(this.parts.length);
    this.ends = new Float64Array(this.parts.length);
    this.stays = stays.map((parts) => ({
      parts,
      unloading: sizeOf(scenario.airport, parts[0].flight).towing?.afterArrival ?? 0,
    }));
    const single = [...this.parts.keys()].filter((part) => (this.parts[part].resource.capacity ?? 1) === 1);
    this.byStand = [...Map.groupBy(single, (part) => this.parts[part].resource).values()];
  }

  /** The times are in the order of `flights`, with NaN for one that is unknown. */
  run(inBlocks: ArrayLike<number>, offBlocks: ArrayLike<number>, onConflict: ConflictListener): void {
    const { starts, ends } = this;
    this.retime(inBlocks, offBlocks);
    for (const parts of this.byStand) {
      this.sortByStart(parts);
      let holder = parts[0];
      for (let next = 1; next < parts.length; next++) {
        const comer = parts[next];
        if (starts[comer] < ends[holder])
          onConflict(comer, holder, Math.min(ends[holder], ends[comer]) - starts[comer]);
        if (ends[comer] > ends[holder]) holder = comer;
      }
    }
  }

  private retime(inBlocks: ArrayLike<number>, offBlocks: ArrayLike<number>): void {
    let index = 0;
    for (let stay = 0; stay < this.stays.length; stay++) {
      const { parts, unloading } = this.stays[stay];
      let start = Number.isNaN(inBlocks[stay]) ? parts[0].start : inBlocks[stay];
      for (let part = 0; part < parts.length; part++, index++) {
        const planned = parts[part];
        const isLast = part === parts.length - 1;
        let end = planned.end;
        if (!isLast) end = Math.max(end, start + (part === 0 ? unloading : 0));
        else if (!Number.isNaN(offBlocks[stay])) end = offBlocks[stay];
        else if (part === 0 && planned.flight.last === 'gate') end += start - planned.start;
        this.starts[index] = start;
        this.ends[index] = Math.max(end, start + SHORTEST_VISIT);
        if (!isLast) start = this.ends[index] + parts[part + 1].start - planned.end;
      }
    }
  }

  /** By insertion, since the last run's order is nearly right. Equal starts keep the flights' order. */
  private sortByStart(parts: number[]): void {
    const { starts } = this;
    for (let next = 1; next < parts.length; next++) {
      const part = parts[next];
      let place = next;
      for (; place > 0 && (starts[parts[place - 1]] - starts[part] || parts[place - 1] - part) > 0; place--)
        parts[place] = parts[place - 1];
      parts[place] = part;
    }
  }
}

export interface RealPart {
  use: Use;
  start: number;
  end: number;
}

export interface RealConflict {
  comer: RealPart;
  holder: RealPart;
  seconds: number;
}

/** Where the plan would have broken. `parts` has those of the flights with an actual time; the longest wait comes first. */
export function lookBack(
  schedule: Schedule,
  actuals: readonly ActualTimes[],
): { parts: RealPart[]; conflicts: RealConflict[] } {
  const replay = new Replay(schedule);
  const known = new Map(actuals.map((times) => [times.flight, times]));
  const timesOf = (which: keyof BlockTimes): number[] =>
    replay.flights.map(({ id }) => known.get(id)?.[which] ?? Number.NaN);
  const real = (part: number): RealPart => ({
    use: replay.parts[part],
    start: replay.starts[part],
    end: replay.ends[part],
  });
  const conflicts: RealConflict[] = [];
  replay.run(timesOf('inBlock'), timesOf('offBlock'), (comer, holder, seconds) =>
    conflicts.push({ comer: real(comer), holder: real(holder), seconds }),
  );
  return {
    parts: replay.parts.flatMap(({ flight }, part) => (known.has(flight.id) ? [real(part)] : [])),
    conflicts: conflicts.sort((a, b) => b.seconds - a.seconds),
  };
}
