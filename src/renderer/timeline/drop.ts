import {
  type Attempt,
  endThatFits,
  type Move,
  moveTow,
  partBeside,
  partsOfStay,
  pinUse,
  placePart,
  swapStands,
  together,
} from '../../domain/edits/stay-moves.ts';
import { windowOfTow } from '../../domain/edits/tow-times.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Gate, Resource, Scenario } from '../../domain/model/scenario.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import { KIND_LABELS, KIND_OF_TASK, TASK_LABELS } from '../../domain/model/tasks.ts';
import { plural } from '../../domain/model/words.ts';
import { partsOf, type Schedule, type Use } from '../../domain/plan/schedule.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { obstaclesIn } from '../../domain/rules/obstacles.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { groupsOf } from './groups.ts';
import type { Row } from './picture.ts';

/** Pixels sideways that still count as a straight move to another row. */
const SLIP = 28;
/** Pixels sideways that count as no move at all within the row. */
const TREMOR = 4;

/** What the pointer holds. */
export interface Grab {
  use: Use;
  /** Where along the bar it was taken. */
  time: number;
  /** The other selected flights' stays, which move with it. */
  companions: Use[];
}

/** Where the pointer has taken it. */
export interface Aim {
  row: Row;
  seconds: number;
  secondsPerPixel: number;
  /** The stay to change stands with. */
  swapWith?: Use;
}

/** A use where and when a drop would put it. */
export interface Landing {
  use: Use;
  resource?: string;
  start: number;
  end: number;
}

/** What letting go would do. */
export interface Drop {
  /** The held use comes first. */
  landings: Landing[];
  /** Absent when the drop is refused or changes nothing. */
  move?: Move;
  isRefused: boolean;
  caption: string;
}

/** Why the row can never take the task, or undefined if it can. */
export function rowRefusal(scenario: Scenario, { group, resource }: Row, use: Use): string | undefined {
  const kind = KIND_OF_TASK[use.task];
  if (!resource || group.kind !== kind) return `A ${TASK_LABELS[use.task]} needs a ${KIND_LABELS[kind]}`;
  const position = endThatFits(scenario, use, resource) ?? use.position;
  const reason = refusal(scenario.airport, resource, use.flight, use.task, position);
  return reason && `${resource.id} ${reason}`;
}

/** To the minute when a minute is wide enough to aim at, and otherwise to five. */
export function snap(time: number, secondsPerPixel: number): number {
  const step = secondsPerPixel <= 6 ? 60 : 300;
  return Math.round(time / step) * step;
}

export function grabOf(schedule: Schedule, use: Use, time: number, selected: readonly string[]): Grab {
  const others = use.task === 'gate' && selected.includes(use.flight.id) ? selected : [];
  const companions = others
    .filter((id) => id !== use.flight.id)
    .flatMap((id) => partBeside(partsOf(schedule.byFlight.get(id) ?? []), use) ?? []);
  return { use, time, companions };
}

export function proposeDrop(schedule: Schedule, grab: Grab, aim: Aim): Drop {
  const { use } = grab;
  const { resource } = aim.row;
  const isHome = resource?.id === use.resource.id;
  const isSideways = Math.abs(aim.seconds) / aim.secondsPerPixel > (isHome ? TREMOR : SLIP);
  const stays = [landing(use, resource?.id)];

  if (aim.swapWith) {
    const landings = [landing(use, aim.swapWith.resource.id), landing(aim.swapWith, use.resource.id)];
    return dropOf(landings, swapStands(schedule, use, aim.swapWith));
  }
  const reason = rowRefusal(schedule.scenario, aim.row, use);
  if (!resource || (reason && !isHome)) return { landings: stays, isRefused: true, caption: reason ?? '' };
  if (isHome && !isSideways) return { landings: stays, isRefused: false, caption: 'No change' };
  if (!isHome && grab.companions.length > 0) return moveAcrossRows(schedule, grab, resource);

  if (!isHome && endThatFits(schedule.scenario, use, resource))
    return dropOf(stays, placePart(schedule, use, resource));

  const tow = isHome && grab.companions.length === 0 ? towHeldBy(schedule, grab) : undefined;
  if (tow) return retimeTow(schedule, tow, aim);
  const keepsTime = isStandsOnly(schedule.scenario.rules) || (use.position !== 'whole' && !isHome) || use.part > 0;
  if (isHome && keepsTime) {
    const caption = use.position === 'whole' ? 'Stands only keeps every time as scheduled' : 'Move one tow at a time';
    return { landings: stays, isRefused: true, caption };
  }
  if (isSideways && !keepsTime) return retime(schedule, grab, resource, aim);
  return dropOnResource(schedule, use, resource);
}

/** A drop on the map, where there is a stand to aim at and no time. */
export function dropOnStand(schedule: Schedule, use: Use, gate: Gate, wantsSwap: boolean): Drop {
  const stays = [landing(use, gate.id)];
  if (gate.id === use.resource.id) return { landings: stays, isRefused: false, caption: 'No change' };
  const obstacle = wantsSwap ? obstaclesIn(schedule)(gate, use) : undefined;
  const other = obstacle?.kind === 'taken' ? partBeside(obstacle.uses, use) : undefined;
  return other ? dropOf(stays, swapStands(schedule, use, other)) : dropOnResource(schedule, use, gate);
}

function dropOnResource(schedule: Schedule, use: Use, resource: Resource): Drop {
  const attempt =
    use.task === 'gate' ? placePart(schedule, use, resource) : pinUse(schedule, use, { resource: resource.id });
  const isJoin = partsOfStay(schedule, use).some(
    (part) => Math.abs(part.part - use.part) === 1 && part.resource === resource,
  );
  const verb = isJoin ? 'Join the parts on' : 'Pin to';
  return dropOf([landing(use, resource.id)], attempt, `${verb} ${resource.id}${inTheWay(schedule, use, resource, 0)}`);
}

