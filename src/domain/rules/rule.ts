import { KIND_LABELS, KIND_OF_TASK, TASK_LABELS, type TaskRef } from '../model/tasks.ts';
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
  const tasks = [use, ...others].map(({ flight, task }) => ({ flight: flight.id, task }));
  return { message, tasks, resource: use.resource.id, at: use.start };
}

/** `XY12's landing` */
export function nameTask(use: Pick<Use, 'flight' | 'task'>): string {
  return `${use.flight.id}'s ${TASK_LABELS[use.task]}`;
}

/** `runway 09` */
export function nameResource(use: Pick<Use, 'resource' | 'task'>): string {
  return `${KIND_LABELS[KIND_OF_TASK[use.task]]} ${use.resource.id}`;
}
