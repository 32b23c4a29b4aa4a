import { formatDuration } from '../../domain/model/clock.ts';
import type { Airport, Pin } from '../../domain/model/scenario.ts';
import { KIND_LABELS, KIND_OF_TASK, TASK_LABELS } from '../../domain/model/tasks.ts';
import { refOf } from '../../domain/plan/moves.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import type { Row } from './picture.ts';

/** Pixels sideways that still count as a straight move to another row. */
const SLIP = 28;
/** Pixels sideways that count as no move at all within the row. */
const TREMOR = 4;

/** What letting go would do. */
export interface Drop {
  start: number;
  /** Absent when the drop is refused or changes nothing. */
  pin?: Pin;
  isRefused: boolean;
  caption: string;
}

/** Why the row can never take the task, or undefined if it can. */
export function rowRefusal(
  airport: Airport,
  { group, resource }: Row,
  { flight, task, position }: Use,
): string | undefined {
  const kind = KIND_OF_TASK[task];
  if (!resource || group.kind !== kind) return `A ${TASK_LABELS[task]} needs a ${KIND_LABELS[kind]}`;
  const reason = refusal(airport, resource, flight, task, position);
  return reason && `${resource.id} ${reason}`;
}

/** To the minute when a minute is wide enough to aim at, and otherwise to five. */
export function snap(time: number, secondsPerPixel: number): number {
  const step = secondsPerPixel <= 6 ? 60 : 300;
  return Math.round(time / step) * step;
}

export function proposeDrop(schedule: Schedule, use: Use, row: Row, seconds: number, secondsPerPixel: number): Drop {
  const { clock } = schedule;
  const resource = row.resource?.id === use.resource.id ? undefined : row.resource?.id;
  const movesInTime = Math.abs(seconds) / secondsPerPixel > (row.resource?.id === use.resource.id ? TREMOR : SLIP);
  const wanted = movesInTime ? snap(use.start + seconds, secondsPerPixel) : use.start;
  const start = movesInTime ? Math.max(wanted, use.earliest) : use.start;

  const reason = rowRefusal(schedule.scenario.airport, row, use);
  if (reason) return { start, isRefused: true, caption: reason };
  if (resource === undefined && start === use.start) {
    const isRefused = wanted < start;
    return { start, isRefused, caption: isRefused ? `It cannot start before ${clock.format(start)}` : 'No change' };
  }

  const pin = { ...refOf(use), ...(resource !== undefined && { resource }), ...(start !== use.start && { start }) };
  const where = resource === undefined ? '' : ` to ${resource}`;
  const shift = wanted < start ? 'its earliest' : `${start > use.start ? '+' : ''}${formatDuration(start - use.start)}`;
  const when = start === use.start ? '' : ` at ${clock.format(start)} (${shift})`;
  return { start, pin, isRefused: false, caption: `Pin${where}${when}${inTheWay(use, row, start)}` };
}

function inTheWay(use: Use, { bars, closures, slots }: Row, start: number): string {
  const shift = start - use.start;
  if (closures.some(({ from, to }) => from < use.end + shift && start < to)) return ' · closed then';
  const others = bars
    .map((bar) => bar.use)
    .filter((other) => other.flight.id !== use.flight.id && other.start < use.free + shift && start < other.free);
  return slots === 1 && others.length > 0 ? ` · in the way: ${others.map(({ flight }) => flight.id).join(', ')}` : '';
}
