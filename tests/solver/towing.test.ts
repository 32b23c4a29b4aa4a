import { describe, expect, it, onTestFinished } from 'vitest';
import { STAND_COSTS } from '../../src/domain/costs/index.ts';
import { score } from '../../src/domain/costs/score.ts';
import { applyEdits } from '../../src/domain/edits/apply-edit.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';
import { checkPlanFile } from '../../src/domain/reports/check-plan.ts';
import { classicCase, fixtureDay, readFixture, runHere, solveHere } from '../support/solve-here.ts';

const example = fixtureDay('stands/worked-example');
// As it stands, the example lets an aircraft wait for its stand at no cost.
const day = { ...example, rules: { ...example.rules, weights: { gate: 1, takeoff: 1 } } };
const pinTows = (scenario, flight, ...tows) => applyEdits(scenario, [{ kind: 'pinTows', pins: [{ flight, tows }] }]);

describe.each(['auto', 'disjunctive'])('with one pier stand for two aircraft, %s', (method) => {
  it('tows the long stay off as early as it may, and back as late', async () => {
    expect(await solveHere(day, { method })).toMatchObject({
      objective: 1440,
      bound: 1440,
      tows: [
        { flight: 'XY1/2', start: 21_540 + 1800, to: 'R1' },
        { flight: 'XY1/2', start: 43_200 - 1800 - 900, to: 'P1' },
      ],
    });
  });

  it('keeps a tow at its pinned time', async () => {
    const { tows, objective } = await solveHere(pinTows(day, 'XY1/2', { start: 25_000 }, {}), { method });
    expect([tows[0].start, objective]).toEqual([25_000, 1440]);
  });

  it('buses the smaller aircraft if the other is never to be towed', async () => {
    const { tows, assignments } = await solveHere(pinTows(day, 'XY1/2'), { method });
    expect(tows).toBeUndefined();
    expect(assignments.filter(({ task }) => task === 'gate').map(({ resource }) => resource)).toEqual(['P1', 'R1']);
  });
});

it("scores the worked example's plan as its file does", () => {
  expect(checkPlanFile(example, readFixture('stands/worked-example.plan'))).toMatchObject({
    objective: 1440,
    faults: [],
  });
});

it('leaves a tow where the baseline has it', async () => {
  const best = await solveHere(day);
  const baseline = { assignments: best.assignments, tows: best.tows.with(0, { ...best.tows[0], start: 26_000 }) };
  expect((await solveHere(day, { baseline, start: best })).tows).toEqual(baseline.tows);
});

it.each([
  ['XY3/4 is pinned to be towed, but its stay is under 3 h 00.', pinTows(day, 'XY3/4', {})],
  ['This cannot hold: XY1/2 towed at 06:00 (pinned).', pinTows(day, 'XY1/2', { start: 21_600 })],
])('tells an impossible tow as: %s', async (message, scenario) => {
  const { conflict } = await solveHere(scenario);
  expect(conflict).toMatchObject({ message, towPins: scenario.towPins });
  const { fixes } = (await runHere({ kind: 'diagnose', scenario, conflict })).answer;
  expect(fixes[0].edits).toEqual([{ kind: 'unpinTows', ids: conflict.flights }]);
});

it("ranks a towed stay's other first stands", async () => {
  const { answer } = await runHere({ kind: 'otherGates', scenario: day, plan: await solveHere(day), flight: 'XY1/2' });
  const pinned = applyEdits(day, [{ kind: 'pin', pins: [{ flight: 'XY1/2', task: 'gate', resource: 'R1' }] }]);
  expect(answer).toMatchObject([{ gate: 'R1', extraCost: (await solveHere(pinned)).objective - 1440 }]);
});

it.each(['airport', 'stands'])('heeds a stand cost that it has never heard of, in the scope %s', async (scope) => {
  const small = classicCase('case-2');
  const scenario = { ...small, rules: { ...small.rules, scope } };
  const solved = async () => {
    const { messages } = await runHere({
      kind: 'solve',
      request: { scenario, workLimit: 3000 },
      workerRank: { index: 0, count: 1 },
      deadline: 0,
    });
    const last = (kind) => messages.findLast((message) => message.kind === kind);
    return { bound: last('bound')?.bound ?? 0, ...score(layOut(scenario, last('solution').allocation)) };
  };
  const before = await solved();
  // It tells apart gates and flights that nothing else does, and is no multiple of any other cost.
  STAND_COSTS.push({
    name: 'Walking',
    amount: ({ flight, gate }) => (flight.id !== 'A1' ? 0 : gate.id === 'G3' ? 7 : 11),
  });
  onTestFinished(() => STAND_COSTS.pop());
  expect(await solved()).toMatchObject({
    objective: before.objective + 7,
    bound: before.objective + 7,
    costs: { Walking: 7 },
  });
});
