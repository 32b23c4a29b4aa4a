import { addDays } from '../../src/domain/days/dates.ts';
import type { ActualVisit } from '../../src/domain/delays/history.ts';
import { Random } from '../../src/solver/random.ts';
import { standsDay, stay } from './stand-days.ts';

/**
 * Invented turns of 45 minutes. XY arrives up to 10 minutes early; ZZ does too until noon, and is then 20 to 60 minutes
 * late. Every fifth day adds 15 minutes to all. An aircraft leaves on time, or 30 minutes after it came.
 */
export function inventedHistory(days = 20): ActualVisit[] {
  const random = new Random(1);
  return Array.from({ length: days }, (_, day) => addDays('2025-12-01', day)).flatMap((date, day) =>
    Array.from({ length: 96 }, (_, index) => {
      const [airline, minute] = [index % 2 ? 'XY' : 'ZZ', 6 * 3600 + 900 * (index >> 1)];
      const late =
        (airline === 'ZZ' && minute >= 12 * 3600 ? 20 + random.below(41) : -random.below(11)) +
        (day % 5 === 0 ? 15 : 0);
      const [inBlock, offBlock] = [minute + 60 * late, minute + 2700];
      return {
        id: `${airline}${100 + index}/${300 + index}`,
        airline,
        arrival: { date, flight: `${airline}${100 + index}`, scheduled: minute, actual: inBlock },
        departure: {
          date,
          flight: `${airline}${300 + index}`,
          scheduled: offBlock,
          actual: Math.max(offBlock, inBlock + 1800),
        },
      };
    }),
  );
}

export function asCsv(visits: readonly ActualVisit[]): string {
  const time = (seconds = 0): string => new Date(1000 * seconds).toISOString().slice(11, 16);
  const rows = visits.map(({ arrival, departure }) =>
    [
      arrival?.date,
      arrival?.flight,
      time(arrival?.scheduled),
      time(arrival?.actual),
      departure?.flight,
      time(departure?.scheduled),
      time(departure?.actual),
    ].join(),
  );
  return ['Date,Arr Flight,STA,ATA,Dep Flight,STD,ATD', ...rows].join('\n');
}

/** Two like gates. ZZ1 leaves at 14:45 and XY2 at 14:30; XY3 comes at 14:50 and XY4 at 16:30. */
export function handoverDay(more: object = {}) {
  const flights = [stay('ZZ1', 840, 885), stay('XY2', 825, 870), stay('XY3', 890, 935), stay('XY4', 990, 1035)];
  return standsDay(
    [{ id: 'A' }, { id: 'B' }],
    flights.map((flight) => ({ ...flight, airline: flight.id.slice(0, 2) })),
    { changeCost: 300 },
    more,
  );
}

/** XY3 follows ZZ1, though it could follow XY2 for nothing. */
export const FRAGILE_PLAN = {
  assignments: Object.entries({ ZZ1: ['A', 840], XY2: ['B', 825], XY3: ['A', 890], XY4: ['B', 990] } as const).map(
    ([flight, [resource, minute]]) => ({
      flight,
      task: 'gate' as const,
      resource,
      start: 60 * minute,
    }),
  ),
};

/** On the day of `handoverDay`, ZZ1 stays until 15:20 and XY2 until 14:58. */
export const HANDOVER_ACTUALS =
  'Date,Arr Flight,STA,ATA,Dep Flight,STD,ATD\n2026-01-05,ZZ1,14:00,14:50,ZZ1,14:45,15:20\n2026-01-05,XY2,13:45,13:40,XY2,14:30,14:58\n2026-01-05,XY3,14:50,14:48,XY3,15:35,15:35';
