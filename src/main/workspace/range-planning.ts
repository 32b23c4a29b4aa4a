import { disagreements } from '../../domain/days/shared-stays.ts';
import { planInOrder } from '../days/plan-in-order.ts';
import { type DayRecord, patchOf } from '../library/records.ts';
import { outdated } from './day-lifecycle.ts';
import type { OpenLibrary } from './open-library.ts';
import type { Solves } from './solves.ts';

/** Plans an airport's days one after another. Each is saved as it ends, so starting again is resuming. */
export class RangePlanning {
  private readonly state: OpenLibrary;
  private readonly solves: Solves;
  private stopping: AbortController | undefined;

  constructor(state: OpenLibrary, solves: Solves) {
    this.state = state;
    this.solves = solves;
  }

  /** `dates` are in order. It replaces a range that is being planned. */
  start(airportId: number, dates: string[]): void {
    this.stop();
    const stopping = new AbortController();
    this.stopping = stopping;
    const left = new Set(dates.filter((date) => this.lacksPlan(airportId, date)));
    const total = left.size;
    const showProgress = (): void =>
      this.state.setRange({
        airportId,
        from: dates[0],
        to: dates[dates.length - 1],
        done: Math.max(0, total - left.size),
        total,
      });
    if (total === 0) return;
    showProgress();

    const plan = async (date: string): Promise<boolean> => {
      left.add(date);
      const isPlanned = await this.planDay(airportId, date, stopping.signal);
      left.delete(date);
      if (!stopping.signal.aborted) showProgress();
      return isPlanned;
    };
    const needsPlan = (date: string): boolean => {
      const day = this.state.calendar.dayOn(airportId, date);
      if (day && this.needsPlan(day)) return true;
      left.delete(date);
      return false;
    };
    void planInOrder(dates, { needsPlan, plan }, stopping.signal)
      .catch((error: unknown) => this.state.report(error))
      .then(() => this.stopping === stopping && this.stop());
  }

  /** The day being solved is left unplanned unless it is on screen, so that it gets its whole time on resuming. */
  stop(): void {
    if (!this.stopping) return;
    this.stopping.abort();
    this.stopping = undefined;
    this.solves.leaveRange();
    this.state.setRange(null);
  }

  /** Asks the catalogue first, which spares reading a day that has no current plan. */
  private lacksPlan(airportId: number, date: string): boolean {
    const entry = this.state.daysOf(airportId).find((day) => day.date === date);
    return (
      entry !== undefined && entry.flights > 0 && (entry.plan !== 'current' || this.needsPlan(this.state.day(entry.id)))
    );
  }

  /** Days that an earlier release planned one by one may be current and yet disagree. */
  private needsPlan(day: DayRecord): boolean {
    if (day.scenario.day.flights.length === 0) return false;
    const before = day.planIsCurrent && this.state.calendar.beside(day, -1);
    return !day.planIsCurrent || (!!before && disagreements(before, day).length > 0);
  }

  /** A solve that the planner asks for meanwhile goes first, and the day is then begun again. */
  private async planDay(airportId: number, date: string, signal: AbortSignal): Promise<boolean> {
    for (;;) {
      while (this.solves.isRunning) await this.solves.ended;
      const day = signal.aborted ? undefined : this.state.calendar.dayOn(airportId, date);
      if (!day || !this.needsPlan(day)) return true;
      if (day.planIsCurrent) this.state.apply(patchOf([outdated(day)]));
      this.solves.start(day.id, 'range');
      const isFinished = await this.solves.ended;
      if (isFinished && !signal.aborted) return this.state.library.day(day.id)?.planIsCurrent ?? false;
    }
  }
}
