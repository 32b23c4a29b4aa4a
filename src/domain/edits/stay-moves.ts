import type { Gate, Pin, Scenario, TowPin } from '../model/scenario.ts';
import { isParking, isRemote, MAX_TOWS, type Position, positionOf } from '../model/stay.ts';
import { partsOf, type Schedule, type Use } from '../plan/schedule.ts';
import { flightLabel } from '../reports/names.ts';
import { labelPin } from '../reports/wording.ts';
import { refusal } from '../rules/permissions.ts';
import { nameTask } from '../rules/rule.ts';
import { towRefusal } from '../rules/towing.ts';
import type { Edit } from './edits.ts';
import { SHORTEST_PART, suggestTows, towWindows } from './tow-times.ts';

// What a planner does to a stay on the timeline, as pins.

/** One undo step. */
export interface Move {
  label: string;
  edits: Edit[];
}

/** A move, or why it cannot be made. */
export type Attempt = Move | { refusal: string };

type PinnedTows = TowPin['tows'];

export function partsOfStay({ byFlight }: Schedule, { flight }: Use): Use[] {
  return partsOf(byFlight.get(flight.id) ?? []);
}

/** An entry for each tow on screen, holding what is pinned of it already. */
function towsAsPinned(schedule: Schedule, use: Use): PinnedTows {
  const count = partsOfStay(schedule, use).length - 1;
  const pinned = schedule.scenario.towPins?.find(({ flight }) => flight === use.flight.id)?.tows;
  return pinned?.length === count ? pinned : Array.from({ length: count }, () => ({}));
}

/** For a move that adds or removes a tow: the others keep their starts, or nothing would tell which is which. */
function towsAtTheirTimes(schedule: Schedule, use: Use): PinnedTows {
  const parts = partsOfStay(schedule, use);
  return towsAsPinned(schedule, use).map((tow, index) => ({ ...tow, start: parts[index].end }));
}

/** As the rules name it, but by the flight numbers on its bar. */
function nameShown(use: Use): string {
  return nameTask({ ...use, flight: { ...use.flight, id: flightLabel(use.flight) } });
}

function pinTows({ flight }: Use, tows: PinnedTows): Edit {
  return { kind: 'pinTows', pins: [{ flight: flight.id, tows }] };
}

/** Pins a task's place, its start or both. A towed stay keeps its number of tows, so that the part remains a part. */
export function pinUse(schedule: Schedule, use: Use, { resource, start }: Pick<Pin, 'resource' | 'start'>): Move {
  const { flight, task, part, position } = use;
  const given = { ...(resource !== undefined && { resource }), ...(start !== undefined && { start }) };
  const pin = { flight: flight.id, task, ...given };
  const first: Edit = { kind: 'pin', pins: [pin] };
  if (position === 'whole')
    return { label: `Pin ${labelPin({ ...pin, flight: flightLabel(flight) }, schedule.clock)}`, edits: [first] };

  const label = `Pin ${labelPin({ ...pin, flight: nameShown(use) }, schedule.clock)}`;
  const tows = towsAsPinned(schedule, use);
  if (part === 0) return { label, edits: [first, pinTows(use, tows)] };
  return { label, edits: [pinTows(use, tows.with(part - 1, { ...tows[part - 1], to: resource }))] };
}

/** Frees a task's place, its start or both. A later part's start is that of its tow. */
export function unpinUse(schedule: Schedule, use: Use, what?: 'resource' | 'start'): Move {
  const { flight, task, part, position } = use;
  const label = `Unpin ${task === 'gate' && position === 'whole' ? flightLabel(flight) : nameShown(use)}`;
  if (part === 0) return { label, edits: [{ kind: 'unpin', tasks: [{ flight: flight.id, task, part: what }] }] };
  const tows = towsAsPinned(schedule, use);
  const { start, to } = tows[part - 1];
  const kept = what === 'resource' ? { start } : what === 'start' ? { to } : {};
  return { label, edits: [pinTows(use, tows.with(part - 1, kept))] };
}

/** Pins when the tow into this part starts. */
export function moveTow(schedule: Schedule, into: Use, start: number): Move {
  const tows = towsAsPinned(schedule, into);
  return {
    label: `Tow ${flightLabel(into.flight)} at ${schedule.clock.format(start)}`,
    edits: [pinTows(into, tows.with(into.part - 1, { ...tows[into.part - 1], start }))],
  };
}

function refusalOf({ scenario }: Schedule, gate: Gate, { flight, position }: Use): { refusal: string } | undefined {
  const reason = refusal(scenario.airport, gate, flight, 'gate', position);
  return reason === undefined ? undefined : { refusal: `${gate.id} ${reason}` };
}

/** Puts a part on a stand. Where that is the stand of the part before or after it, they become one. */
export function placePart(schedule: Schedule, use: Use, gate: Gate): Attempt {
  const parts = partsOfStay(schedule, use);
  const joins = (part: number): boolean => parts[part]?.resource.id === gate.id;
  const [from, to] = [use.part - Number(joins(use.part - 1)), use.part + Number(joins(use.part + 1))];
  if (from < to) return joinParts(schedule, use, gate, from, to);
  const { flight } = use;
  switch (endThatFits(schedule.scenario, use, gate)) {
    case 'first':
      return {
        label: `Pin ${flightLabel(flight)}'s arrival to ${gate.id}, and tow it`,
        edits: [{ kind: 'pin', pins: [{ flight: flight.id, task: 'gate', resource: gate.id }] }],
      };
    case 'last':
      return {
        label: `Tow ${flightLabel(flight)} to ${gate.id} for its departure`,
        edits: [pinTows(use, [{ to: gate.id }])],
      };
    default:
      return refusalOf(schedule, gate, use) ?? pinUse(schedule, use, { resource: gate.id });
  }
}

