import { limitsOf } from '../occupancy.ts';
import { blocksPool, type Pools } from '../pools.ts';
import { NONE, separationBetween } from '../problem.ts';
import type { Candidate } from './candidates.ts';
import { addNetwork, type Network, type Stay, tardinessOf } from './flow-network.ts';
import { Model, sumOf, type Term } from './model.ts';
import { largestOverlaps } from './overlaps.ts';

/**
 * The time-indexed model: a variable for each candidate. It has no big M, so its linear relaxation is tight.
 * With one time for each operation it is the classic gate assignment model. It knows no tows or taxi routes.
 */
export function buildFlowModel(
  pools: Pools,
  candidates: Candidate[][],
  mostTerms: number,
): { model: Model; network: Network } {
  const model = new Model(mostTerms);
  const network = addNetwork(model, pools, candidates);
  capacityHolds(model, network);
  movementsAreSeparated(model, network);
  blockedGatesAreEmpty(model, network);
  minimiseTardiness(model, network);
  return { model, network };
}

/** A pool never holds more aircraft than it has places, buffers included. */
function capacityHolds(model: Model, network: Network): void {
  for (const [pool, stays] of network.stays.entries()) {
    for (const tailOf of limitsOf(network.pools, pool)) {
      const claims = stays.flatMap((stay): Claim[] => {
        const tail = tailOf(stay.op);
        return tail === NONE
          ? []
          : [{ stay, from: stay.start + (stay.isExtension ? tail : 0), to: stay.end + tail, weight: 1 }];
      });
      limitOverlap(model, network, claims, network.pools.list[pool].capacity);
    }
  }
}

/** No movement starts within the separation after another. Leaders that overlap each other share a row. */
function movementsAreSeparated(model: Model, { pools, stays }: Network): void {
  const { problem } = pools;
  for (const onRunway of stays.filter((_, pool) => pools.list[pool].kind === 'runways')) {
    const movements = [...Map.groupBy(onRunway, ({ op }) => problem.movement[op]).values()];
    for (const leads of movements) {
      const shortest = leads.reduce((least, { start, end }) => Math.min(least, end - start), Infinity);
      for (const trails of movements) {
        const separation = separationBetween(problem, leads[0].op, trails[0].op);
        for (const [time, starting] of separation > shortest ? Map.groupBy(trails, ({ start }) => start) : []) {
          const tooNear = leads.filter(({ start, end }) => start > time - separation && end <= time);
          for (const group of Map.groupBy(tooNear, ({ start }) => Math.floor((time - start) / shortest)).values()) {
            model.atMost(sumOf([...starting, ...group].map(({ variable }) => variable)), 1);
          }
        }
      }
    }
  }
}

/** An aircraft that blocks a gate counts as filling all its places. */
function blockedGatesAreEmpty(model: Model, network: Network): void {
  const { pools, stays } = network;
  const { size } = pools.problem;
  const claim = (stay: Stay, weight: number): Claim => ({ stay, from: stay.start, to: stay.end, weight });
  for (const [pool, { neighbours, capacity }] of pools.list.entries()) {
    for (const neighbour of neighbours) {
      const places = pools.list[neighbour].capacity;
      const sizes = [...pools.problem.scenario.airport.sizes.keys()];
      const keptOut = (op: number): number[] =>
        sizes.filter((other) => blocksPool(pools, pool, size[op], neighbour, other));
      const blockers = stays[pool].filter(({ op }) => keptOut(op).length > 0);
      // Blockers share rows only where they exclude each other anyway, and keep out the same sizes.
      for (const group of Map.groupBy(blockers, ({ op }) => (capacity === 1 ? keptOut(op).join() : op)).values()) {
        const excluded = keptOut(group[0].op);
        const rivals = stays[neighbour].filter(({ op }) => excluded.includes(size[op]));
        limitOverlap(
          model,
          network,
          [...group.map((stay) => claim(stay, places)), ...rivals.map((stay) => claim(stay, 1))],
          places,
        );
      }
    }
  }
}

/** The flights' weighted tardiness, summed or the worst. Gates are charged for where their variables are made. */
function minimiseTardiness(model: Model, network: Network): void {
  const worst = network.pools.problem.scenario.rules.aggregate === 'max' ? model.continuous(0, Infinity) : undefined;
  if (worst !== undefined) model.charge([[worst, 1]]);
  for (const flightClass of network.classes) {
    if (worst === undefined) model.charge(tardinessOf(network, flightClass));
    else model.atMost([...tardinessOf(network, flightClass), [worst, -1]], 0);
  }
}

interface Claim {
  stay: Stay;
  from: number;
  to: number;
  weight: number;
}

/** One row for each largest set of claims that overlap, unless too few aircraft are behind them to break it. */
function limitOverlap(model: Model, { classSize }: Network, claims: Claim[], capacity: number): void {
  for (const present of largestOverlaps(claims)) {
    const most = new Map<number, number>();
    for (const { stay, weight } of present)
      most.set(stay.op, Math.max(most.get(stay.op) ?? 0, weight * classSize[stay.op]));
    if ([...most.values()].reduce((a, b) => a + b) <= capacity) continue;
    model.atMost(
      present.map(({ stay, weight }): Term => [stay.variable, weight]),
      capacity,
    );
  }
}
