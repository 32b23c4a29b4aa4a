import type { Random } from '../random.ts';
import { Inserter } from './insertion.ts';
import type { Occupancy } from './occupancy.ts';
import type { Options } from './options.ts';
import { endOfPart, isSamePattern, leastCostOf, type Pattern, startOfPart } from './pattern.ts';
import { oppositeOf } from './pools.ts';
import { isTowable, type Stay } from './problem.ts';
import { StayIndex } from './stay-index.ts';

const RUIN = {
  /** How often a move starts from a stay that pays more than it would alone. */
  fromDearStay: 0.5,
  /** How often that is the dearest of so many, which finds the few that have no stand. */
  fromDearest: 0.3,
  tournament: 60,
  /** The most stays that one move lifts, and the most that it pushes aside in turn. */
  mostLifted: 16,
  longestChain: 6,
  /** How often a stay that has lost by the move pushes another aside. */
  pushOn: 0.8,
  /** How often a stay passes over a cost level when it picks a pool to aim at. */
  aimLower: 0.3,
  /** How often a stay that aims at a tow also frees a tug. */
  freeTug: 0.5,
  /** How many stays that meet the first are lifted with it, at most, to take what it leaves. */
  mostBystanders: 3,
};

/** What the search minimises for one stay. */
export type Energy = (stay: Stay, pattern: Pattern) => number;

/** What depends on more than one stay. */
export interface Coupling {
  /** The further energy of a lifted stay's pattern, given the stays that are placed. */
  energyOf: Energy;
  /** Has the last word on a move that would be kept. It is given the patterns that the move replaced. */
  accepts(replaced: readonly { stay: Stay; pattern: Pattern }[]): boolean;
}

/**
 * The search's one move. A stay aims at a pool and lifts those in its way there. Each is put back at its best fit,
 * and one that loses by that may push on in turn, which makes an ejection chain.
 */
export class RuinAndRecreate {
  readonly inserter: Inserter;
  readonly energies: Float64Array;
  total = 0;
  private readonly occupancy: Occupancy;
  private readonly random: Random;
  private readonly energyOf: Energy;
  private readonly baseline: readonly (Pattern | undefined)[];
  private readonly coupling: Coupling | undefined;
  /** What the move so far has added to the coupling's energy. */
  private coupled = 0;
  private readonly floors: number[];
  private readonly stayIndex: StayIndex;
  private readonly byStart: Stay[];
  private readonly rankByStart: Int32Array;
  private readonly lifted: { stay: Stay; pattern: Pattern; energy: number }[] = [];
  private readonly isLifted: Uint8Array;
  private readonly waiting: Stay[] = [];

  /** `baseline` has each stay's pattern in the baseline, where that is still allowed. */
  constructor(
    occupancy: Occupancy,
    random: Random,
    energyOf: Energy,
    baseline: readonly (Pattern | undefined)[] = [],
    coupling?: Coupling,
  ) {
    const { stays } = occupancy.problem;
    this.occupancy = occupancy;
    this.random = random;
    this.energyOf = energyOf;
    this.inserter = new Inserter(occupancy, random);
    this.baseline = baseline;
    this.coupling = coupling;
    this.stayIndex = new StayIndex(stays);
    this.floors = stays.map(leastCostOf);
    this.energies = new Float64Array(stays.length);
    this.isLifted = new Uint8Array(stays.length);
    this.byStart = stays.toSorted((a, b) => a.start - b.start);
    this.rankByStart = new Int32Array(stays.length);
    for (const [rank, { index }] of this.byStart.entries()) this.rankByStart[index] = rank;
  }

  /** After the plan or the energy has changed from outside. */
  recount(): void {
    this.total = 0;
    this.energies.fill(0);
    for (const stay of this.occupancy.problem.stays) this.recountStay(stay);
  }

  recountStay(stay: Stay): void {
    const energy = this.energyOf(stay, this.occupancy.patterns[stay.index]);
    this.total += energy - this.energies[stay.index];
    this.energies[stay.index] = energy;
  }

