import { scheduledStay, standCost, tasksOf } from '../fixtures/check-plan.mjs';

const KIND = { landing: 'runways', taxiIn: 'lanes', taxiOut: 'lanes', takeoff: 'runways' };
const tugsByRules = new WeakMap();

const clockTime = (offset) => ({ key: 'midnight', offset });
const later = ({ key, offset }, seconds) => ({ key, offset: offset + seconds });
const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((start) => list.map((item) => [...start, item])), [[]]);

/**
 * Every choice of resources and tows for one flight, for brute force. Times are left open, as `{ key, offset }`, and
 * each `[a, b]` of a way's `orders` says that `a` is no later than `b`.
 */
export function waysOf(scenario, flight, baseline) {
  const { airport, rules, pins } = scenario;
  const isStandsOnly = rules.scope === 'stands';
  const steps = tasksOf(scenario, flight).filter(({ task }) => !isStandsOnly || task === 'gate');
  const pinsOf = (task) => pins.filter((pin) => pin.flight === flight.id && pin.task === task);
  const keepsPins = (task, { id }) => pinsOf(task).every((pin) => (pin.resource ?? id) === id);
  const towPin = scenario.towPins?.find((pin) => pin.flight === flight.id);
  const choices = steps.map(({ task }) =>
    task === 'gate'
      ? standChains(scenario, flight, towPin).filter(([first]) => keepsPins(task, first))
      : airport[KIND[task]].filter(
          (r) => keepsPins(task, r) && (r.sizes?.includes(flight.size) ?? true) && (r.only ?? task) === task,
        ),
  );
  const ways = product(choices)
    .map((resources) => wayOf(scenario, flight, steps, resources, { pinsOf, towPin, baseline }))
    .filter(({ cost }) => cost < Infinity);
  const isPinned = towPin?.tows.length > 0 || pinsOf('gate').some((pin) => pin.resource !== undefined);
  if (isStandsOnly && steps.length > 0 && typeof rules.unplacedCost === 'number' && !isPinned) {
    ways.push({ cost: rules.unplacedCost, uses: [], orders: [], dues: [], assignments: [], tows: [] });
  }
  return ways;
}

function standChains(scenario, flight, towPin) {
  const { gates, sizes } = scenario.airport;
  const { towing } = sizes.find(({ id }) => id === flight.size);
  const [from, to] = scheduledStay(scenario, flight);
  const counts = scenario.rules.towing && towing && to - from >= towing.minStay ? [1, 2, 3] : [1];
  return counts
    .filter((count) => !towPin || towPin.tows.length + 1 === count)
    .flatMap((count) => product(Array(count).fill(gates)))
    .filter((chain) =>
      chain.every((gate, i) => gate !== chain[i - 1] && (towPin?.tows[i - 1]?.to ?? gate.id) === gate.id),
    );
}

function wayOf(scenario, flight, steps, resources, { pinsOf, towPin, baseline }) {
  const { airport, rules } = scenario;
  const way = { cost: 0, uses: [], orders: [], dues: [], assignments: [], tows: [] };
  const startOf = (task) => ({ key: `${flight.id} ${task}`, offset: 0 });
  const on = (task) => resources[steps.findIndex((step) => step.task === task)];
  const fix = (moment, time) => way.orders.push([clockTime(time), moment], [moment, clockTime(time)]);
  let ready = clockTime(flight.arrival);
  for (const { task, duration, earliest, due } of steps) {
    const start = startOf(task);
    const [direction, runway, gate] =
      { taxiIn: ['in', on('landing'), on('gate')?.[0]], taxiOut: ['out', on('takeoff'), on('gate')?.at(-1)] }[task] ??
      [];
    const entry =
      runway && gate && airport.taxiTimes?.find((time) => time.runway === runway.id && time.gate === gate.id);
    const listed = flight.durations?.[task] === undefined ? entry?.[direction] : undefined;
    if (listed)
      way.cost +=
        (rules.taxiWeight ?? 0) * (listed - Math.min(...airport.taxiTimes.map((time) => time[direction] ?? Infinity)));
    let end = later(start, listed ?? duration);

    if (rules.scope === 'stands') {
      fix(start, earliest);
      end = clockTime(scheduledStay(scenario, flight)[1]);
    } else {
      way.orders.push([ready, start], [clockTime(flight.release?.[task] ?? flight.arrival), start]);
      const circling =
        task === 'landing' && rules.circlingLimit !== null ? flight.arrival + rules.circlingLimit : Infinity;
      way.orders.push([start, clockTime(Math.min(circling, flight.latest?.[task] ?? Infinity))]);
      for (const pin of pinsOf(task)) if (pin.start !== undefined) fix(start, pin.start);
      way.dues.push({ end, due, weight: (flight.priority ?? 1) * (rules.weights[task] ?? 0) });
      ready = end;
      if (task === 'gate' && rules.gateHold === 'pushback' && on('taxiOut')) end = startOf('taxiOut');
    }
    way.assignments.push({ flight: flight.id, task, resource: [on(task)].flat()[0].id, start });
    if (task === 'gate') addStay(way, scenario, flight, on(task), { start, end, towPin, baseline, fix });
    else way.uses.push({ resource: on(task), task, size: flight.size, start, end, buffer: 0 });
  }
  return way;
}

function addStay(way, scenario, flight, gates, { start, end, towPin, baseline, fix }) {
  const { airport, rules } = scenario;
  const size = airport.sizes.find(({ id }) => id === flight.size);
  const [towedIn, towedAway] = [flight.first === 'gate', flight.last === 'gate'];
  if (!tugsByRules.has(rules)) tugsByRules.set(rules, { id: '', capacity: rules.towing?.tugs ?? 99 });
  let from = start;
  for (const [i, gate] of gates.entries()) {
    const isLast = i === gates.length - 1;
    const roles = [
      i === 0 && (!towedIn || towedAway) && 'arrival',
      isLast && (!towedAway || towedIn) && 'departure',
    ].filter(Boolean);
    const to = isLast ? end : { key: `${flight.id} tow ${i}`, offset: 0 };
    const least =
      gates.length > 1 && { arrival: size.towing.afterArrival, departure: size.towing.beforeDeparture }[roles[0]];
    way.cost += standCost(scenario, flight, gate, roles.length > 0 ? roles : ['parking']);
    way.orders.push([later(from, least || 1), to]);
    way.uses.push({
      resource: gate,
      task: 'gate',
      size: flight.size,
      start: from,
      end: to,
      buffer: size.gateBuffer ?? rules.gateBuffer,
    });
    if (isLast) break;
    from = later(to, rules.towing.duration);
    way.cost += rules.towing.cost ?? 0;
    way.tows.push({ flight: flight.id, start: to, to: gates[i + 1].id });
    way.uses.push({ resource: tugsByRules.get(rules), task: 'tow', start: to, end: from, buffer: 0 });
    if (towPin?.tows[i].start !== undefined) fix(to, towPin.tows[i].start);
  }
  const old = baseline?.assignments.find((a) => a.flight === flight.id && a.task === 'gate')?.resource;
  const oldTows = (baseline?.tows ?? []).filter((tow) => tow.flight === flight.id).sort((a, b) => a.start - b.start);
  if (old && old !== gates[0].id) way.cost += rules.changeCost;
  if (old && gates.length + oldTows.length > 1 && (oldTows.at(-1)?.to ?? old) !== gates.at(-1).id)
    way.cost += rules.changeCost;
}
