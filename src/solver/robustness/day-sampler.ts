import { type Direction, hourOf, periodOf, readyAt, stayBandOf, TURN, turnBandOf } from '../../domain/delays/delays.ts';
import type { Delays } from '../../domain/delays/delays-file.ts';
import { expectedBlocks } from '../../domain/delays/expected-blocks.ts';
import { type Quantiles, quantileAt, StayTable, shareBelow } from '../../domain/delays/quantiles.ts';
import { numbersOf } from '../../domain/model/flight-numbers.ts';
import type { Airport, Flight } from '../../domain/model/scenario.ts';
import { Random } from '../random.ts';

/** Chance keeps at least this share of a score's variance, whatever days and flight numbers explain. */
const LEAST_NOISE = 0.3;

/** Equally likely values of a normal variable. Picking one is far quicker than working one out. */
const NORMAL_SCORES = (() => {
  let score = -4;
  return new Float64Array(4096).map((_, index, { length }) => {
    while (shareBelow(score) < (index + 0.5) / length) score += 0.0005;
    return score;
  });
})();

interface Movement {
  expected: number;
  period: number;
  /** What its flight number adds to the score, and the standard deviation of what is left to chance. */
  shift: number;
  noise: number;
  quantiles: Quantiles;
}

interface Visit {
  arrival?: Movement;
  departure?: Movement;
  /** By band. */
  turns: Quantiles[];
}

/**
 * Draws days of block times. A movement's normal score is its day's, plus its flight number's, plus chance, and the
 * quantiles of its group turn that into lateness. Like a real record, the times are whole minutes from the schedule.
 */
export class DaySampler {
  /** Of the last day drawn, in the order of the flights. NaN for a half that a flight lacks. */
  readonly inBlocks: Float64Array;
  readonly offBlocks: Float64Array;
  private readonly visits: Visit[];
  private readonly days: Delays['days'];
  private readonly random: Random;
  private drawn = 0;

  constructor(airport: Airport, flights: readonly Flight[], delays: Delays, seed: number) {
    const turns = new StayTable(delays.turns, delays.byStay?.turns);
    const [arrivalOf, departureOf] = [movementMaker(delays, 'arrival'), movementMaker(delays, 'departure')];
    this.visits = flights.map((flight) => {
      const { inBlock, offBlock } = expectedBlocks(airport, flight);
      const stayBand = stayBandOf(inBlock ?? -Infinity, offBlock);
      return {
        arrival: inBlock === undefined ? undefined : arrivalOf(flight, inBlock, stayBand),
        departure: offBlock === undefined ? undefined : departureOf(flight, offBlock, stayBand),
        turns: TURN.minutesLeft.map((_, band) => turns.of(flight.airline, band, stayBand)),
      };
    });
    this.inBlocks = new Float64Array(flights.length).fill(Number.NaN);
    this.offBlocks = new Float64Array(flights.length).fill(Number.NaN);
    this.days = delays.days;
    this.random = new Random(seed);
  }

  /** The good and bad days come in turn, which is steadier than drawing them. */
  draw(): void {
    const { inBlocks, offBlocks, visits } = this;
    const day = this.days[this.drawn++ % this.days.length];
    for (let index = 0; index < visits.length; index++) {
      const { arrival, departure, turns } = visits[index];
      if (arrival) inBlocks[index] = arrival.expected + this.lateness(arrival, arrival.quantiles, day.arrival);
      if (!departure) continue;
      const band = arrival && turnBandOf(inBlocks[index], departure.expected);
      offBlocks[index] =
        arrival && band !== undefined
          ? readyAt(inBlocks[index], arrival.expected, departure.expected) +
            this.lateness(departure, turns[band], day.departure)
          : departure.expected + this.lateness(departure, departure.quantiles, day.departure);
    }
  }

  private lateness({ period, shift, noise }: Movement, quantiles: Quantiles, day: readonly number[]): number {
    return (
      60 *
      Math.round(
        quantileAt(quantiles, day[period] + shift + noise * NORMAL_SCORES[this.random.below(NORMAL_SCORES.length)]) /
          60,
      )
    );
  }
}

function movementMaker(
  delays: Delays,
  direction: Direction,
): (flight: Flight, expected: number, stayBand: number) => Movement {
  const kind = direction === 'arrival' ? 'arrivals' : 'departures';
  const table = new StayTable(delays[kind], delays.byStay?.[kind]);
  const shifts = new Map(delays.flights[direction]);
  const meanSquare = (scores: number[]): number =>
    scores.reduce((sum, score) => sum + score * score, 0) / (scores.length || 1);
  const ofDays = meanSquare(delays.days.flatMap((day) => day[direction]));
  const ofFlights = meanSquare([...shifts.values()]);
  return (flight, expected, stayBand) => {
    const shift = shifts.get(numbersOf(flight)[direction] ?? '');
    const noise = Math.sqrt(Math.max(LEAST_NOISE, 1 - ofDays - (shift === undefined ? 0 : ofFlights)));
    return {
      expected,
      period: periodOf(expected),
      shift: shift ?? 0,
      noise,
      quantiles: table.of(flight.airline, hourOf(expected), stayBand),
    };
  };
}
