import type { Flight, Rules } from '../model/scenario.ts';
import type { Task } from '../model/tasks.ts';
import type { Assignment } from '../plan/plan.ts';
import type { Schedule, Use } from '../plan/schedule.ts';

export interface Score {
  objective: number;
  /** Flights' weighted tardiness, summed or the worst, as the rules say. */
  tardiness: number;
  gateCosts: number;
  gateChanges: number;
}

/** What one second past the task's due time costs. */
export function weightOf(rules: Rules, flight: Flight, task: Task): number {
  return (flight.priority ?? 1) * (rules.weights[task] ?? 0);
}

export function flightTardiness(rules: Rules, visit: readonly Use[]): number {
  return visit.reduce((sum, use) => sum + weightOf(rules, use.flight, use.task) * use.tardiness, 0);
}

export function gatesByFlight(assignments: readonly Assignment[]): Map<string, string> {
  return new Map(assignments.filter(({ task }) => task === 'gate').map(({ flight, resource }) => [flight, resource]));
}

export function score({ scenario: { rules }, byFlight, uses }: Schedule, baseline: readonly Assignment[] = []): Score {
  let tardiness = 0;
  for (const visit of byFlight.values()) {
    const late = flightTardiness(rules, visit);
    tardiness = rules.aggregate === 'max' ? Math.max(tardiness, late) : tardiness + late;
  }
  const gatesBefore = gatesByFlight(baseline);
  const stays = uses.filter((use) => use.task === 'gate');
  const gateCosts = stays.reduce((sum, use) => sum + (use.resource.cost ?? 0), 0);
  const gateChanges = stays.filter(
    ({ flight, resource }) => (gatesBefore.get(flight.id) ?? resource.id) !== resource.id,
  ).length;
  return { objective: tardiness + gateCosts + rules.changeCost * gateChanges, tardiness, gateCosts, gateChanges };
}
