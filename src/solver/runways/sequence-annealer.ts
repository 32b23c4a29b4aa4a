import type { Random } from '../random.ts';
import type { RunwayOrder } from './runway-order.ts';
import type { TimedOrders } from './timed-orders.ts';

const SEQUENCE_MOVES = {
  /** How often a move stays on one runway; and how often one between runways exchanges long stretches. */
  sameRunway: 0.35,
  longExchange: 0.15,
  /** The most movements in a short block and in a long stretch, and the most places that a block moves. */
  block: 3,
  stretch: 14,
  reach: 5,
  /** How often a block moves further, and how far. */
  far: 0.3,
  farReach: 20,
};

/**
 * Simulated annealing on the order of movements. A move retimes all that follow it, up to the first gap, which is what
 * reinsertion among fixed times cannot do.
 */
export class SequenceAnnealer {
  private readonly orders: TimedOrders;
  private readonly random: Random;

  constructor(orders: TimedOrders, random: Random) {
    this.orders = orders;
    this.random = random;
  }

  run(moves: number, temperature: number): void {
    const { orders, random } = this;
    const { runways, start } = orders;
    for (let move = 0; move < moves; move++) {
      const movement = random.below(start.length);
      const own = runways[orders.runwayOf[movement]];
      const other =
        runways.length === 1 || random.chance(SEQUENCE_MOVES.sameRunway) ? own : this.otherRunway(movement, own);
      const position = orders.positionAt(own, start[movement]);
      const isOne = other === own;
      if (!(isOne ? this.reorder(own, position) : this.exchange(own, position, other))) continue;
      let change = isOne ? 0 : orders.timeTrial(other);
      if (change < Infinity) change += orders.timeTrial(own);
      if (change === Infinity) continue;
      const guess = change + orders.guessFollowers(own) + (isOne ? 0 : orders.guessFollowers(other));
      if (guess > 10 * temperature) continue;
      const allowed = -temperature * Math.log(1 - random.fraction());
      if (guess > allowed) continue;
      change += orders.timeFollowers(own) + (isOne ? 0 : orders.timeFollowers(other));
      if (change > allowed) continue;
      orders.total += change;
      orders.commit(own);
      if (!isOne) orders.commit(other);
    }
  }

  /** A random runway that suits the movement, or its own if there is no other. */
  private otherRunway(movement: number, own: RunwayOrder): RunwayOrder {
    const { runways } = this.orders;
    let chosen = own;
    for (let index = 0, seen = 0; index < runways.length; index++) {
      if (index !== own.index && this.orders.suits(movement, index) && (seen++ === 0 || this.random.below(seen) === 0))
        chosen = runways[index];
    }
    return chosen;
  }

  private blockLength(): number {
    return 1 + Math.max(0, this.random.below(2 * SEQUENCE_MOVES.block) - SEQUENCE_MOVES.block);
  }

  /** Swaps two neighbouring blocks, or two movements some places apart. */
  private reorder(runway: RunwayOrder, position: number): boolean {
    const { random } = this;
    const short = this.blockLength();
    const long = 1 + random.below(random.chance(SEQUENCE_MOVES.far) ? SEQUENCE_MOVES.farReach : SEQUENCE_MOVES.reach);
    const isForward = random.chance(0.5);
    const first = isForward ? position : position - long;
    const last = first + short + long;
    if (first < 0 || last > runway.length) return false;
    runway.begin(first, last);
    if (random.chance(0.25)) {
      runway.append(runway, last - 1, last);
      runway.append(runway, first + 1, last - 1);
      runway.append(runway, first, first + 1);
    } else {
      const middle = first + (isForward ? short : long);
      runway.append(runway, middle, last);
      runway.append(runway, first, middle);
    }
    return true;
  }

  /** Swaps a block with one at about the same time on another runway, which may be empty. */
  private exchange(own: RunwayOrder, position: number, other: RunwayOrder): boolean {
    const { random, orders } = this;
    const isLong = random.chance(SEQUENCE_MOVES.longExchange);
    const last = Math.min(
      own.length,
      position + (isLong ? 1 + random.below(SEQUENCE_MOVES.stretch) : this.blockLength()),
    );
    let there = orders.positionAt(other, orders.start[own.order[position]]) - random.below(2);
    let thereLast = other.length;
    if (!isLong) {
      const reach = random.chance(SEQUENCE_MOVES.far) ? SEQUENCE_MOVES.farReach / 2 : 2;
      if (random.chance(0.5)) there += random.below(2 * reach + 1) - reach;
      thereLast =
        there +
        (random.chance(0.35) ? 0 : random.chance(0.7) ? last - position : 1 + random.below(SEQUENCE_MOVES.block));
    } else if (last < own.length) thereLast = orders.positionAt(other, orders.start[own.order[last]]) - random.below(2);
    if (there < 0 || thereLast > other.length || thereLast < there) return false;
    own.begin(position, last);
    own.append(other, there, thereLast);
    other.begin(there, thereLast);
    other.append(own, position, last);
    return true;
  }
}
