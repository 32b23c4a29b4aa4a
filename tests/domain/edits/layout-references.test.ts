import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/domain/edits/apply-edit.ts';
import {
  addSize,
  lossesWithin,
  removeResources,
  removeSizes,
  renameTag,
  replaceResources,
  replaceSizes,
} from '../../../src/domain/edits/layout-edits.ts';
import { validateAirport } from '../../../src/domain/model/parse-scenario.ts';
import { starterAirport } from '../../../src/domain/model/presets.ts';
import { coversGate } from '../../../src/domain/model/stand-rules.ts';
import { describeStandRule } from '../../../src/domain/reports/rule-sentences.ts';
import { longStayDay } from '../../support/long-stay.ts';

const day = longStayDay();
const [a1, b1, ...remote] = day.airport.gates;
const airport = {
  ...day.airport,
  gates: [{ ...a1, blocks: [{ gate: 'B1', against: ['regional'] }] }, b1, ...remote],
  standRules: [
    { flights: { airline: ['XY'] }, unless: ['pier A'], cost: 600 },
    { flights: { size: ['regional'] }, on: ['B1', 'R1'], forbidden: true },
  ],
  taxiTimes: [
    { runway: '09/27', gate: 'A1', in: 200 },
    { runway: '09/27', gate: 'B1', out: 300 },
  ],
};
const changeGate = (index, changes) =>
  replaceResources(airport, 'gates', [
    { before: airport.gates[index], after: { ...airport.gates[index], ...changes } },
  ]);
const [regional] = airport.sizes;
const [PREFERENCE, BAN] = airport.standRules.map(describeStandRule);

const CHANGES = {
  'a renamed gate': [changeGate(1, { id: 'B9' }), [PREFERENCE, BAN.replace('B1', 'B9')]],
  'a removed gate': [removeResources(airport, 'gates', ['B1']), [PREFERENCE, BAN.replace('B1 or ', '')]],
  'the removal of all that a rule names': [removeResources(airport, 'gates', ['B1', 'R1']), [PREFERENCE]],
  'the removal of its only exception': [removeResources(airport, 'gates', ['A1']), [BAN]],
  'a tag typed over': [changeGate(0, { offers: ['north'] }), [PREFERENCE.replace('pier A', 'north'), BAN]],
  'a tag taken off': [changeGate(0, { offers: undefined }), [PREFERENCE.replace('pier A', 'A1'), BAN]],
  'a renamed size': [
    replaceSizes(airport, [{ before: regional, after: { ...regional, id: 'small' } }]),
    [PREFERENCE, BAN.replace('regional', 'small')],
  ],
  'a removed size': [removeSizes(airport, ['regional']), [PREFERENCE]],
  'a copied size': [addSize(airport, 'prop', regional), [PREFERENCE, BAN.replace('regional', 'regional or prop')]],
};

test.each(Object.entries(CHANGES))('stand rules follow %s, and the layout stays valid', (_, [change, sentences]) => {
  validateAirport(change.airport);
  expect(change.airport.standRules.map(describeStandRule)).toEqual(sentences);
});

test('a rule covers the same gates after the tag that it excepts is gone', () => {
  const { standRules, gates } = changeGate(0, { offers: undefined }).airport;
  expect(gates.map((gate) => coversGate(standRules[0], gate))).toEqual([false, true, true, true]);
});

test('taxi times and blocks follow their runway, gate and sizes', () => {
  const [runway] = airport.runways;
  const renamed = replaceResources(airport, 'runways', [{ before: runway, after: { id: '08' } }]).airport;
  expect(renamed.taxiTimes.map((entry) => entry.runway)).toEqual(['08', '08']);
  expect(removeResources(airport, 'runways', [runway.id]).airport.taxiTimes).toBeUndefined();
  expect(CHANGES['a renamed size'][0].airport.gates[0].blocks).toEqual([{ gate: 'B1', against: ['small'] }]);
  expect(CHANGES['a removed size'][0].airport.gates[0].blocks).toBeUndefined();
});

test('a removal says what it takes with it', () => {
  expect(lossesWithin(airport, removeResources(airport, 'gates', ['A1', 'R1']).airport)).toEqual([
    'The taxi times lose 1 pair of runway and gate.',
    "The stand rule “XY's arrivals and departures away from pier A cost 10 min” is removed.",
    `The stand rule “${BAN}” becomes “${BAN.replace(' or R1', '')}”.`,
  ]);
});

test("a renamed tag is followed by the gates, the rules and the flights' needs", () => {
  const flights = [{ ...day.day.flights[0], arrivalNeeds: ['pier A', 'customs'] }];
  const edit = { kind: 'setLayout', ...renameTag(airport, 'pier A', 'north') };
  const renamed = applyEdits({ ...day, airport, day: { ...day.day, flights } }, [edit]);
  expect(renamed.airport.gates[0].offers).toEqual(['north']);
  expect(renamed.airport.standRules[0].unless).toEqual(['north']);
  expect(renamed.day.flights[0].arrivalNeeds).toEqual(['north', 'customs']);
});

test('a new airport buses passengers to its apron, and only parks on its parking', () => {
  const starter = starterAirport('New', 'UTC');
  validateAirport(starter);
  expect(starter.standRules.map(describeStandRule)).toEqual([
    'Arrivals and departures on remote cost 10 s a passenger',
    'Arrivals and departures on Parking are forbidden',
  ]);
});
