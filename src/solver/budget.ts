import { setImmediate as nextTurn } from 'node:timers/promises';

/** What a second is taken to be worth under a work limit. */
export const MOVES_PER_SECOND = 100_000;
const YIELD_INTERVAL_MS = 15;
const HEARTBEAT_INTERVAL_MS = 250;

/**
 * How long a job may run, in seconds. Under a work limit the seconds are counted from the work done and
 * never from the clock, which makes the job repeatable.
 */
export class Budget {
  readonly countsWork: boolean;
  private readonly limit: number;
  private readonly began = performance.now();
  private readonly onHeartbeat: (isBlocked: boolean) => void;
  private lastYield = this.began;
  private lastHeartbeat = this.began;
  private work = 0;
  private isEnded = false;

  constructor(seconds: number, countsWork = false, onHeartbeat: (isBlocked: boolean) => void = () => {}) {
    this.limit = seconds;
    this.countsWork = countsWork;
    this.onHeartbeat = onHeartbeat;
  }

  get now(): number {
    return this.countsWork ? this.work / MOVES_PER_SECOND : (performance.now() - this.began) / 1000;
  }

  get left(): number {
    return this.isEnded ? 0 : Math.max(0, this.limit - this.now);
  }

  /** The moment `seconds` from now, or the end if that comes first. */
  after(seconds: number): number {
    return this.now + Math.min(seconds, this.left);
  }

  lastsUntil(moment: number): boolean {
    return this.left > 0 && this.now < moment;
  }

  end(): void {
    this.isEnded = true;
  }

  /** Runs something that lets no message in, and says so. */
  whileBlocked<Result>(run: () => Result): Result {
    this.onHeartbeat(true);
    try {
      return run();
    } finally {
      this.onHeartbeat(false);
    }
  }

  /** Records work, in search moves, and now and then lets waiting messages in. */
  async spend(moves: number): Promise<void> {
    this.work += moves;
    if (performance.now() - this.lastYield < YIELD_INTERVAL_MS) return;
    if (performance.now() - this.lastHeartbeat > HEARTBEAT_INTERVAL_MS) {
      this.lastHeartbeat = performance.now();
      this.onHeartbeat(false);
    }
    await nextTurn();
    this.lastYield = performance.now();
  }
}
