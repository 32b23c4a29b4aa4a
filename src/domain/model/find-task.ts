import type { Task } from './tasks.ts';

/** One of a visit's steps or uses. */
export function findTask<Part extends { task: Task }>(visit: readonly Part[], task: Task): Part | undefined {
  return visit.find((part) => part.task === task);
}

/** The task that stands for the whole visit: its turn, or else its first. */
export function mainTask<Part extends { task: Task }>(visit: readonly Part[]): Part | undefined {
  return findTask(visit, 'gate') ?? visit[0];
}
