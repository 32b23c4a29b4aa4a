import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import { TASKS } from '../../src/domain/model/tasks.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';

/**
 * A day whose tasks all take 100 s. Each flight is `[id, arrival, gate, the five starts]`,
 * on the one runway and lane.
 */
export function smallDay(flights, { gates = [{ id: 'G1' }, { id: 'G2' }], closures = [], flight = {}, ...rest } = {}) {
  const durations = Object.fromEntries(TASKS.map((task) => [task, 100]));
  const scenario = parseScenario({
    version: 1,
    airport: { sizes: [{ id: 'S', durations }], runways: [{ id: 'R' }], lanes: [{ id: 'L', capacity: 9 }], gates },
    day: {
      date: '2026-01-05',
      closures,
      flights: flights.map(([id, arrival]) => ({ id, size: 'S', arrival, ...flight })),
    },
    ...rest,
  });
  const assignments = flights.flatMap(([id, , gate, starts]) =>
    TASKS.map((task, index) => ({
      flight: id,
      task,
      resource: ['R', 'L', gate, 'L', 'R'][index],
      start: starts[index],
    })),
  );
  return layOut(scenario, { assignments });
}

export function withoutWaiting(start) {
  return TASKS.map((_task, index) => start + 100 * index);
}
