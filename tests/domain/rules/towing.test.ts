import { expect, it } from 'vitest';
import { findFaults } from '../../../src/domain/rules/index.ts';
import { layOutStays } from '../../support/stays.ts';

const faultsOf = (...args) => findFaults(layOutStays(...args)).map(({ rule, message }) => `${rule}: ${message}`);
const towed = (tows, more, id = 'A', gate = 'G') => [id, 0, 7200, gate, tows, more];

it('a stay may be towed at any time that leaves its times on stand', () => {
  expect(
    faultsOf([
      towed([
        [1800, 'R'],
        [4200, 'H'],
      ]),
    ]),
  ).toEqual([]);
  expect(
    faultsOf([
      towed([
        [1740, 'R'],
        [4320, 'H'],
      ]),
    ]),
  ).toEqual([
    "Time on stand: A's arrival is 1 min short of 30 min on gate G",
    "Time on stand: A's departure is 2 min short of 40 min on gate H",
  ]);
  expect(
    faultsOf([
      towed([
        [1800, 'R'],
        [2400, 'H'],
      ]),
    ]),
  ).toEqual(["Time on stand: A's parking has no time on gate R"]);
});

it.each([
  ['A is towed, but its stay is under 2 h 00', [['A', 0, 7199, 'G', [[1800, 'R']]]], {}],
  ['A is towed, but XL aircraft are never towed', [towed([[1800, 'R']], { size: 'XL' })], {}],
  ["A is towed, but the day's rules allow no tows", [towed([[1800, 'R']])], { rules: { towing: undefined } }],
  ['A is towed to gate G, where it already is', [towed([[1800, 'G']])], {}],
  [
    'A is towed more than twice',
    [
      towed([
        [1800, 'R'],
        [2500, 'H'],
        [3200, 'G'],
      ]),
    ],
    {},
  ],
])('a tow is refused with: %s', (message, stays, more) => {
  expect(faultsOf(stays, more)).toEqual([`Tows allowed: ${message}`]);
});

it('a tug takes one tow at a time', () => {
  const rules = { towing: { duration: 600, tugs: 1 } };
  const secondAt = (start) => faultsOf([towed([[1800, 'R']]), towed([[start, 'R']], {}, 'B', 'H')], { rules });
  expect(secondAt(2400)).toEqual([]);
  expect(secondAt(2399)).toEqual(['Tugs: B needs a tug at 00:39, when the only one is busy']);
});

it("a stand is free between the parts, after its last aircraft's own buffer", () => {
  const visitor = (from, to) =>
    faultsOf([
      towed([
        [1800, 'R'],
        [4200, 'G'],
      ]),
      ['B', from, to, 'G', [], { size: 'XL' }],
    ]);
  expect(visitor(1800, 3900)).toEqual([]);
  expect(visitor(1800, 3901)).toEqual(['Capacity: A needs gate G at 01:20, inside the buffer after B']);
});

it("each role's needs apply to its own part, and parking has none", () => {
  const needs = { needs: ['pier'], arrivalNeeds: ['customs'] };
  expect(
    faultsOf([
      towed(
        [
          [1800, 'R'],
          [4200, 'H'],
        ],
        needs,
      ),
    ]),
  ).toEqual([]);
  expect(faultsOf([towed([[1800, 'G']], needs, 'A', 'H')])).toEqual([
    "Suitable resource: A's arrival is on gate H, which does not offer customs",
  ]);
});

it('a stand rule can forbid a role on a stand', () => {
  const airport = { standRules: [{ name: 'No parking at the pier', for: ['parking'], on: ['pier'], forbidden: true }] };
  expect(faultsOf([towed([[1800, 'H']])], { airport })).toEqual([]);
  expect(
    faultsOf(
      [
        towed([
          [1800, 'H'],
          [4200, 'G'],
        ]),
      ],
      { airport },
    ),
  ).toEqual([
    `Suitable resource: A's parking is on gate H, which is forbidden to it by the rule "No parking at the pier"`,
  ]);
});

it('a block keeps off only the sizes that it is against', () => {
  const airport = { gates: [{ id: 'G', blocks: [{ gate: 'H', against: ['XL'] }] }, { id: 'H' }] };
  const beside = (size) =>
    faultsOf(
      [
        ['A', 0, 600, 'G'],
        ['B', 0, 600, 'H', [], { size }],
      ],
      { airport },
    );
  expect(beside('S')).toEqual([]);
  expect(beside('XL')).toEqual(['Blocked neighbours: A on gate G blocks gate H, where B is']);
});

it('pinned tows keep their number, stands and starts', () => {
  const pinned = (...tows) => faultsOf([towed([[1800, 'R']])], { towPins: [{ flight: 'A', tows }] });
  expect(pinned({ start: 1800, to: 'R' })).toEqual([]);
  expect(pinned()).toEqual(['Pinned tows kept: A is pinned to have no tow but has 1 tow']);
  expect(pinned({ start: 1860, to: 'H' })).toEqual([
    "Pinned tows kept: A's departure is pinned to H but is on R",
    "Pinned tows kept: A's tow is pinned to 00:31 but starts at 00:30",
  ]);
});

it('a flight goes without a stand only at a cost, and never when it is pinned', () => {
  const [waiting, rules] = [[['A', 0, 600]], { unplacedCost: 100 }];
  expect(faultsOf(waiting, { rules })).toEqual([]);
  expect(faultsOf(waiting)).toEqual(["Every task placed: A's turn has no gate or no whole-second start"]);
  expect(faultsOf(waiting, { rules, pins: [{ flight: 'A', task: 'gate', resource: 'G' }] })).toEqual([
    'Pins kept: A is pinned to G but has no stand',
  ]);
});

it('pinned starts and latest starts have no effect on stands only', () => {
  expect(
    faultsOf([['A', 60, 600, 'G', [], { latest: { gate: 0 } }]], { pins: [{ flight: 'A', task: 'gate', start: 300 }] }),
  ).toEqual([]);
  expect(faultsOf([['A', 60, 600, 'G', [], { latest: { gate: 0 } }]], { rules: { scope: 'airport' } })).toEqual([
    "Latest start: A's turn starts 1 min too late: it must by 00:00",
  ]);
});
