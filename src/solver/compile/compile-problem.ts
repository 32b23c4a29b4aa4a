import { weightOf } from '../../domain/costs/plan-costs.ts';
import type { Flight, Pin, Resource, Scenario } from '../../domain/model/scenario.ts';
import { bufferOf, isPlanned, isStandsOnly, scheduledStay } from '../../domain/model/stay.ts';
import { KIND_OF_TASK, RESOURCE_KINDS, type Task, taskKey } from '../../domain/model/tasks.ts';
import { type Step, stepsOf } from '../../domain/model/visit.ts';
import { type Allocation, standsByFlight } from '../../domain/plan/plan.ts';
import { separationTable } from '../../domain/rules/sharing.ts';
import { pinsInForce } from '../../domain/rules/visits.ts';
import { allTasks, flightOfOp, NEVER, NONE, opsOf, PART, type Problem, TOWS } from '../problem.ts';
import { toSolution } from '../solution.ts';
import { CostTable } from './cost-table.ts';
import { addTaxiRoutes, NO_ROUTES } from './taxi-routes.ts';
import { addParts, carryTowWindows, mayBeTowed } from './towing.ts';

export function compileProblem(scenario: Scenario, baseline?: Allocation): Problem {
  return compile(scenario, baseline, false);
}

/** The same rules with nothing to pay, to ask only whether there is a plan. */
export function compileFeasibility(scenario: Scenario): Problem {
  return compile({ ...scenario, rules: { ...scenario.rules, weights: {} } }, undefined, true);
}

function compile(scenario: Scenario, baseline: Allocation | undefined, isFree: boolean): Problem {
  const visits = scenario.day.flights
    .map((flight) => ({ flight, steps: plannedSteps(scenario, flight) }))
    .filter(({ steps }) => steps.length > 0);
  const pins = Map.groupBy(pinsInForce(scenario), taskKey);
  const towPins = new Map(scenario.towPins?.map((pin) => [pin.flight, pin]));
  const flights = visits.map(({ flight }) => flight);
  const towable = new Set(flights.filter((flight) => mayBeTowed(scenario, flight, towPins.get(flight.id))));
  const taskCount = visits.reduce((sum, { steps }) => sum + steps.length, 0);
  const problem = emptyProblem(scenario, flights, taskCount, taskCount + PART.count * towable.size);
  const table = new CostTable(problem, baseline ? standsByFlight(baseline) : new Map(), isFree);

  let [op, part] = [0, taskCount];
  for (const [index, { flight, steps }] of visits.entries()) {
    for (const step of steps) {
      const own = pins.get(taskKey({ flight: flight.id, task: step.task })) ?? [];
      problem.flightOf[op] = index;
      addTask(problem, op, step, own);
      if (step.task === 'gate' && towable.has(flight)) {
        addParts(problem, op, part, towPins.get(flight.id));
        part += PART.count;
      }
      table.addTask(op++, step.task, own, towPins.get(flight.id));
    }
    problem.firstOp[index + 1] = op;
  }
  findLeastCosts(problem);
  addTaxiRoutes(problem, isFree);
  for (let flight = 0; flight < problem.flightCount; flight++) carryWindows(problem, flight);
  tabulateSeparations(problem);
  problem.baseline = toSolution(problem, baseline);
  problem.hasBaseline = problem.baseline.resource.some((resource) => resource !== NONE);
  return problem;
}

/** In a stands-only day, a flight's one task is its whole scheduled stay. */
function plannedSteps(scenario: Scenario, flight: Flight): Step[] {
  const steps = stepsOf(scenario.airport, flight).filter(({ task }) => isPlanned(scenario.rules, task));
  const stay = isStandsOnly(scenario.rules) && scheduledStay(scenario, flight);
  return stay ? steps.map((step) => ({ ...step, duration: stay.end - stay.start })) : steps;
}

function emptyProblem(scenario: Scenario, flights: Flight[], taskCount: number, opCount: number): Problem {
  const { airport, rules } = scenario;
  const real = RESOURCE_KINDS.flatMap((kind): Resource[] => airport[kind]);
  const ample = opCount + 2;
  const perOp = (): Int32Array => new Int32Array(opCount);
  return {
    scenario,
    flights,
    // No id is empty, so no closure, pin or block can name these.
    resources: [...real, ...[rules.towing?.tugs || ample, ample, ample].map((capacity) => ({ id: '', capacity }))],
    tugs: real.length,
    towed: real.length + 1,
    noStand: real.length + 2,
    kindOf: [...RESOURCE_KINDS.flatMap((kind) => airport[kind].map(() => kind)), 'tugs', 'placeholder', 'placeholder'],
    flightCount: flights.length,
    taskCount,
    opCount,
    firstOp: new Int32Array(flights.length + 1),
    flightOf: perOp(),
    task: Array.from({ length: opCount }, () => 'gate'),
    owner: perOp().map((_, op) => op),
    firstPart: perOp().fill(NONE),
    towCounts: new Uint8Array(opCount),
    duration: perOp(),
    buffer: perOp(),
    earliest: perOp(),
    latest: perOp().fill(NEVER),
    dueStart: perOp(),
    weight: new Float64Array(opCount),
    isHeld: new Uint8Array(opCount),
    // One spare, so that the search can ask about the task after the last.
    unlistedTaxi: new Int32Array(opCount + 1),
    routes: { taxiIn: NO_ROUTES, taxiOut: NO_ROUTES },
    costs: Array.from({ length: opCount }),
    plainCosts: Array.from({ length: opCount }),
    suitable: Array.from({ length: opCount }),
    leastCost: new Float64Array(opCount),
    size: perOp(),
    movement: perOp(),
    movementCount: 0,
    separation: new Int32Array(0),
    widestSeparation: 0,
    hasBaseline: false,
    baseline: { resource: new Int32Array(0), start: new Int32Array(0) },
  };
}

