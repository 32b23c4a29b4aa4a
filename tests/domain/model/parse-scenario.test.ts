import { describe, expect, it } from 'vitest';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { classicCase } from '../../support/solve-here.ts';

describe('a scenario', () => {
  it('gets the defaults of the format', () => {
    expect(classicCase('case-1')).toMatchObject({
      rules: {
        circlingLimit: 1800,
        gateHold: 'service',
        gateBuffer: 0,
        weights: { takeoff: 1 },
        aggregate: 'sum',
        changeCost: 0,
      },
      pins: [],
    });
  });

  it.each([
    [
      'day.flights[1].size: unknown size "huge"; the airport has small, medium, large',
      (s) => (s.day.flights[1].size = 'huge'),
    ],
    ['day.flights[1].id: duplicate flight "A1"', (s) => (s.day.flights[1].id = 'A1')],
    ['airport.gates[0].id: duplicate id "R1"', (s) => (s.airport.gates[0].id = 'R1')],
    ['airport.sizes[0].durations.gate: must be above 0', (s) => (s.airport.sizes[0].durations.gate = -5)],
    ['day.flights[0].arival: unknown key', (s) => (s.day.flights[0].arival = 0)],
    ['day.flights[0].arrival: is missing', (s) => (s.day.flights[0].arrival = undefined)],
    ['day.flights[0].arrival: must be a whole number, not "08:00"', (s) => (s.day.flights[0].arrival = '08:00')],
    ['day.flights[0].arrival: must be a whole number, not 1.5', (s) => (s.day.flights[0].arrival = 1.5)],
    [
      'day.flights[0].last: "landing" comes before the first task, "gate"',
      (s) => Object.assign(s.day.flights[0], { first: 'gate', last: 'landing' }),
    ],
    ['day.date: must be a real date', (s) => (s.day.date = '2026-02-30')],
    ['airport.timeZone: must be a time zone', (s) => (s.airport.timeZone = 'Mars/Olympus')],
    ['airport.gates[0].blocks[0].gate: unknown gate "R1"', (s) => (s.airport.gates[0].blocks = [{ gate: 'R1' }])],
    [
      'day.closures[0].to: a closure must end after it starts',
      (s) => s.day.closures.push({ resource: 'R1', from: 5, to: 5 }),
    ],
    ['pins[0].flight: unknown flight "Z9"', (s) => s.pins.push({ flight: 'Z9', task: 'gate', start: 0 })],
    ['pins[0].resource: unknown gate "R1"', (s) => s.pins.push({ flight: 'A1', task: 'gate', resource: 'R1' })],
    ['pins[0]: a pin needs a resource, a start or both', (s) => s.pins.push({ flight: 'A1', task: 'gate' })],
    [
      'airport.standRules[0].on[1]: "pier Z" is not a gate, and no gate offers it',
      (s) => (s.airport.standRules = [{ on: ['G1', 'pier Z'], cost: 1 }]),
    ],
    [
      'airport.standRules[0].flights.size: unknown size "huge"',
      (s) => (s.airport.standRules = [{ flights: { size: ['huge'] } }]),
    ],
    [
      'airport.standRules[0].flights.colour: unknown key',
      (s) => (s.airport.standRules = [{ flights: { colour: ['red'] } }]),
    ],
    ['rules.towing.duration: must be above 0', (s) => (s.rules.towing = { duration: -900, cost: 0 })],
    [
      'airport.sizes[0].towing.afterArrival: must not be negative',
      (s) => (s.airport.sizes[0].towing = { minStay: 0, afterArrival: -1, beforeDeparture: 0 }),
    ],
    [
      'airport.taxiTimes[0].gate: unknown gate "Z9"',
      (s) => (s.airport.taxiTimes = [{ runway: 'R1', gate: 'Z9', in: 60 }]),
    ],
    [
      'airport.taxiTimes[1]: duplicate taxi time between R1 and G1',
      (s) => (s.airport.taxiTimes = [60, 90].map((out) => ({ runway: 'R1', gate: 'G1', out }))),
    ],
    ['towPins[0].tows[0].to: unknown gate "R1"', (s) => (s.towPins = [{ flight: 'A1', tows: [{ to: 'R1' }] }])],
    ['version: must be 1', (s) => (s.version = 2)],
  ])('is refused with %s', (message, spoil) => {
    const scenario = classicCase('case-1');
    spoil(scenario);
    expect(() => parseScenario(scenario)).toThrow(message);
  });
});
