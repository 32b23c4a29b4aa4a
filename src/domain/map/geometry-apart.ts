import type { Scenario } from '../model/scenario.ts';

/** For the solver's processes, which have no use for a megabyte of outlines. */
export function withoutGeometry(scenario: Scenario): Scenario {
  const { map } = scenario.airport;
  return map?.geometry
    ? { ...scenario, airport: { ...scenario.airport, map: { ...map, geometry: undefined } } }
    : scenario;
}