/** A stand that cannot take a whole stay may still take one end of it, if the stay can be towed. */
export function endThatFits(scenario: Scenario, { flight, task, position }: Use, gate: Gate): Position | undefined {
  const fits = (part: Position): boolean => !refusal(scenario.airport, gate, flight, 'gate', part);
  if (task !== 'gate' || position !== 'whole' || fits('whole') || towRefusal(scenario, flight)) return undefined;
  if (scenario.towPins?.some((pin) => pin.flight === flight.id)) return undefined;
  return (['first', 'last'] as const).find((end) => !isParking({ flight, position: end }) && fits(end));
}

/** The whole stay on this part's stand. */
export function joinStay(schedule: Schedule, use: Use): Attempt {
  return joinParts(schedule, use, use.resource, 0, partsOfStay(schedule, use).length - 1);
}

function joinParts(schedule: Schedule, use: Use, gate: Gate, from: number, to: number): Attempt {
  const tows = towsAtTheirTimes(schedule, use).toSpliced(from, to - from);
  const edits: Edit[] =
    from === 0
      ? [{ kind: 'pin', pins: [{ flight: use.flight.id, task: 'gate', resource: gate.id }] }, pinTows(use, tows)]
      : [pinTows(use, tows.with(from - 1, { ...tows[from - 1], to: gate.id }))];
  const label = `Join ${flightLabel(use.flight)}'s parts on ${gate.id}`;
  return refusalOf(schedule, gate, { ...use, position: positionOf(from, tows.length) }) ?? { label, edits };
}

export function neverTow(use: Use): Move {
  return { label: `Never tow ${flightLabel(use.flight)}`, edits: [pinTows(use, [])] };
}

export function freeTows({ flight }: Use): Move {
  return { label: `Unpin ${flightLabel(flight)}'s tows`, edits: [{ kind: 'unpinTows', ids: [flight.id] }] };
}

function whyNoTows(schedule: Schedule, use: Use, tows: PinnedTows): { refusal: string } | undefined {
  const parts = partsOfStay(schedule, use);
  const reason = towRefusal(schedule.scenario, use.flight);
  if (reason) return { refusal: reason };
  if (towWindows(schedule.scenario, parts, tows.length).length === 0) return { refusal: 'its stay is too short' };
  return suggestTows(schedule, parts, tows).length === 0 ? { refusal: 'no other stand can take it' } : undefined;
}

/** Off to a remote stand where there is one, and back. The times are left to the solver. */
export function towToParking(schedule: Schedule, use: Use): Attempt {
  const open = [{}, {}];
  const [away] = suggestTows(schedule, partsOfStay(schedule, use), open);
  const parking = schedule.scenario.airport.gates.find((gate) => gate.id === away?.to && isRemote(gate));
  const label = `Tow ${flightLabel(use.flight)} to ${parking?.id ?? 'parking'} and back`;
  return whyNoTows(schedule, use, open) ?? { label, edits: [pinTows(use, parking ? [{ to: parking.id }, {}] : open)] };
}

/** Cuts the part with one more tow, as near to `time` as the rules allow. The stand is left to the solver. */
export function towAt(schedule: Schedule, use: Use, time: number): Attempt & { start?: number } {
  const parts = partsOfStay(schedule, use);
  if (parts.length > MAX_TOWS) return { refusal: 'it is towed twice already' };
  const duration = schedule.scenario.rules.towing?.duration ?? 0;
  const window = towWindows(schedule.scenario, parts, parts.length)[use.part];
  const earliest = Math.max(window?.earliest ?? Infinity, use.start + SHORTEST_PART);
  const latest = Math.min(window?.latest ?? -Infinity, use.end - duration - SHORTEST_PART);
  const start = Math.max(earliest, Math.min(latest, time));
  const tows = towsAtTheirTimes(schedule, use).toSpliced(use.part, 0, { start });
  const refused = whyNoTows(schedule, use, tows) ?? (earliest > latest && { refusal: 'this part is too short' });
  return (
    refused || {
      label: `Tow ${flightLabel(use.flight)} at ${schedule.clock.format(start)}`,
      edits: [pinTows(use, tows)],
      start,
    }
  );
}

/** Several moves of different flights as one, or the first refusal among them. */
export function together(label: string, attempts: readonly (readonly [Use, Attempt])[]): Attempt {
  const edits: Edit[] = [];
  for (const [{ flight }, attempt] of attempts) {
    if ('refusal' in attempt) return { refusal: `${flightLabel(flight)}: ${attempt.refusal}` };
    edits.push(...attempt.edits);
  }
  return { label, edits };
}

/** Each takes the other's stand. */
export function swapStands(schedule: Schedule, a: Use, b: Use): Attempt {
  if (a.resource.id === b.resource.id) return { refusal: `Both are on ${a.resource.id}` };
  return together(`Swap the stands of ${flightLabel(a.flight)} and ${flightLabel(b.flight)}`, [
    [a, placePart(schedule, a, b.resource)],
    [b, placePart(schedule, b, a.resource)],
  ]);
}

/** The part of a stay that is on stand longest during another use, or else nearest to it. */
export function partBeside(parts: readonly Use[], { start, end }: Use): Use | undefined {
  const overlap = (part: Use): number => Math.min(end, part.end) - Math.max(start, part.start);
  return parts.toSorted((a, b) => overlap(b) - overlap(a))[0];
}
