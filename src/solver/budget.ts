import { setImmediate as nextTurn } from 'node:timers/promises';

/** What a second is taken to be worth under a work limit. */
export const MOVES_PER_SECOND = 100_000;
/** How often a working process lets messages in, and how often it says that it is alive. */
const INTERVAL_MS = { yield: 15, heartbeat: 250 };

/**
 * `listening`: it reads messages and sends heartbeats. `busy`: it is in one step that is long only on a huge day.
 * `inHighs`: it hears nothing until the run ends, and only killing it stops it.
 */
export type Activity = 'listening' | 'busy' | 'inHighs';

/**
 * How long a job may run, in seconds. Under a work limit the seconds are counted from the work done and
 * never from the clock, which makes the job repeatable.
 */
export class Budget {
  readonly countsWork: boolean;
  private readonly limit: number;
  private readonly began = performance.now();
  private readonly onHeartbeat: (activity: Activity) => void;
  private lastYield = this.began;
  private lastHeartbeat = this.began;
  private work = 0;
  private isEnded = false;

  constructor(seconds: number, countsWork = false, onHeartbeat: (activity: Activity) => void = () => {}) {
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

  /** Runs a step that lets no message in, and says so first, so that its silence is not taken for a hang. */
  whileBusy<Result>(run: () => Result, activity: Activity = 'busy'): Result {
    this.onHeartbeat(activity);
    try {
      return run();
    } finally {
      this.onHeartbeat('listening');
    }
  }

  /** Records work, in search moves, and now and then lets waiting messages in. */
  async spend(moves: number): Promise<void> {
    this.work += moves;
    if (performance.now() - this.lastYield < INTERVAL_MS.yield) return;
    if (performance.now() - this.lastHeartbeat > INTERVAL_MS.heartbeat) {
      this.lastHeartbeat = performance.now();
      this.onHeartbeat('listening');
    }
    await nextTurn();
    this.lastYield = performance.now();
  }
}
