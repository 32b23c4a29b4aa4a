import { formatDuration } from '../model/clock.ts';
import type { Pin, Scenario } from '../model/scenario.ts';
import { isPlanned, isStandsOnly } from '../model/stay.ts';
import { KIND_LABELS, KIND_OF_TASK } from '../model/tasks.ts';
import { tasksIn } from '../plan/schedule.ts';
import { breachBy, nameTask, type Rule } from './rule.ts';

export const everyTaskIsPlaced: Rule = {
  name: 'Every task placed',
  sentence: "Each task of each flight has one of the airport's runways, lanes or gates, and a start.",
  *breaches({ unplaced }) {
    for (const { flight, step } of unplaced) {
      const { task, earliest } = step;
      const message = `${nameTask({ flight, task })} has no ${KIND_LABELS[KIND_OF_TASK[task]]} or no whole-second start`;
      yield { message, tasks: [{ flight: flight.id, task }], at: earliest };
    }
  },
};

export const tasksRunInOrder: Rule = {
  name: 'Tasks in order',
  sentence: 'A task starts once the flight has arrived, its release time has come and the task before it is over.',
  *breaches({ byFlight, clock, scenario }) {
    if (isStandsOnly(scenario.rules)) return;
    for (const visit of byFlight.values()) {
      let ready = -Infinity;
      for (const use of tasksIn(visit)) {
        const earliest = Math.max(ready, use.earliest);
        if (use.start < earliest) {
          const early = formatDuration(earliest - use.start);
          yield breachBy(use, `${nameTask(use)} starts ${early} too early: it cannot before ${clock.format(earliest)}`);
        }
        ready = use.start + use.duration;
      }
    }
  },
};

export const staysKeepTheirTimes: Rule = {
  name: 'Scheduled times',
  sentence: 'In a stands-only plan every stay begins at its scheduled time.',
  *breaches({ uses, scenario, clock }) {
    if (!isStandsOnly(scenario.rules)) return;
    for (const use of tasksIn(uses)) {
      if (use.start === use.earliest) continue;
      const [planned, scheduled] = [use.start, use.earliest].map((time) => clock.format(time, { withSeconds: true }));
      yield breachBy(use, `${nameTask(use)} starts at ${planned}, not at its scheduled ${scheduled}`);
    }
  },
};

export const latestStartsAreMet: Rule = {
  name: 'Latest start',
  sentence: 'A task that has a latest start, for a curfew or a slot, starts by then.',
  *breaches({ uses, scenario, clock }) {
    if (isStandsOnly(scenario.rules)) return;
    for (const use of tasksIn(uses)) {
      const latest = use.flight.latest?.[use.task] ?? Infinity;
      if (use.start <= latest) continue;
      const late = formatDuration(use.start - latest);
      yield breachBy(use, `${nameTask(use)} starts ${late} too late: it must by ${clock.format(latest)}`);
    }
  },
};

export const circlingIsLimited: Rule = {
  name: 'Circling limit',
  sentence: 'A flight lands within the circling limit of its arrival.',
  *breaches({ uses, scenario }) {
    const limit = scenario.rules.circlingLimit;
    if (limit === null) return;
    for (const use of uses) {
      const circling = use.start - use.flight.arrival;
      if (use.task === 'landing' && circling > limit) {
        const excess = `${formatDuration(circling - limit)} over the limit of ${formatDuration(limit)}`;
        yield breachBy(use, `${use.flight.id} circles for ${formatDuration(circling)}, ${excess}`);
      }
    }
  },
};

/** A stands-only plan heeds only the pins on gates, and none of their starts. */
export function pinsInForce({ pins, rules }: Scenario): Pin[] {
  if (!isStandsOnly(rules)) return pins;
  return pins
    .filter(({ task, resource }) => isPlanned(rules, task) && resource !== undefined)
    .map(({ flight, task, resource }) => ({ flight, task, resource }));
}

export const pinsAreKept: Rule = {
  name: 'Pins kept',
  sentence: 'A pinned task keeps its pinned resource and start.',
  *breaches({ byFlight, withoutStand, scenario, clock }) {
    const standless = new Map(withoutStand.map((flight) => [flight.id, flight]));
    for (const { flight, task, resource, start } of pinsInForce(scenario)) {
      const waiting = standless.get(flight);
      if (waiting) {
        yield {
          message: `${flight} is pinned to ${resource} but has no stand`,
          tasks: [{ flight, task }],
          at: waiting.arrival,
        };
      }
      const use = byFlight.get(flight)?.find((candidate) => candidate.task === task);
      if (!use) continue;
      if (resource !== undefined && resource !== use.resource.id) {
        yield breachBy(use, `${nameTask(use)} is pinned to ${resource} but is on ${use.resource.id}`);
      }
      if (start !== undefined && start !== use.start) {
        const [pinned, planned] = [start, use.start].map((time) => clock.format(time, { withSeconds: true }));
        yield breachBy(use, `${nameTask(use)} is pinned to ${pinned} but starts at ${planned}`);
      }
    }
  },
};
