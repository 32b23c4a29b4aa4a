export const TASKS = ['landing', 'taxiIn', 'gate', 'taxiOut', 'takeoff'] as const;
export type Task = (typeof TASKS)[number];

export const RESOURCE_KINDS = ['runways', 'lanes', 'gates'] as const;
export type ResourceKind = (typeof RESOURCE_KINDS)[number];

export const KIND_OF_TASK: Record<Task, ResourceKind> = {
  landing: 'runways',
  taxiIn: 'lanes',
  gate: 'gates',
  taxiOut: 'lanes',
  takeoff: 'runways',
};

export const TASK_LABELS: Record<Task, string> = {
  landing: 'landing',
  taxiIn: 'taxi-in',
  gate: 'turn',
  taxiOut: 'taxi-out',
  takeoff: 'takeoff',
};

export const KIND_LABELS: Record<ResourceKind, string> = { runways: 'runway', lanes: 'lane', gates: 'gate' };

/** Names one task of one flight. */
export interface TaskRef {
  flight: string;
  task: Task;
  /** For a part of a towed stay after the first: how many tows come before it. */
  part?: number;
}

/** A map key for a task. Task names hold no colon, so no flight id can collide with another. */
export function taskKey({ flight, task, part }: TaskRef): string {
  return `${task}${part || ''}:${flight}`;
}

export function byTask<Item extends TaskRef>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [taskKey(item), item]));
}
