import type { LayoutImpact } from '../../domain/contract/library-calls.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import type { LayoutChange } from '../../domain/edits/edits.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { parseScenario } from '../../domain/model/parse-scenario.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { isPlanned, type Position } from '../../domain/model/stay.ts';
import { KIND_LABELS, KIND_OF_TASK, type Task } from '../../domain/model/tasks.ts';
import { resourcesById, tasksOf } from '../../domain/model/visit.ts';
import { plural } from '../../domain/model/words.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import type { DayRecord } from '../library/records.ts';
import { afterEdit } from './day-lifecycle.ts';

export function layoutImpact(days: readonly DayRecord[], change: LayoutChange): LayoutImpact {
  const edits = [{ kind: 'setLayout' as const, ...change }];
  const impacts = days.map((day) => {
    const after = afterEdit(day, applyEdits(day.scenario, edits), edits, day.revision);
    const sentences = [...consequences(day, after)].map((sentence) => about(day.scenario, sentence));
    return { blockers: layoutBlockers(after.scenario), consequences: sentences };
  });
  return {
    blockers: impacts.flatMap(({ blockers }) => blockers),
    consequences: impacts.flatMap(({ consequences }) => consequences),
  };
}

/** Why a day cannot have the layout that it has just been given. */
export function layoutBlockers(scenario: Scenario): string[] {
  const { airport, day } = scenario;
  const sizes = new Set(airport.sizes.map(({ id }) => id));
  const homeless = [...day.flights, ...day.cancelled].filter(({ size }) => !sizes.has(size));
  if (homeless.length > 0) {
    return [...Map.groupBy(homeless, ({ size }) => size)].map(([size, flights]) =>
      about(scenario, `size ${size} is in use by ${nameFlights(flights)}`),
    );
  }
  try {
    parseScenario(scenario);
    return [];
  } catch (error) {
    if (error instanceof InputError) return [about(scenario, error.problems[0].cause)];
    throw error;
  }
}

function* consequences(before: DayRecord, after: DayRecord): Generator<string> {
  const { airport, day } = after.scenario;
  const resources = resourcesById(airport);
  const towedTo = (after.plan?.tows ?? []).map(({ flight, to }) => ({ flight, task: 'gate' as const, resource: to }));
  const displaced = [...(after.plan?.assignments ?? []), ...towedTo].filter(({ resource }) => !resources.has(resource));
  for (const [resource, uses] of Map.groupBy(displaced, (use) => use.resource)) {
    const flights = [...new Set(uses.map(({ flight }) => flight))].map((id) => ({ id }));
    yield `${nameFlights(flights)} must move from ${KIND_LABELS[KIND_OF_TASK[uses[0].task]]} ${resource}`;
  }
  const pins = resourcePins(before.scenario) - resourcePins(after.scenario);
  if (pins > 0) yield `${plural(pins, 'pin')} will be removed`;
  const closures = before.scenario.day.closures.length - day.closures.length;
  if (closures > 0) yield `${plural(closures, 'closure')} will be removed`;
  const alreadyStranded = new Set(strandedFlights(before.scenario).map(({ id }) => id));
  const stranded = strandedFlights(after.scenario).filter(({ id }) => !alreadyStranded.has(id));
  if (stranded.length > 0) yield `no runway, lane or gate will be left for ${nameFlights(stranded)}`;
  if (before.planIsCurrent && !after.planIsCurrent) yield 'the plan will be out of date';
}

/** A stay that no one gate suits may still arrive on one and be towed to leave from another. */
function strandedFlights({ airport, day, rules }: Scenario): Flight[] {
  return day.flights.filter((flight) => {
    const fits = (task: Task, position?: Position): boolean =>
      airport[KIND_OF_TASK[task]].some((resource) => !refusal(airport, resource, flight, task, position));
    const fitsInParts = (): boolean =>
      Boolean(rules.towing && airport.sizes.find(({ id }) => id === flight.size)?.towing) &&
      fits('gate', 'first') &&
      fits('gate', 'last');
    return tasksOf(flight).some((task) => isPlanned(rules, task) && !fits(task) && !(task === 'gate' && fitsInParts()));
  });
}

function resourcePins({ pins, towPins = [] }: Scenario): number {
  const named = [...pins.map(({ resource }) => resource), ...towPins.flatMap(({ tows }) => tows.map(({ to }) => to))];
  return named.filter((resource) => resource !== undefined).length;
}

function about({ name }: Scenario, sentence: string): string {
  return `${name}: ${sentence}.`;
}

/** `5 flights (A1, A2, A3 and 2 more)` */
function nameFlights(flights: readonly { id: string }[]): string {
  const ids = flights.map(({ id }) => id);
  return `${plural(flights.length, 'flight')} (${listSome(ids, 3)})`;
}
