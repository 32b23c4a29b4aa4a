import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { randomScenario } from '../../bench/random-days/plain.ts';
import { applyEdits } from '../../src/domain/edits/apply-edit.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';
import { restrictTo } from '../../src/solver/conflict/parts.ts';
import { bruteForce } from '../support/brute-force.ts';
import { classicCase, generatedDay, runHere, solveHere } from '../support/solve-here.ts';

const pin = (scenario, ...pins) => applyEdits(scenario, [{ kind: 'pin', pins }]);
const small = classicCase('case-2');

async function diagnosisOf(scenario) {
  const { conflict } = await solveHere(scenario);
  return (await runHere({ kind: 'diagnose', scenario, conflict })).answer;
}

describe('an impossible day', () => {
  it.each([
    [
      'No gate takes A1, a small aircraft that needs Customs, for its turn.',
      applyEdits(small, [{ kind: 'updateFlight', id: 'A1', flight: { ...small.day.flights[0], needs: ['Customs'] } }]),
    ],
    [
      "A1's turn is pinned to gate G7, which does not take small aircraft.",
      pin(small, { flight: 'A1', task: 'gate', resource: 'G7' }),
    ],
    [
      "A1's turn is pinned to 00:01, but cannot start before 00:06.",
      pin(small, { flight: 'A1', task: 'gate', start: 60 }),
    ],
    [
      "These cannot both hold: A1's landing pinned to 01:00; A1 must land within the circling limit of 30 min.",
      pin(small, { flight: 'A1', task: 'landing', start: 3600 }),
    ],
  ])('is told as: %s', async (message, scenario) => {
    expect((await solveHere(scenario)).conflict).toMatchObject({ flights: ['A1'], message });
  });

  it('has its two clashing pins picked out of a pinned hub day, and either can be dropped', async () => {
    const day = generatedDay();
    const { assignments } = await solveHere(day, { workLimit: 5 });
    const landings = assignments.filter(({ task }) => task === 'landing').sort((a, b) => a.start - b.start);
    const frozen = pin(day, ...landings.slice(0, 60));
    const [first, second] = landings
      .slice(100, 102)
      .map((landing) => ({ ...landing, resource: landings[100].resource, start: landings[101].start }));
    const { conflict, isSmallest, fixes } = await diagnosisOf(pin(frozen, first, second));
    expect(conflict.pins).toEqual([first, second]);
    expect(isSmallest).toBe(true);
    expect(fixes.map(({ edits }) => edits[0].tasks)).toEqual(
      [second, first].map(({ flight, task }) => [{ flight, task }]),
    );
  });

  it('is offered the least circling limit that is enough', async () => {
    const scenario = classicCase('case-6-limit-30');
    const [{ label, edits }] = (await diagnosisOf(scenario)).fixes;
    expect(label).toMatch(/^Raise the circling limit to \d+ min, the least that is enough$/);
    const withLimit = (circlingLimit) =>
      solveHere({ ...scenario, rules: { ...scenario.rules, weights: {}, circlingLimit } });
    expect((await withLimit(edits[0].rules.circlingLimit)).objective).toBe(0);
    expect((await withLimit(edits[0].rules.circlingLimit - 60)).conflict).toBeDefined();
  });

  it('gets a clash that brute force finds smallest, and fixes that it finds to work', async () => {
    const days = Array.from({ length: 120 }, (_, seed) => randomScenario(seed).scenario).filter(
      (day) => bruteForce(day) === Infinity,
    );
    let fixed = 0;
    for (const scenario of days) {
      const { conflict, isSmallest, fixes } = await diagnosisOf(scenario);
      for (const part of isSmallest ? ['flights', 'pins', 'closures'] : []) {
        for (const i of conflict[part].keys()) {
          expect(
            bruteForce(restrictTo(scenario, { ...conflict, [part]: conflict[part].toSpliced(i, 1) })),
          ).toBeLessThan(Infinity);
        }
      }
      for (const { edits } of fixes) expect(bruteForce(applyEdits(scenario, edits))).toBeLessThan(Infinity);
      if (fixes.length > 0) fixed++;
    }
    expect(fixed).toBeGreaterThan(0.8 * days.length);
  });
});

describe("a flight's other gates", () => {
  it('are ranked by what pinning each would cost, with whom it would displace', async () => {
    const gates = [
      { id: 'Own' },
      { id: 'Taken' },
      { id: 'Remote', cost: 900 },
      { id: 'Free' },
      { id: 'Unsuitable', sizes: ['large'] },
    ];
    const flights = ['A', 'B'].map((id) => ({ id, size: 'small', arrival: 0, first: 'gate', last: 'gate' }));
    const scenario = {
      ...small,
      airport: { ...small.airport, gates },
      day: { ...small.day, flights },
      rules: { ...small.rules, weights: { gate: 1 }, changeCost: 100 },
    };
    const assignments = [
      ['A', 'Own'],
      ['B', 'Taken'],
    ].map(([flight, resource]) => ({ flight, task: 'gate', resource, start: 0 }));
    expect((await runHere({ kind: 'otherGates', scenario, plan: { assignments }, flight: 'A' })).answer).toEqual([
      { gate: 'Free', extraCost: 100, extraDelay: 0, displaced: [] },
      {
        gate: 'Taken',
        extraCost: 200,
        extraDelay: 0,
        displaced: [{ flight: 'B', to: expect.stringMatching(/Own|Free/) }],
      },
      { gate: 'Remote', extraCost: 1000, extraDelay: 0, displaced: [] },
    ]);
  });

  it('are not credited with gains that need no change of gate', async () => {
    const day = generatedDay();
    const scenario = { ...day, rules: { ...day.rules, changeCost: 0 } };
    const { assignments } = await solveHere(scenario, { workLimit: 0.001 });
    const { uses } = layOut(scenario, { assignments });
    // Nothing about this flight can get better, though much in an unimproved plan can.
    const { flight } = uses.filter(({ task, tardiness }) => task === 'takeoff' && tardiness === 0)[60];
    const { answer } = await runHere({ kind: 'otherGates', scenario, plan: { assignments }, flight: flight.id });
    const costs = answer.map(({ extraCost }) => extraCost).sort((a, b) => a - b);
    expect(costs[costs.length >> 1]).toBeGreaterThanOrEqual(0);
  });
});

describe('the model as a file', () => {
  it.each(['lp', 'mps'])('in %s format solves to the optimum when read back', async (format) => {
    const { answer } = await runHere({ kind: 'modelFile', scenario: classicCase('case-2-all-tasks'), format });
    const optimum = (await loadHighs()).withModel({ format, data: answer }, (model) => {
      model.options.set('output_flag', false);
      model.run();
      return model.getObjectiveValue();
    });
    expect(optimum).toBeCloseTo(240, 2);
  });
});
