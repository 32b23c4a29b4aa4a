import { BUSSING_RULE, defaultAirport, REMOTE_TAG } from '../../src/domain/model/presets.ts';
import type { Airport, Gate, StandRule } from '../../src/domain/model/scenario.ts';

const MINUTE = 60;
const UP_TO_NARROW = ['regional', 'narrow'];

const STAND_RULES: StandRule[] = [
  BUSSING_RULE,
  {
    name: 'Fenwick Link keeps to pier A',
    flights: { airline: ['Fenwick Link'] },
    unless: ['pier A', REMOTE_TAG],
    cost: 2 * MINUTE,
  },
  {
    name: 'Solano boards from pier C',
    for: ['departure'],
    flights: { airline: ['Solano'] },
    unless: ['pier C', REMOTE_TAG],
    cost: 5 * MINUTE,
  },
  {
    name: 'Tamarind boards by its lounge',
    for: ['departure'],
    flights: { airline: ['Tamarind Airways'] },
    unless: ['C1', 'C4'],
    cost: 10 * MINUTE,
  },
  { name: 'The cargo stands are for freighters', for: ['parking'], on: ['cargo'], forbidden: true },
];

function row(letter: string, count: number, gateAt: (number: number) => Omit<Gate, 'id'>): Gate[] {
  return Array.from({ length: count }, (_, i) => ({ id: `${letter}${i + 1}`, ...gateAt(i + 1) }));
}

/** Three piers, a row of remote stands and a cargo apron, between two runways. */
export function northfield(): Airport {
  return {
    ...defaultAirport('Northfield (invented)', 'Europe/Prague'),
    runways: [{ id: '09L' }, { id: '09R', sizes: UP_TO_NARROW }],
    lanes: [
      { id: 'Alpha', capacity: 5 },
      { id: 'Bravo', capacity: 4 },
      { id: 'Kilo', sizes: UP_TO_NARROW, capacity: 3 },
    ],
    gates: [
      ...row('A', 5, () => ({ sizes: ['regional'], offers: ['pier A', 'domestic'] })),
      // The end of pier B can swing to the international side.
      ...row('B', 12, (number) => ({
        sizes: UP_TO_NARROW,
        offers: ['pier B', 'domestic', ...(number > 10 ? ['international'] : [])],
      })),
      // Every third gate takes a wide-body, whose wing then covers the next one.
      ...row('C', 12, (number) => ({
        offers: ['pier C', 'international'],
        ...(number % 3 === 1 ? { blocks: [{ gate: `C${number + 1}`, when: ['wide'] }] } : { sizes: UP_TO_NARROW }),
      })),
      ...row('R', 12, (number) => ({
        ...(number <= 8 && { sizes: UP_TO_NARROW }),
        remote: true,
        offers: [REMOTE_TAG, 'domestic', 'international'],
      })),
      ...row('F', 2, () => ({ remote: true, offers: ['cargo'] })),
    ],
    standRules: STAND_RULES,
  };
}
