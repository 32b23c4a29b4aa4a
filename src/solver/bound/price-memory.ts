import type { Relaxation } from './relaxation.ts';

type Cells = Pick<Relaxation, 'origin' | 'step' | 'slots' | 'capacity' | 'rows'>;

/**
 * The prices of a process's last solve. An edit changes few of them, so a re-solve that starts from them has a good
 * bound at once. Any prices give a valid bound, so those of another day can do no harm.
 */
export class PriceMemory {
  private last: (Omit<Cells, 'rows'> & { rowNames: string[]; prices: Float64Array }) | undefined;

  remember({ origin, step, slots, capacity, rows }: Cells, prices: Float64Array): void {
    this.last = { origin, step, slots, capacity, rowNames: rows.map(({ name }) => name), prices };
  }

  /** For each of these cells, the old price of the same resource at the same time. */
  recall({ origin, step, slots, capacity, rows }: Cells): Float64Array | undefined {
    const { last } = this;
    if (!last) return undefined;
    const oldRows = rows.map(({ name }) => last.rowNames.indexOf(name));
    return capacity.map((_, cell) => {
      const row = oldRows[Math.floor(cell / (slots + 1))];
      const slot = Math.floor((origin + (cell % (slots + 1)) * step - last.origin) / last.step);
      const old = row * (last.slots + 1) + slot;
      const wasOpen = row >= 0 && slot >= 0 && slot < last.slots && last.capacity[old] > 0;
      return wasOpen ? (last.prices[old] * step) / last.step : 0;
    });
  }
}
