import type { Flight, Scenario } from '../model/scenario.ts';
import { bufferOf, scheduledStay } from '../model/stay.ts';
import type { Use } from './schedule.ts';

/** A flight without a stand as a use of no gate at all, so that it can be tried on real ones. */
export function waitingUse(scenario: Scenario, flight: Flight): Use {
  const { start, end } = scheduledStay(scenario, flight) ?? { start: flight.arrival, end: flight.arrival };
  const free = end + bufferOf(scenario.airport, scenario.rules, flight);
  const times = { start, end, free, earliest: start, due: end, duration: end - start, tardiness: 0 };
  return { flight, task: 'gate', resource: { id: '' }, part: 0, position: 'whole', ...times };
}
