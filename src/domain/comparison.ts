import { flightDelay } from './figures.ts';
import { sameRules } from './presets.ts';
import type { Closure } from './scenario.ts';
import type { Schedule, Use } from './schedule.ts';
import { TASKS, type Task, taskKey } from './tasks.ts';
import { nameOrCount, plural } from './words.ts';

/** The weightiest way in which a flight differs, weightiest first. */
const CHANGE_KINDS = ['added', 'dropped', 'gate', 'runway', 'times', 'lane'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface FlightChange {
  id: string;
  kind: ChangeKind;
  before: readonly Use[];
  after: readonly Use[];
  /** Seconds; negative where the flight gains. */
  extraDelay: number;
}

/** The flights that differ from one plan to the other. */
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

function kindOfChange(before: readonly Use[], after: readonly Use[]): ChangeKind | undefined {
  const differ = (tasks: readonly Task[], value: (use: Use) => string | number): boolean => {
    const [was, is] = [before, after].map((visit) =>
      JSON.stringify(visit.filter(({ task }) => tasks.includes(task)).map(value)),
    );
    return was !== is;
  };
  const place = (use: Use): string => use.resource.id;
  if (differ(['gate'], place)) return 'gate';
  if (differ(['landing', 'takeoff'], place)) return 'runway';
  if (differ(TASKS, (use) => `${use.start} ${use.end} ${use.tardiness}`)) return 'times';
  return differ(['taxiIn', 'taxiOut'], place) ? 'lane' : undefined;
}

/** How the second day's inputs differ from the first's, in a phrase each. */
export function inputDifferences(from: Schedule, to: Schedule): string[] {
  const [was, is] = [from.scenario, to.scenario];
  const hours = ({ from: start, to: end }: Closure): string => `${to.clock.format(start)}–${to.clock.format(end)}`;
  const edited = onlyIn(is.day.flights, was.day.flights)
    .map(({ id }) => id)
    .filter((id) => from.byFlight.has(id));
  const pins = new Set([...onlyIn(is.pins, was.pins), ...onlyIn(was.pins, is.pins)].map(taskKey));
  return [
    ...onlyIn(is.day.closures, was.day.closures).map((closure) => `${closure.resource} closed ${hours(closure)}`),
    ...onlyIn(was.day.closures, is.day.closures).map((closure) => `${closure.resource} open ${hours(closure)}`),
    edited.length > 0 && `${nameOrCount('flight', edited)} edited or delayed`,
    pins.size > 0 && `${plural(pins.size, 'pin')} changed`,
    !sameRules(was.rules, is.rules) && 'other rules',
    onlyIn([is.airport], [was.airport]).length > 0 && 'another layout',
  ].filter((phrase) => phrase !== false);
}

function onlyIn<Item extends object>(items: readonly Item[], others: readonly Item[]): Item[] {
  const known = new Set(others.map(fingerprint));
  return items.filter((item) => !known.has(fingerprint(item)));
}

/** The same for equal values, whatever the order of their keys. */
function fingerprint(item: object): string {
  return JSON.stringify(item, (_key, value: unknown) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}
