import { InputError } from '../model/input-error.ts';
import { DEFAULT_DELAYS } from './default-delays.ts';
import { DELAYS_VERSION, hourOf, readyAt, stayBandOf, turnBandOf } from './delays.ts';
import type { Delays, Group } from './delays-file.ts';
import { effectsOf, type Scored } from './effects.ts';
import type { ActualMovement, ActualVisit } from './history.ts';
import { GroupTable, PLAIN_SCORES, type Quantiles, quantilesOf, SCORE_UNIT, StayTable, scoreOf } from './quantiles.ts';

/** How much data is enough. An estimate is pulled towards a wider one as if that had `prior` observations. */
const ENOUGH = {
  group: { least: 30, prior: 60 },
  /** With fewer, the default's good and bad days are used. */
  days: 7,
};

/** Further from the schedule than this, a time is taken for a slip of the date. */
const PLAUSIBLE = { early: -6 * 3600, late: 20 * 3600 };
const DAY = 86_400;

interface Observation {
  movement: ActualMovement;
  airline?: string;
  band: number;
  stayBand: number;
  lateness: number;
}

/** `from` and `until` are dates, both included. Throws `InputError` if that leaves nothing to learn from. */
export function learnDelays(
  visits: readonly ActualVisit[],
  { station, from, until }: { station?: string; from?: string; until?: string } = {},
): Delays {
  const observed = observationsOf(visits, ({ date }) => date >= (from ?? date) && date <= (until ?? date));
  const [arrivals, departures, turns] = (['arrivals', 'departures', 'turns'] as const).map((kind) =>
    learnKind(observed[kind], DEFAULT_DELAYS[kind]),
  );
  const scored = { arrival: arrivals.scored, departure: [...departures.scored, ...turns.scored] };
  const dates = [...new Set([...scored.arrival, ...scored.departure].map(({ movement }) => movement.date))].sort();
  if (dates.length === 0) {
    throw InputError.at(
      '',
      `No flight${from || until ? ' on those dates' : ''} has an actual time within hours of its schedule.`,
    );
  }
  const [arrival, departure] = [effectsOf(scored.arrival), effectsOf(scored.departure)];
  const days = dates.map((date) => ({ arrival: arrival.ofDate(date), departure: departure.ofDate(date) }));
  const counts = { arrival: scored.arrival.length, departure: scored.departure.length };
  return {
    version: DELAYS_VERSION,
    history: { station, from: dates[0], to: dates[dates.length - 1], counts },
    arrivals: arrivals.groups,
    departures: departures.groups,
    turns: turns.groups,
    byStay: { arrivals: arrivals.byStay, departures: departures.byStay, turns: turns.byStay },
    days: days.length >= ENOUGH.days ? days : DEFAULT_DELAYS.days,
    flights: { arrival: arrival.flights, departure: departure.flights },
  };
}

function observationsOf(
  visits: readonly ActualVisit[],
  isWanted: (movement: ActualMovement) => boolean,
): Record<'arrivals' | 'departures' | 'turns', Observation[]> {
  const [arrivals, departures, turns]: Observation[][] = [[], [], []];
  for (const { airline, arrival, departure } of visits) {
    const [arrivedLate, leftLate] = [latenessOf(arrival), latenessOf(departure)];
    // On the departure's clock.
    const scheduledIn =
      arrival && departure ? arrival.scheduled - DAY * daysBetween(arrival.date, departure.date) : -Infinity;
    const stayBand = stayBandOf(scheduledIn, departure?.scheduled);
    if (arrival && arrivedLate !== undefined && isWanted(arrival))
      arrivals.push({ movement: arrival, airline, band: hourOf(arrival.scheduled), stayBand, lateness: arrivedLate });
    if (!departure || leftLate === undefined || !isWanted(departure)) continue;
    const { scheduled } = departure;
    const inBlock = scheduledIn + (arrivedLate ?? 0);
    const band = turnBandOf(inBlock, scheduled);
    const own = { movement: departure, airline, stayBand };
    // An aircraft that left before it came was swapped, and its departure says nothing about turns.
    if (band !== undefined && arrivedLate !== undefined && scheduled + leftLate > inBlock)
      turns.push({ ...own, band, lateness: scheduled + leftLate - readyAt(inBlock, scheduledIn, scheduled) });
    else departures.push({ ...own, band: hourOf(scheduled), lateness: leftLate });
  }
  return { arrivals, departures, turns };
}

function latenessOf(movement: ActualMovement | undefined): number | undefined {
  if (movement?.actual === undefined) return undefined;
  const lateness = movement.actual - movement.scheduled;
  return lateness >= PLAUSIBLE.early && lateness <= PLAUSIBLE.late ? lateness : undefined;
}

function daysBetween(from: string, to: string): number {
  return from === to ? 0 : (Date.parse(to) - Date.parse(from)) / (1000 * DAY);
}

/** All flights lean on the default, each airline and each band on all flights, and each pair on those two. */
function groupsOf(observations: readonly Observation[], fallback: Group[]): Group[] {
  if (observations.length === 0) return fallback;
  const groupOf = (members: readonly Observation[], wider: Quantiles, airline?: string, band?: number): Group => {
    const trust = members.length / (members.length + ENOUGH.group.prior);
    const own = quantilesOf(members.map(({ lateness }) => lateness));
    const quantiles = own.map((value, index) => Math.round(trust * value + (1 - trust) * wider[index]) || 0);
    return { airline, band, count: members.length, quantiles };
  };
  const split = (members: readonly Observation[], key: (one: Observation) => unknown): Observation[][] =>
    [...Map.groupBy(members, key).values()].filter(({ length }) => length >= ENOUGH.group.least);

  const all = groupOf(observations, new GroupTable(fallback).of());
  const byAirline = split(
    observations.filter(({ airline }) => airline),
    ({ airline }) => airline,
  );
  const singles = [
    all,
    ...byAirline.map((members) => groupOf(members, all.quantiles, members[0].airline)),
    ...split(observations, ({ band }) => band).map((members) =>
      groupOf(members, all.quantiles, undefined, members[0].band),
    ),
  ];
  const table = new GroupTable(singles);
  const pairs = byAirline.flatMap((members) => split(members, ({ band }) => band));
  return [
    ...singles,
    ...pairs.map((members) => {
      const { airline, band } = members[0];
      return groupOf(members, table.of(airline, band), airline, band);
    }),
  ];
}

/** The stay's part is learnt from what the groups leave unexplained, or a night stay's late hour would count twice. */
function learnKind(
  observations: readonly Observation[],
  fallback: Group[],
): { groups: Group[]; byStay: Group[]; scored: Scored[] } {
  const groups = groupsOf(observations, fallback);
  const plain = new GroupTable(groups);
  const asScores = observations.map((one) => ({
    ...one,
    band: one.stayBand,
    lateness: SCORE_UNIT * scoreOf(plain.of(one.airline, one.band), one.lateness),
  }));
  const byStay = groupsOf(asScores, PLAIN_SCORES);
  const table = new StayTable(groups, byStay);
  const scored = observations.map(({ movement, airline, band, stayBand, lateness }) => ({
    movement,
    score: scoreOf(table.of(airline, band, stayBand), lateness),
  }));
  return { groups, byStay, scored };
}
