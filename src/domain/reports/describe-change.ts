import { standRuleCost } from '../costs/stand-costs.ts';
import { formatDuration } from '../model/clock.ts';
import { isStandsOnly } from '../model/stay.ts';
import { plural } from '../model/words.ts';
import { hasMoved } from '../plan/moves.ts';
import type { Schedule } from '../plan/schedule.ts';
import { hasOtherStands } from './comparison.ts';
import { type Figures, figuresOf } from './figures.ts';
import { listOf } from './wording.ts';

const PRICES: { of(figures: Figures): number; name(size: number): string }[] = [
  { of: ({ withoutStand }) => withoutStand, name: (size) => `${plural(size, 'flight')} without a stand` },
  { of: ({ totalDelay }) => totalDelay, name: (size) => `${formatDuration(size)} of delay` },
  { of: ({ remoteUses }) => remoteUses, name: (size) => plural(size, 'remote use') },
  { of: ({ tows }) => tows, name: (size) => plural(size, 'tow') },
  { of: ({ costs }) => costs[standRuleCost.name], name: (size) => `${formatDuration(size)} under the stand rules` },
];

/** What going from one plan to the next did, in two sentences: the price, and who moved. */
export function describeChange(before: Schedule, after: Schedule): string {
  return `${describePrice(before, after)} ${describeMoves(before, after)}`;
}

function describePrice(before: Schedule, after: Schedule): string {
  const [was, is] = [figuresOf(before), figuresOf(after)];
  const isStands = isStandsOnly(after.scenario.rules);
  // Delay that is no longer planned for has not been saved.
  if (isStands) was.totalDelay = is.totalDelay;
  const listed = (sign: number): string =>
    listOf(
      PRICES.filter(({ of }) => Math.sign(of(is) - of(was)) === sign).map(({ of, name }) =>
        name(Math.abs(of(is) - of(was))),
      ),
    );
  const [cost, saved] = [listed(1), listed(-1)];
  if (cost) return `It cost ${cost}${saved && `, and saved ${saved}`}.`;
  // A saving may be the search's doing and not the edit's, so it is credited to the plan.
  if (saved) return `The new plan saves ${saved}.`;
  return isStands ? 'It cost nothing.' : 'It cost no delay.';
}

function describeMoves(before: Schedule, after: Schedule): string {
  let [moved, regated] = [0, 0];
  for (const [id, visit] of after.byFlight) {
    const earlier = before.byFlight.get(id);
    if (!earlier) continue;
    if (hasOtherStands(earlier, visit)) regated++;
    else if (visit.some((use) => hasMoved(use, before))) moved++;
  }
  if (moved + regated === 0) return 'No flight moved.';
  return `${plural(moved + regated, 'flight')} moved, ${regated || 'none'} to another gate.`;
}
