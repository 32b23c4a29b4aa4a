import { DateTime, Info } from 'luxon';
import { Clock } from '../model/clock.ts';
import type { AirportClosure, Closure, Pin, Scenario, TowPin } from '../model/scenario.ts';
import { KIND_LABELS, KIND_OF_TASK, TASK_LABELS, type TaskRef } from '../model/tasks.ts';
import { resourcesById } from '../model/visit.ts';

// A label is short, for a menu or a chip. A description can stand in a sentence among others.

const ITEMS_SHOWN = 8;

/** `A1, A2 and A3`, or `A1, A2 and 12 more`. It never ends in "1 more", since the name is no longer. */
export function listOf(items: readonly (string | number)[], most = ITEMS_SHOWN, word: 'and' | 'or' = 'and'): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}` : shown.join('');
}

/** `A1, A2, A3`, or `A1, A2 and 12 more`: for a list in brackets or after a colon. */
export function listSome(items: readonly (string | number)[], most = ITEMS_SHOWN): string {
  return items.length > most + 1 ? listOf(items, most) : items.join(', ');
}

/** `row 4`, `rows 4, 9` */
export function nameRows(numbers: readonly number[]): string {
  return `${numbers.length === 1 ? 'row' : 'rows'} ${listSome(numbers)}`;
}

/** The turn is what a planner means by the flight; other tasks are named. */
export function nameRef({ flight, task }: TaskRef): string {
  return task === 'gate' ? flight : `${flight}'s ${TASK_LABELS[task]}`;
}

/** `XY12 to B4 at 14:05` */
export function labelPin(pin: Pin, clock: Clock): string {
  return `${nameRef(pin)}${toAndAt(pin.resource, pin.start, clock)}`;
}

/** `XY12's turn pinned to gate B2 at 10:05` */
export function describePin(scenario: Scenario, { flight, task, resource, start }: Pin): string {
  const where = resource === undefined ? [] : [`${KIND_LABELS[KIND_OF_TASK[task]]} ${resource}`];
  const when = start === undefined ? [] : [Clock.of(scenario).format(start, { withSeconds: true })];
  return `${flight}'s ${TASK_LABELS[task]} pinned to ${[...where, ...when].join(' at ')}`;
}

/** `XY12 never towed`, `XY12 towed to R1 at 10:05, then to B2` */
export function labelTowPin({ flight, tows }: TowPin, clock: Clock): string {
  if (tows.length === 0) return `${flight} never towed`;
  const [first, second] = tows.map(({ to, start }) => toAndAt(to, start, clock));
  if (second === undefined) return `${flight} towed${first || ' once'}`;
  return first || second ? `${flight} towed${first}, then${second || ' again'}` : `${flight} towed twice`;
}

/** `XY12 towed to R1 at 10:05 (pinned)` */
export function describeTowPin(scenario: Scenario, pin: TowPin): string {
  return `${labelTowPin(pin, Clock.of(scenario))} (pinned)`;
}

/** `09 from 14:00 to 16:00` */
export function labelClosure(closure: Closure, clock: Clock): string {
  return `${closure.resource} ${hoursOf(closure, clock)}`;
}

/** `B1, B2, B3 from 23:00 to 05:00+1`, for closures of the same hours. */
export function labelClosures(closures: readonly Closure[], clock: Clock): string {
  const ids = closures.map(({ resource }) => resource);
  return `${ids.length > 3 ? `${ids.length} rows, ${ids[0]} to ${ids.at(-1)},` : ids.join(', ')} ${hoursOf(closures[0], clock)}`;
}

/** `runway 09 closed from 14:00 to 16:00` */
export function describeClosure(scenario: Scenario, closure: Closure): string {
  const kind = resourcesById(scenario.airport).get(closure.resource)?.kind ?? 'gates';
  return `${KIND_LABELS[kind]} ${closure.resource} closed ${hoursOf(closure, Clock.of(scenario))}`;
}

/** `23:00 to 05:00, every night from 5 Jan to 11 Jan 2026`, `from 5 Jan 2026 06:00 to 9 Jan 2026 18:00` */
export function describeSchedule({ firstDate, lastDate, from, to, weekdays, except = [] }: AirportClosure): string {
  const write = (date: string, format = 'd LLL yyyy'): string =>
    DateTime.fromISO(date, { zone: 'UTC', locale: 'en-GB' }).toFormat(format);
  if (!weekdays) return `from ${write(firstDate)} ${from} to ${write(lastDate)} ${to}`;
  const names = Info.weekdays('short', { locale: 'en-GB' }).filter((_, index) => weekdays.includes(index + 1));
  const days = names.length === 7 ? (to > from ? 'day' : 'night') : listOf(names);
  const open = listOf(except.map(({ resource, date }) => `${resource} on ${write(date, 'd LLL')}`));
  return `${from} to ${to}, every ${days} from ${write(firstDate)} to ${write(lastDate)}${open && `, except ${open}`}`;
}

function hoursOf({ from, to }: Closure, clock: Clock): string {
  return `from ${clock.format(from)} to ${clock.format(to)}`;
}

function toAndAt(resource: string | undefined, start: number | undefined, clock: Clock): string {
  return `${resource === undefined ? '' : ` to ${resource}`}${start === undefined ? '' : ` at ${clock.format(start)}`}`;
}
