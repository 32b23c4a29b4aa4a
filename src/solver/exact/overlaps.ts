/** Each set of spans that overlap and to which no other could be added. */
export function* largestOverlaps<Span extends { from: number; to: number }>(spans: readonly Span[]): Generator<Span[]> {
  const coming = spans.toSorted((a, b) => b.from - a.from);
  const present = new Set<Span>();
  for (const leaving of spans.toSorted((a, b) => a.to - b.to)) {
    const before = present.size;
    while ((coming.at(-1)?.from ?? Infinity) < leaving.to) present.add(coming.pop() as Span);
    if (present.size > before) yield [...present];
    present.delete(leaving);
  }
}
