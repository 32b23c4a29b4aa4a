import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { SolveProgress, SolveRequest } from '../domain/contract/solving.ts';
import { addDays } from '../domain/days/dates.ts';
import { disagreements, type PlannedDay } from '../domain/days/shared-stays.ts';
import { withoutGeometry } from '../domain/map/geometry-apart.ts';
import { InputError } from '../domain/model/input-error.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import { plural } from '../domain/model/words.ts';
import { allocationOf, isSolved, type Plan, standingAlone } from '../domain/plan/plan.ts';
import { checkPlanFile } from '../domain/reports/check-plan.ts';
import { listOf } from '../domain/reports/wording.ts';
import { encodePlan } from '../exchange/scenario-file.ts';
import { DaySolve } from '../main/days/day-solve.ts';
import { planInOrder } from '../main/days/plan-in-order.ts';
import { describeCause, WriteError } from '../main/files/file-errors.ts';
import { writeAtomically } from '../main/files/write-atomically.ts';
import type { Solver } from '../main/solving/solver.ts';
import { readPlan, readScenario } from './files.ts';
import { summarise } from './solve-summary.ts';

interface RangeOptions extends Pick<SolveRequest, 'timeLimit' | 'workLimit' | 'seed' | 'method' | 'harden'> {
  folder: string;
  resume: boolean;
  signal: AbortSignal;
  onProgress(progress: SolveProgress): void;
  print(text: string): void;
}

/** Scenario files, and their plans in one folder. A day is read from disk whenever it is needed, and not kept. */
class DayFiles {
  /** The dates whose plan files agree with each other. */
  readonly planned = new Set<string>();
  private readonly paths = new Map<string, string>();
  /** The dates whose plan files are this run's to build on, whether or not they still agree. */
  private readonly written = new Set<string>();
  private readonly folder: string;

  constructor(paths: readonly string[], folder: string) {
    this.folder = folder;
    let timeZone: string | undefined;
    for (const path of paths) {
      const { airport, day } = readScenario(path);
      const rival = this.paths.get(day.date);
      if (rival !== undefined) throw InputError.at(path, `has the same date as ${rival}: ${day.date}`);
      timeZone ??= airport.timeZone;
      if (airport.timeZone !== timeZone)
        throw InputError.at(
          path,
          `is in ${airport.timeZone}, but ${paths[0]} is in ${timeZone}; the days must be of one airport`,
        );
      this.paths.set(day.date, path);
    }
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw new WriteError(`${folder}: the folder cannot be made: ${describeCause(error)}`, { cause: error });
    }
  }

  get dates(): string[] {
    return [...this.paths.keys()].sort();
  }

  read(date: string): PlannedDay | undefined {
    const path = this.paths.get(date);
    if (path === undefined) return undefined;
    const plan = this.written.has(date) ? allocationOf(readPlan(this.planFile(date))) : null;
    return { scenario: withoutGeometry(readScenario(path)), plan, planIsCurrent: this.planned.has(date) };
  }

  /** Takes over an earlier run's plan if it is valid for the day as it is now, and agrees with the day before. */
  resume(date: string): void {
    const [day, before] = [date, addDays(date, -1)].map((each) => this.read(each));
    if (!day || !existsSync(this.planFile(date))) return;
    const plan = readPlan(this.planFile(date));
    if (plan.assignments.length === 0) return;
    this.written.add(date);
    const disagrees = before && disagreements(before, { ...day, plan, planIsCurrent: true }).length > 0;
    if (!disagrees && checkPlanFile(day.scenario, plan).faults.length === 0) this.planned.add(date);
  }

  save(scenario: Scenario, plan: Plan): void {
    const { date } = scenario.day;
    writeAtomically(this.planFile(date), encodePlan(isSolved(plan) ? standingAlone(plan) : plan));
    if (!isSolved(plan)) {
      this.written.delete(date);
      return;
    }
    this.written.add(date);
    this.planned.add(date);
    for (const beside of [-1, 1].map((offset) => addDays(date, offset))) {
      const neighbour = this.planned.has(beside) && this.read(beside);
      if (neighbour && disagreements({ scenario, plan, planIsCurrent: true }, neighbour).length > 0)
        this.planned.delete(beside);
    }
  }

  /** A plan of this run that no longer agrees must not pass for a finished one. */
  removeOutdated(): void {
    for (const date of this.written) if (!this.planned.has(date)) rmSync(this.planFile(date), { force: true });
  }

  private planFile(date: string): string {
    return join(this.folder, `${date}.plan.json`);
  }
}

/** Resolves with the worst that befell any day: `unknown` also for a day that was not reached. */
export async function solveDays(
  solver: Solver,
  paths: readonly string[],
  options: RangeOptions,
): Promise<Plan['status']> {
  const { folder, resume, signal, onProgress, print, timeLimit, ...settings } = options;
  const files = new DayFiles(paths, folder);
  const { dates, planned } = files;
  if (resume) for (const date of dates) files.resume(date);
  if (planned.size > 0) print(`Kept the plans of ${plural(planned.size, 'day')}.`);
  let isAnyImpossible = false;

  async function plan(date: string): Promise<boolean> {
    const day = files.read(date) as PlannedDay;
    const began = performance.now();
    const dayAt = (offset: number): PlannedDay | undefined => files.read(addDays(date, offset));
    const solving = new DaySolve(solver, { day, dayAt, effort: 'full', timeLimits: [timeLimit], settings }, onProgress);
    signal.onabort = () => solving.stop();
    const { plan, failure } = await solving.outcome;
    if (signal.aborted) return false;
    files.save(day.scenario, plan);
    isAnyImpossible ||= plan.status === 'infeasible';
    const summary = summarise(day.scenario, plan, undefined, (performance.now() - began) / 1000);
    print([`[${dates.indexOf(date) + 1} of ${dates.length}] ${summary}`, failure].filter(Boolean).join('\n'));
    return isSolved(plan);
  }

  await planInOrder(dates, { needsPlan: (date) => !planned.has(date), plan }, signal);
  files.removeOutdated();
  const left = dates.filter((date) => !planned.has(date));
  print(`Planned ${planned.size} of ${plural(dates.length, 'day')}, in ${folder}.`);
  if (left.length === 0) return 'feasible';
  print(`Without a plan: ${listOf(left)}. Add --resume to plan only those.`);
  return isAnyImpossible ? 'infeasible' : 'unknown';
}
