import type { Scenario } from '../model/scenario.ts';
import { isRemote, isStandsOnly } from '../model/stay.ts';
import { plural } from '../model/words.ts';
import {
  type Difference,
  type ImportReport,
  type MovementCount,
  PAIRINGS,
  type Pairing,
  ROW_OUTCOMES,
  type RowOutcome,
} from './importing.ts';

/** The sentences of an import's report, which the command line and the dialog share. */

export function describeRows({ rows }: ImportReport): string {
  const outcomes = Object.keys(ROW_OUTCOMES) as RowOutcome[];
  const total = outcomes.reduce((sum, outcome) => sum + rows[outcome], 0);
  const shown = outcomes.filter(
    (outcome) => rows[outcome] > 0 || (outcome !== 'otherStation' && outcome !== 'surface'),
  );
  return `${plural(total, 'row')}: ${shown.map((outcome) => `${rows[outcome].toLocaleString('en')} ${ROW_OUTCOMES[outcome]}`).join(', ')}`;
}

function describeCount({ arrivals, departures }: MovementCount): string {
  return `${plural(arrivals, 'arrival')}, ${plural(departures, 'departure')}`;
}

export function describeMovements({ onDate, broughtAlong, station, until }: ImportReport, { day }: Scenario): string[] {
  const total = ({ arrivals, departures }: MovementCount): number => arrivals + departures;
  const whole = {
    arrivals: onDate.arrivals + broughtAlong.arrivals,
    departures: onDate.departures + broughtAlong.departures,
  };
  return [
    `${plural(total(onDate), 'movement')} ${until ? `from ${day.date} to ${until}` : `on ${day.date}`}${station ? ` at ${station}` : ''}: ${describeCount(onDate)}`,
    ...(total(broughtAlong) > 0
      ? [`With ${total(broughtAlong)} more beyond ${until ? 'their' : 'its'} midnights: ${describeCount(whole)}`]
      : []),
  ];
}

export function describeFlights({ turns, flights }: ImportReport): string {
  const ways = (Object.keys(PAIRINGS) as Pairing[]).filter((way) => turns[way] > 0);
  const used = ways.map((way) => `${turns[way].toLocaleString('en')} ${PAIRINGS[way]}`);
  const { all, arrivalOnly, departureOnly, overMidnight } = flights;
  const nights = overMidnight > 0 ? `; ${overMidnight.toLocaleString('en')} on the ground over a midnight` : '';
  const whole = `${plural(all - arrivalOnly - departureOnly, 'turn')}${used.length > 0 ? ` (${used.join(', ')})` : ''}`;
  return `${plural(all, 'flight')}: ${whole}, ${arrivalOnly} arrival-only, ${departureOnly} departure-only${nights}`;
}

export function describeLayout({ listedGates }: ImportReport, { airport, rules }: Scenario): string {
  const listed = listedGates > 0 ? ` (${listedGates} from the gate list)` : '';
  const remote = airport.gates.filter(isRemote).length;
  const gates = `${plural(airport.gates.length, 'gate')}${listed}${remote > 0 ? `, ${remote} of them remote` : ''}`;
  if (isStandsOnly(rules)) return gates;
  return `${plural(airport.runways.length, 'runway')}, ${plural(airport.lanes.length, 'lane')}, ${gates}`;
}

export function describeDifference({ added, changed, removed, unchanged, pinsKept, pinsDropped }: Difference): string {
  const flights = `${added.length} added, ${changed.length} changed, ${removed.length} removed, ${unchanged} unchanged`;
  return `${flights}; ${plural(pinsKept, 'pin')} kept, ${pinsDropped.length} dropped`;
}
