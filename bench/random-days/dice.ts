import { Random } from '../../src/solver/random.ts';

export interface Dice {
  /** Both ends included. */
  between(low: number, high: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  maybe<Value>(probability: number, value: Value): Value | undefined;
  some<Item>(items: readonly Item[], probability: number): Item[];
}

export function dice(seed: number): Dice {
  const random = new Random(seed);
  return {
    between: (low, high) => low + random.below(high - low + 1),
    chance: (probability) => random.chance(probability),
    pick: (items) => items[random.below(items.length)],
    maybe: (probability, value) => (random.chance(probability) ? value : undefined),
    some: (items, probability) => items.filter(() => random.chance(probability)),
  };
}
