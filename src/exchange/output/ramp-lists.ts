import { blockTimesOf } from '../../domain/model/block-times.ts';
import { numbersOf } from '../../domain/model/flight-numbers.ts';
import type { Flight } from '../../domain/model/scenario.ts';
import { rolesOf, scheduledStay } from '../../domain/model/stay.ts';
import type { Schedule, TowMove } from '../../domain/plan/schedule.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { whyNoStandIn } from '../../domain/reports/stand-reasons.ts';

// What the workbook, the CSV and the printed chart list alike for the crews on the apron.

export interface TowJob extends TowMove {
  /** From 1, in order of start. A tow on the day before or after has its number in that day's list. */
  number?: number;
  /** From 1. No tug has two tows at once, and no more tugs are used than must be. */
  tug: number;
  /** The flight that the tow puts on its departure stand, with its off-block time. */
  departure?: { number: string; offBlock?: number };
}

export function towJobs({ tows, scenario, clock }: Schedule): TowJob[] {
  const dayEnd = clock.parse('24:00') ?? Infinity;
  let count = 0;
  const freeAt: number[] = [];
  return tows.map((tow) => {
    const { flight, from, to } = tow;
    // The tug that has rested longest, which leaves it time to drive to the stand.
    const rested = Math.min(...freeAt);
    const tug = rested <= from.end ? freeAt.indexOf(rested) : freeAt.length;
    freeAt[tug] = to.start;
    const departure = rolesOf(flight, to.position).includes('departure')
      ? { number: numbersOf(flight).departure ?? flightLabel(flight), ...blockTimesOf(scenario.airport, flight) }
      : undefined;
    const number = from.end >= 0 && from.end < dayEnd ? ++count : undefined;
    return { ...tow, number, tug: tug + 1, departure };
  });
}

export interface WaitingFlight {
  flight: Flight;
  start: number;
  end: number;
  why: string;
}

/** The flights that the plan leaves without a stand, in time order. */
export function waitingFlights(schedule: Schedule): WaitingFlight[] {
  if (schedule.withoutStand.length === 0) return [];
  const reasonFor = whyNoStandIn(schedule);
  return schedule.withoutStand
    .map((flight) => {
      const { start = flight.arrival, end = start } = scheduledStay(schedule.scenario, flight) ?? {};
      return { flight, start, end, why: reasonFor(flight).text.replace(/:$/, '') };
    })
    .sort((a, b) => a.start - b.start);
}

/** Its flight numbers, without the date or the number that tells two records of one name apart. */
export function rampName(label: string): string {
  return label.replace(/ \((\d+|\d+ [A-Z][a-z]+)\)/g, '');
}
