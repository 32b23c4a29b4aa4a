import { isSame } from '../../domain/model/is-same.ts';
import type { Budget } from '../budget.ts';
import { NEVER } from '../problem.ts';
import { Extensions } from './extensions.ts';
import { Labels, NOT_READY } from './labels.ts';
import { type Assumptions, QueueEstimate } from './queue-estimate.ts';
import { costAt, type Movement, type SequencingProblem, type Terms } from './sequencing-problem.ts';

export interface Sequenced {
  movement: Movement;
  runway: number;
  start: number;
}

export interface SequencingResult {
  /** The best order found. Each runway's movements are in order of start. */
  best?: { cost: number; order: Sequenced[] };
  /** Proved: no order that keeps the chains' orders costs less than `best`, or, without one, at most the ceiling. */
  isComplete: boolean;
}

export interface Effort {
  /** The most labels in a layer. */
  width: number;
  until: number;
  /** Given, it looks at every extension that could end at this cost or less. Otherwise, only at the
   * movement that can start soonest, on any runway, and at its rivals for that runway. */
  ceiling?: number;
}

/** Extensions that count as one move of the search. */
const EXTENSIONS_PER_MOVE = 60;

/**
 * Orders movements on runways by dynamic programming over how many of each chain have started (Psaraftis; Briskorn
 * and Stolletz). Where a layer has more labels than the width, it is a beam search.
 */
export class DynamicProgramme {
  private readonly problem: SequencingProblem;
  private readonly chains: Movement[][];
  private readonly landings: QueueEstimate;
  private readonly takeoffs: QueueEstimate;
  private readonly pessimism: number;
  /** Runways in the order of a label's blocks, with those that nothing tells apart side by side. */
  private readonly runways: number[];
  private readonly hasTwinBefore: Uint8Array;
  private readonly ownCosts: number[][];
  /** For each chain and position, the release of the next to start. */
  private readonly releases: Int32Array[];
  private readonly widestGap: number;
  private readonly extensions = new Extensions();
  /** Scratch: by runway position, when it is expected to take its next landing and takeoff; by kind, the next release. */
  private readonly nextLanding: Float64Array;
  private readonly nextTakeoff: Float64Array;
  private readonly nextRelease: Int32Array;
  private readonly starts: Int32Array;

  constructor(problem: SequencingProblem, chains: Movement[][], assumptions: Assumptions) {
    const { runways, movements, gaps, kindCount } = problem;
    this.chains = chains;
    this.problem = problem;
    this.landings = new QueueEstimate(problem, true, assumptions);
    this.takeoffs = new QueueEstimate(problem, false, assumptions);
    this.pessimism = assumptions.pessimism;
    const areTwins = (a: number, b: number): boolean =>
      isSame(runways[a].closures, runways[b].closures) && movements.every(({ terms }) => terms[a] === terms[b]);
    const firstTwin = runways.map((_, runway) => runways.findIndex((_, other) => areTwins(runway, other)));
    this.runways = [...runways.keys()].sort((a, b) => firstTwin[a] - firstTwin[b]);
    this.hasTwinBefore = Uint8Array.from(this.runways, (runway) => Number(firstTwin[runway] !== runway));
    this.ownCosts = chains.map((chain) =>
      chain.map((movement) => (movement.isLanding ? this.landings : this.takeoffs).ownCost.get(movement) ?? 0),
    );
    this.releases = chains.map((chain) => Int32Array.from([...chain.map(({ release }) => release), NOT_READY]));
    this.widestGap = gaps.reduce((a, b) => Math.max(a, b), 0);
    this.nextLanding = new Float64Array(runways.length);
    this.nextTakeoff = new Float64Array(runways.length);
    this.nextRelease = new Int32Array(kindCount);
    this.starts = new Int32Array(chains.length * runways.length);
  }

  async run(budget: Budget, { width, until, ceiling }: Effort): Promise<SequencingResult> {
    const { problem, extensions } = this;
    let [layer, next] = [new Labels(problem, this.chains.length), new Labels(problem, this.chains.length)];
    this.writeRoot(layer);
    /** For each layer and label: its parent, its chain, its runway and its start. */
    const history: Int32Array[] = [];
    let isComplete = ceiling !== undefined;
    for (let done = 0, total = problem.movements.length; done < total && layer.count > 0; done++) {
      if (!budget.lastsUntil(until)) return { isComplete: false };
      extensions.count = 0;
      for (let label = 0; label < layer.count; label++) this.extend(layer, label, done, ceiling);
      extensions.sort();
      next.reset(Math.min(width, extensions.count));
      const steps = new Int32Array(4 * Math.min(width, extensions.count));
      for (let n = 0; n < extensions.count; n++) {
        const runway = this.writeLabel(layer, extensions.nth(n), next);
        if (
          this.leastCostToGo(next, next.count, ceiling) + next.cost[next.count] > (ceiling ?? Number.MAX_VALUE) ||
          next.isDominated(next.count)
        )
          continue;
        if (next.count === width) {
          isComplete = false;
          break;
        }
        const from = 4 * extensions.nth(n);
        const to = 4 * next.count;
        steps[to] = extensions.choice[from];
        steps[to + 1] = extensions.choice[from + 1];
        steps[to + 2] = runway;
        steps[to + 3] = extensions.choice[from + 3];
        next.keep();
      }
      history.push(steps.slice(0, 4 * next.count));
      [layer, next] = [next, layer];
      await budget.spend(extensions.count / EXTENSIONS_PER_MOVE);
    }
    return layer.count === 0 ? { isComplete } : { isComplete, best: this.traceBack(layer, history) };
  }

