import type { Allocation } from '../../src/domain/plan/plan.ts';

const durations = { landing: 60, taxiIn: 120, gate: 1800, taxiOut: 120, takeoff: 60 };

/** A stands-only day with every key for stands, tows and taxi times. Its long stay must make room on the pier. */
export function towingDay(name = 'Monday') {
  return {
    version: 1,
    name,
    airport: {
      name: 'Field',
      sizes: [
        { id: 'narrow', durations },
        { id: 'wide', durations, gateBuffer: 0, towing: { minStay: 7200, afterArrival: 1800, beforeDeparture: 1800 } },
      ],
      runways: [{ id: 'R1' }],
      lanes: [{ id: 'L1', capacity: 3 }],
      gates: [
        { id: 'G1', offers: ['customs', 'pier'], blocks: [{ gate: 'P2', when: ['wide'], against: ['wide'] }] },
        { id: 'P1', remote: true },
        { id: 'P2', remote: false, cost: 5000 },
      ],
      standRules: [{ name: 'Bussing', flights: { tags: ['charter'] }, on: ['P1'], costPerPassenger: 10 }],
      taxiTimes: [{ runway: 'R1', gate: 'G1', in: 100 }],
    },
    day: {
      date: '2026-01-05',
      flights: [
        {
          id: 'Long',
          size: 'wide',
          arrival: 30_000,
          release: { taxiOut: 60_000 },
          latest: { takeoff: 70_000 },
          arrivalNeeds: ['customs'],
          departureNeeds: ['pier'],
          arrivalPassengers: 200,
          departurePassengers: 0,
          tags: ['charter'],
        },
        { id: 'Short', size: 'narrow', arrival: 40_000, needs: ['pier'] },
      ],
    },
    rules: {
      scope: 'stands',
      gateHold: 'pushback',
      changeCost: 100,
      unplacedCost: null,
      towing: { duration: 600, cost: 300, tugs: 1 },
      taxiWeight: 0,
    },
    towPins: [
      { flight: 'Short', tows: [] },
      { flight: 'Long', tows: [{ to: 'P1' }, { start: 50_000 }] },
    ],
  };
}

export const TOWING_PLAN: Required<Allocation> = {
  assignments: [
    { flight: 'Long', task: 'gate', resource: 'G1', start: 30_180 },
    { flight: 'Short', task: 'gate', resource: 'G1', start: 40_180 },
  ],
  tows: [
    { flight: 'Long', start: 35_000, to: 'P1' },
    { flight: 'Long', start: 50_000, to: 'G1' },
  ],
};
