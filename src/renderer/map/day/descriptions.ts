import { blockersOf, freeFor, shareInUse } from '../../../domain/map/stand-day.ts';
import type { Aircraft } from '../../../domain/map/traffic.ts';
import type { Gate } from '../../../domain/model/scenario.ts';
import { capitalise } from '../../../domain/model/words.ts';
import type { Schedule } from '../../../domain/plan/schedule.ts';
import { flightLabel, partLabel } from '../../../domain/reports/names.ts';
import { listSome } from '../../../domain/reports/wording.ts';
import { describeAircraft } from '../../inspector/wording.ts';

export function describeAircraftNow({ clock }: Schedule, { stay, activity }: Aircraft): string[] {
  const where = `${stay.resource.id}, ${clock.format(stay.start)}–${clock.format(stay.end)}`;
  const doing = activity === 'on stand' ? `On ${where}` : `${capitalise(activity)} · stand ${where}`;
  return [flightLabel(stay.flight), describeAircraft(stay.flight), doing];
}

/** In words, all that the stand's colour can say. */
export function describeStandNow(schedule: Schedule, gate: Gate, time: number): string[] {
  return [
    `Stand ${gate.id}`,
    stateOf(schedule, gate, time),
    `In use ${Math.round(shareInUse(schedule, gate) * 100)}% of the day`,
  ];
}

function stateOf(schedule: Schedule, gate: Gate, time: number): string {
  const { clock, scenario, byResource } = schedule;
  const closure = scenario.day.closures.find(
    ({ resource, from, to }) => resource === gate.id && from <= time && time < to,
  );
  if (closure) return `Closed until ${clock.format(closure.to)}`;
  const there = (byResource.get(gate.id) ?? []).filter(({ start, end }) => start <= time && time < end);
  if (there.length > 0) return listSome(there.map((stay) => `${partLabel(stay)} until ${clock.format(stay.end)}`));
  const blocker = blockersOf(schedule, gate).find(({ start, end }) => start <= time && time < end);
  if (blocker) return `Blocked by ${partLabel(blocker)} on ${blocker.resource.id} until ${clock.format(blocker.end)}`;
  const free = freeFor(schedule, gate, time);
  if (free === 0) return 'Resting after its last aircraft';
  return free === Infinity ? 'Free for the rest of the day' : `Free until ${clock.format(time + free)}`;
}
