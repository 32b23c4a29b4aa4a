import { SizeTable } from '../../domain/aircraft/size-table.ts';
import { BUSSING_RULE, REMOTE_TAG } from '../../domain/model/presets.ts';
import type { Airport, Flight, Gate } from '../../domain/model/scenario.ts';
import { isRemote, type Position, positionOf, rolesOf } from '../../domain/model/stay.ts';
import { needsOf, refusal } from '../../domain/rules/permissions.ts';
import { REMOTE_COST } from './gate-list.ts';
import { type Demand, type Part, peakOf } from './stand-demand.ts';

const PIERS = 'ABCDEFGHJKLMNPQSTUVWXYZ';
const GATES_PER_PIER = 20;
/** Beyond the rules' buffer, so that a delay or an edit does not at once cost a flight its gate. */
const SLACK = 600;

type Use = { flight: Flight; position: Position };

/**
 * The stands that the files list or name, and those to add. Added gates take every arrival and departure at its
 * scheduled time, with long stays towed in between; remote stands take the aircraft for which they have no room.
 */
export function proposeStands(airport: Airport, demand: readonly Demand[]): { named: Gate[]; added: Gate[] } {
  const sizes = new SizeTable(airport);
  const hasList = airport.gates.length > 0;
  const named = hasList ? airport.gates : namedStands(demand, sizes);
  const toPlace = demand.filter(({ stand }) => hasList || stand === '');
  const atGates = toPlace.flatMap((own) => own.atGates.map((part) => ({ ...part, to: part.to + SLACK })));
  const gates = hasList ? [] : gatesFor(airport, atGates, sizes, named.length > 0);

  const stays = demand.flatMap(({ stay }) => stay ?? []);
  const parked = peakOf(leftOver(airport, stays, [...named, ...gates])).count;
  const count = parked + (hasList ? 0 : Math.ceil((named.length + gates.length) / 10));
  const parking = { ...offersFor(stays), remote: true, cost: REMOTE_COST };
  // Each has a name of its own, so that a tug is sent to one place and finds the aircraft there the next day.
  const remote = Array.from({ length: count }, (_, i) => ({
    id: `${named.length > 0 ? 'Remote ' : 'R'}${i + 1}`,
    ...parking,
  }));
  return { named, added: [...gates, ...remote] };
}

/** Makes passengers count against remote stands, so that the fullest flights get the piers. */
export function withBussing(airport: Airport): Airport {
  if (!airport.gates.some(isRemote)) return airport;
  const gates = airport.gates.map((gate) =>
    isRemote(gate) ? { ...gate, offers: [...new Set([...(gate.offers ?? []), REMOTE_TAG])] } : gate,
  );
  return { ...airport, gates, standRules: [...(airport.standRules ?? []), BUSSING_RULE] };
}

/** A stand that aircraft are only towed to and from is taken to be remote. */
function namedStands(demand: readonly Demand[], sizes: SizeTable): Gate[] {
  const uses = demand.flatMap(({ flight, stand, tows = [] }) =>
    [stand, ...tows.map(({ to }) => to)].map((id, part) => ({ id, flight, position: positionOf(part, tows.length) })),
  );
  const byStand = Map.groupBy(uses, ({ id }) => id);
  byStand.delete('');
  const gates = [...byStand].map(([id, own]) => {
    const isParking = own.every(({ flight, position }) => rolesOf(flight, position)[0] === 'parking');
    return { ...gateFor(id, own, sizes), ...(isParking && { remote: true, cost: REMOTE_COST }) };
  });
  return gates.sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
}

function offersFor(uses: readonly Use[]): Pick<Gate, 'offers'> {
  const offers = [...new Set(uses.flatMap(({ flight, position }) => needsOf(flight, rolesOf(flight, position))))];
  return offers.length > 0 ? { offers } : {};
}

function gateFor(id: string, uses: readonly Use[], sizes: SizeTable): Gate {
  const used = new Set(uses.map(({ flight }) => flight.size));
  return { id, sizes: sizes.upTo([sizes.usual, ...used]), ...offersFor(uses) };
}

/** Gates that offer the same stand together, and among them those for larger aircraft come last. */
function gatesFor(airport: Airport, parts: readonly Part[], sizes: SizeTable, areExtra: boolean): Gate[] {
  const gates: Gate[] = [];
  leftOver(airport, parts, [], (part) => {
    gates.push(gateFor('', [part], sizes));
    return gates[gates.length - 1];
  });
  const kindOf = ({ offers = [] }: Gate): string => offers.toSorted().join();
  gates.sort((a, b) => kindOf(a).localeCompare(kindOf(b), 'en') || bySize(a, b));
  // Beside an airport's real stands, made-up ones must not pass for real.
  return gates.map((gate, i) => ({ ...gate, id: areExtra ? `Extra ${i + 1}` : pierName(i) }));
}

/** `A1` to `A20` make the first pier, `B1` to `B20` the next. */
function pierName(index: number): string {
  const pier = Math.min(Math.floor(index / GATES_PER_PIER), PIERS.length - 1);
  return `${PIERS[pier]}${index - pier * GATES_PER_PIER + 1}`;
}

function bySize(a: Gate, b: Gate): number {
  return (a.sizes?.length ?? Number.MAX_SAFE_INTEGER) - (b.sizes?.length ?? Number.MAX_SAFE_INTEGER);
}

/** Puts each part on the smallest free gate that suits it, or on one that `build` adds, and returns the rest. */
function leftOver(
  airport: Airport,
  parts: readonly Part[],
  gates: readonly Gate[],
  build?: (part: Part) => Gate,
): Part[] {
  const places = gates.map((gate) => ({ gate, takenUntil: [] as number[] }));
  const smallestFirst = (): unknown =>
    places.sort((a, b) => bySize(a.gate, b.gate) || (a.gate.offers?.length ?? 0) - (b.gate.offers?.length ?? 0));
  smallestFirst();
  return parts
    .toSorted((a, b) => a.from - b.from)
    .filter((part) => {
      const { flight, position, from, to } = part;
      const place = places.find(
        ({ gate, takenUntil }) =>
          (takenUntil.length < (gate.capacity ?? 1) || takenUntil[0] <= from) &&
          !refusal(airport, gate, flight, 'gate', position),
      );
      if (place) place.takenUntil = [...place.takenUntil.filter((until) => until > from), to].sort((a, b) => a - b);
      else if (build) {
        places.push({ gate: build(part), takenUntil: [to] });
        smallestFirst();
      }
      return !place && !build;
    });
}