  private writeRoot(layer: Labels): void {
    const { chains } = this;
    const { runways, kindCount } = this.problem;
    layer.reset(1);
    for (const [position, runway] of this.runways.entries()) {
      const takes = (kind: number): boolean =>
        chains.some((chain) => chain.some((movement) => movement.kind === kind && movement.terms[runway]));
      const ready = Array.from({ length: kindCount }, (_, kind) =>
        takes(kind) ? runways[runway].ready[kind] : NOT_READY,
      );
      layer.rows.set([...ready, runway], chains.length + position * layer.blockLength);
    }
    layer.keep();
  }

  /** Lists the label's extensions, each ranked by its cost and the estimate of what is to come. */
  private extend(layer: Labels, label: number, done: number, ceiling: number | undefined): void {
    const { landings, takeoffs, nextLanding, nextTakeoff, runways, starts } = this;
    const { chains } = this;
    const { kindCount } = this.problem;
    const { rows, blockLength } = layer;
    const row = label * layer.rowLength;
    const blocks = row + chains.length;
    const cell = this.listStarts(rows, row, blockLength);
    const soonest = starts[cell];
    const isBeam = ceiling === undefined;
    const lastStart = isBeam ? Math.min(NEVER - 1, soonest + this.widestGap) : NEVER - 1;
    const soonestPosition = cell % runways.length;
    const soonestChain = (cell - soonestPosition) / runways.length;
    for (let position = 0; position < runways.length; position++) {
      nextLanding[position] = this.expectedReady(landings, rows, blocks + position * blockLength, -1, 0);
      nextTakeoff[position] = this.expectedReady(takeoffs, rows, blocks + position * blockLength, -1, 0);
    }
    for (let chain = 0; chain < chains.length; chain++) {
      const movement = chains[chain][rows[row + chain]];
      for (let position = 0; position < runways.length; position++) {
        const start = starts[chain * runways.length + position];
        if (start > lastStart || (isBeam && chain !== soonestChain && position !== soonestPosition)) continue;
        const now = isBeam ? soonest : start;
        const cost = layer.cost[label] + costAt(movement.terms[runways[position]] as Terms, start);
        if (ceiling !== undefined && cost > ceiling) continue;
        let landingTime = 0;
        let takeoffTime = 0;
        for (let other = 0; other < runways.length; other++) {
          const at = blocks + other * blockLength;
          const landingShare = landings.runwayShare[runways[other]];
          const takeoffShare = takeoffs.runwayShare[runways[other]];
          const lead = movement.kind * kindCount;
          if (landingShare > 0)
            landingTime +=
              landingShare *
              (other === position
                ? this.expectedReady(landings, rows, at, lead, start)
                : Math.max(now, nextLanding[other]));
          if (takeoffShare > 0)
            takeoffTime +=
              takeoffShare *
              (other === position
                ? this.expectedReady(takeoffs, rows, at, lead, start)
                : Math.max(now, nextTakeoff[other]));
        }
        const landed = layer.landed[label] + Number(movement.isLanding);
        const toGo = landings.costToGo(landed, landingTime) + takeoffs.costToGo(done + 1 - landed, takeoffTime);
        this.extensions.add(
          label,
          chain,
          position,
          start,
          now,
          cost,
          cost + toGo - layer.settled[label] - this.ownCosts[chain][rows[row + chain]],
        );
      }
    }
  }

  /** Fills `starts` with when each chain's next movement can start on each runway, or `NEVER`. Returns where the soonest is. */
  private listStarts(rows: Int32Array, row: number, blockLength: number): number {
    const { runways, starts } = this;
    const { chains } = this;
    let soonest = NEVER;
    let cell = 0;
    starts.fill(NEVER);
    for (let position = 0; position < runways.length; position++) {
      const block = row + chains.length + position * blockLength;
      if (this.hasTwinBefore[position] && isSameBlock(rows, block, blockLength)) continue;
      const { closures } = this.problem.runways[runways[position]];
      for (let chain = 0; chain < chains.length; chain++) {
        if (rows[row + chain] === chains[chain].length) continue;
        const { terms, kind, duration, deadline } = chains[chain][rows[row + chain]];
        const on = terms[runways[position]];
        if (!on) continue;
        let start = Math.max(on.release, rows[block + kind]);
        for (let i = 0; i < closures.length; i += 2)
          if (start < closures[i + 1] && closures[i] < start + duration) start = closures[i + 1];
        if (start > deadline) continue;
        starts[chain * runways.length + position] = start;
        if (start >= soonest) continue;
        soonest = start;
        cell = chain * runways.length + position;
      }
    }
    return cell;
  }

