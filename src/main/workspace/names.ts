/** Leaves room for the number inside the longest name that a scenario file may hold. */
const LONGEST_STEM = 480;

/** `Monday`, or `Monday (2)` where that is taken. */
export function freeName(wanted: string, siblings: readonly { name: string }[]): string {
  const taken = new Set(siblings.map(({ name }) => name));
  const stem = wanted.replace(/ \(\d+\)$/, '').slice(0, LONGEST_STEM);
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`;
  return name;
}
