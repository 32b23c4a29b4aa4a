import { taxiCharge } from '../../domain/costs/plan-costs.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import { type TaxiTask, taxiTable } from '../../domain/model/taxi-times.ts';
import { allTasks, flightOfOp, gatesOfRoute, hasNext, type Problem, type Routes, runwayOf } from '../problem.ts';
import { routeCharge, routeSeconds } from '../routes.ts';

export const NO_ROUTES: Routes = { width: 0, seconds: new Int32Array(0), charge: new Float64Array(0) };

/** Tabulates the listed taxi times, and gives each task that they apply to its least duration and cost. */
export function addTaxiRoutes(problem: Problem, isFree: boolean): void {
  const { airport, rules } = problem.scenario;
  if (!airport.taxiTimes?.length || isStandsOnly(rules)) return;
  for (const task of ['taxiIn', 'taxiOut'] as const) {
    if (taxiTable(airport).shortest[task] === Infinity) continue;
    const ops = allTasks(problem).filter((op) => problem.task[op] === task && followsTheList(problem, op, task));
    if (ops.length === 0) continue;
    problem.routes[task] = tabulate(problem, ops[0], task, isFree);
    for (const op of ops) takeShortestRoute(problem, op);
  }
}

/** A listed time needs a runway at one end and a gate at the other, and gives way to the flight's own. */
function followsTheList(problem: Problem, op: number, task: TaxiTask): boolean {
  const isBetween = op > problem.firstOp[problem.flightOf[op]] && hasNext(problem, op);
  return isBetween && flightOfOp(problem, op).durations?.[task] === undefined;
}

function tabulate(problem: Problem, anyOp: number, task: TaxiTask, isFree: boolean): Routes {
  const { scenario, resources, kindOf } = problem;
  const { runways } = scenario.airport;
  const [flight, table, width] = [flightOfOp(problem, anyOp), taxiTable(scenario.airport), resources.length];
  const routes = {
    width,
    seconds: new Int32Array(runways.length * width),
    charge: new Float64Array(runways.length * width),
  };
  for (const [runway, { id: from }] of runways.entries()) {
    for (const [gate, { id: to }] of resources.entries()) {
      if (kindOf[gate] !== 'gates') continue;
      routes.seconds[runway * width + gate] = table.listed(flight, task, from, to) ?? 0;
      routes.charge[runway * width + gate] = isFree ? 0 : taxiCharge(scenario, flight, task, from, to);
    }
  }
  return routes;
}

function takeShortestRoute(problem: Problem, op: number): void {
  problem.unlistedTaxi[op] = problem.duration[op];
  let [seconds, charge] = [Infinity, Infinity];
  for (const gate of gatesOfRoute(problem, op)) {
    for (const runway of problem.suitable[runwayOf(problem, op)]) {
      seconds = Math.min(seconds, routeSeconds(problem, problem, op, runway, gate));
      charge = Math.min(charge, routeCharge(problem, problem, op, runway, gate));
    }
  }
  if (seconds === Infinity) return;
  problem.dueStart[op] += problem.duration[op] - seconds;
  problem.duration[op] = seconds;
  problem.leastCost[op] += charge;
}
