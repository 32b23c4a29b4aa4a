import { addDays } from '../../src/domain/days/dates.ts';
import type { ScenarioFile } from '../../src/domain/model/scenario.ts';

const HOUR = 3600;
const DAY = 24 * HOUR;
const durations = { landing: 60, taxiIn: 120, gate: 1800, taxiOut: 120, takeoff: 60 };
const APPROACH = durations.landing + durations.taxiIn;

export const MONDAY = '2026-01-05';
export const DAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Hours since Monday's midnight. */
interface Stay {
  id: string;
  from: number;
  to: number;
}

/**
 * Consecutive days at an airport with three gates and four remote stands. Each night two aircraft stay until 09:00, and
 * three others need every gate at 06:00: a day planned alone would leave the two on gates. `Idle` stays two nights.
 */
export function week(days: number, scope: 'stands' | 'airport' = 'stands'): ScenarioFile[] {
  const stays: Stay[] = [{ id: 'Idle', from: 15, to: 48 + 15 }];
  for (let day = 0; day < days; day++) {
    const at = (id: string, from: number, to: number): Stay => ({ id, from: 24 * day + from, to: 24 * day + to });
    stays.push(at(`XY1/2 (night ${day + 1})`, 21, 33), at(`ZZ1/2 (night ${day + 1})`, 22, 33.5));
    stays.push(
      at('XY11/12', 6, 7),
      at('XY13/14', 6.1, 7.1),
      at('ZZ15/16', 6.2, 7.2),
      at('XY21/22', 12, 13),
      at('ZZ23/24', 12.5, 13.5),
    );
  }
  return Array.from({ length: days }, (_, day) => ({
    version: 1,
    name: DAY_NAMES[day] ?? addDays(MONDAY, day),
    airport: {
      name: 'Field',
      sizes: [{ id: 'narrow', durations, towing: { minStay: 3 * HOUR, afterArrival: 1800, beforeDeparture: 1800 } }],
      runways: [{ id: 'R1' }],
      lanes: [{ id: 'L1', capacity: 3 }],
      gates: [
        ...['G1', 'G2', 'G3'].map((id) => ({ id })),
        ...['P1', 'P2', 'P3', 'P4'].map((id) => ({ id, cost: 3000 })),
      ],
    },
    day: {
      date: addDays(MONDAY, day),
      flights: stays
        .filter(({ from, to }) => from < 24 * (day + 1) && to > 24 * day)
        .map(({ id, from, to }) => ({
          id,
          size: 'narrow',
          arrival: Math.round(from * HOUR) - day * DAY - APPROACH,
          release: { taxiOut: Math.round(to * HOUR) - day * DAY },
        })),
    },
    rules: {
      scope,
      gateHold: 'pushback',
      gateBuffer: 600,
      changeCost: 100,
      weights: { gate: 5, takeoff: 5 },
      towing: { duration: 600, cost: 300, tugs: 2 },
    },
  }));
}

interface Planned {
  scenario: { day: { date: string; flights: { id: string }[] } };
  plan: {
    assignments: { flight: string; task: string; resource: string }[];
    tows?: { flight: string; start: number; to: string }[];
  } | null;
}

/** By id, the stands and tows of each stay across midnight, as each day that has it plans them, on one clock. */
export function nightStays(days: readonly Planned[]): Map<string, string[]> {
  const entries = days.flatMap(({ scenario: { day }, plan }) => {
    const midnight = (Date.parse(day.date) - Date.parse(MONDAY)) / 1000;
    return day.flights
      .filter(({ id }) => /night|Idle/.test(id))
      .map(({ id }) => {
        const stand = plan?.assignments.find(({ flight, task }) => flight === id && task === 'gate')?.resource;
        const tows = (plan?.tows ?? []).filter(({ flight }) => flight === id);
        return { id, route: [stand, ...tows.map(({ start, to }) => `${start + midnight} ${to}`)].join(', ') };
      });
  });
  return new Map([...Map.groupBy(entries, ({ id }) => id)].map(([id, own]) => [id, own.map(({ route }) => route)]));
}

/** The stays that two days plan differently. */
export function disagreeing(days: readonly Planned[]): string[] {
  return [...nightStays(days)].filter(([, routes]) => new Set(routes).size > 1).map(([id]) => id);
}
