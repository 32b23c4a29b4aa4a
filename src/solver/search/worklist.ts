import type { WorkingSolution } from './working-solution.ts';

/** More than the flights, deferred takeoffs and pushes that one move can list. */
const ROOM = 64;

/** The flights of one move, each by its *head*: the operation from which the rest of its visit is lifted. */
export class Worklist {
  readonly heads = new Int32Array(ROOM);
  count = 0;
  private readonly working: WorkingSolution;

  constructor(working: WorkingSolution) {
    this.working = working;
  }

  /** Adds the operation's flight, or moves its head back to the operation. False if the flight was listed already. */
  include(op: number): boolean {
    const { flightOf } = this.working.problem;
    const head = this.working.headOf(op);
    for (let i = 0; i < this.count; i++) {
      if (flightOf[this.heads[i]] !== flightOf[op]) continue;
      this.heads[i] = Math.min(this.heads[i], head);
      return false;
    }
    this.heads[this.count++] = head;
    return true;
  }

  /** Adds a head to the end, also for a flight that has had its turn. */
  append(head: number): void {
    this.heads[this.count++] = head;
  }
}
