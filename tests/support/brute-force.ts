import { checkPlan } from '../fixtures/check-plan.mjs';
import { waysOf } from './ways.ts';

/**
 * The least objective, or Infinity if there is no plan. It tries every way through each flight's visit, starts
 * everything as early as it can, and where two uses then clash, tries them in both orders. So it covers every legal
 * time, of tows too. The independent checker gives the verdict on each whole plan; no code is the product's.
 */
export function bruteForce(scenario, baseline) {
  const { day, rules } = scenario;
  const ways = day.flights.map((flight) => waysOf(scenario, flight, baseline).sort((a, b) => a.cost - b.cost));
  if (ways.some(({ length }) => length === 0)) return Infinity;
  let best = Infinity;

  function extend(chosen, orders) {
    const times = earliestTimes(chosen, orders);
    if (!times) return;
    const at = ({ key, offset }) => times.get(key) + offset;
    const lateness = chosen.map(({ dues }) =>
      dues.reduce((sum, { end, due, weight }) => sum + weight * Math.max(0, at(end) - due), 0),
    );
    const costs = [...chosen, ...ways.slice(chosen.length).map(([cheapest]) => cheapest)].reduce(
      (sum, { cost }) => sum + cost,
      0,
    );
    const floor = costs + (rules.aggregate === 'max' ? Math.max(0, ...lateness) : lateness.reduce((a, b) => a + b, 0));
    if (floor >= best) return;

    const remedies = firstClash(
      scenario,
      chosen.flatMap(({ uses }) => uses),
      at,
    );
    if (remedies) for (const order of remedies) extend(chosen, [...orders, order]);
    else if (chosen.length < ways.length) for (const way of ways[chosen.length]) extend([...chosen, way], orders);
    else best = judged(scenario, chosen, at, baseline);
  }

  extend([], []);
  return best;
}

function judged(scenario, chosen, at, baseline) {
  const timed = (items) => items.map((item) => ({ ...item, start: at(item.start) }));
  const plan = {
    assignments: timed(chosen.flatMap((way) => way.assignments)),
    tows: timed(chosen.flatMap((way) => way.tows)),
  };
  const { objective } = checkPlan(scenario, plan, baseline);
  const { faults } = checkPlan(scenario, { ...plan, objective }, baseline);
  if (faults.length > 0) throw new Error(`Brute force made a bad plan: ${faults[0]}`);
  return objective;
}

const clockTime = (offset) => ({ key: 'midnight', offset });
const later = ({ key, offset }, seconds) => ({ key, offset: offset + seconds });

/** The least times under which each `[a, b]` has `a` no later than `b`, or undefined if there are none. */
function earliestTimes(chosen, orders) {
  const all = [...chosen.flatMap((way) => way.orders), ...orders];
  const times = new Map([['midnight', 0]]);
  for (let round = 0; round <= times.size + 1; round++) {
    let hasMoved = false;
    for (const [a, b] of all) {
      const least = (times.get(a.key) ?? -Infinity) + a.offset - b.offset;
      if (least <= (times.get(b.key) ?? -Infinity)) continue;
      if (b.key === 'midnight') return undefined;
      times.set(b.key, least);
      hasMoved = true;
    }
    if (!hasMoved) return times;
  }
  return undefined;
}

/** The orders, one of which must hold to end some clash; undefined if there is no clash. */
function firstClash({ airport, day }, uses, at) {
  const overlap = (a, b) => at(a.start) < at(b.end) && at(b.start) < at(a.end);
  const separation = (a, b) =>
    airport.separations.find(
      (s) => s.lead === a.task && s.leadSize === a.size && s.trail === b.task && s.trailSize === b.size,
    )?.seconds ?? 0;
  for (const use of uses) {
    const closure = day.closures.find(
      ({ resource, from, to }) => resource === use.resource.id && at(use.start) < to && from < at(use.end),
    );
    if (closure)
      return [
        [use.end, clockTime(closure.from)],
        [clockTime(closure.to), use.start],
      ];

    const here = uses.filter(
      (other) => other.resource === use.resource && other !== use && at(other.start) <= at(use.start),
    );
    const present = here.filter((other) => at(other.end) + other.buffer > at(use.start));
    const crowd = [use, ...present.slice(0, use.resource.capacity ?? 1)];
    if (crowd.length > (use.resource.capacity ?? 1)) {
      return crowd.flatMap((a) => crowd.filter((b) => b !== a).map((b) => [later(a.end, a.buffer), b.start]));
    }
    const lead = here.find((other) => at(use.start) - at(other.start) < separation(other, use));
    if (lead)
      return [
        [later(lead.start, separation(lead, use)), use.start],
        [later(use.start, Math.max(1, separation(use, lead))), lead.start],
      ];

    for (const { gate, when, against } of use.resource.blocks ?? []) {
      if (when && !when.includes(use.size)) continue;
      const other = uses.find((o) => o.resource.id === gate && (against?.includes(o.size) ?? true) && overlap(use, o));
      if (other)
        return [
          [use.end, other.start],
          [other.end, use.start],
        ];
    }
  }
  return undefined;
}
