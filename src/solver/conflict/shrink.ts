import type { Scenario } from '../../domain/model/scenario.ts';
import type { Conflict } from '../../domain/plan/plan.ts';
import type { Budget } from '../budget.ts';
import { compileFeasibility } from '../compile/compile-problem.ts';
import { decide } from './decide.ts';
import { obviousConflict, unlimited } from './obvious.ts';
import { asConflict, restrictTo } from './parts.ts';

/** Drops flights, pins and closures from an impossible scenario for as long as it provably stays impossible. */
export async function shrink(
  impossible: Scenario,
  budget: Budget,
  until: number,
): Promise<{ conflict: Conflict; isSmallest: boolean }> {
  const obvious = obviousConflict(compileFeasibility(impossible));
  if (obvious) return { conflict: obvious, isSmallest: obvious.flights.length === 1 };
  let clash = impossible;
  let isSmallest = true;

  /** Tries to drop halves, then quarters, and in the end each one alone. */
  async function thin<Item>(itemsOf: () => Item[], keeping: (items: Item[]) => Scenario): Promise<void> {
    for (let size = Math.ceil(itemsOf().length / 2); size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
      for (let from = itemsOf().length - size; from > -size; from -= size) {
        const rest = itemsOf().filter((_, i) => i < from || i >= from + size);
        if (rest.length === itemsOf().length) continue;
        const smaller = keeping(rest);
        const answer = budget.lastsUntil(until)
          ? (await decide(smaller, budget, budget.after((until - budget.now) / 3))).answer
          : 'unknown';
        if (answer === 'impossible') clash = smaller;
        else if (answer === 'unknown' && size === 1) isSmallest = false;
      }
    }
  }

  await thin(
    () => clash.day.flights.map(({ id }) => id),
    (flights) => restrictTo(clash, { flights }),
  );
  await thin(
    () => clash.pins,
    (pins) => restrictTo(clash, { pins }),
  );
  await thin(
    () => clash.towPins ?? [],
    (towPins) => restrictTo(clash, { towPins }),
  );
  await thin(
    () => clash.day.closures,
    (closures) => restrictTo(clash, { closures }),
  );
  const blamesCirclingLimit = (await decide(unlimited(clash), budget, budget.after(0.5))).answer !== 'impossible';
  return { conflict: asConflict(clash, blamesCirclingLimit), isSmallest };
}
