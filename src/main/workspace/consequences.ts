import { disagreements } from '../../domain/days/shared-stays.ts';
import type { Library } from '../library/library.ts';
import type { DayRecord, Patch } from '../library/records.ts';
import { Calendar } from './calendar.ts';
import { countingAgainst, outdated } from './day-lifecycle.ts';

/**
 * The patch, with what must follow from it whichever change, solve or undo made it: a published day counts its changes
 * against its latest version, and two days side by side never have current plans that disagree.
 */
export function withConsequences(library: Library, given: Patch): Patch {
  const days = new Map([...given.days].map(([id, day]) => [id, day && againstLatestVersion(library, day)]));
  const patch = { ...given, days };
  const calendar = new Calendar(library, patch);
  for (const id of given.days.keys()) {
    // Both its old date and its new: once it is moved or deleted, a second day on the old date takes its place.
    const leaders = new Set(
      [library.day(id), days.get(id)].map((day) => (day?.parentId === null ? calendar.beside(day, 0) : undefined)),
    );
    for (const leader of leaders) {
      if (!leader?.planIsCurrent) continue;
      for (const neighbour of [-1, 1].flatMap((offset) => calendar.beside(leader, offset) ?? [])) {
        if (!given.days.has(neighbour.id) && disagreements(leader, neighbour).length > 0)
          days.set(neighbour.id, outdated(neighbour));
      }
    }
  }
  return patch;
}

function againstLatestVersion(library: Library, day: DayRecord): DayRecord {
  const latest = library.versions(day.id).at(-1)?.number;
  if (latest === day.baselineVersion) return day;
  const version = latest === undefined ? undefined : library.version(day.id, latest);
  return { ...(version ? countingAgainst(day, version.plan) : day), baselineVersion: latest };
}
