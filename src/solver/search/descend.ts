import type { RuinAndRecreate } from './ruin-and-recreate.ts';
import { seedInFlight } from './seeds.ts';
import type { WorkingSolution } from './working-solution.ts';

const DESCENT = { mostFlightsInFocus: 40, mostFlightsInAMove: 5 };

/** Tries moves around a few flights and keeps the gains. Flights that a gain moves come into focus too. */
export function descendAround(
  operator: RuinAndRecreate,
  flights: readonly number[],
  moves: number,
  isGain: (working: WorkingSolution) => boolean,
): void {
  const { working, random } = operator;
  const focus = [...flights];
  for (let move = 0; move < moves && focus.length > 0; move++) {
    const seed = seedInFlight(working, random, focus[random.below(focus.length)]);
    if (!operator.attempt(seed, 1 + random.below(DESCENT.mostFlightsInAMove), Infinity) || !isGain(working)) {
      working.undo();
      continue;
    }
    for (let i = 0; i < working.touchedCount && focus.length < DESCENT.mostFlightsInFocus; i++) {
      const op = working.touched[i];
      const hasMoved = working.pool[op] !== working.old.pool[op] || working.start[op] !== working.old.start[op];
      if (hasMoved && !focus.includes(working.problem.flightOf[op])) focus.push(working.problem.flightOf[op]);
    }
    working.keep();
  }
}
