import { formatDuration } from '../model/clock.ts';
import { plural } from '../model/words.ts';
import { findUse, hasMoved, refOf } from '../plan/moves.ts';
import type { Schedule, Use } from '../plan/schedule.ts';
import { figuresOf } from './figures.ts';

/** What going from one plan to the next did, in two sentences: the price, and who moved. */
export function describeChange(before: Schedule, after: Schedule): string {
  return `${describePrice(before, after)} ${describeMoves(before, after)}`;
}

function describePrice(before: Schedule, after: Schedule): string {
  const [was, is] = [figuresOf(before), figuresOf(after)];
  const parts = [
    { change: is.totalDelay - was.totalDelay, name: (size: number) => `${formatDuration(size)} of delay` },
    { change: is.remoteUses - was.remoteUses, name: (size: number) => plural(size, 'remote use') },
  ];
  const listed = (sign: number): string =>
    parts
      .filter(({ change }) => Math.sign(change) === sign)
      .map(({ change, name }) => name(Math.abs(change)))
      .join(' and ');
  const [cost, saved] = [listed(1), listed(-1)];
  if (cost) return `It cost ${cost}${saved && `, and saved ${saved}`}.`;
  // A saving may be the search's doing and not the edit's, so it is credited to the plan.
  return saved ? `The new plan saves ${saved}.` : 'It cost no delay.';
}

function describeMoves(before: Schedule, after: Schedule): string {
  const changedGate = (use: Use): boolean =>
    use.task === 'gate' && (findUse(before, refOf(use)) ?? use).resource.id !== use.resource.id;
  const moved = [...after.byFlight.values()].filter((visit) => visit.some((use) => hasMoved(use, before)));
  const regated = moved.filter((visit) => visit.some(changedGate)).length;
  if (moved.length === 0) return 'No flight moved.';
  return `${plural(moved.length, 'flight')} moved, ${regated || 'none'} to another gate.`;
}
