import type { Remark } from '../../domain/contract/importing.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import { plural } from '../../domain/model/words.ts';
import { listSome, nameRows } from '../../domain/reports/wording.ts';
import { DAY } from '../cells/dates.ts';
import type { Entry } from './entries.ts';
import type { Ledger } from './ledger.ts';
import type { NamedVisit } from './name-visits.ts';
import { NIGHT_ENDS_AT } from './nights.ts';
import type { Movement, Visit } from './visits.ts';

/** Flights that land before this may have left the day before. */
const RED_EYE_END = 7 * 3600;

export function noteOvernightRows(entries: Entry[], ledger: Ledger, notes: Remark[]): void {
  const overnight = entries.filter(({ isOvernight, row }) => isOvernight && ledger.isImported(row));
  for (const [{ table, shape }, own] of Map.groupBy(overnight, ({ mapped }) => mapped)) {
    const rows = nameRows(own.map(({ row }) => row.number));
    notes.push({
      text: `${table.label}: taken to ${shape === 'turns' ? 'leave' : 'land'} on the following day: ${rows}.`,
    });
  }
}

/** Says what was assumed of the aircraft for which the files give only one half, and which stays are very long. */
export function noteStays(visits: readonly NamedVisit[], maxStay: number | undefined, notes: Remark[]): void {
  const flying = visits.filter(({ movements: [{ isCancelled, mapped }] }) => !isCancelled && !mapped.has('timing'));
  const note = (test: (visit: Visit) => boolean, noun: string, text: (count: string) => string): void => {
    const ids = flying.filter(test).map(({ id }) => id);
    if (ids.length > 0)
      notes.push({ text: `${text(plural(ids.length, noun))}: ${listSome(ids)}.`, setting: 'maxStay' });
  };
  if (maxStay !== undefined) {
    const halves = visits.filter(({ isSplit }) => isSplit).length;
    const text = `Paired, but on the ground for over ${formatDuration(maxStay)}, and so towed in or away: ${plural(halves, 'movement')}.`;
    if (halves > 0) notes.push({ text, setting: 'maxStay' });
    return;
  }
  note(
    ({ since }) => since !== undefined,
    'departure',
    (count) => `Taken to have been on the ground since the night, as the files give no arrival for ${count}`,
  );
  note(
    ({ until }) => until !== undefined,
    'arrival',
    (count) => `Taken to stay for the night, until 0${NIGHT_ENDS_AT}:00, as the files give no departure for ${count}`,
  );
  note(
    ({ movements, since, until }) => movements.length === 1 && (since ?? until) === undefined,
    'movement',
    (count) => `On stand for the length of one turn, as the files seem to leave out the other half of ${count}`,
  );
  note(
    ({ pairedBy, movements: [first, second] }) => pairedBy === 'byRegistration' && second.time - first.time > 2 * DAY,
    'stay',
    (count) =>
      `Check for a flight that the files lack, as the same registration is on the ground for over two days in ${count}`,
  );
}

/** A few cells that are no flight numbers, among many that are, may be slips. */
export function noteOddFlightNumbers(movements: Movement[], notes: Remark[]): void {
  for (const [{ table }, own] of Map.groupBy(movements, ({ mapped }) => mapped)) {
    const odd = own.filter(({ flight, turnName }) => flight?.number === undefined && turnName === '');
    if (odd.length === 0 || odd.length >= own.length / 4) continue;
    const rows = nameRows([...new Set(odd.map(({ row }) => row.number))].sort((a, b) => a - b));
    notes.push({
      text: `${table.label}: imported, though the flight number is missing or does not look like one: ${rows}.`,
    });
  }
}

/** Lists of arrivals date a flight by its landing or, as on-time statistics do, by its takeoff. */
export function noteRedEyes(movements: Movement[], notes: Remark[]): void {
  const early = movements.filter(({ belongs, time }) => belongs && time % DAY < RED_EYE_END);
  for (const [mapped, own] of Map.groupBy(early, ({ mapped }) => mapped)) {
    if (mapped.shape !== 'arrivals' || mapped.distinct('date').length < 2 || mapped.has('arrivalDate')) continue;
    const [date, flights] = [
      mapped.header('date'),
      listSome(own.map(({ flight, row }) => flight?.name ?? `row ${row.number}`)),
    ];
    const reading = mapped.has('duration')
      ? `was taken for the day of takeoff, so a flight that lands sooner after midnight than its "${mapped.header('duration')}" is on the next day. If it is the day of landing, read it as the arrival date. Check`
      : 'was taken for the day of landing. If it is the day of takeoff, these belong to the next day';
    notes.push({
      text: `${mapped.table.label}: "${date}" ${reading}: ${flights}.`,
      setting: mapped.has('duration') ? 'columns' : undefined,
    });
  }
}
