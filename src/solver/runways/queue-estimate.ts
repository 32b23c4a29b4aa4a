import type { Random } from '../random.ts';
import { costAt, type Movement, type SequencingProblem, type Terms } from './sequencing-problem.ts';

/** What the estimate assumes. Beam searches that draw these at random find different orders. */
export interface Assumptions {
  /** The part of a mixed runway's time that landings get, and that takeoffs get. Interleaving lets them add up to over 1. */
  landingShare: number;
  takeoffShare: number;
  /** How far the next gap is expected to be from the shortest towards the average one. */
  pessimism: number;
}

export const NEUTRAL_ASSUMPTIONS: Assumptions = { landingShare: 0.7, takeoffShare: 0.5, pessimism: 0.2 };

export function drawAssumptions(random: Random): Assumptions {
  const around = (middle: number): number => middle + 0.4 * (random.fraction() - 0.5);
  const { landingShare, takeoffShare, pessimism } = NEUTRAL_ASSUMPTIONS;
  return { landingShare: around(landingShare), takeoffShare: around(takeoffShare), pessimism: around(pessimism) };
}

/**
 * An estimate of what the landings, or the takeoffs, that are still to come will cost: as if they all were alike, and
 * queued for one runway that is as fast as all theirs together. It ranks partial orders, and is no bound.
 */
export class QueueEstimate {
  /** Each runway's part in serving them; these add up to 1. */
  readonly runwayShare: Float64Array;
  /** How common each kind is among them. */
  readonly mix: Float64Array;
  /** What of each movement's cost the queue leaves out, since it takes all to be alike. */
  readonly ownCost = new Map<Movement, number>();
  private readonly slope: number;
  private readonly headStart: number;
  /** Service time before each movement, and its release less that. A movement starts at the first plus the highest of the second so far. */
  private readonly served: Float64Array;
  private readonly slack: Float64Array;
  private readonly nextHigher: Int32Array;
  /** From each movement on: the sums of `served`, and of the highest `slack` so far. */
  private readonly servedSum: Float64Array;
  private readonly slackSum: Float64Array;

  constructor(
    { runways, movements: all, kindCount, gaps }: SequencingProblem,
    isLanding: boolean,
    assumptions: Assumptions,
  ) {
    const own = all.filter((movement) => movement.isLanding === isLanding).sort((a, b) => a.release - b.release);
    const { length } = own;
    this.mix = new Float64Array(kindCount);
    for (const { kind } of own) this.mix[kind] += 1 / length;
    const shares = runways.map((_, runway) => {
      const users = all.filter(({ terms }) => terms[runway]);
      if (!users.some((movement) => movement.isLanding === isLanding)) return 0;
      return users.every((movement) => movement.isLanding === isLanding)
        ? 1
        : isLanding
          ? assumptions.landingShare
          : assumptions.takeoffShare;
    });
    const servers = shares.reduce((a, b) => a + b, 0) || 1;
    this.runwayShare = Float64Array.from(shares, (share) => share / servers);

    const overKinds = (value: (kind: number) => number): number =>
      this.mix.reduce((sum, share, kind) => sum + share * value(kind), 0);
    const alike = overKinds((kind) => gaps[kind * kindCount + kind]);
    const average = overKinds((lead) => overKinds((trail) => gaps[lead * kindCount + trail]));
    const gap = alike + assumptions.pessimism * (average - alike);
    const isOpen = (runway: number, time: number): boolean =>
      !runways[runway].closures.some((from, i, times) => i % 2 === 0 && from <= time && time < times[i + 1]);
    this.headStart = (gap * Math.max(0, servers - 1)) / (2 * servers);
    this.served = new Float64Array(length + 1);
    for (const [i, { release }] of own.entries()) {
      this.served[i + 1] =
        this.served[i] +
        gap / (shares.reduce((sum, share, runway) => sum + (isOpen(runway, release) ? share : 0), 0) || servers);
    }
    this.slack = Float64Array.from(own, ({ release }, i) => release - this.served[i]);
    this.nextHigher = new Int32Array(length);
    this.servedSum = new Float64Array(length + 1);
    this.slackSum = new Float64Array(length + 1);
    for (let i = length - 1; i >= 0; i--) {
      let next = i + 1;
      while (next < length && this.slack[next] <= this.slack[i]) next = this.nextHigher[next];
      this.nextHigher[i] = next;
      this.slackSum[i] = this.slack[i] * (next - i) + this.slackSum[next];
      this.servedSum[i] = this.served[i] + this.servedSum[i + 1];
    }

    let highest = -Infinity;
    const starts = own.map((_, i) => {
      highest = Math.max(highest, this.slack[i]);
      return this.served[i] + highest;
    });
    const cheapest = ({ terms }: Movement, start: number): number =>
      Math.min(...terms.map((on?: Terms) => (on ? costAt(on, start) : Infinity)));
    this.slope =
      own.reduce(
        (sum, movement, i) => sum + (cheapest(movement, starts[i] + gap) - cheapest(movement, starts[i])) / gap,
        0,
      ) / (length || 1) || 1;
    for (const [i, movement] of own.entries())
      this.ownCost.set(movement, cheapest(movement, starts[i]) - this.slope * starts[i]);
  }

  /** With `done` of them started and the runways free at about `time`. Add the `ownCost` of those that remain. */
  costToGo(done: number, time: number): number {
    const { slack, nextHigher } = this;
    const level = time - this.headStart - this.served[done];
    let caughtUp = done;
    while (caughtUp < slack.length && slack[caughtUp] < level) caughtUp = nextHigher[caughtUp];
    return this.slope * (this.servedSum[done] + level * (caughtUp - done) + this.slackSum[caughtUp]);
  }
}
