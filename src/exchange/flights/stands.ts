import type { Remark } from '../../domain/contract/importing.ts';
import type { Flight, Gate, Scenario, TowPin } from '../../domain/model/scenario.ts';
import { MAX_TOWS, positionOf, scheduledStay, shortestPart } from '../../domain/model/stay.ts';
import { sizeOf } from '../../domain/model/visit.ts';
import type { Assignment, Tow } from '../../domain/plan/plan.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { towRefusal } from '../../domain/rules/towing.ts';
import { squash } from '../cells/text.ts';
import type { ImportedFlight } from './make-flights.ts';
import type { ListedTow } from './visits.ts';

/** The files' stands and tows, as a plan and as the pins that would fix it. */
export interface ListedPlan {
  stands: Assignment[];
  tows: Tow[];
  towPins: TowPin[];
}

/** `B02`, `b-2` and `B2` are one stand. */
function standKey(name: string): string {
  return squash(name).replace(/(?<!\d)0+(?=\d)/g, '');
}

/** Finds the stands and tows that the files list at the airport, and keeps count of those that cannot be given. */
export class ListedStands {
  private readonly unknown = new Set<string>();
  private readonly unsuitable = new Set<string>();
  private readonly untowable = new Set<string>();
  private readonly retimed = new Set<string>();

  /** Each flight's stands in the files, at its scheduled time. */
  planFor(imported: readonly ImportedFlight[], scenario: Scenario): ListedPlan {
    const { airport } = scenario;
    const exact = new Map(airport.gates.map((gate) => [gate.id, gate]));
    const alike = new Map(airport.gates.map((gate) => [standKey(gate.id), gate]));
    const plan: ListedPlan = { stands: [], tows: [], towPins: [] };

    for (const { flight, stand, tows: listed } of imported) {
      const stay = stand === '' ? undefined : scheduledStay(scenario, flight);
      if (!stay) continue;
      const find = (name: string, part: number, tows: number): Gate | undefined => {
        const gate = exact.get(name) ?? alike.get(standKey(name));
        const reason = gate && refusal(airport, gate, flight, 'gate', positionOf(part, tows));
        if (!gate && name !== '') this.unknown.add(name);
        if (reason) this.unsuitable.add(`${flight.id} (${gate.id} ${reason})`);
        return reason ? undefined : gate;
      };
      const tows = this.possibleTows(scenario, flight, stand, listed ?? []);
      const [first, ...later] = [stand, ...tows.map(({ to }) => to)].map((name, i) => find(name, i, tows.length));
      if (!first) continue;
      plan.stands.push({ flight: flight.id, task: 'gate', resource: first.id, start: stay.start });
      if (!listed || (tows.length === 0 && towRefusal(scenario, flight))) continue;

      const starts = legalStarts(scenario, flight, tows);
      const isAsListed = (i: number): boolean => Math.abs(starts[i] - (tows[i].start ?? Infinity)) < 60;
      if (tows.some(({ start }, i) => start !== undefined && !isAsListed(i))) this.retimed.add(flight.id);
      plan.towPins.push({
        flight: flight.id,
        tows: later.map((gate, i) => ({ ...(isAsListed(i) && { start: starts[i] }), ...(gate && { to: gate.id }) })),
      });
      if (later.every((gate) => gate !== undefined))
        plan.tows.push(...later.map((gate, i) => ({ flight: flight.id, start: starts[i], to: gate.id })));
    }
    return plan;
  }

  note(notes: Remark[]): void {
    const lists: [string, Set<string>][] = [
      ['Stands that the airport does not have were not used', this.unknown],
      ['Stands that do not suit their flight were not used', this.unsuitable],
      ['Tows that the rules do not allow were not used', this.untowable],
      ["Tows that leave less time on stand than the aircraft's size needs were moved", this.retimed],
    ];
    for (const [text, items] of lists) if (items.size > 0) notes.push({ text: `${text}: ${listSome([...items])}.` });
  }

  /** Of more tows than a stay may have, the first and the last are kept. */
  private possibleTows(scenario: Scenario, flight: Flight, stand: string, listed: readonly ListedTow[]): ListedTow[] {
    const moves = (tows: readonly ListedTow[]): ListedTow[] =>
      tows.filter(({ to }, i) => to === '' || standKey(to) !== standKey(tows[i - 1]?.to ?? stand));
    const tows = moves(listed);
    const tooMany = tows.length > MAX_TOWS ? `a stay has at most ${MAX_TOWS}` : undefined;
    const refused = tows.length > 0 ? towRefusal(scenario, flight) : undefined;
    if (refused ?? tooMany) this.untowable.add(`${flight.id} (${refused ?? tooMany})`);
    if (refused) return [];
    return tooMany ? moves([tows[0], tows[tows.length - 1]]) : tows;
  }
}

/**
 * The starts of tows nearest to the wanted ones that leave each part of the scheduled stay its time on stand. Where
 * none is wanted, the last tow goes late and one before it early.
 */
export function legalStarts(scenario: Scenario, flight: Flight, wanted: readonly { start?: number }[]): number[] {
  const { towing } = sizeOf(scenario.airport, flight);
  const { start, end } = scheduledStay(scenario, flight) ?? { start: 0, end: 0 };
  const duration = scenario.rules.towing?.duration ?? 0;
  const lastStart = end - shortestPart(towing, flight, 'last') - duration;
  let earliest = start + shortestPart(towing, flight, 'first');
  return wanted.map((tow, i) => {
    const time = tow.start ?? (i < wanted.length - 1 ? -Infinity : Infinity);
    const legal = Math.max(earliest, Math.min(time, lastStart - (wanted.length - 1 - i) * (duration + 1)));
    earliest = legal + duration + 1;
    return legal;
  });
}
