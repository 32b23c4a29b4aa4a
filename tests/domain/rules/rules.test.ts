import { describe, expect, it } from 'vitest';
import { randomScenario } from '../../../bench/random-days/plain.ts';
import { towingScenario } from '../../../bench/random-days/variations.ts';
import { score } from '../../../src/domain/costs/score.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { TASKS } from '../../../src/domain/model/tasks.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { checkPlanFile } from '../../../src/domain/reports/check-plan.ts';
import { describeQuality, figuresOf } from '../../../src/domain/reports/figures.ts';
import { findFaults, RULES } from '../../../src/domain/rules/index.ts';
import { Random } from '../../../src/solver/random.ts';
import { checkPlan } from '../../fixtures/check-plan.mjs';
import { solveHere } from '../../support/solve-here.ts';

const durations = Object.fromEntries(TASKS.map((task) => [task, 60]));

/** Each flight is `[id, first task, its resources, their starts, other fields]`. Every task takes a minute. */
function plan(flights, { airport = {}, closures = [], ...rest } = {}) {
  const scenario = parseScenario({
    version: 1,
    airport: {
      sizes: [
        { id: 'S', durations },
        { id: 'XL', durations },
      ],
      runways: [{ id: 'R' }],
      lanes: [{ id: 'L' }],
      gates: [{ id: 'G' }, { id: 'H' }],
      ...airport,
    },
    day: {
      date: '2026-01-05',
      closures,
      flights: flights.map(([id, first, resources, , more]) => ({
        id,
        size: 'S',
        arrival: 0,
        first,
        last: TASKS[TASKS.indexOf(first) + resources.length - 1],
        ...more,
      })),
    },
    ...rest,
  });
  const assignments = flights.flatMap(([flight, first, resources, starts]) =>
    resources.map((resource, i) => ({ flight, task: TASKS[TASKS.indexOf(first) + i], resource, start: starts[i] })),
  );
  return Object.assign(layOut(scenario, { assignments }), { assignments });
}

/** Pins on tows are Apron's own, so the independent checker does not know them. */
const keepsTowPins = ({ faults }) => faults.every(({ rule }) => rule !== 'Pinned tows kept');

const faultsOf = (...args) => findFaults(plan(...args)).map(({ rule, message }) => `${rule}: ${message}`);
const landing = (id, start, more) => [id, 'landing', ['R'], [start], more];
const stay = (id, gate, start, more) => [id, 'gate', [gate], [start], more];

