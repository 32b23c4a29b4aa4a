import { layOut } from '../../src/domain/plan/schedule.ts';
import { Random } from '../../src/solver/random.ts';

/** A day that leaves little room but for the given plan: `share` of its tasks pinned, and no second of circling to spare. */
export function tightenAround(scenario, assignments, share, seed) {
  const random = new Random(seed);
  const landings = layOut(scenario, { assignments }).uses.filter(({ task }) => task === 'landing');
  const circlingLimit = Math.max(0, ...landings.map(({ start, flight }) => start - flight.arrival));
  const pins = assignments
    .filter(() => random.chance(share))
    .map(({ flight, task, resource, start }) => ({
      flight,
      task,
      ...[{ resource }, { start }, { resource, start }][random.below(3)],
    }));
  return { ...scenario, rules: { ...scenario.rules, circlingLimit }, pins };
}
