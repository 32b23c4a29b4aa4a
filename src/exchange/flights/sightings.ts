import { squash } from '../cells/text.ts';
import type { Movement, Visit } from './visits.ts';

/** The same aircraft's movements before and after one, as far as registrations tell. */
export interface Sightings {
  previous(movement: Movement): Movement | undefined;
  next(movement: Movement): Movement | undefined;
}

export function sightingsOf(visits: readonly Visit[]): Sightings {
  const known = visits.flatMap(({ movements }) => movements).filter(({ registration }) => registration !== '');
  const [previous, next] = [new Map<Movement, Movement>(), new Map<Movement, Movement>()];
  for (const own of Map.groupBy(known, ({ registration }) => squash(registration)).values()) {
    // At the same moment the departure goes first, as it cannot be that arrival's.
    own.sort((a, b) => a.time - b.time || b.side.localeCompare(a.side));
    for (let i = 1; i < own.length; i++) {
      previous.set(own[i], own[i - 1]);
      next.set(own[i - 1], own[i]);
    }
  }
  return { previous: (movement) => previous.get(movement), next: (movement) => next.get(movement) };
}
