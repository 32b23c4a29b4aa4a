import { addDays } from '../../domain/days/dates.ts';
import type { Library } from '../library/library.ts';
import { type DayRecord, type Patch, patchOf } from '../library/records.ts';

/**
 * An airport's days by date, as they will be once a patch is saved. Where a date has several, the oldest is the one
 * that other days agree with. The rest, like what-ifs, keep to their neighbours but never change them.
 */
export class Calendar {
  private readonly library: Library;
  private readonly patch: Patch;

  constructor(library: Library, patch = patchOf([])) {
    this.library = library;
    this.patch = patch;
  }

  dayOn(airportId: number, date: string): DayRecord | undefined {
    const { library, patch } = this;
    const entries = library.catalogue().find(({ id }) => id === airportId)?.days ?? [];
    const saved = entries.filter((entry) => entry.date === date && !patch.days.has(entry.id));
    const patched = [...patch.days.values()].flatMap((day) =>
      day?.airportId === airportId && day.parentId === null && day.scenario.day.date === date ? [day] : [],
    );
    const [oldest] = [...saved, ...patched].sort((a, b) => a.id - b.id);
    return oldest && (patch.days.get(oldest.id) ?? library.day(oldest.id) ?? undefined);
  }

  beside({ airportId, scenario }: DayRecord, offset: number): DayRecord | undefined {
    return this.dayOn(airportId, addDays(scenario.day.date, offset));
  }

  /** Whether it is the day that its neighbours agree with. */
  leads(day: DayRecord): boolean {
    return day.parentId === null && this.beside(day, 0)?.id === day.id;
  }
}
