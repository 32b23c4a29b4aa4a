import { dice } from '../random-days/dice.ts';
import { type RandomDay, randomScenario } from '../random-days/plain.ts';
import { extremeScenario, towingScenario } from '../random-days/variations.ts';

const KINDS = Object.entries({ plain: randomScenario, extreme: extremeScenario, towing: towingScenario });
const FLIGHTS = { least: 5, most: 16 };
/** With needs, pins and deadlines as hard as on a day of four flights, most days would be plainly impossible. */
const MOST_PINS = 2;

export function soakDay(seed: number): RandomDay & { kind: string } {
  const { between } = dice(seed + 0x10000);
  const [kind, make] = KINDS[seed % KINDS.length];
  const count = between(FLIGHTS.least, FLIGHTS.most);
  const { scenario, baseline } = make(seed, {
    mostFlights: count,
    mostTasks: Infinity,
    lastArrival: count * between(1, 4),
  });
  const { flights } = scenario.day;
  scenario.name = `Soak day ${seed}`;
  scenario.airport.gates[0].offers = ['Schengen'];
  scenario.pins = scenario.pins.slice(0, between(0, MOST_PINS));
  scenario.towPins &&= scenario.towPins.slice(0, between(0, 1));
  for (const flight of flights.filter(({ latest }) => latest).slice(MOST_PINS)) delete flight.latest;
  return { kind, scenario, baseline };
}
