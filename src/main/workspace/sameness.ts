import type { Scenario } from '../../domain/scenario.ts';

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

/** Deep equality of plain data, in which an undefined field is the same as none. */
export function isSame(a: unknown, b: unknown, ignored?: ReadonlySet<string>): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => isSame(item, b[i], ignored));
  return Object.keys({ ...a, ...b }).every((key) => ignored?.has(key) || isSame(a[key], b[key], ignored));
}

/** Every plan is as valid, and costs as much, for the one as for the other. */
export function plansAlike(a: Scenario, b: Scenario): boolean {
  return isSame(a, b, DESCRIPTIONS);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
