/** Deep equality of plain data, in which an undefined field is the same as none. */
export function isSame(a: unknown, b: unknown, ignored?: ReadonlySet<string>): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => isSame(item, b[i], ignored));
  return Object.keys({ ...a, ...b }).every((key) => ignored?.has(key) || isSame(a[key], b[key], ignored));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
