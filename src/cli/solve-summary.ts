import { formatExpected } from '../domain/delays/wording.ts';
import { formatDuration } from '../domain/model/clock.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import type { Allocation, Plan } from '../domain/plan/plan.ts';
import { layOut, type Schedule } from '../domain/plan/schedule.ts';
import { describeQuality, figuresOf, flightDelay } from '../domain/reports/figures.ts';
import { headlinesFor } from '../domain/reports/headlines.ts';
import { listOf } from '../domain/reports/wording.ts';
import type { SolveOutcome } from '../main/solving/solver.ts';

type Line = [label: string, value: string];

const FLIGHTS_SHOWN = 5;
const SHORT_LABELS: Record<string, string> = {
  'On time (15 min)': 'On time',
  'Passengers by pier': 'By pier',
  'Flights by pier': 'By pier',
  'Without a stand': 'No stand',
};

export function summarise(
  scenario: Scenario,
  plan: Plan,
  baseline: Allocation | undefined,
  seconds: number,
  hardening?: SolveOutcome['hardening'],
): string {
  const heading = `${scenario.name}: ${scenario.day.flights.length} flights, ${seconds.toFixed(1)} s`;
  if (plan.status === 'infeasible')
    return table(heading, [
      ['Status', 'infeasible'],
      ['Why', plan.conflict.message],
    ]);
  if (plan.status === 'unknown') {
    return table(heading, [
      ['Status', 'unknown: no plan found in time, and none proved impossible. Try a longer limit.'],
    ]);
  }
  const schedule = layOut(scenario, plan);
  const figures = figuresOf(schedule, baseline);
  return table(heading, [
    ['Status', `${plan.status}. ${describeQuality(plan)}.`],
    ['Objective', `${plan.objective} (bound ${plan.bound})`],
    ...headlinesFor(scenario)
      .filter(({ label }) => label !== 'Worst delay')
      .map(({ label, of, write }): Line => [SHORT_LABELS[label] ?? label, write(of(figures))]),
    ['Gate changes', baseline ? String(figures.gateChanges) : ''],
    [
      'Conflicts',
      hardening
        ? `${formatExpected(hardening.after.expectedConflicts)} expected, from ${formatExpected(hardening.before.expectedConflicts)} before hardening`
        : '',
    ],
    ['Most delayed', mostDelayed(schedule)],
    [
      'Unplaced',
      listOf(
        schedule.withoutStand.map(({ id }) => id),
        FLIGHTS_SHOWN,
      ),
    ],
  ]);
}

function mostDelayed({ byFlight }: Schedule): string {
  return [...byFlight]
    .map(([id, visit]) => ({ id, delay: flightDelay(visit) }))
    .filter(({ delay }) => delay > 0)
    .sort((a, b) => b.delay - a.delay)
    .slice(0, FLIGHTS_SHOWN)
    .map(({ id, delay }) => `${id} ${formatDuration(delay)}`)
    .join(', ');
}

function table(heading: string, rows: Line[]): string {
  return [heading, ...rows.filter(([, value]) => value).map(([label, value]) => `  ${label.padEnd(14)}${value}`)].join(
    '\n',
  );
}
