import type { Remark } from '../../domain/contract/importing.ts';
import { nameRows } from '../../domain/reports/wording.ts';
import { squash } from '../cells/text.ts';
import { designatorKey } from '../cells/words.ts';
import type { Ledger } from './ledger.ts';
import type { Movement, Visit } from './visits.ts';

/** More flights than ever share a minute and a route; it keeps a file of thousands that do from taking long. */
const MOST_RIVALS = 20;

/**
 * Keeps one visit for each aircraft that several rows list: codeshares and repeats. Rows that agree only on the time
 * and the other airport may as well be rival airlines' flights, so they stay apart unless the planner says otherwise.
 */
export function mergeCodeshares(
  visits: readonly Visit[],
  mergeLookalikes: boolean,
  ledger: Ledger,
  notes: Remark[],
): Visit[] {
  const seen = new Set<string>();
  const byRoute = new Map<string, Movement[]>();
  const distinct: Visit[] = [];
  const lookalikes: number[] = [];

  for (const visit of visits.toSorted((a, b) => standing(a.movements[0]) - standing(b.movements[0]))) {
    const [movement] = visit.movements;
    const times = visit.movements.map(({ side, time }) => `${side} ${time}`).join();
    const keys = identitiesOf(movement).map((identity) => `${times} ${identity}`);
    const route = `${times} ${movement.airport}`;
    const rivals = movement.airport === '' ? [] : (byRoute.get(route) ?? []);
    const alike = rivals.filter((rival) => couldBeOneAircraft(movement, rival));
    const looksAlike = alike.length > 0;
    const isConfirmed =
      mergeLookalikes ||
      movement.isMarketed ||
      (movement.stand !== '' && alike.some(({ stand }) => stand === movement.stand));

    if (keys.some((key) => seen.has(key)) || (looksAlike && isConfirmed)) {
      if (visit.movements.some(({ belongs }) => belongs)) ledger.record(movement.row, 'merged');
    } else {
      distinct.push(visit);
      byRoute.set(route, [movement, ...rivals].slice(0, MOST_RIVALS));
      if (looksAlike && movement.belongs) lookalikes.push(movement.row.number);
    }
    for (const key of keys) seen.add(key);
  }
  if (lookalikes.length > 0) {
    const text = `Kept as flights of their own, though another airline has the same time and route: ${nameRows(lookalikes.sort((a, b) => a - b))}.`;
    notes.push({ text, setting: 'mergeLookalikes' });
  }
  return distinct;
}

/** The lowest is taken to operate: a row that lists the others or, where nothing says, the lowest flight number. */
function standing({ isMarketed, isCancelled, aliases, flight }: Movement): number {
  const doubts = [isMarketed, isCancelled, aliases.length === 0].reduce((sum, doubt) => 2 * sum + Number(doubt), 0);
  return doubts * 100_000 + (flight?.number ?? 0);
}

function identitiesOf({ turnName, flight, aliases, registration, airport }: Movement): string[] {
  if (turnName !== '') return [`turn ${turnName}`];
  const flights = [...(flight ? [flight] : []), ...aliases].map((designator) => `flight ${designatorKey(designator)}`);
  return [...flights, ...(registration === '' ? [] : [`aircraft ${squash(registration)}`])].map(
    (name) => `${name} ${airport}`,
  );
}

function couldBeOneAircraft(a: Movement, b: Movement): boolean {
  const agree = (field: 'registration' | 'aircraftType' | 'stand'): boolean =>
    a[field] === '' || b[field] === '' || squash(a[field]) === squash(b[field]);
  const areDifferentAirlines = (a.flight?.airline ?? a.airline) !== (b.flight?.airline ?? b.airline);
  return (
    a.mapped.shape !== 'turns' &&
    areDifferentAirlines &&
    agree('registration') &&
    agree('aircraftType') &&
    agree('stand')
  );
}
