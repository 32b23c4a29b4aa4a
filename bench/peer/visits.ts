import type { Flight } from '../../src/domain/model/scenario.ts';
import { scheduledStay } from '../../src/domain/model/stay.ts';
import { KIND_OF_TASK, type Task } from '../../src/domain/model/tasks.ts';
import { type Step, stepsOf } from '../../src/domain/model/visit.ts';
import { type Activity, type Choice, type Context, choose, countChosen } from './context.ts';
import type { Expression, Term } from './cp-sat.ts';
import { addStay, keepPinnedResource, type Stay } from './stays.ts';

type Timed = Activity & Pick<Step, 'duration' | 'due'>;

export interface Visit {
  flight: Flight;
  /** The gate task's choices are of the first stand. */
  tasks: Pick<Activity, 'task' | 'start' | 'choices'>[];
  stay?: Stay;
  tardiness: Term;
}

export function addVisit(context: Context, flight: Flight): Visit {
  const { pins, rules } = context.scenario;
  const isStandsOnly = rules.scope === 'stands';
  const visit = isStandsOnly ? addFixedStay(context, flight) : addAllTasks(context, flight);
  for (const { task, start, choices } of visit.tasks) {
    for (const pin of pins.filter((pin) => pin.flight === flight.id && pin.task === task)) {
      keepPinnedResource(context, choices, pin.resource);
      if (pin.start !== undefined && !isStandsOnly) context.model.add(start.eq(pin.start));
    }
  }
  return visit;
}

function addFixedStay(context: Context, flight: Flight): Visit {
  const times = scheduledStay(context.scenario, flight);
  if (!times) return { flight, tasks: [], tardiness: 0 };
  const [start, end] = [context.sum([times.start]), context.sum([times.end])];
  const stay = addStay(context, flight, { start, end, earliest: times.start, latest: times.start });
  return { flight, stay, tasks: [{ task: 'gate', start, choices: stay.firstStand }], tardiness: 0 };
}

function addAllTasks(context: Context, flight: Flight): Visit {
  const { model, scenario, span } = context;
  const tasks = stepsOf(scenario.airport, flight).map((step) => addTask(context, flight, step));
  const [landing, taxiIn, gate, taxiOut, takeoff] = Object.keys(KIND_OF_TASK).map((name) =>
    tasks.find(({ task }) => task === name),
  );
  let stay: Stay | undefined;
  if (gate) {
    const end = scenario.rules.gateHold === 'pushback' && taxiOut ? taxiOut.start : gate.end;
    stay = addStay(context, flight, { ...gate, end });
    gate.choices = stay.firstStand;
    if (taxiIn && landing) useTaxiTimes(context, taxiIn, 'in', landing.choices, stay.firstStand);
    if (taxiOut && takeoff) useTaxiTimes(context, taxiOut, 'out', takeoff.choices, stay.lastStand);
  }
  context.activities.push(...tasks.filter((task) => task !== gate));

  const weighted = tasks.map(({ task, end, due }, index) => {
    if (index > 0) model.add(tasks[index].start.ge(tasks[index - 1].end));
    const weight = (flight.priority ?? 1) * (scenario.rules.weights[task] ?? 0);
    if (weight === 0) return 0;
    const late = model.newIntVar(0, Math.max(0, span.to - due));
    model.add(late.plus(due).ge(end));
    return late.times(weight);
  });
  return { flight, tasks, stay, tardiness: context.sum(weighted) };
}

function addTask(context: Context, flight: Flight, { task, duration, due }: Step): Timed {
  const { model, scenario, span } = context;
  const earliest = Math.max(flight.arrival, flight.release?.[task] ?? -Infinity);
  const circling = task === 'landing' ? (scenario.rules.circlingLimit ?? Infinity) : Infinity;
  const latest = Math.min(span.to, flight.arrival + circling, flight.latest?.[task] ?? Infinity);
  const start = model.newIntVar(earliest, span.to);
  model.add(start.le(latest));
  const choices = task === 'gate' ? [] : chooseRunwayOrLane(context, flight, task);
  return { flight, task, duration, due, start, length: duration, end: start.plus(duration), earliest, latest, choices };
}

function chooseRunwayOrLane(context: Context, { size }: Flight, task: Task): Choice[] {
  const { runways, lanes } = context.scenario.airport;
  const resources = KIND_OF_TASK[task] === 'lanes' ? lanes : runways.filter(({ only = task }) => only === task);
  const choices = choose(
    context,
    resources.filter(({ sizes }) => sizes?.includes(size) ?? true),
  );
  context.model.add(countChosen(context, choices).eq(1));
  return choices;
}

/** Makes the taxi's length and cost follow from the runway and stand at its ends. */
function useTaxiTimes(context: Context, taxi: Timed, way: 'in' | 'out', runways: Choice[], stands: Choice[]): void {
  const { model, scenario, span } = context;
  const entries = scenario.airport.taxiTimes ?? [];
  const listed = entries.flatMap((entry) => entry[way] ?? []);
  if (listed.length === 0 || taxi.flight.durations?.[taxi.task] !== undefined) return;
  const [shortest, longest] = [Math.min(...listed), Math.max(...listed)];
  const length: Expression = model.newIntVar(Math.min(shortest, taxi.duration), Math.max(longest, taxi.duration));
  const detour = model.newIntVar(0, longest - shortest);
  for (const runway of runways) {
    for (const stand of stands) {
      const seconds = entries.find((e) => e.runway === runway.resource.id && e.gate === stand.resource.id)?.[way];
      const route = [runway.isChosen, stand.isChosen];
      model.add(length.eq(seconds ?? taxi.duration)).onlyEnforceIf(route);
      model.add(detour.eq((seconds ?? shortest) - shortest)).onlyEnforceIf(route);
    }
  }
  taxi.length = length;
  taxi.end = model.newIntVar(span.from, span.to);
  model.add(taxi.end.eq(taxi.start.plus(length)));
  context.costs.push(detour.times(scenario.rules.taxiWeight ?? 0));
}
