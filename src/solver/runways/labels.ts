import { NEVER, NONE } from '../problem.ts';
import type { SequencingProblem } from './sequencing-problem.ts';

/**
 * One layer of the dynamic programme: partial orders that have started the same number of movements. A label is a
 * row with how far each chain has got, and then a block for each runway: when it can take each kind, and its number.
 */
export class Labels {
  readonly rowLength: number;
  readonly blockLength: number;
  rows = new Int32Array(0);
  cost = new Float64Array(0);
  /** What the estimate still expects of the started movements, to be taken off it. */
  settled = new Float64Array(0);
  landed = new Int32Array(0);
  /** A hash of the chains' positions. */
  key = new Int32Array(0);
  count = 0;
  private sameKey = new Int32Array(0);
  private readonly lastWithKey = new Map<number, number>();
  private readonly chainCount: number;

  constructor({ runways, kindCount }: SequencingProblem, chainCount: number) {
    this.chainCount = chainCount;
    this.blockLength = kindCount + 1;
    this.rowLength = chainCount + runways.length * this.blockLength;
  }

  /** Empties it, and makes room for so many labels and one on trial. */
  reset(most: number): void {
    this.count = 0;
    this.lastWithKey.clear();
    if (this.cost.length > most) return;
    const room = Math.ceil(1.5 * most) + 1;
    this.rows = new Int32Array(room * this.rowLength);
    this.cost = new Float64Array(room);
    this.settled = new Float64Array(room);
    this.landed = new Int32Array(room);
    this.key = new Int32Array(room);
    this.sameKey = new Int32Array(room);
  }

  /** Puts runways that nothing tells apart in order of readiness, so that mirror images of a label compare equal. */
  sortTwins(label: number, hasTwinBefore: Uint8Array): void {
    const { rows, blockLength } = this;
    const first = label * this.rowLength + this.chainCount;
    for (let position = 1; position < hasTwinBefore.length; position++) {
      for (let p = position; hasTwinBefore[p]; p--) {
        const at = first + p * blockLength;
        let difference = 0;
        for (let i = 0; i < blockLength - 1; i++) difference += rows[at + i] - rows[at - blockLength + i];
        if (difference >= 0) break;
        for (let i = 0; i < blockLength; i++) {
          const value = rows[at + i];
          rows[at + i] = rows[at - blockLength + i];
          rows[at - blockLength + i] = value;
        }
      }
    }
  }

  /** Whether a label that is kept has started the same movements, at no more cost, with no runway ready later. */
  isDominated(label: number): boolean {
    const { rows, cost, rowLength, chainCount, blockLength } = this;
    const own = label * rowLength;
    others: for (
      let other = this.lastWithKey.get(this.key[label]) ?? NONE;
      other !== NONE;
      other = this.sameKey[other]
    ) {
      if (cost[other] > cost[label]) continue;
      const theirs = other * rowLength;
      for (let block = chainCount; block < rowLength; block += blockLength) {
        for (let i = block; i < block + blockLength - 1; i++) if (rows[theirs + i] > rows[own + i]) continue others;
      }
      for (let i = 0; i < chainCount; i++) if (rows[theirs + i] !== rows[own + i]) continue others;
      return true;
    }
    return false;
  }

  /** Keeps the label that was written at `count`. */
  keep(): void {
    const label = this.count++;
    this.sameKey[label] = this.lastWithKey.get(this.key[label]) ?? NONE;
    this.lastWithKey.set(this.key[label], label);
  }
}

/** A runway's readiness for a kind that it can never take, or that has no movement left. */
export const NOT_READY = NEVER;
