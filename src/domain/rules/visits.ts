import { formatDuration } from '../model/clock.ts';
import { KIND_LABELS, KIND_OF_TASK } from '../model/tasks.ts';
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
  *breaches({ byFlight, clock }) {
    for (const visit of byFlight.values()) {
      let ready = -Infinity;
      for (const use of visit) {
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

export const pinsAreKept: Rule = {
  name: 'Pins kept',
  sentence: 'A pinned task keeps its pinned resource and start.',
  *breaches({ byFlight, scenario, clock }) {
    for (const { flight, task, resource, start } of scenario.pins) {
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
