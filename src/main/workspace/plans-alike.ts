import { isSame } from '../../domain/model/is-same.ts';
import type { Scenario } from '../../domain/model/scenario.ts';

/** Fields that describe a day to people, and that no rule reads. */
const DESCRIPTIONS: ReadonlySet<string> = new Set([
  'name',
  'date',
  'timeZone',
  'types',
  'cancelled',
  'airline',
  'arrivalNumber',
  'departureNumber',
  'registration',
  'aircraftType',
  'origin',
  'destination',
]);

/** Every plan is as valid, and costs as much, for the one as for the other. */
export function plansAlike(a: Scenario, b: Scenario): boolean {
  return isSame(a, b, DESCRIPTIONS);
}
