import type { Scenario } from '../../src/domain/model/scenario.ts';
import { sizeOf, stepsOf } from '../../src/domain/model/visit.ts';
import type { Allocation } from '../../src/domain/plan/plan.ts';
import type { PlanFile } from '../../src/domain/plan/plan-file.ts';
import type { Choice, Context } from './context.ts';
import type { CpSat, Solver, Term } from './cp-sat.ts';
import { shareResources } from './sharing.ts';
import { addVisit, type Visit } from './visits.ts';

export interface PeerJob {
  scenario: Scenario;
  baseline?: Allocation;
  seconds: number;
  workers: number;
}

/** The scenario as a plain CP-SAT model, in seconds and with every resource on its own. */
export async function solveWithCpSat(
  cpSat: CpSat,
  { scenario, baseline, seconds, workers }: PeerJob,
): Promise<PlanFile> {
  const { CpModel, CpSolver, LinearExpr } = cpSat;
  const model = new CpModel();
  const sum: Context['sum'] = (terms) => LinearExpr.from(LinearExpr.sum(terms));
  const context: Context = { scenario, baseline, model, sum, span: spanOf(scenario), activities: [], costs: [] };
  const visits = scenario.day.flights.map((flight) => addVisit(context, flight));
  shareResources(
    context,
    visits.flatMap(({ stay }) => stay?.tows ?? []),
  );
  model.minimize(sum([...context.costs, ...aggregated(context, visits)]));

  const solver = new CpSolver();
  await solver.solve(model, { maxTimeInSeconds: seconds, numWorkers: workers });
  const status = solver.statusName();
  if (status === 'INFEASIBLE') return { status: 'infeasible', assignments: [] };
  // A model is invalid when its costs could pass 64 bits.
  if (status === 'UNKNOWN' || status === 'MODEL_INVALID') return { status: 'unknown', assignments: [] };
  const bound = Math.round(solver.bestObjectiveBound());
  const allocation = readAllocation(solver, visits);
  if (!Number.isSafeInteger(bound)) return { status: 'feasible', ...allocation };
  return status === 'OPTIMAL'
    ? { status: 'optimal', objective: bound, bound, ...allocation }
    : { status: 'feasible', bound, ...allocation };
}

/** After the last fixed time, there is room for the flights to go one by one. */
function spanOf({ airport, day, rules, pins, towPins = [] }: Scenario): Context['span'] {
  const most = (values: (number | undefined)[]): number => values.reduce<number>((a, b = 0) => Math.max(a, b), 0);
  const separation = most(airport.separations.map(({ seconds }) => seconds));
  const taxi = most((airport.taxiTimes ?? []).flatMap((entry) => [entry.in, entry.out]));
  let to = most([
    ...day.flights.flatMap((flight) => stepsOf(airport, flight).map(({ earliest }) => earliest)),
    ...day.closures.map((closure) => closure.to),
    ...[...pins, ...towPins.flatMap(({ tows }) => tows)].map(({ start }) => start),
  ]);
  for (const flight of day.flights) {
    const { gateBuffer = rules.gateBuffer, towing } = sizeOf(airport, flight);
    const towed = towing && rules.towing ? towing.afterArrival + towing.beforeDeparture + 2 * rules.towing.duration : 0;
    const beyond = { landing: separation, taxiIn: taxi, gate: towed + 3 * (gateBuffer + 1), taxiOut: taxi };
    for (const { task, duration } of stepsOf(airport, flight))
      to += duration + (task === 'takeoff' ? separation : beyond[task]);
  }
  return { from: Math.min(0, ...day.flights.map(({ arrival }) => arrival)), to };
}

function aggregated({ model, scenario }: Context, visits: Visit[]): Term[] {
  const tardiness = visits.map((visit) => visit.tardiness);
  if (scenario.rules.aggregate === 'sum') return tardiness;
  const worst = model.newIntVar(0, 2 ** 60);
  for (const each of tardiness) model.add(worst.ge(each));
  return [worst];
}

function readAllocation(solver: Solver, visits: Visit[]): Allocation {
  const chosen = (choices: Choice[]): string[] =>
    choices.filter(({ isChosen }) => solver.value(isChosen) === 1).map(({ resource }) => resource.id);
  return {
    assignments: visits.flatMap(({ flight, tasks }) =>
      tasks.flatMap(({ task, start, choices }) =>
        chosen(choices).map((resource) => ({ flight: flight.id, task, resource, start: solver.value(start) })),
      ),
    ),
    tows: visits.flatMap(({ flight, stay }) =>
      (stay?.tows ?? []).flatMap((tow) =>
        chosen(tow.to).map((to) => ({ flight: flight.id, start: solver.value(tow.start), to })),
      ),
    ),
  };
}
