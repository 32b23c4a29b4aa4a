import type { Edit } from '../edits/edits.ts';
import { isSame } from '../model/is-same.ts';
import type { Closure, Flight, Scenario } from '../model/scenario.ts';
import { TASKS } from '../model/tasks.ts';
import { shiftBetween, shiftFlight } from './dates.ts';
import { carryPins, dateSpan, groundSpan, overlap, sharedStays } from './shared-stays.ts';

/** `every`: stays are also added to the other day and removed from it. `existing`: only those in both days change. */
export type Mirrored = 'every' | 'existing';

interface Entry {
  flight: Flight;
  isCancelled: boolean;
}

/** The edits that repeat, in another day, what a change did to the stays and closures that reach into that day. */
export function mirrorEdits(before: Scenario, after: Scenario, other: Scenario, mirrored: Mirrored): Edit[] {
  if (before.day.date !== after.day.date) return [];
  const [was, is, theirs] = [before, after, other].map(entriesOf);
  const [oldLink, newLink] = [before, after].map((scenario) => sharedStays(scenario, other, { withCancelled: true }));
  const date = dateSpan(other, after);
  const reaches = (scenario: Scenario, entry: Entry | undefined): boolean =>
    entry !== undefined && overlap(groundSpan(scenario.airport, entry.flight), date);
  const stillLinked = new Set(newLink.ids.values());
  const ids = new Map<string, string>();
  const edits: Edit[] = [];

  for (const id of new Set([...was.keys(), ...is.keys()])) {
    const [old, entry] = [was.get(id), is.get(id)];
    const twinId = (entry && newLink.ids.get(id)) ?? oldLink.ids.get(id);
    const twin = twinId === undefined ? undefined : theirs.get(twinId);
    if (twin && (!entry || (reaches(before, old) && !reaches(after, entry)))) {
      const isRenamed = !entry && stillLinked.has(twin.flight.id);
      if (mirrored === 'every' && !isRenamed) edits.unshift({ kind: 'removeFlights', ids: [twin.flight.id] });
    } else if (twin && entry) {
      // A stay that is new under this id was renamed, and its twin follows.
      const name = old || theirs.has(id) ? twin.flight.id : id;
      ids.set(id, name);
      if (!isSame(old, entry))
        edits.push(...updated(twin, { ...shiftFlight(entry.flight, newLink.shift), id: name }, entry));
    } else if (mirrored === 'every' && entry && !entry.isCancelled && reaches(after, entry) && !reaches(before, old)) {
      const name = freeId(id, after.day.date, (taken) => theirs.has(taken));
      ids.set(id, name);
      edits.push({ kind: 'addFlights', flights: [{ ...shiftFlight(entry.flight, newLink.shift), id: name }] });
    }
  }
  return [...edits, ...pinEdits(before, after, ids, newLink.shift), ...closureEdits(before, after, other)];
}

/** `XY12`, or `XY12 (2026-01-05)` where the other day has a flight of its own by that name. */
export function freeId(id: string, date: string, isTaken: (id: string) => boolean): string {
  let name = id;
  for (let copy = 1; isTaken(name); copy++) name = `${id.slice(0, 170)} (${date}${copy > 1 ? `, ${copy}` : ''})`;
  return name;
}

function entriesOf({ day }: Scenario): Map<string, Entry> {
  return new Map([
    ...day.flights.map((flight) => [flight.id, { flight, isCancelled: false }] as [string, Entry]),
    ...day.cancelled.map((flight) => [flight.id, { flight, isCancelled: true }] as [string, Entry]),
  ]);
}

function updated(twin: Entry, flight: Flight, { isCancelled }: Entry): Edit[] {
  const edits: Edit[] = [{ kind: 'updateFlight', id: twin.flight.id, flight }];
  if (twin.isCancelled) edits.unshift({ kind: 'reinstateFlights', ids: [twin.flight.id] });
  if (isCancelled) edits.push({ kind: 'cancelFlights', ids: [flight.id] });
  return edits;
}

function pinEdits(before: Scenario, after: Scenario, ids: Map<string, string>, shift: number): Edit[] {
  const [was, is] = [before, after].map((scenario) => {
    const { pins, towPins } = carryPins(scenario, { ids, shift });
    return (flight: string) => ({
      pins: pins.filter((pin) => pin.flight === flight),
      towPins: towPins.filter((pin) => pin.flight === flight),
    });
  });
  return [...ids.values()]
    .filter((flight) => !isSame(was(flight), is(flight)))
    .flatMap((flight): Edit[] => [
      { kind: 'unpin', tasks: TASKS.map((task) => ({ flight, task })) },
      { kind: 'unpinTows', ids: [flight] },
      { kind: 'pin', pins: is(flight).pins },
      { kind: 'pinTows', pins: is(flight).towPins },
    ]);
}

/** A stand that is closed from 23:00 to 05:00 is closed to the next day's flights too. */
function closureEdits(before: Scenario, after: Scenario, other: Scenario): Edit[] {
  const [date, shift] = [dateSpan(other, after), shiftBetween(after, other)];
  const [was, is] = [before, after].map(({ day }) =>
    day.closures
      .filter(({ from, to, byAirport }) => !byAirport && overlap({ start: from, end: to }, date))
      .map(({ resource, from, to }) => ({ resource, from: from + shift, to: to + shift })),
  );
  const lackedBy = (closures: readonly Closure[]) => (closure: Closure) =>
    !closures.some((each) => isSame(each, closure));
  const added = is.filter(lackedBy([...was, ...other.day.closures]));
  return [
    ...was.filter(lackedBy(is)).map((closure): Edit => ({ kind: 'removeClosure', closure })),
    ...added.map((closure): Edit => ({ kind: 'addClosure', closure })),
  ];
}
