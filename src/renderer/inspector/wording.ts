import type { Flight } from '../../domain/model/scenario.ts';
import { rolesOf } from '../../domain/model/stay.ts';
import { TASK_LABELS } from '../../domain/model/tasks.ts';
import { capitalise, plural } from '../../domain/model/words.ts';
import type { Use } from '../../domain/plan/schedule.ts';

/** `Landing`, `Turn`, or for a part of a towed stay, `Parking`. */
export function titleOf({ flight, task, position }: Pick<Use, 'flight' | 'task' | 'position'>): string {
  return capitalise(position === 'whole' ? TASK_LABELS[task] : rolesOf(flight, position)[0]);
}

/** `A320 · narrow · OK-ABC · from LHR to FRA`, or as much of it as is known. */
export function describeAircraft({ airline, aircraftType, size, registration, origin, destination }: Flight): string {
  const route = [origin && `from ${origin}`, destination && `to ${destination}`].filter(Boolean).join(' ');
  return [airline, aircraftType, size, registration, route].filter(Boolean).join(' · ');
}

/** `passengers 140 in, 152 out · needs pier A · arrival needs customs` */
export function describeLoad(flight: Flight): string {
  const { arrivalPassengers: arriving, departurePassengers: leaving } = flight;
  const counts = [arriving !== undefined && `${arriving} in`, leaving !== undefined && `${leaving} out`].filter(
    Boolean,
  );
  const lists = {
    needs: flight.needs,
    'arrival needs': flight.arrivalNeeds,
    'departure needs': flight.departureNeeds,
    tagged: flight.tags,
  };
  return [
    ...(counts.length > 0 ? [`passengers ${counts.join(', ')}`] : []),
    ...Object.entries(lists).flatMap(([name, tags]) => (tags?.length ? `${name} ${tags.join(', ')}` : [])),
  ].join(' · ');
}

export function nameFlights(ids: readonly string[]): string {
  return ids.length === 1 ? ids[0] : plural(ids.length, 'flight');
}
