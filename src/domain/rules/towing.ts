import { formatDuration } from '../model/clock.ts';
import type { Flight, Scenario } from '../model/scenario.ts';
import { MAX_TOWS, type Position, scheduledStay, shortestPart } from '../model/stay.ts';
import { sizeOf } from '../model/visit.ts';
import { plural } from '../model/words.ts';
import { partsOf, type TowMove } from '../plan/schedule.ts';
import { refusal } from './permissions.ts';
import { breachBy, nameResource, nameTask, type Rule } from './rule.ts';

/** Why the flight's stay can never be towed, or undefined if it can. */
export function towRefusal(scenario: Pick<Scenario, 'airport' | 'rules'>, flight: Flight): string | undefined {
  const { towing } = sizeOf(scenario.airport, flight);
  if (!scenario.rules.towing) return "the day's rules allow no tows";
  if (!towing) return `${flight.size} aircraft are never towed`;
  const stay = scheduledStay(scenario, flight);
  if (!stay) return 'it uses no stand';
  return stay.end - stay.start < towing.minStay ? `its stay is under ${formatDuration(towing.minStay)}` : undefined;
}

/** Whether some gate suits the whole stay or, for one that can be towed, some gate suits each end of it. */
export function canStand(scenario: Scenario, flight: Flight): boolean {
  const { airport } = scenario;
  const suits = (position: Position): boolean =>
    airport.gates.some((gate) => !refusal(airport, gate, flight, 'gate', position));
  return suits('whole') || (!towRefusal(scenario, flight) && suits('first') && suits('last'));
}

export const towsAreAllowed: Rule = {
  name: 'Tows allowed',
  sentence: 'Only a long enough stay of a size that may be towed is towed, at most twice, each time to another gate.',
  *breaches({ tows, scenario }) {
    for (const { flight, from, to } of tows) {
      const reason = to.part === 1 && towRefusal(scenario, flight);
      if (reason) yield breachBy(to, `${flight.id} is towed, but ${reason}`);
      if (to.part === MAX_TOWS + 1) yield breachBy(to, `${flight.id} is towed more than twice`);
      if (from.resource === to.resource) {
        yield breachBy(to, `${flight.id} is towed to ${nameResource(to)}, where it already is`);
      }
    }
  },
};

export const partsAreLongEnough: Rule = {
  name: 'Time on stand',
  sentence: "A towed aircraft stays on stand for its size's time after arrival and before departure.",
  *breaches({ uses, scenario }) {
    for (const use of uses) {
      if (use.position === 'whole') continue;
      const least = shortestPart(sizeOf(scenario.airport, use.flight).towing, use.flight, use.position);
      const lasts = use.end - use.start;
      if (lasts >= least) continue;
      const shortfall =
        lasts > 0 ? `is ${formatDuration(least - lasts)} short of ${formatDuration(least)}` : 'has no time';
      yield breachBy(use, `${nameTask(use)} ${shortfall} on ${nameResource(use)}`);
    }
  },
};

export const tugsSuffice: Rule = {
  name: 'Tugs',
  sentence: 'No more tows are under way at once than there are tugs.',
  *breaches({ tows, scenario, clock }) {
    const tugs = scenario.rules.towing?.tugs;
    if (tugs === undefined) return;
    let underWay: TowMove[] = [];
    for (const tow of tows) {
      underWay = underWay.filter(({ to }) => to.start > tow.from.end);
      if (underWay.length >= tugs) {
        const why = tugs === 0 ? 'there is none' : tugs === 1 ? 'the only one is busy' : `all ${tugs} are busy`;
        const message = `${tow.flight.id} needs a tug at ${clock.format(tow.from.end)}, when ${why}`;
        yield breachBy(tow.to, message, ...underWay.slice(-3).map(({ to }) => to));
      }
      underWay.push(tow);
    }
  },
};

export const towPinsAreKept: Rule = {
  name: 'Pinned tows kept',
  sentence: 'A stay whose tows are pinned has that many, with their pinned stands and starts.',
  *breaches({ byFlight, withoutStand, scenario, clock }) {
    const standless = new Map(withoutStand.map((flight) => [flight.id, flight]));
    for (const { flight, tows } of scenario.towPins ?? []) {
      const waiting = tows.length > 0 && standless.get(flight);
      if (waiting) {
        yield {
          message: `${flight} is pinned to be towed but has no stand`,
          tasks: [{ flight, task: 'gate' }],
          at: waiting.arrival,
        };
      }
      const parts = partsOf(byFlight.get(flight) ?? []);
      if (parts.length === 0) continue;
      if (parts.length !== tows.length + 1) {
        const [pinned, planned] = [tows.length, parts.length - 1].map((n) => (n === 0 ? 'no tow' : plural(n, 'tow')));
        yield breachBy(parts[0], `${flight} is pinned to have ${pinned} but has ${planned}`);
        continue;
      }
      for (const [index, { start, to }] of tows.entries()) {
        const [from, next] = [parts[index], parts[index + 1]];
        if (to !== undefined && to !== next.resource.id) {
          yield breachBy(next, `${nameTask(next)} is pinned to ${to} but is on ${next.resource.id}`);
        }
        if (start !== undefined && start !== from.end) {
          const [pinned, planned] = [start, from.end].map((time) => clock.format(time, { withSeconds: true }));
          yield breachBy(next, `${flight}'s tow is pinned to ${pinned} but starts at ${planned}`);
        }
      }
    }
  },
};
