import { withBlockTimes } from '../../src/domain/model/block-times.ts';
import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import { BUSSING_RULE, defaultAirport, RULE_PRESETS, withScope } from '../../src/domain/model/presets.ts';
import { scheduledStay } from '../../src/domain/model/stay.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';
import { at } from './morning.ts';

/**
 * A stands-only day with two gates and an apron. XY1/2 stays from 06:00 to 14:00, and must be towed off for the two
 * turns at 09:00. No stand takes the wide ZZ9.
 */
export function longStayDay() {
  const sizes = ['regional', 'narrow'];
  const airport = {
    ...defaultAirport('Example', 'Europe/Prague'),
    gates: [
      { id: 'A1', sizes, offers: ['pier A'] },
      { id: 'B1', sizes, offers: ['pier B', 'customs'] },
      { id: 'R1', sizes, remote: true, offers: ['remote'] },
      { id: 'R2', sizes, remote: true, offers: ['remote'] },
    ],
    standRules: [BUSSING_RULE],
  };
  const turn = (id, inBlock, offBlock, size = 'narrow') =>
    withBlockTimes(
      airport,
      { id, size, airline: id.slice(0, 2), arrivalPassengers: 150, departurePassengers: 150 },
      { inBlock, offBlock },
    );
  const flights = [
    turn('XY1/2', at(6), at(14)),
    turn('XY3/4', at(9), at(10)),
    turn('ZZ5/6', at(9), at(10, 30)),
    turn('ZZ9/10', at(11), at(12, 30), 'wide'),
  ];
  const rules = withScope(RULE_PRESETS[0].rules, 'stands');
  return parseScenario({ version: 1, name: 'Monday', airport, day: { date: '2026-01-05', flights }, rules });
}

/** Each flight's first stand, and then each tow as its start and its stand. */
export function allocate(scenario, stands) {
  const entries = Object.entries(stands);
  const startOf = (id) =>
    scheduledStay(
      scenario,
      scenario.day.flights.find((flight) => flight.id === id),
    ).start;
  return {
    assignments: entries.map(([flight, [resource]]) => ({ flight, task: 'gate', resource, start: startOf(flight) })),
    tows: entries.flatMap(([flight, [, ...tows]]) => tows.map(([start, to]) => ({ flight, start, to }))),
  };
}

export const TOWED = { 'XY1/2': ['A1', [at(7), 'R1'], [at(12), 'A1']], 'XY3/4': ['A1'], 'ZZ5/6': ['B1'] };

export function towedSchedule(scenario = longStayDay(), stands = TOWED) {
  return layOut(scenario, allocate(scenario, stands));
}
