// Apron is written to ES2024, of which Node 20 lacks these three functions.

function supply(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item, index: number) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const [index, item] of [...items].entries()) {
    const key = keyOf(item, index);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

supply(Map, 'groupBy', groupBy);

supply(Object, 'groupBy', <Item>(items: Iterable<Item>, keyOf: (item: Item, index: number) => PropertyKey) => {
  const groups: Record<PropertyKey, Item[]> = Object.create(null);
  for (const [index, item] of [...items].entries()) {
    const key = keyOf(item, index);
    groups[key] ??= [];
    groups[key].push(item);
  }
  return groups;
});

supply(Promise, 'withResolvers', () => {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
});
