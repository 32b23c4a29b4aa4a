import { applyEdits } from '../../src/domain/edits/apply-edit.ts';
import type { Flight, Scenario } from '../../src/domain/model/scenario.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';
import { plannersEdits } from './calm.ts';
import { builtSolver, checkedCost, largestChildMegabytes, median, solveCold } from './measure.ts';

const DAYS = 10;
const DAY = 86_400;
const RE_SOLVES = 200;

/** Time to a first plan and memory, for a day and for ten of it end to end; then memory over many re-solves. */
export async function measureGrowth(scenario: Scenario): Promise<void> {
  const firstPlans: number[] = [];
  for (const days of [scenario, repeated(scenario)]) {
    const { plan, firstPlanSeconds = Number.NaN, peakMegabytes } = await solveCold({ scenario: days, timeLimit: 10 });
    firstPlans.push(firstPlanSeconds);
    const cost = checkedCost({ scenario: days }, plan);
    console.log(
      `${days.day.flights.length} flights: first plan in ${firstPlanSeconds.toFixed(2)} s, peak ${peakMegabytes?.toFixed()} MB, cost ${cost} at 10 s`,
    );
  }
  console.log(`${DAYS} times the flights take ${(firstPlans[1] / firstPlans[0]).toFixed(1)} times as long`);

  const solver = builtSolver(1);
  const baseline = (await solver.solve({ scenario, timeLimit: 3 }).outcome).plan;
  const sizes: number[] = [];
  for (const { edit } of plannersEdits(layOut(scenario, baseline))) {
    // A work limit has no deadline, so the one process is never replaced.
    await solver.solve({ scenario: applyEdits(scenario, [edit]), baseline, timeLimit: 0, workLimit: 10 }).outcome;
    if (sizes.push(await largestChildMegabytes()) === RE_SOLVES) break;
  }
  solver.dispose();
  const quarters = [0, 1, 2, 3].map((i) => median(sizes.slice((i * RE_SOLVES) / 4, ((i + 1) * RE_SOLVES) / 4)));
  const growth = (quarters[3] / quarters[1]).toFixed(2);
  console.log(
    `${RE_SOLVES} re-solves in one process, median MB by quarter: ${quarters.map(Math.round).join(', ')}; last / second ${growth}`,
  );
}

function repeated(scenario: Scenario): Scenario {
  const shifted = (times: Flight['release'], by: number): Flight['release'] =>
    times && Object.fromEntries(Object.entries(times).map(([task, time]) => [task, time + by]));
  const flights = Array.from({ length: DAYS }, (_, day) =>
    scenario.day.flights.map((flight) => ({
      ...flight,
      id: `${flight.id} ${day + 1}`,
      arrival: flight.arrival + day * DAY,
      release: shifted(flight.release, day * DAY),
      due: shifted(flight.due, day * DAY),
    })),
  ).flat();
  return { ...scenario, day: { ...scenario.day, flights }, pins: [] };
}
