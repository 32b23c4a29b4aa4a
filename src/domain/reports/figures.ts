import { type Score, score } from '../costs/score.ts';
import { blockTimesOf } from '../model/block-times.ts';
import { findTask } from '../model/find-task.ts';
import type { Airport, Flight } from '../model/scenario.ts';
import { isRemote, type Position, passengersOf, rolesOf } from '../model/stay.ts';
import type { Allocation, SolvedPlan } from '../plan/plan.ts';
import { partsOf, type Schedule, type Use } from '../plan/schedule.ts';

/** The industry's convention: a flight is on time when it is less than 15 minutes late. */
export const ON_TIME_MARGIN = 900;

export interface Figures extends Score {
  flights: number;
  totalDelay: number;
  worstDelay: number;
  /** From 0 to 1. */
  onTimeShare: number;
  /** Stays and parts on remote stands that passengers use: parking does not count. */
  remoteUses: number;
  /** The share of passengers who board and leave at a contact stand. */
  pierShare: number | undefined;
  /** The same of arrivals and departures, for a day that gives no passengers. */
  pierShareOfFlights: number | undefined;
  tows: number;
  withoutStand: number;
}

/** Its latest task's lateness, whatever the weights: also a wait for the runway after a punctual off-block. */
export function flightDelay(visit: readonly Use[]): number {
  return visit.reduce((worst, use) => Math.max(worst, use.tardiness), 0);
}

/** How late the flight is as an airline counts it: at in-block or off-block, whichever is later. */
export function blockDelay(airport: Airport, visit: readonly Use[]): number {
  const parts = partsOf(visit);
  if (parts.length === 0) return flightDelay(visit);
  const [{ flight, start, due, duration }, { end }] = [parts[0], parts[parts.length - 1]];
  const { inBlock = due - duration, offBlock = Infinity } = blockTimesOf(airport, flight);
  const leaves = findTask(visit, 'taxiOut')?.start ?? end;
  // An aircraft that is towed in has no in-block to be late for.
  const arrives = flight.first === 'gate' && flight.last !== 'gate' ? -Infinity : start;
  return Math.max(0, arrives - inBlock, leaves - offBlock);
}

/** From 0 to 1, or undefined where there is nothing to count. A flight without a stand has no pier. */
function pierShare({ uses, withoutStand }: Schedule, count: typeof passengersOf): number | undefined {
  const carried = (flight: Flight, position: Position): number =>
    rolesOf(flight, position).reduce((sum, role) => sum + count(flight, role), 0);
  let [byPier, all] = [0, withoutStand.reduce((sum, flight) => sum + carried(flight, 'whole'), 0)];
  for (const { flight, position, resource } of partsOf(uses)) {
    all += carried(flight, position);
    if (!isRemote(resource)) byPier += carried(flight, position);
  }
  return all > 0 ? byPier / all : undefined;
}

export function figuresOf(schedule: Schedule, baseline?: Allocation): Figures {
  const delays = [...schedule.byFlight.values()].map(flightDelay);
  // Not by block times: in fog, flights push back on time and then queue for an hour.
  const onTime = delays.filter((delay) => delay < ON_TIME_MARGIN);
  return {
    ...score(schedule, baseline),
    flights: delays.length,
    totalDelay: delays.reduce((sum, delay) => sum + delay, 0),
    worstDelay: delays.reduce((worst, delay) => Math.max(worst, delay), 0),
    onTimeShare: delays.length === 0 ? 1 : onTime.length / delays.length,
    remoteUses: schedule.uses.filter(
      ({ resource, flight, position }) => isRemote(resource) && rolesOf(flight, position)[0] !== 'parking',
    ).length,
    pierShare: pierShare(schedule, passengersOf),
    pierShareOfFlights: pierShare(schedule, (_, role) => Number(role !== 'parking')),
    tows: schedule.tows.length,
    withoutStand: schedule.withoutStand.length,
  };
}

/** How good the plan is, in plain words. The gap, a share of the plan's cost, rounds up so that it never flatters. */
export function describeQuality(plan: Pick<SolvedPlan, 'objective' | 'bound' | 'givenNeighbours'>): string {
  return `${describeGap(plan)}${plan.givenNeighbours && plan.bound > 0 ? ', given the days beside it' : ''}`;
}

function describeGap({ objective, bound }: Pick<SolvedPlan, 'objective' | 'bound'>): string {
  if (bound >= objective) return 'Proved best';
  const percent = Math.ceil((1000 * (objective - bound)) / objective) / 10;
  if (percent > 90) return 'Not proved best';
  // A gap of more than half says more about the bound than about the plan, so it is worded as a ceiling.
  if (percent > 50) return `Not proved best; at most ${Math.ceil(percent)}% to gain`;
  return `Within ${percent < 10 ? percent : Math.ceil(percent)}% of the best possible`;
}