function addTask(problem: Problem, op: number, { task, duration, earliest, due }: Step, pins: readonly Pin[]): void {
  const { airport, rules } = problem.scenario;
  const flight = flightOfOp(problem, op);
  problem.task[op] = task;
  problem.duration[op] = duration;
  problem.size[op] = airport.sizes.findIndex(({ id }) => id === flight.size);
  if (task === 'gate') problem.buffer[op] = bufferOf(airport, rules, flight);
  if (isStandsOnly(rules)) {
    problem.earliest[op] = problem.latest[op] = earliest;
    return;
  }
  const starts = pins.flatMap(({ start }) => start ?? []);
  const circling = task === 'landing' && rules.circlingLimit !== null ? flight.arrival + rules.circlingLimit : NEVER;
  // Not the step's own earliest, which a short taxi can beat.
  problem.earliest[op] = Math.max(flight.arrival, flight.release?.[task] ?? -NEVER, ...starts);
  problem.latest[op] = Math.min(circling, flight.latest?.[task] ?? NEVER, ...starts);
  problem.dueStart[op] = due - duration;
  problem.weight[op] = weightOf(rules, flight, task);
  problem.isHeld[op] = Number(task === 'gate' && rules.gateHold === 'pushback' && flight.last !== 'gate');
}

function findLeastCosts({ costs, suitable, leastCost, firstPart, towCounts, towed, opCount }: Problem): void {
  const known = new Map<Float64Array, number>();
  // Backwards, so that a stay comes after its parts.
  for (let op = opCount - 1; op >= 0; op--) {
    const row = costs[op];
    const whole =
      known.get(row) ?? suitable[op].reduce((least, i) => (i === towed ? least : Math.min(least, row[i])), Infinity);
    known.set(row, whole);
    leastCost[op] = whole;
    if (towCounts[op] === 0) continue;
    const first = firstPart[op];
    const parking = towCounts[op] === TOWS.two ? leastCost[first + PART.middle] : 0;
    leastCost[op] = Math.min(whole, leastCost[first] + parking + leastCost[first + PART.last]);
  }
}

function carryWindows(problem: Problem, flight: number): void {
  const { earliest, latest, duration, firstPart, isHeld } = problem;
  const ops = opsOf(problem, flight);
  let ready = -NEVER;
  for (const op of ops) {
    earliest[op] = Math.max(earliest[op], ready);
    const towsEnd = firstPart[op] === NONE ? -NEVER : carryTowWindows(problem, op);
    // A stay that is not held has a fixed length, so a late tow makes it begin late.
    if (!isHeld[op]) earliest[op] = Math.max(earliest[op], towsEnd - duration[op]);
    ready = Math.max(earliest[op] + duration[op], towsEnd);
  }
  for (const op of ops.slice(1).reverse()) {
    if (latest[op] < NEVER) latest[op - 1] = Math.min(latest[op - 1], latest[op] - duration[op - 1]);
  }
}

function tabulateSeparations(problem: Problem): void {
  const { airport } = problem.scenario;
  // Movement 0 stands for everything that no separation names.
  const movements: { task: Task; size: string }[] = [{ task: 'gate', size: '' }];
  const named = new Set(airport.separations.flatMap(({ leadSize, trailSize }) => [leadSize, trailSize]));
  for (const op of allTasks(problem)) {
    const [task, { size }] = [problem.task[op] as Task, flightOfOp(problem, op)];
    if (KIND_OF_TASK[task] !== 'runways' || !named.has(size)) continue;
    const index = movements.findIndex((movement) => movement.task === task && movement.size === size);
    problem.movement[op] = index === -1 ? movements.push({ task, size }) - 1 : index;
  }
  const between = separationTable(airport);
  problem.movementCount = movements.length;
  problem.separation = Int32Array.from(
    movements.flatMap((lead) => movements.map((trail) => between(lead.task, lead.size, trail.task, trail.size))),
  );
  problem.widestSeparation = problem.separation.reduce((a, b) => Math.max(a, b));
}
