import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import { TASKS } from '../../src/domain/model/tasks.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';

const durations = Object.fromEntries(TASKS.map((task) => [task, 60]));
const towing = { minStay: 7200, afterArrival: 1800, beforeDeparture: 2400 };

/**
 * A stands-only day on the gates G, H and the remote R, where a tow takes 10 minutes. Each stay is
 * `[id, from, to, first gate, [[tow start, gate]], other fields]`.
 */
export function layOutStays(stays, { airport = {}, rules = {}, ...rest } = {}) {
  const scenario = parseScenario({
    version: 1,
    airport: {
      sizes: [
        { id: 'S', durations, towing },
        { id: 'XL', durations, gateBuffer: 900 },
      ],
      gates: [
        { id: 'G', offers: ['pier', 'customs'] },
        { id: 'H', offers: ['pier'] },
        { id: 'R', capacity: 9, remote: true },
      ],
      ...airport,
    },
    day: {
      date: '2026-01-05',
      flights: stays.map(([id, from, to, , , more]) => ({
        id,
        size: 'S',
        arrival: from,
        first: 'gate',
        last: 'gate',
        durations: { gate: to - from },
        ...more,
      })),
    },
    rules: { scope: 'stands', towing: { duration: 600, cost: 500 }, ...rules },
    ...rest,
  });
  return layOut(scenario, {
    assignments: stays
      .filter(([, , , gate]) => gate)
      .map(([flight, start, , resource]) => ({ flight, task: 'gate', resource, start })),
    tows: stays.flatMap(([flight, , , , tows = []]) => tows.map(([start, to]) => ({ flight, start, to }))),
  });
}