  /** When a runway is likely to take the next of these movements: after a start whose gaps begin at `lead`, or as it is. */
  private expectedReady({ mix }: QueueEstimate, rows: Int32Array, block: number, lead: number, start: number): number {
    const { gaps } = this.problem;
    let least = NEVER;
    let sum = 0;
    let weight = 0;
    for (let kind = 0; kind < mix.length; kind++) {
      if (mix[kind] === 0 || rows[block + kind] === NOT_READY) continue;
      const ready = lead < 0 ? rows[block + kind] : Math.max(rows[block + kind], start + gaps[lead + kind]);
      if (ready < least) least = ready;
      sum += mix[kind] * ready;
      weight += mix[kind];
    }
    return weight === 0 ? start : least + this.pessimism * (sum / weight - least);
  }

  /** Writes the extension as the next layer's label on trial, and returns its runway. */
  private writeLabel(layer: Labels, extension: number, next: Labels): number {
    const { nextRelease, extensions } = this;
    const { chains } = this;
    const { gaps, kindCount } = this.problem;
    const { rowLength, blockLength, rows, count: label } = next;
    const parent = extensions.choice[4 * extension];
    const chain = extensions.choice[4 * extension + 1];
    const start = extensions.choice[4 * extension + 3];
    const from = parent * rowLength;
    const row = label * rowLength;
    for (let i = 0; i < rowLength; i++) rows[row + i] = layer.rows[from + i];
    const { kind, isLanding } = chains[chain][rows[row + chain]];
    next.cost[label] = extensions.cost[extension];
    next.settled[label] = layer.settled[parent] + this.ownCosts[chain][rows[row + chain]++];
    next.landed[label] = layer.landed[parent] + Number(isLanding);
    next.key[label] =
      (layer.key[parent] + Math.imul(Math.imul(chain + 1, 0x9e3779b1) >>> 7, 2 * chain + 0x85ebca6b)) & 0x3fffffff;

    // Nothing starts in the past any more, nor before its release: saying so lets more labels dominate others.
    nextRelease.fill(NOT_READY);
    for (let other = 0; other < chains.length; other++) {
      const { kind } = chains[other][0];
      nextRelease[kind] = Math.min(nextRelease[kind], this.releases[other][rows[row + other]]);
    }
    const used = row + chains.length + extensions.choice[4 * extension + 2] * blockLength;
    for (let block = row + chains.length; block < row + rowLength; block += blockLength) {
      for (let trail = 0; trail < kindCount; trail++) {
        const clear = block === used ? start + gaps[kind * kindCount + trail] : extensions.now[extension];
        rows[block + trail] = Math.min(NOT_READY, Math.max(rows[block + trail], clear, nextRelease[trail]));
      }
    }
    const runway = rows[used + kindCount];
    next.sortTwins(label, this.hasTwinBefore);
    return runway;
  }

  /**
   * A lower bound on what the rest costs, from each chain queuing alone; Infinity if a deadline cannot be met.
   * Without a ceiling it looks only at the deadlines of the next few.
   */
  private leastCostToGo({ rows, rowLength, blockLength }: Labels, label: number, ceiling: number | undefined): number {
    const { chains } = this;
    const { gaps, kindCount } = this.problem;
    const row = label * rowLength;
    let cost = 0;
    for (let index = 0; index < chains.length; index++) {
      const chain = chains[index];
      const { kind } = chain[0];
      let ready = NOT_READY;
      let servers = 0;
      for (let at = row + chains.length + kind; at < row + rowLength; at += blockLength) {
        if (rows[at] < NOT_READY) servers++;
        if (rows[at] < ready) ready = rows[at];
      }
      const gap = gaps[kind * kindCount + kind];
      for (let first = rows[row + index], i = first; i < chain.length; i++) {
        const start = ready + Math.floor((i - first) / Math.max(1, servers)) * gap;
        if (start <= chain[i].release) break;
        if (start > chain[i].deadline) return Infinity;
        if (ceiling === undefined) break;
        cost += costAt(chain[i].terms.find((on) => on) as Terms, start);
      }
    }
    return cost;
  }

  private traceBack(layer: Labels, history: Int32Array[]): SequencingResult['best'] {
    const { chains } = this;
    const costs = layer.cost.subarray(0, layer.count);
    const cost = costs.reduce((a, b) => Math.min(a, b));
    const left = chains.map(({ length }) => length);
    let label = costs.indexOf(cost);
    const order = history.toReversed().map((steps): Sequenced => {
      const [parent, chain, runway, start] = steps.subarray(4 * label, 4 * label + 4);
      label = parent;
      return { movement: chains[chain][--left[chain]], runway, start };
    });
    return { cost, order: order.reverse() };
  }
}

/** Whether the runway is just as ready as the one before it. */
function isSameBlock(rows: Int32Array, block: number, blockLength: number): boolean {
  for (let i = block; i < block + blockLength - 1; i++) if (rows[i] !== rows[i - blockLength]) return false;
  return true;
}
