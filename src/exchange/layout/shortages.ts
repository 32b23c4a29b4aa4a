import type { Remark } from '../../domain/contract/importing.ts';
import type { Airport, Rules } from '../../domain/model/scenario.ts';
import { unplacedCostOf } from '../../domain/model/stay.ts';
import { plural } from '../../domain/model/words.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import type { LocalDays } from '../flights/local-days.ts';
import { type Demand, peakOf } from './stand-demand.ts';

/** Points out flights that no stand suits, and a time at which more aircraft are on the ground than fit. */
export function noteShortages(
  demand: readonly Demand[],
  { airport, rules, days }: { airport: Airport; rules: Rules; days: LocalDays },
  notes: Remark[],
): void {
  const mayGoWithout = unplacedCostOf(rules) !== undefined;
  const stranded = demand.filter(({ atGates }) =>
    atGates.some(({ flight, position }) =>
      airport.gates.every((gate) => refusal(airport, gate, flight, 'gate', position)),
    ),
  );
  if (stranded.length > 0) {
    const names = listSome([...new Set(stranded.map(({ flight }) => flight.id))]);
    const outcome = mayGoWithout ? 'They will be left without a stand' : 'The day cannot be planned';
    notes.push({ text: `No gate takes the size or offers the needs of ${names}. ${outcome} until one does.` });
  }

  const places = airport.gates.reduce((sum, { capacity = 1 }) => sum + capacity, 0);
  const { count, at } = peakOf(demand.flatMap(({ stay }) => stay ?? []));
  if (count <= places) return;
  const when = days.clock.toLocal(at).toFormat("HH:mm 'on' d LLLL");
  const outcome = mayGoWithout
    ? 'some will be left without a stand'
    : 'flights must wait, or the day cannot be planned';
  notes.push({
    text: `At ${when}, ${count.toLocaleString('en')} aircraft need a stand and the airport has ${plural(places, 'place')}, so ${outcome}. Add parking to the layout, or let long stays be towed away.`,
    setting: 'maxStay',
  });
}
