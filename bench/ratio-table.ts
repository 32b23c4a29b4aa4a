import { basename } from 'node:path';

/** Measures each file named on the command line, and prints its milliseconds with their ratio to the first file's. */
export async function printRatios(
  usage: string,
  measure: (path: string) => Promise<Map<string, number>>,
): Promise<void> {
  const paths = process.argv.slice(2);
  if (paths.length === 0) {
    console.error(usage);
    process.exit(2);
  }
  const table: Record<string, Record<string, number>> = {};
  let smallest: Map<string, number> | undefined;
  for (const path of paths) {
    const costs = await measure(path);
    const [name] = basename(path).split('.');
    for (const [row, ms] of costs) {
      table[row] = { ...table[row], [`${name} ms`]: Number(ms.toFixed(1)) };
      if (smallest) table[row][`${name} ratio`] = Number((ms / (smallest.get(row) ?? Number.NaN)).toFixed(2));
    }
    smallest ??= costs;
  }
  console.table(table);
}
