import { placementCost } from '../costs/index.ts';
import type { Gate, Scenario, TowPin } from '../model/scenario.ts';
import { isRemote, positionOf, shortestPart } from '../model/stay.ts';
import { sizeOf } from '../model/visit.ts';
import type { Tow } from '../plan/plan.ts';
import type { Schedule, Use } from '../plan/schedule.ts';
import { obstaclesIn } from '../rules/obstacles.ts';
import { refusal } from '../rules/permissions.ts';

/** Any second is legal, but a part that a planner makes should last a whole minute. */
export const SHORTEST_PART = 60;

export interface TowWindow {
  earliest: number;
  latest: number;
}

/** When each of `count` tows of this stay can start, whenever the others do. Empty where they do not fit. */
export function towWindows({ airport, rules }: Scenario, parts: readonly Use[], count: number): TowWindow[] {
  const { flight, start } = parts[0];
  const { end } = parts[parts.length - 1];
  const { towing } = sizeOf(airport, flight);
  const duration = rules.towing?.duration ?? 0;
  const [first, last] = (['first', 'last'] as const).map((position) =>
    Math.max(SHORTEST_PART, shortestPart(towing, flight, position)),
  );
  const windows = Array.from({ length: count }, (_, index) => ({
    earliest: start + first + index * (duration + SHORTEST_PART),
    latest: end - last - duration - (count - 1 - index) * (duration + SHORTEST_PART),
  }));
  return windows.every(({ earliest, latest }) => earliest <= latest) ? windows : [];
}

/** When the tow into this part can start while the stay's other tow stays as it is. */
export function windowOfTow(scenario: Scenario, parts: readonly Use[], part: number): TowWindow {
  const now = parts[part - 1].end;
  const window = towWindows(scenario, parts, parts.length - 1)[part - 1] ?? { earliest: now, latest: now };
  return {
    earliest: Math.max(window.earliest, parts[part - 1].start + SHORTEST_PART),
    latest: Math.min(window.latest, parts[part].end - (parts[part].start - now) - SHORTEST_PART),
  };
}

/** Tows that fill in what a pin leaves open: off early and back late, each to the cheapest free stand. */
export function suggestTows(schedule: Schedule, parts: readonly Use[], wanted: TowPin['tows']): Tow[] {
  if (parts.length === 0) return [];
  const { scenario } = schedule;
  const [{ flight, resource }, last] = [parts[0], parts[parts.length - 1]];
  const starts = towWindows(scenario, parts, wanted.length).map(
    ({ earliest, latest }, index) => wanted[index].start ?? (index === 0 ? earliest : latest),
  );
  const obstacleOn = obstaclesIn(schedule);
  const tows: Tow[] = [];
  for (const [index, start] of starts.entries()) {
    const position = positionOf(index + 1, starts.length);
    const end = starts[index + 1] ?? last.end;
    const span = {
      flight,
      start: start + (scenario.rules.towing?.duration ?? 0),
      end,
      free: end + last.free - last.end,
    };
    const adjoining = [tows.at(-1)?.to ?? resource.id, wanted[index + 1]?.to];
    // Parking belongs on a remote stand, and a departure on the stand that it had.
    const isUsual = (gate: Gate): boolean => (position === 'middle' ? isRemote(gate) : gate.id === last.resource.id);
    const [best] = scenario.airport.gates
      .filter((gate) => !adjoining.includes(gate.id) && !refusal(scenario.airport, gate, flight, 'gate', position))
      .map((gate) => ({
        gate,
        taken: Number(obstacleOn(gate, span) !== undefined),
        cost: placementCost({ flight, gate, position }, scenario),
      }))
      .sort((a, b) => a.taken - b.taken || a.cost - b.cost || Number(isUsual(b.gate)) - Number(isUsual(a.gate)));
    const to = wanted[index].to ?? best?.gate.id;
    if (to === undefined) return [];
    tows.push({ flight: flight.id, start, to });
  }
  return tows;
}
