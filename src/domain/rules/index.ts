import type { Schedule } from '../plan/schedule.ts';
import { resourceSuitsFlight } from './permissions.ts';
import type { Breach, Rule } from './rule.ts';
import { blockedGatesAreEmpty, capacityHolds, closuresAreClear, movementsAreSeparated } from './sharing.ts';
import { circlingIsLimited, everyTaskIsPlaced, pinsAreKept, tasksRunInOrder } from './visits.ts';

export const RULES: readonly Rule[] = [
  everyTaskIsPlaced,
  resourceSuitsFlight,
  tasksRunInOrder,
  circlingIsLimited,
  capacityHolds,
  movementsAreSeparated,
  closuresAreClear,
  blockedGatesAreEmpty,
  pinsAreKept,
];

export interface Fault extends Breach {
  rule: string;
}

export function findFaults(schedule: Schedule): Fault[] {
  return RULES.flatMap((rule) => [...rule.breaches(schedule)].map((breach) => ({ ...breach, rule: rule.name })));
}
