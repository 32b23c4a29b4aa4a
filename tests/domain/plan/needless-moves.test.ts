import { describe, expect, it } from 'vitest';
import { score } from '../../../src/domain/costs/score.ts';
import { applyEdits } from '../../../src/domain/edits/apply-edit.ts';
import { openingOf } from '../../../src/domain/edits/opening.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { MoveFilter } from '../../../src/domain/plan/needless-moves.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { smallDay } from '../../support/workspace.ts';

/** Three pairs of flights, each pair on the ground together. R and the apron cost. */
const STARTS = { A: 0, B: 0, C: 10_000, D: 10_000, E: 20_000, F: 20_000 };
const file = smallDay();
const scenario = parseScenario({
  ...file,
  airport: { ...file.airport, gates: [{ id: '1' }, { id: '2' }, { id: 'R', cost: 600 }] },
  day: {
    date: '2026-01-05',
    flights: Object.entries(STARTS).map(([id, arrival]) => ({
      id,
      size: 'narrow',
      arrival,
      first: 'gate',
      last: 'gate',
    })),
  },
  rules: {},
});

/** A gate for each flight, in order. */
function plan(gates: string) {
  return {
    assignments: Object.entries(STARTS).map(([flight, start], i) => ({
      flight,
      task: 'gate',
      resource: gates[i],
      start,
    })),
  };
}

function filtered(shown: string, found: string, edits?, before = scenario) {
  const after = applyEdits(before, edits ?? []);
  const opening = edits && openingOf(before, after, plan(shown));
  const result = new MoveFilter(after, plan(shown), undefined, opening).apply({
    ...plan(found),
    ...score(layOut(after, plan(found))),
  });
  expect(result.objective).toBe(score(layOut(after, result)).objective);
  return result.assignments.map(({ resource }) => resource).join('');
}

const closure = (resource: string, from: number) => ({ resource, from, to: from + 60 });

describe('solving again', () => {
  it('moves nothing for a plan that is no better', () => expect(filtered('121212', '212121')).toBe('121212'));
  it('takes a gain with the moves that it needs, and no others', () =>
    expect(filtered('121R12', '212121')).toBe('122112'));
});

it('keeps no assignment of a task that is no longer planned', () => {
  const shown = {
    assignments: [...plan('121212').assignments, { flight: 'A', task: 'landing', resource: 'R1', start: 0 }],
  };
  expect(new MoveFilter(scenario, shown).apply({ ...plan('212121'), objective: 0 })).toEqual({
    ...plan('121212'),
    objective: 0,
  });
});

describe('a re-solve after an edit', () => {
  it('moves nothing for a closure that touches nothing, though it has found a gain', () => {
    expect(filtered('121R12', '212121', [{ kind: 'addClosure', closure: closure('1', 50_000) }])).toBe('121R12');
  });

  it('moves what the edit displaces, and leaves the gains that it did not cause', () => {
    expect(filtered('121R12', 'R22121', [{ kind: 'addClosure', closure: closure('1', 0) }])).toBe('R21R12');
  });

  it('takes the gain that the edit has made possible', () => {
    const closed = applyEdits(scenario, [{ kind: 'addClosure', closure: closure('2', 20_000) }]);
    expect(filtered('121R1R', '212121', [{ kind: 'removeClosure', closure: closure('2', 20_000) }], closed)).toBe(
      '121R21',
    );
  });

  it('takes any gain after a change of the rules', () => {
    expect(filtered('121R12', '212121', [{ kind: 'setRules', rules: { ...scenario.rules, gateBuffer: 60 } }])).toBe(
      '122112',
    );
  });
});
