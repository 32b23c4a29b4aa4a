import { rolesOf } from '../model/stay.ts';
import { KIND_LABELS, KIND_OF_TASK, TASK_LABELS, type TaskRef } from '../model/tasks.ts';
import { refOf } from '../plan/moves.ts';
import type { Schedule, Use } from '../plan/schedule.ts';

/** One place where a rule is broken. */
export interface Breach {
  message: string;
  /** The tasks to mark; the first is the one to jump to. */
  tasks: TaskRef[];
  resource?: string;
  at: number;
}

export interface Rule {
  name: string;
  /** The rule in a planner's words. */
  sentence: string;
  breaches(schedule: Schedule): Iterable<Breach>;
}

export function breachBy(use: Use, message: string, ...others: Use[]): Breach {
  const tasks = [use, ...others].map(refOf);
  return { message, tasks, resource: use.resource.id, at: use.start };
}

/** `XY12's landing`, or for a part of a towed stay, `XY12's parking`. */
export function nameTask({ flight, task, position = 'whole' }: Pick<Use, 'flight' | 'task'> & Partial<Use>): string {
  return `${flight.id}'s ${position === 'whole' ? TASK_LABELS[task] : rolesOf(flight, position)[0]}`;
}

/** `runway 09` */
export function nameResource(use: Pick<Use, 'resource' | 'task'>): string {
  return `${KIND_LABELS[KIND_OF_TASK[use.task]]} ${use.resource.id}`;
}
