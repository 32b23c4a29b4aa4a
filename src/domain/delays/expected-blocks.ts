import type { BlockTimes } from '../model/block-times.ts';
import { findTask } from '../model/find-task.ts';
import type { Airport, Flight } from '../model/scenario.ts';
import { rolesOf } from '../model/stay.ts';
import { stepsOf } from '../model/visit.ts';

/** When a flight is expected on and off its stand, known delays included. It lacks the half for which it is only towed. */
export function expectedBlocks(airport: Airport, flight: Flight): BlockTimes {
  const steps = stepsOf(airport, flight);
  const [gate, taxiOut] = [findTask(steps, 'gate'), findTask(steps, 'taxiOut')];
  if (!gate) return {};
  const roles = rolesOf(flight, 'whole');
  return {
    inBlock: roles.includes('arrival') ? gate.earliest : undefined,
    offBlock: roles.includes('departure') ? (taxiOut?.earliest ?? gate.earliest + gate.duration) : undefined,
  };
}
