// Other programs' JSON is read for what it has: a value of the wrong type counts as absent.

export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** GIS programs write an absent tag as null or empty, some write keys in capitals, and yes as true. */
export function tagsOf(value: unknown): Map<string, string> {
  const tags = new Map<string, string>();
  for (const [key, given] of Object.entries(fieldsOf(value))) {
    if (typeof given === 'boolean') tags.set(key.toLowerCase(), given ? 'yes' : 'no');
    else if (typeof given === 'number' || (typeof given === 'string' && given))
      tags.set(key.toLowerCase(), String(given));
  }
  return tags;
}