function landing(use: Use, resource: string | undefined, shift = 0): Landing {
  return { use, resource, start: use.start + shift, end: use.end + shift };
}

function dropOf(landings: Landing[], attempt: Attempt, caption?: string): Drop {
  if ('refusal' in attempt) return { landings, isRefused: true, caption: attempt.refusal };
  return { landings, move: attempt, isRefused: false, caption: caption ?? attempt.label };
}

function signed(seconds: number): string {
  return `${seconds > 0 ? '+' : ''}${formatDuration(seconds)}`;
}

/** The part that the nearest tow leads into. The front half of a first part moves the in-block, where that can move. */
function towHeldBy(schedule: Schedule, { use, time }: Grab): Use | undefined {
  if (use.position === 'whole') return undefined;
  const next = partsOfStay(schedule, use)[use.part + 1];
  if (!next) return use;
  if (time > (use.start + use.end) / 2) return next;
  if (use.part > 0) return use;
  return isStandsOnly(schedule.scenario.rules) ? next : undefined;
}

function retimeTow(schedule: Schedule, into: Use, { seconds, secondsPerPixel }: Aim): Drop {
  const parts = partsOfStay(schedule, into);
  const from = parts[into.part - 1];
  const { earliest, latest } = windowOfTow(schedule.scenario, parts, into.part);
  const wanted = snap(from.end + seconds, secondsPerPixel);
  const start = Math.max(earliest, Math.min(latest, wanted));
  const shift = start - from.end;
  const landings = [
    { ...landing(from, from.resource.id), end: start },
    { ...landing(into, into.resource.id), start: into.start + shift },
  ];
  const limit = wanted < start ? 'its earliest' : wanted > start ? 'its latest' : undefined;
  const when = `${schedule.clock.format(start)} (${limit ?? signed(shift)})`;
  if (shift === 0) return { landings, isRefused: !!limit, caption: limit ? `The tow is at ${when}` : 'No change' };
  return dropOf(landings, moveTow(schedule, into, start), `Tow to ${into.resource.id} at ${when}`);
}

function retime(schedule: Schedule, { use, companions }: Grab, resource: Resource, aim: Aim): Drop {
  const { clock } = schedule;
  const other = resource.id === use.resource.id ? undefined : resource.id;
  const wanted = snap(use.start + aim.seconds, aim.secondsPerPixel);
  const start = Math.max(wanted, use.earliest);
  const shift = start - use.start;
  const landings = [landing(use, resource.id, shift)];
  if (other === undefined && shift === 0) {
    const isRefused = wanted < start;
    return { landings, isRefused, caption: isRefused ? `It cannot start before ${clock.format(start)}` : 'No change' };
  }
  const move = pinUse(schedule, use, { resource: other, start: shift === 0 ? undefined : start });
  if (companions.length === 0) {
    const where = other === undefined ? '' : ` to ${other}`;
    const when = shift === 0 ? '' : ` at ${clock.format(start)} (${wanted < start ? 'its earliest' : signed(shift)})`;
    return dropOf(landings, move, `Pin${where}${when}${inTheWay(schedule, use, resource, shift)}`);
  }

  const attempts: [Use, Attempt][] = [[use, move]];
  for (const [first] of companions.map((companion) => partsOfStay(schedule, companion))) {
    const own = Math.max(first.start + shift, first.earliest);
    landings.push(landing(first, first.resource.id, own - first.start));
    attempts.push([first, pinUse(schedule, first, { start: own })]);
  }
  return dropOf(landings, together(`Move ${plural(attempts.length, 'flight')} by ${signed(shift)}`, attempts));
}

/** Each moves by as many rows as the held one. An apron with several places takes them all. */
function moveAcrossRows(schedule: Schedule, { use, companions }: Grab, target: Resource): Drop {
  const gates = groupsOf(schedule.scenario).flatMap(({ kind, resources }) => (kind === 'gates' ? resources : []));
  const steps = gates.indexOf(target) - gates.indexOf(use.resource);
  const isApron = (target.capacity ?? 1) > 1;
  const moves = [use, ...companions].map((each) => {
    const gate: Resource | undefined = isApron ? target : gates[gates.indexOf(each.resource) + steps];
    const attempt: Attempt = gate ? placePart(schedule, each, gate) : { refusal: 'there is no stand that far' };
    return { landing: landing(each, gate?.id), attempt: [each, attempt] as const };
  });
  const landings = moves.map((move) => move.landing);
  const stands = listSome([...new Set(landings.flatMap(({ resource }) => resource ?? []))], 4);
  const attempts = moves.map((move) => move.attempt);
  return dropOf(landings, together(`Pin ${plural(moves.length, 'flight')} to ${stands}`, attempts));
}

function inTheWay(schedule: Schedule, use: Use, resource: Resource, shift: number): string {
  const span = { flight: use.flight, start: use.start + shift, end: use.end + shift, free: use.free + shift };
  const obstacle = obstaclesIn(schedule)(resource, span);
  if (!obstacle) return '';
  if (obstacle.kind === 'closed') return ' · closed then';
  if (obstacle.kind === 'taken' && (resource.capacity ?? 1) > 1) return ' · full then';
  const canSwap = obstacle.kind === 'taken' && use.task === 'gate' && use.resource.id !== '' && shift === 0;
  const names = listSome(
    obstacle.uses.map(({ flight }) => flightLabel(flight)),
    4,
  );
  return ` · in the way: ${names}${canSwap ? ' · hold Alt to swap' : ''}`;
}
