import type { Schedule } from '../plan/schedule.ts';
import { resourceSuitsFlight } from './permissions.ts';
import type { Breach, Rule } from './rule.ts';
import { blockedGatesAreEmpty, capacityHolds, closuresAreClear, movementsAreSeparated } from './sharing.ts';
import { partsAreLongEnough, towPinsAreKept, towsAreAllowed, tugsSuffice } from './towing.ts';
import {
  circlingIsLimited,
  everyTaskIsPlaced,
  latestStartsAreMet,
  pinsAreKept,
  staysKeepTheirTimes,
  tasksRunInOrder,
} from './visits.ts';

export const RULES: readonly Rule[] = [
  everyTaskIsPlaced,
  resourceSuitsFlight,
  tasksRunInOrder,
  staysKeepTheirTimes,
  circlingIsLimited,
  latestStartsAreMet,
  capacityHolds,
  movementsAreSeparated,
  closuresAreClear,
  blockedGatesAreEmpty,
  towsAreAllowed,
  partsAreLongEnough,
  tugsSuffice,
  pinsAreKept,
  towPinsAreKept,
];

export interface Fault extends Breach {
  rule: string;
}

export function findFaults(schedule: Schedule): Fault[] {
  return RULES.flatMap((rule) => [...rule.breaches(schedule)].map((breach) => ({ ...breach, rule: rule.name })));
}