  /** Makes one move, and takes it back if it raises the energy by more than `tolerance`. */
  move(tolerance: number, seed = this.pickSeed()): void {
    const { random, waiting, lifted, energies } = this;
    this.coupled = 0;
    this.lift(seed);
    waiting.length = 0;
    this.clearRoomFor(seed);
    for (let count = random.below(RUIN.mostBystanders + 1); count > 0; count--) this.liftBystander(seed);
    let change = this.putBack(seed);
    for (let pushes = 0; waiting.length > 0; ) {
      const [stay] = waiting.splice(random.below(waiting.length), 1);
      let pattern = this.bestPattern(stay);
      const loss = this.energyOf(stay, pattern) - energies[stay.index];
      if (loss > 0 && change + loss > tolerance && pushes++ < RUIN.longestChain && random.chance(RUIN.pushOn)) {
        this.clearRoomFor(stay);
        pattern = this.bestPattern(stay);
      }
      change += this.putBack(stay, pattern);
    }
    if (change + this.coupled <= tolerance && (this.coupling?.accepts(lifted) ?? true)) this.total += change;
    else this.undo();
    for (const { stay } of lifted) this.isLifted[stay.index] = 0;
    lifted.length = 0;
  }

  private undo(): void {
    const { occupancy } = this;
    const changed = this.lifted.filter(({ stay, pattern }) => !isSamePattern(occupancy.patterns[stay.index], pattern));
    for (const { stay } of changed) occupancy.lift(stay);
    for (const { stay, pattern, energy } of changed) {
      occupancy.place(stay, pattern);
      this.energies[stay.index] = energy;
    }
  }

  private pickSeed(): Stay {
    const { random, byStart } = this;
    let stay = byStart[random.below(byStart.length)];
    if (!random.chance(RUIN.fromDearStay)) return stay;
    if (random.chance(RUIN.fromDearest)) return this.dearestOfAFew(stay);
    for (let tries = 0; tries < 20 && !this.isDear(stay); tries++) stay = byStart[random.below(byStart.length)];
    return stay;
  }

  private dearestOfAFew(first: Stay): Stay {
    const { random, byStart } = this;
    let dearest = first;
    for (let draw = 0; draw < RUIN.tournament; draw++) {
      const stay = byStart[random.below(byStart.length)];
      if (this.excessOf(stay) > this.excessOf(dearest)) dearest = stay;
    }
    return dearest;
  }

  private excessOf({ index }: Stay): number {
    return this.energies[index] - this.floors[index];
  }

  private isDear(stay: Stay): boolean {
    return this.excessOf(stay) > 0;
  }

  private lift(stay: Stay): void {
    const pattern = this.occupancy.patterns[stay.index];
    this.lifted.push({ stay, pattern, energy: this.energies[stay.index] });
    this.isLifted[stay.index] = 1;
    this.occupancy.lift(stay);
    this.coupled -= this.coupling?.energyOf(stay, pattern) ?? 0;
    this.waiting.push(stay);
  }

  private bestPattern(stay: Stay): Pattern {
    const [pattern, before] = [this.inserter.bestPattern(stay, stay.unplacedCost), this.baseline[stay.index]];
    const isBaselineAsGood =
      before &&
      this.wholeEnergyOf(stay, before) <= this.wholeEnergyOf(stay, pattern) &&
      this.occupancy.fits(stay, before);
    return isBaselineAsGood ? before : pattern;
  }

  private wholeEnergyOf(stay: Stay, pattern: Pattern): number {
    return this.energyOf(stay, pattern) + (this.coupling?.energyOf(stay, pattern) ?? 0);
  }

  private putBack(stay: Stay, pattern = this.bestPattern(stay)): number {
    const before = this.energies[stay.index];
    this.coupled += this.coupling?.energyOf(stay, pattern) ?? 0;
    this.occupancy.place(stay, pattern);
    this.energies[stay.index] = this.energyOf(stay, pattern);
    return this.energies[stay.index] - before;
  }