describe('the rules', () => {
  it('want every task on a resource of its kind', () => {
    expect(faultsOf([stay('A', 'R', 0)])).toEqual(["Every task placed: A's turn has no gate or no whole-second start"]);
    expect(faultsOf([stay('A', 'G', 0.5)])).toHaveLength(1);
  });

  it('refuse a wrong size, a wrong movement and a lacking tag', () => {
    const airport = { runways: [{ id: 'R', only: 'takeoff' }], gates: [{ id: 'G', sizes: ['S'], offers: ['EU'] }] };
    expect(faultsOf([stay('A', 'G', 0, { needs: ['EU'] })], { airport })).toEqual([]);
    expect(
      faultsOf([landing('A', 0), stay('B', 'G', 0, { size: 'XL' }), stay('C', 'G', 60, { needs: ['US'] })], {
        airport,
      }),
    ).toEqual([
      "Suitable resource: A's landing is on runway R, which is for takeoffs only",
      "Suitable resource: B's turn is on gate G, which does not take XL aircraft",
      "Suitable resource: C's turn is on gate G, which does not offer US",
    ]);
  });

  it('keep tasks in order and after their release', () => {
    const visit = (start, more) => faultsOf([['A', 'landing', ['R', 'L'], [60, start], more]]);
    expect(visit(120)).toEqual([]);
    expect(visit(119)).toEqual(["Tasks in order: A's taxi-in starts 1 s too early: it cannot before 00:02"]);
    expect(visit(120, { release: { taxiIn: 121 } })).toHaveLength(1);
  });

  it('allow circling up to the limit exactly', () => {
    expect(faultsOf([landing('A', 1800)])).toEqual([]);
    expect(faultsOf([landing('A', 1801)])).toEqual([
      'Circling limit: A circles for 30 min, 1 s over the limit of 30 min',
    ]);
    expect(faultsOf([landing('A', 9999)], { rules: { circlingLimit: null } })).toEqual([]);
  });

  it('count capacity with the buffer and with a gate held until pushback', () => {
    const rules = { gateBuffer: 60 };
    expect(faultsOf([stay('A', 'G', 0), stay('B', 'G', 120)], { rules })).toEqual([]);
    expect(faultsOf([stay('A', 'G', 0), stay('B', 'G', 119)], { rules })).toEqual([
      'Capacity: B needs gate G at 00:01, inside the buffer after A',
    ]);
    const waitsOnGate = [['A', 'gate', ['G', 'L'], [0, 600]], stay('B', 'G', 300)];
    expect(faultsOf(waitsOnGate)).toEqual([]);
    expect(faultsOf(waitsOnGate, { rules: { gateHold: 'pushback' } })).toEqual([
      'Capacity: B needs gate G at 00:05, while A is on it',
    ]);
    expect(
      faultsOf(
        ['A', 'B', 'C'].map((id) => stay(id, 'G', 0)),
        { airport: { gates: [{ id: 'G', capacity: 2 }] } },
      ),
    ).toEqual(['Capacity: C needs gate G at 00:00, when all its 2 places are taken']);
  });

  it('separate movements that are not neighbours too', () => {
    const airport = {
      separations: [{ lead: 'landing', leadSize: 'XL', trail: 'landing', trailSize: 'S', seconds: 180 }],
    };
    const behind = (start) =>
      faultsOf([landing('A', 0, { size: 'XL' }), ['T', 'takeoff', ['R'], [60]], landing('B', start)], { airport });
    expect(behind(180)).toEqual([]);
    expect(behind(120)).toEqual(["Separation: B's landing is 1 min too close behind A's landing on runway R"]);
  });

  it('keep closures and blocked gates clear, with no buffer', () => {
    const rules = { gateBuffer: 600 };
    const closures = [{ resource: 'G', from: 60, to: 120 }];
    expect(faultsOf([stay('A', 'G', 0)], { closures, rules })).toEqual([]);
    expect(faultsOf([stay('A', 'G', 1)], { closures })).toEqual([
      "Closures: A's turn is on gate G, which is closed from 00:01 to 00:02",
    ]);
    const airport = { gates: [{ id: 'G', blocks: [{ gate: 'H', when: ['XL'] }] }, { id: 'H' }] };
    expect(faultsOf([stay('A', 'G', 0), stay('B', 'H', 0)], { airport })).toEqual([]);
    expect(faultsOf([stay('A', 'G', 0, { size: 'XL' }), stay('B', 'H', 60)], { airport, rules })).toEqual([]);
    expect(faultsOf([stay('A', 'G', 0, { size: 'XL' }), stay('B', 'H', 59)], { airport })).toEqual([
      'Blocked neighbours: A on gate G blocks gate H, where B is',
    ]);
  });

  it('keep pins', () => {
    const pins = [{ flight: 'A', task: 'gate', resource: 'G', start: 60 }];
    expect(faultsOf([stay('A', 'G', 60)], { pins })).toEqual([]);
    expect(faultsOf([stay('A', 'H', 90)], { pins })).toEqual([
      "Pins kept: A's turn is pinned to G but is on H",
      "Pins kept: A's turn is pinned to 00:01 but starts at 00:01:30",
    ]);
  });

  it('agree with the independent checker on plans with one task or tow moved at random', async () => {
    const broken = new Set();
    for (let seed = 0; seed < 240; seed++) {
      const { scenario, baseline } = (seed % 2 ? towingScenario : randomScenario)(seed >> 1);
      const { assignments, tows = [] } = await solveHere(scenario, { baseline, workLimit: 0.2 });
      const random = new Random(seed);
      const pick = (items) => items[random.below(items.length)];
      const ids = ['runways', 'lanes', 'gates'].flatMap((kind) => scenario.airport[kind].map(({ id }) => id));
      const moveOne = (items, place) => {
        const moved = pick(items);
        const change = random.chance(0.3)
          ? { [place]: pick(ids) }
          : { start: moved.start + 10 * (random.below(25) - 6) };
        return items.map((item) => (item === moved ? { ...item, ...change } : item));
      };
      for (let trial = 0; assignments?.length > 0 && trial < 30; trial++) {
        const { flight, start } = pick(assignments);
        const plan = pick([
          () => ({ assignments: moveOne(assignments, 'resource'), tows }),
          () => ({
            assignments: moveOne(assignments, 'resource'),
            tows: tows.length > 0 && random.chance(0.3) ? tows.slice(1) : tows,
          }),
          () => ({
            assignments,
            tows: tows.length > 0 ? moveOne(tows, 'to') : [{ flight, start: start + 120, to: pick(ids) }],
          }),
        ])();
        const ours = checkPlanFile(scenario, plan, baseline);
        const theirs = checkPlan(scenario, { ...plan, objective: ours.objective }, baseline);
        expect({ seed, isValid: ours.faults.length === 0 }).toEqual({
          seed,
          isValid: theirs.faults.length === 0 && keepsTowPins(ours),
        });
        for (const { rule } of ours.faults) broken.add(rule);
      }
    }
    expect(broken).toEqual(new Set(RULES.map(({ name }) => name)));
  });
});

