import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import type { Scenario } from '../../../src/domain/model/scenario.ts';
import type { Allocation } from '../../../src/domain/plan/plan.ts';
import { Random } from '../../../src/solver/random.ts';

/** A crowded stands-only day of a few seconds, in which every second of a tow's time matters. `scale` multiplies its costs. */
export function tinyDay(seed: number, scale = 1): { scenario: Scenario; baseline?: Allocation } {
  const random = new Random(seed);
  const upTo = (most: number) => random.below(most + 1);
  const pick = <Item>(items: Item[]) => items[random.below(items.length)];
  const maybe = <Value>(chance: number, value: Value) => (random.chance(chance) ? value : undefined);
  const cost = (most: number) => upTo(most) * scale;

  const durations = { landing: 1, taxiIn: 1, gate: 2, taxiOut: 1, takeoff: 1 };
  const sizes = ['S', 'L'].map((id) => ({
    id,
    durations,
    gateBuffer: maybe(0.3, upTo(4)),
    towing: maybe(0.9, { minStay: 4 + upTo(3), afterArrival: upTo(2), beforeDeparture: upTo(2) }),
  }));
  const ids = ['A', 'B', 'C', 'R'].slice(upTo(1));
  const areAlike = random.chance(0.4);
  const gates = ids.map((id) => {
    if (id === 'R') return { id, capacity: 1 + upTo(1), cost: cost(6), offers: ['remote'] };
    if (areAlike) return { id, offers: ['pier', 'customs'] };
    const block = {
      gate: pick(ids.filter((other) => other !== id)),
      when: maybe(0.6, ['L']),
      against: maybe(0.5, [pick(['S', 'L'])]),
    };
    const offers = random.chance(0.5) ? ['pier', 'customs'] : ['pier'];
    return {
      id,
      offers,
      sizes: maybe(0.2, ['S']),
      capacity: maybe(0.15, 2),
      cost: maybe(0.2, cost(3)),
      blocks: maybe(0.3, [block]),
    };
  });
  const flights = Array.from({ length: 3 + upTo(3) }, (_, index) => {
    const [first, last] = pick([
      ['gate', 'gate'],
      ['taxiIn', 'taxiOut'],
      ['taxiIn', 'gate'],
      ['gate', 'taxiOut'],
    ]);
    return {
      id: `F${index}`,
      size: pick(['S', 'L']),
      arrival: upTo(12) - 2,
      first,
      last,
      durations: { gate: index < 3 ? 5 + upTo(7) : 1 + upTo(3) },
      airline: pick(['XY', 'ZZ']),
      arrivalNeeds: maybe(0.15, ['customs']),
      departureNeeds: maybe(0.15, ['pier']),
      arrivalPassengers: upTo(5),
      departurePassengers: upTo(5),
    };
  });
  const standRules = [
    { on: ['remote'], costPerPassenger: Math.min(1e6, cost(3)) },
    maybe(0.4, { flights: { airline: ['XY'] }, unless: [pick(ids)], cost: cost(4) }),
    maybe(0.25, { for: [pick(['parking', 'departure'])], on: [pick(ids)], forbidden: true }),
  ];
  const from = upTo(14);
  const pinnedTow = (tow: number) => ({
    start: maybe(0.3, flights[0].arrival + 2 + 3 * tow + upTo(1)),
    to: maybe(0.4, pick(ids)),
  });
  const file = {
    version: 1,
    airport: { sizes, gates, standRules: standRules.filter(Boolean), lanes: [{ id: 'lane' }] },
    day: { date: '2026-01-05', flights, closures: maybe(0.3, [{ resource: pick(ids), from, to: from + 1 + upTo(4) }]) },
    rules: {
      scope: 'stands',
      gateBuffer: upTo(2),
      changeCost: cost(2),
      unplacedCost: maybe(0.5, cost(30)),
      towing: maybe(0.95, {
        duration: 1 + upTo(2),
        cost: cost(2),
        tugs: maybe(0.6, 1 + upTo(1) - Number(random.chance(0.1))),
      }),
    },
    pins: maybe(0.25, [{ flight: pick(flights).id, task: 'gate', resource: pick(ids) }]),
    towPins: maybe(0.25, [{ flight: 'F0', tows: [0, 1].slice(0, upTo(2)).map(pinnedTow) }]),
  };
  const baseline = maybe(0.3, {
    assignments: flights.map(({ id, arrival }) => ({
      flight: id,
      task: 'gate' as const,
      resource: pick(ids),
      start: arrival,
    })),
    tows: maybe(0.5, [{ flight: 'F1', start: flights[1].arrival + 3, to: pick(ids) }]),
  });
  return { scenario: parseScenario(JSON.parse(JSON.stringify(file))), baseline };
}
