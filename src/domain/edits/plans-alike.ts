import { placementCost } from '../costs/index.ts';
import { isSame } from '../model/is-same.ts';
import type { Flight, Scenario } from '../model/scenario.ts';
import { POSITIONS } from '../model/stay.ts';
import { refusal } from '../rules/permissions.ts';

/** Fields that describe a day to people. They reach a plan only through what a stand costs or refuses. */
const DESCRIPTIONS: ReadonlySet<string> = new Set([
  'name',
  'date',
  'timeZone',
  'types',
  'wake',
  'cancelled',
  'airline',
  'arrivalNumber',
  'departureNumber',
  'registration',
  'aircraftType',
  'origin',
  'destination',
  'tags',
  'note',
  'map',
  'place',
  'end',
]);

/** Every plan is as valid, and costs as much, for the one as for the other. */
export function plansAlike(a: Scenario, b: Scenario): boolean {
  // A stand rule selects by descriptions, so inside one they count.
  const selectors = ({ airport }: Scenario): unknown => (airport.standRules ?? []).map(({ flights }) => flights);
  if (!isSame(asPlanned(a), asPlanned(b), DESCRIPTIONS) || !isSame(selectors(a), selectors(b))) return false;
  return a.day.flights.every((flight, index) => {
    const other = b.day.flights[index];
    return isSame(flight, other) || isSame(standPrices(a, flight), standPrices(b, other));
  });
}

/** The airport's closures reach a plan only through their copies in the day. */
function asPlanned(scenario: Scenario): Scenario {
  return { ...scenario, airport: { ...scenario.airport, closures: undefined } };
}

/** Asks the rules and the costs themselves, so that a new one needs no mention here. */
function standPrices(scenario: Scenario, flight: Flight): number[] {
  return scenario.airport.gates.flatMap((gate) =>
    POSITIONS.map((position) =>
      refusal(scenario.airport, gate, flight, 'gate', position)
        ? Infinity
        : placementCost({ flight, gate, position }, scenario),
    ),
  );
}
