import { describe, expect, it } from 'vitest';
import { applyEdits, followRenames } from '../../../src/domain/edits/apply-edit.ts';
import { stepsOf } from '../../../src/domain/model/visit.ts';
import { classicCase } from '../../support/solve-here.ts';

const day = classicCase('case-2');
const gate = { flight: 'A1', task: 'gate' };
const pinned = applyEdits(day, [
  { kind: 'pin', pins: [{ ...gate, resource: 'G1' }] },
  { kind: 'pin', pins: [{ ...gate, start: 900 }] },
]);

describe('an edit', () => {
  it("merges a task's pins, and frees them part by part", () => {
    expect(pinned.pins).toEqual([{ ...gate, resource: 'G1', start: 900 }]);
    expect(applyEdits(pinned, [{ kind: 'unpin', tasks: [{ ...gate, part: 'resource' }] }]).pins).toEqual([
      { ...gate, start: 900 },
    ]);
    expect(applyEdits(pinned, [{ kind: 'unpin', tasks: [gate] }]).pins).toEqual([]);
  });

  it('delays a flight and leaves its schedule', () => {
    const [before, after] = [day, applyEdits(day, [{ kind: 'delayFlights', ids: ['A1'], seconds: 2400 }])].map((s) =>
      stepsOf(s.airport, s.day.flights[0]),
    );
    expect(after).toEqual(before.map((step) => ({ ...step, earliest: step.earliest + 2400 })));
  });

  it('drops the pins of a cancelled flight, and can bring the flight back', () => {
    const cancelled = applyEdits(pinned, [{ kind: 'cancelFlights', ids: ['A1'] }]);
    expect(cancelled).toMatchObject({ pins: [], day: { cancelled: [{ id: 'A1' }] } });
    expect(applyEdits(cancelled, [{ kind: 'reinstateFlights', ids: ['A1'] }]).day.flights).toEqual(
      expect.arrayContaining(day.day.flights),
    );
  });

  it('carries pins and plans across renames', () => {
    const airport = { ...day.airport, gates: day.airport.gates.with(0, { id: 'North' }) };
    const edits = [
      { kind: 'setLayout', airport, renamed: { resources: [{ from: 'G1', to: 'North' }] } },
      { kind: 'updateFlight', id: 'A1', flight: { ...day.day.flights[0], id: 'XY1' } },
    ];
    const renamed = [{ flight: 'XY1', task: 'gate', resource: 'North', start: 900 }];
    expect(applyEdits(pinned, edits).pins).toEqual(renamed);
    expect(followRenames({ assignments: pinned.pins }, edits).assignments).toEqual(renamed);
  });

  it('keeps the pinned time when the pinned gate goes', () => {
    const airport = { ...day.airport, gates: day.airport.gates.slice(1) };
    expect(applyEdits(pinned, [{ kind: 'setLayout', airport }]).pins).toEqual([{ ...gate, start: 900 }]);
  });
});
