import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import type { Scenario } from '../../src/domain/model/scenario.ts';
import { Random } from '../../src/solver/random.ts';

/** A stay from one minute of the day to another. */
export function stay(id: string, from: number, to: number, more: object = {}) {
  return {
    id,
    size: 'narrow',
    arrival: 60 * from,
    first: 'gate',
    last: 'gate',
    durations: { gate: 60 * (to - from) },
    ...more,
  };
}

/** A stands-only day. Stays of two hours may be towed, in 15 minutes and for 600, 30 minutes from either end. */
export function standsDay(gates: object[], flights: object[], rules: object = {}, more: object = {}): Scenario {
  const durations = { landing: 60, taxiIn: 300, gate: 1800, taxiOut: 300, takeoff: 60 };
  return parseScenario({
    version: 1,
    airport: {
      sizes: [{ id: 'narrow', durations, towing: { minStay: 7200, afterArrival: 1800, beforeDeparture: 1800 } }],
      gates,
      standRules: [{ on: ['Remote'], costPerPassenger: 10 }].filter(() =>
        gates.some((gate) => 'id' in gate && gate.id === 'Remote'),
      ),
    },
    day: { date: '2026-01-05', flights },
    rules: { scope: 'stands', towing: { duration: 900, cost: 600 }, ...rules },
    ...more,
  });
}

/** Turns and long stays with passengers, on a pier that is a little too small, with a remote apron and two tugs. */
export function busyStandsDay(flights = 90, gates = 9, rules: object = {}): Scenario {
  const random = new Random(flights);
  const stays = Array.from({ length: flights }, (_, index) => {
    const from = 300 + random.below(960);
    const minutes = index % 6 === 0 ? 150 + random.below(240) : 35 + random.below(35);
    const passengers = { arrivalPassengers: 60 + random.below(120), departurePassengers: 60 + random.below(120) };
    return stay(`XY${index}`, from, from + minutes, { airline: index % 2 ? 'XY' : 'ZZ', ...passengers });
  });
  const pier = Array.from({ length: gates }, (_, index) => ({ id: `B${index + 1}` }));
  const towing = { duration: 900, cost: 600, tugs: 2 };
  return standsDay([...pier, { id: 'Remote', capacity: 20, remote: true }], stays, {
    gateBuffer: 300,
    towing,
    ...rules,
  });
}
