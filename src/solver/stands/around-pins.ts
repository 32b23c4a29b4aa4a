import type { Allocation } from '../../domain/plan/plan.ts';
import { Random } from '../random.ts';
import { allocationOfParts, type PlacedPart, partsByStay } from './disaggregate.ts';
import { costOfPatterns, patternsOf } from './pattern.ts';
import { type Pool, pinnedGates } from './pools.ts';
import type { StandProblem } from './problem.ts';
import type { StandsIncumbent } from './task.ts';

/** Attempts to give out a pool's gates, and how often a later one passes over the best fit. */
const COLOURING = { attempts: 300, skips: 0.1 };

/**
 * The best plan of a problem whose pools take no notice of pins. Its bounds hold for the real problem, and go there.
 * Its plans may not fit the pins, and stay here.
 */
export class PooledAcrossPins implements StandsIncumbent {
  allocation: Allocation | undefined;
  objective = Infinity;
  private readonly problem: StandProblem;
  private readonly real: StandsIncumbent;

  constructor(problem: StandProblem, real: StandsIncumbent) {
    this.problem = problem;
    this.real = real;
  }

  get bound(): number {
    return this.real.bound;
  }

  offer(allocation: Allocation): void {
    const objective = costOfPatterns(this.problem, patternsOf(this.problem, allocation));
    if (objective < this.objective) Object.assign(this, { allocation, objective });
  }

  raiseBound(bound: number): void {
    this.real.raiseBound(bound);
  }

  /** The plan with its gates given out around the pins. Where that fails, a few parts clash, for a search to mend. */
  aroundPins(): Allocation | undefined {
    const { problem, allocation } = this;
    if (!allocation) return undefined;
    const pins = pinnedGates(problem.scenario);
    const parts = partsByStay(problem, patternsOf(problem, allocation));
    const pinOf = new Map(parts.flatMap((own) => own.map((part, i) => [part, pins.get(part.stay.flight.id)?.[i]])));
    const inOrder = parts.flat().sort((a, b) => a.start - b.start);
    for (const [pool, own] of Map.groupBy(inOrder, ({ pool }) => pool)) colour(problem.pools[pool], own, pinOf);
    return allocationOfParts(problem, parts);
  }
}

type PinOf = Map<PlacedPart, string | undefined>;

/** Precolouring extension, by best fit with random restarts. `parts` are in order of start. */
function colour(pool: Pool, parts: PlacedPart[], pinOf: PinOf): void {
  if (pool.gates.length === 1) return;
  const random = new Random(0);
  let best = { clashes: Infinity, gates: [] as string[] };
  for (let attempt = 0; attempt < COLOURING.attempts && best.clashes > 0; attempt++) {
    const clashes = bestFit(pool, parts, pinOf, () => attempt > 0 && random.chance(COLOURING.skips));
    if (clashes < best.clashes) best = { clashes, gates: parts.map(({ gate }) => gate) };
  }
  for (const [index, part] of parts.entries()) part.gate = best.gates[index];
}

/** Each part takes the free gate whose next pin comes soonest after it. Returns how many found none. */
function bestFit({ gates }: Pool, parts: PlacedPart[], pinOf: PinOf, skips: () => boolean): number {
  const pinned = Map.groupBy(parts, (part) => pinOf.get(part));
  const places = gates.map(({ id }) => ({ id, free: -Infinity, pinsAhead: (pinned.get(id) ?? []).toReversed() }));
  let clashes = 0;
  for (const part of parts) {
    let chosen = places.find(({ id }) => id === pinOf.get(part));
    if (chosen) chosen.pinsAhead.pop();
    else {
      let soonest = Infinity;
      for (const place of places) {
        const taken = place.pinsAhead.at(-1)?.start ?? Infinity;
        if (place.free > part.start || taken < part.free || place.id === part.previous?.gate) continue;
        const isBetter = !chosen || (taken === soonest ? place.free < chosen.free : taken < soonest !== skips());
        if (isBetter) [chosen, soonest] = [place, taken];
      }
    }
    part.gate = (chosen ?? places[0]).id;
    if (chosen) chosen.free = part.free;
    else clashes++;
  }
  return clashes;
}
