import { findTask } from '../model/find-task.ts';
import { isSame } from '../model/is-same.ts';
import { sameRules } from '../model/presets.ts';
import type { Closure, Scenario } from '../model/scenario.ts';
import { byTask, KIND_OF_TASK, TASK_LABELS, type Task } from '../model/tasks.ts';
import { capitalise, nameOrCount, plural } from '../model/words.ts';
import { partsOf, type Schedule, type Use } from '../plan/schedule.ts';
import { flightDelay } from './figures.ts';
import { listOf } from './wording.ts';

/** `gate`: it has other stands. `other`: the same stands, but other times, runways or lanes. */
const CHANGE_KINDS = ['added', 'dropped', 'gate', 'other'] as const;
type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface FlightChange {
  id: string;
  kind: ChangeKind;
  before: readonly Use[];
  after: readonly Use[];
  /** Seconds; negative where the flight gains. */
  extraDelay: number;
}

/** The flights that differ from one plan to the other: by kind, then by how much their delay changes. */
export function changedFlights(from: Schedule, to: Schedule): FlightChange[] {
  const changes: FlightChange[] = [];
  for (const id of new Set([...to.byFlight.keys(), ...from.byFlight.keys()])) {
    const [before, after] = [from.byFlight.get(id), to.byFlight.get(id)];
    const extraDelay = flightDelay(after ?? []) - flightDelay(before ?? []);
    const kind = before && after ? kindOfChange(before, after) : after ? 'added' : 'dropped';
    if (kind) changes.push({ id, kind, before: before ?? [], after: after ?? [], extraDelay });
  }
  return changes.sort(
    (a, b) =>
      CHANGE_KINDS.indexOf(a.kind) - CHANGE_KINDS.indexOf(b.kind) || Math.abs(b.extraDelay) - Math.abs(a.extraDelay),
  );
}

/** The stands of a stay, in order; none for a flight without one. */
export function standsOf(visit: readonly Use[]): string[] {
  return partsOf(visit).map(({ resource }) => resource.id);
}

export function hasOtherStands(before: readonly Use[], after: readonly Use[]): boolean {
  return !isSame(standsOf(before), standsOf(after));
}

function kindOfChange(before: readonly Use[], after: readonly Use[]): ChangeKind | undefined {
  if (hasOtherStands(before, after)) return 'gate';
  const outline = (use: Use): unknown[] => [use.resource.id, use.start, use.end, use.tardiness];
  // A stands-only plan is silent about the other tasks, which is no change to them.
  const shared = (visit: readonly Use[], other: readonly Use[]): unknown[] =>
    visit.filter(({ task }) => findTask(other, task)).map(outline);
  return isSame(shared(before, after), shared(after, before)) ? undefined : 'other';
}

/** The task's start before and after; just once if it is the same. */
export function startsOf({ before, after }: FlightChange, task: Task, from: Schedule, to: Schedule): string[] {
  const [was, is] = [findTask(before, task), findTask(after, task)];
  const written = [was && from.clock.format(was.start), is && to.clock.format(is.start)];
  return [...new Set(written)].filter((time) => time !== undefined);
}

const MOVEMENTS: readonly Task[] = ['landing', 'takeoff', 'taxiIn', 'taxiOut'];

/** `Gate A1 → A1 › R2 › B4; takeoff 09L → 09R`. The stands of a towed stay are listed in order. */
export function describeFlightChange(change: FlightChange, from: Schedule, to: Schedule): string {
  if (change.kind === 'added') return 'Only in this plan';
  if (change.kind === 'dropped') return 'Not in this plan';
  const { before, after } = change;
  const step = (was: string, is: string): string[] => (was === is ? [] : [`${was} → ${is}`]);
  const phrase = (what: string, steps: string[]): string[] => (steps.length > 0 ? [`${what} ${steps.join(', ')}`] : []);
  const stands = (visit: readonly Use[]): string => standsOf(visit).join(' › ') || 'none';
  const [was, is] = [partsOf(before).slice(0, -1), partsOf(after).slice(0, -1)];
  const towTimes =
    was.length === is.length
      ? is.flatMap(({ end }, i) => step(from.clock.format(was[i].end), to.clock.format(end)))
      : [];
  const movements = MOVEMENTS.flatMap((task) => {
    const [old, now] = [findTask(before, task), findTask(after, task)];
    if (!old || !now) return [];
    const times =
      KIND_OF_TASK[task] === 'runways' ? step(from.clock.format(old.start), to.clock.format(now.start)) : [];
    return phrase(TASK_LABELS[task], [...step(old.resource.id, now.resource.id), ...times]);
  });
  const phrases = [...phrase('gate', step(stands(before), stands(after))), ...phrase('tow', towTimes), ...movements];
  return capitalise(phrases.join('; ') || 'times only');
}

/** How the second day's inputs differ from the first's, in a phrase each. */
export function inputDifferences(from: Schedule, to: Schedule): string[] {
  const [was, is] = [from.scenario, to.scenario];
  const hours = ({ from: start, to: end }: Closure): string => `${to.clock.format(start)}–${to.clock.format(end)}`;
  const byHours = (closures: Closure[], state: string): string[] =>
    [...Map.groupBy(closures, hours)].map(
      ([when, same]) =>
        `${listOf(
          same.map(({ resource }) => resource),
          4,
        )} ${state} ${when}`,
    );
  const earlier = new Map(was.day.flights.map((flight) => [flight.id, flight]));
  const edited = is.day.flights
    .filter((flight) => !isSame(flight, earlier.get(flight.id) ?? flight))
    .map(({ id }) => id);
  const [oldPins, newPins] = [pinsByKey(was), pinsByKey(is)];
  const pins = [...new Set([...oldPins.keys(), ...newPins.keys()])].filter(
    (key) => !isSame(oldPins.get(key), newPins.get(key)),
  );
  return [
    ...byHours(onlyIn(is.day.closures, was.day.closures), 'closed'),
    ...byHours(onlyIn(was.day.closures, is.day.closures), 'open'),
    edited.length > 0 && `${nameOrCount('flight', edited)} edited or delayed`,
    pins.length > 0 && `${plural(pins.length, 'pin')} changed`,
    !sameRules(was.rules, is.rules) && 'other rules',
    !isSame(was.airport.standRules, is.airport.standRules) && 'other stand rules',
    !isSame(was.airport, is.airport, new Set(['standRules'])) && 'another layout',
  ].filter((phrase) => phrase !== false);
}

function pinsByKey({ pins, towPins = [] }: Scenario): Map<string, unknown> {
  return new Map<string, unknown>([...byTask(pins), ...towPins.map((pin) => [`tows:${pin.flight}`, pin] as const)]);
}

function onlyIn(closures: readonly Closure[], others: readonly Closure[]): Closure[] {
  return closures.filter((closure) => !others.some((other) => isSame(closure, other)));
}
