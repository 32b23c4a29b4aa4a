import type { Delays } from '../../domain/delays/delays-file.ts';
import { shareBelow } from '../../domain/delays/quantiles.ts';
import { sizeOf } from '../../domain/model/visit.ts';
import type { StandProblem, Stay } from '../stands/problem.ts';
import { DaySampler } from './day-sampler.ts';

/** Days drawn for each block time's distribution: at most, and in all for a huge day. */
const SAMPLES = { days: 1000, values: 5_000_000 };
/** A distribution is tabulated by the minute, over this many from its earliest value. */
const MINUTES = 360;
/** Chances between whole stays are remembered on days of up to this many. */
const MOST_REMEMBERED = 2500;

/** Normal scores at which a distribution is summed, and the share of it that each stands for. */
const NODES = Array.from({ length: 15 }, (_, node) => (node - 7) * 0.38);
const WEIGHTS = Float64Array.from(NODES, (score, node) => {
  const [below, above] = [shareBelow(score - 0.19), shareBelow(score + 0.19)];
  return (node === NODES.length - 1 ? 1 : above) - (node === 0 ? 0 : below);
});

interface Distribution {
  /** At the nodes. */
  quantiles: Float64Array;
  earliest: number;
  /** By minutes after `earliest`: the chance of being later still. */
  survival: Float32Array;
}

/** A time that follows a block time by `shift`, but is never before `floor`. */
interface Moment {
  follows: Distribution;
  shift: number;
  floor: number;
}

/** A part of a stay, as planned and as it may turn out. */
export interface Span {
  stay: Stay;
  start: number;
  end: number;
  comes: Moment;
  goes: Moment;
}

/** The chance that two parts on one stand overlap, as `Replay` would time them, taking the two flights as independent. */
export class OverlapChances {
  private readonly problem: StandProblem;
  private readonly blocks: { inBlock: Distribution; offBlock?: Distribution; unloading: number }[];
  private readonly remembered: Float32Array | undefined;

  constructor(problem: StandProblem, delays: Delays, seed: number) {
    const { stays, scenario } = problem;
    const days = Math.min(SAMPLES.days, Math.ceil(SAMPLES.values / stays.length));
    const sampler = new DaySampler(
      scenario.airport,
      stays.map(({ flight }) => flight),
      delays,
      seed,
    );
    const [ins, offs] = [new Int32Array(stays.length * days), new Int32Array(stays.length * days)];
    for (let day = 0; day < days; day++) {
      sampler.draw();
      for (const { index, start } of stays) {
        ins[index * days + day] = Number.isNaN(sampler.inBlocks[index]) ? start : sampler.inBlocks[index];
        offs[index * days + day] = sampler.offBlocks[index];
      }
    }
    const distribution = (all: Int32Array, index: number): Distribution =>
      distributionOf(all.subarray(index * days, (index + 1) * days));
    this.problem = problem;
    this.blocks = stays.map(({ index, flight }) => ({
      inBlock: distribution(ins, index),
      offBlock: Number.isNaN(sampler.offBlocks[index]) ? undefined : distribution(offs, index),
      unloading: sizeOf(scenario.airport, flight).towing?.afterArrival ?? 0,
    }));
    this.remembered = stays.length <= MOST_REMEMBERED ? new Float32Array(stays.length ** 2).fill(-1) : undefined;
  }

  spanOf(stay: Stay, start: number, end: number): Span {
    const { inBlock, offBlock, unloading } = this.blocks[stay.index];
    const [isFirst, isLast] = [start === stay.start, end === stay.end];
    const comes = {
      follows: inBlock,
      shift: isFirst ? 0 : unloading + this.problem.towSeconds,
      floor: isFirst ? -Infinity : start,
    };
    let goes = { follows: inBlock, shift: unloading, floor: end };
    if (isLast && offBlock) goes = { follows: offBlock, shift: 0, floor: -Infinity };
    else if (isLast && isFirst) goes = { follows: inBlock, shift: end - start, floor: -Infinity };
    return { stay, start, end, comes, goes };
  }

  between(one: Span, other: Span): number {
    const first = one.start < other.start ? one : other;
    const second = first === one ? other : one;
    if (one.stay === other.stay || second.start - first.end > 60 * MINUTES) return 0;
    const { remembered } = this;
    const key =
      remembered && isWhole(first) && isWhole(second) ? first.stay.index * this.blocks.length + second.stay.index : -1;
    if (remembered && key >= 0 && remembered[key] >= 0) return remembered[key];
    // The first may also be so late that the second has come and gone.
    const chance = Math.fround(
      Math.max(0, chanceLater(first.goes, second.comes) - chanceLater(first.comes, second.goes)),
    );
    if (remembered && key >= 0) remembered[key] = chance;
    return chance;
  }
}

function isWhole({ stay, start, end }: Span): boolean {
  return start === stay.start && end === stay.end;
}

function distributionOf(samples: Int32Array): Distribution {
  const { length } = samples.sort();
  const survival = new Float32Array(MINUTES);
  for (let minute = 0, passed = 0; minute < MINUTES; minute++) {
    while (passed < length && samples[passed] <= samples[0] + 60 * minute) passed++;
    survival[minute] = 1 - passed / length;
  }
  const quantiles = Float64Array.from(NODES, (score) => samples[Math.floor(shareBelow(score) * length)]);
  return { quantiles, earliest: samples[0], survival };
}

function chanceLater({ follows: { earliest, survival }, shift, floor }: Moment, other: Moment): number {
  const { quantiles } = other.follows;
  let chance = 0;
  for (let node = 0; node < quantiles.length; node++) {
    const time = Math.max(other.floor, quantiles[node] + other.shift);
    const seconds = time - shift - earliest;
    if (time < floor || seconds < 0) chance += WEIGHTS[node];
    else if (seconds < 60 * MINUTES) chance += WEIGHTS[node] * survival[(seconds / 60) | 0];
    else break;
  }
  return chance;
}
