import { gateOf, type Problem, partOf, type Routes, runwayOf } from './problem.ts';

/** Taxi routes between resources, as a problem has them, or between pools. */
export interface RouteMap {
  routes: { taxiIn: Routes; taxiOut: Routes };
  /** The placeholder of a towed stay. */
  towed: number;
}

export function routeSeconds(
  problem: Problem,
  { routes }: RouteMap,
  taxi: number,
  runway: number,
  gate: number,
): number {
  const { width, seconds } = problem.task[taxi] === 'taxiIn' ? routes.taxiIn : routes.taxiOut;
  return seconds[runway * width + gate] || problem.unlistedTaxi[taxi];
}

export function routeCharge(
  problem: Problem,
  { routes }: RouteMap,
  taxi: number,
  runway: number,
  gate: number,
): number {
  const { width, charge } = problem.task[taxi] === 'taxiIn' ? routes.taxiIn : routes.taxiOut;
  return charge[runway * width + gate];
}

/** Where `places` has the aircraft at the gate end of a taxi task: on the whole stay's stand, or on a part's. */
export function standOfRoute(problem: Problem, { towed }: RouteMap, places: Int32Array, taxi: number): number {
  const place = places[gateOf(problem, taxi)];
  return place === towed ? places[partOf(problem, taxi)] : place;
}

/** How long the taxi task lasts and what it pays, given where the others are. A partial plan gets the usual time. */
export function routeIn(
  problem: Problem,
  map: RouteMap,
  places: Int32Array,
  taxi: number,
): { seconds: number; charge: number } {
  const [runway, gate] = [places[runwayOf(problem, taxi)], standOfRoute(problem, map, places, taxi)];
  if (runway < 0 || gate < 0) return { seconds: problem.unlistedTaxi[taxi], charge: 0 };
  return {
    seconds: routeSeconds(problem, map, taxi, runway, gate),
    charge: routeCharge(problem, map, taxi, runway, gate),
  };
}