  private liftBystander(seed: Stay): void {
    const { random, byStart } = this;
    const reach = Math.min(byStart.length, 60);
    for (let tries = 0; tries < 8; tries++) {
      const other = byStart[this.rankByStart[seed.index] + random.below(2 * reach) - reach];
      if (!other || this.isLifted[other.index] || !this.isDear(other)) continue;
      if (other.start >= seed.end + seed.buffer || seed.start >= other.end + other.buffer) continue;
      this.lift(other);
      return;
    }
  }

  /** For the whole stay, or for its shortest first part, its shortest last part, both, or its parking. */
  private clearRoomFor(stay: Stay): void {
    const { random } = this;
    const { towSeconds } = this.occupancy.problem;
    const aim = isTowable(stay) ? random.below(5) : 0;
    const lastTow = stay.allowsTows[2] ? stay.back.to : stay.off.to;
    if (aim === 0) this.clear(stay, stay.whole, stay.start, stay.end);
    if (aim & 1) this.clear(stay, stay.first, stay.start, stay.off.from);
    if (aim & 2) this.clear(stay, stay.last, lastTow + towSeconds, stay.end);
    if (aim === 4) this.clear(stay, stay.middle, stay.off.from + towSeconds, lastTow);
    if (aim & 1 && random.chance(RUIN.freeTug)) this.freeTug(stay.off.from);
    if (aim & 2 && random.chance(RUIN.freeTug)) this.freeTug(lastTow);
  }

  private clear(stay: Stay, options: Options, start: number, end: number): void {
    const { occupancy, random } = this;
    if (options.length === 0) return;
    const pool = this.pickPool(options);
    const { sides, closures } = occupancy.problem.pools[pool];
    if (closures.some(({ from, to }) => from < end && start < to)) return;
    for (let count = 0; count < 4 && this.lifted.length < RUIN.mostLifted; count++) {
      const until = occupancy.freeUntil(stay, pool, start, end);
      if (until >= end) return;
      let other = this.occupantOf(pool, Math.max(start, until + stay.buffer));
      for (const side of sides[stay.size]) {
        if (other && random.chance(0.5)) break;
        other = this.occupantOf(occupancy.problem.sides[oppositeOf(side)].pool, Math.max(start, until)) ?? other;
      }
      if (!other) return;
      this.lift(other);
    }
  }

  /** Mostly one of the cheapest. */
  private pickPool(options: Options): number {
    const { random } = this;
    let level = 0;
    while (level < options.length - 1 && random.chance(RUIN.aimLower)) level++;
    const { pools } = options[level];
    return pools[random.below(pools.length)];
  }

  /** One of the stays that hold a place in the pool at that time, which this move has not yet lifted. */
  private occupantOf(pool: number, time: number): Stay | undefined {
    const { problem, patterns, staysOn, points } = this.occupancy;
    const stays = this.stayIndex.fewest(time, staysOn[pool]);
    const slot = points.slotAt(time);
    const [from, to] = [points.times[slot], points.times[slot + 1]];
    this.inserter.work += stays.length >> 3;
    let [chosen, seen]: [Stay | undefined, number] = [undefined, 0];
    for (const stay of stays) {
      if (stay.start >= to || stay.end + stay.buffer <= from || this.isLifted[stay.index]) continue;
      const pattern = patterns[stay.index];
      for (let part = 0; part < pattern.pools.length; part++) {
        if (pattern.pools[part] !== pool || startOfPart(problem, stay, pattern, part) >= to) continue;
        if (endOfPart(stay, pattern, part) + stay.buffer > from && this.random.below(++seen) === 0) chosen = stay;
      }
    }
    return chosen;
  }

  private freeTug(start: number): void {
    const { occupancy, random } = this;
    if (occupancy.firstTug(start, start) !== undefined) return;
    const { towSeconds } = occupancy.problem;
    const rivals = occupancy.towed.filter(
      ({ index }) =>
        !this.isLifted[index] && occupancy.patterns[index].tows.some((tow) => Math.abs(tow - start) < towSeconds),
    );
    if (rivals.length > 0) this.lift(rivals[random.below(rivals.length)]);
  }
}