describe('the objective', () => {
  const flights = [stay('A', 'G', 100, { priority: 2 }), stay('B', 'H', 1000), landing('C', 0)];
  const airport = { gates: [{ id: 'G', cost: 7 }, { id: 'H' }] };

  it('adds weighted tardiness, gate costs and gate changes', () => {
    const baseline = { assignments: [{ flight: 'A', task: 'gate', resource: 'H', start: 0 }] };
    const schedule = plan(flights, { airport, rules: { weights: { gate: 3 }, changeCost: 50 } });
    expect(score(schedule, baseline)).toMatchObject({
      objective: 3657,
      costs: { Delay: 3600, 'Gate costs': 7, 'Gate changes': 50 },
      gateChanges: 1,
    });
    expect(figuresOf(schedule)).toMatchObject({
      totalDelay: 1100,
      worstDelay: 1000,
      onTimeShare: 2 / 3,
      remoteUses: 1,
    });
  });

  it('can be the worst flight, and ignores tasks without a weight', () => {
    expect(score(plan(flights, { rules: { weights: { gate: 3 }, aggregate: 'max' } })).objective).toBe(3000);
    expect(score(plan(flights)).objective).toBe(0);
  });

  it.each([
    [1000, 1000, 'Proved best'],
    [100_000, 99_999, 'Within 0.1% of the best possible'],
    [1000, 875, 'Within 13% of the best possible'],
    [1000, 30, 'Not proved best'],
    [1000, 130, 'Not proved best; at most 87% to gain'],
    [1000, 0, 'Not proved best'],
  ])('of %i with a bound of %i is "%s"', (objective, bound, words) => {
    expect(describeQuality({ objective, bound })).toBe(words);
  });
});

describe('a plan file', () => {
  it('is faulted for false figures and for assignments that are no task', () => {
    const { scenario, assignments } = plan([['A', 'takeoff', ['R'], [60]]]);
    const file = {
      status: 'optimal',
      objective: 50,
      bound: 70,
      assignments: [...assignments, ...assignments, { ...assignments[0], flight: 'Z' }],
    };
    expect(checkPlanFile(scenario, file).faults.map(({ message }) => message)).toEqual([
      "A's takeoff is assigned twice",
      "Z's takeoff is not a task of this day",
      'the plan gives its objective as 50, but it is 60',
      'the bound 70 is above the objective',
      'the plan is called optimal without a matching bound',
    ]);
  });
});
