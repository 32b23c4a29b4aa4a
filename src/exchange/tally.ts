export { memoised } from '../domain/model/memoised.ts';

/** Each distinct value with its count, the commonest first; ties keep the order of first appearance. */
export function tally<Value>(values: Iterable<Value>): [value: Value, count: number][] {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  return tally(values)[0]?.[0];
}

/** From 0 to 1; 0 for an empty list. */
export function shareOf<Value>(values: readonly Value[], test: (value: Value) => unknown): number {
  return values.filter((value) => test(value)).length / Math.max(1, values.length);
}
