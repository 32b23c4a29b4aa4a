import { findTask } from '../../domain/model/find-task.ts';
import type { Airport, Flight, Gate, Rules } from '../../domain/model/scenario.ts';
import { KIND_OF_TASK, type ResourceKind } from '../../domain/model/tasks.ts';
import { type Step, stepsOf } from '../../domain/model/visit.ts';
import { takesSize } from '../../domain/rules/permissions.ts';
import type { ImportedFlight } from '../flights/make-flights.ts';
import { SizeTable } from '../flights/sizes.ts';
import { REMOTE_COST } from './gate-list.ts';

/** Runways are added until first come, first served keeps nobody waiting longer. */
const LONGEST_QUEUE = 600;
const PIERS = 'ABCDEFGHJKLMNPQSTUVWXYZ';
const GATES_PER_PIER = 20;

interface Interval {
  from: number;
  to: number;
}
type Stay = Interval & { flight: Flight };
type SizedStep = Step & { size: string };

/**
 * A layout with room for the traffic at its scheduled times. Gates that the airport has, from a gate list, are all
 * the gates it gets; otherwise it gets the stands that the flights name, and as many more as they need.
 */
export function proposeLayout(airport: Airport, imported: readonly ImportedFlight[], rules: Rules): Airport {
  const sizes = new SizeTable(airport);
  const steps = imported.flatMap(({ flight }) =>
    stepsOf(airport, flight).map((step) => ({ ...step, size: flight.size })),
  );
  const stepsOn = (kind: ResourceKind): SizedStep[] => steps.filter(({ task }) => KIND_OF_TASK[task] === kind);

  const hasList = airport.gates.length > 0;
  const named = hasList ? airport.gates : namedStands(imported, sizes);
  const toPlace = imported.filter(({ stand }) => hasList || stand === '');
  const stays = toPlace.flatMap(({ flight }) => stayOf(flight, airport, rules)).sort((a, b) => a.from - b.from);
  const added = hasList ? [] : gatesFor(stays, sizes, named.length > 0);
  const overflow = hasList ? peakOf(leftOver(stays, named)) : Math.ceil((named.length + added.length) / 10);
  const apron = {
    ...offersFor(imported.map(({ flight }) => flight)),
    id: 'Remote',
    capacity: overflow,
    cost: REMOTE_COST,
  };
  const taxiing = peakOf(
    stepsOn('lanes').map(({ earliest, duration }) => ({ from: earliest, to: earliest + duration })),
  );

  // Runways, lanes and gates share one set of names, in which the files' own come first.
  const taken = new Set(named.map(({ id }) => id));
  const freeName = (id: string): string => (taken.has(id) ? freeName(`${id}*`) : id);
  return {
    ...airport,
    runways: Array.from({ length: runwaysFor(stepsOn('runways'), airport) }, (_, i) => ({
      id: freeName(`RWY${i + 1}`),
    })),
    lanes: ['TWY1', 'TWY2'].map((id) => ({ id: freeName(id), capacity: Math.max(2, Math.ceil(taxiing / 2)) })),
    gates: [
      ...named,
      ...[...added, ...(overflow > 0 ? [apron] : [])].map((gate) => ({ ...gate, id: freeName(gate.id) })),
    ],
  };
}

function stayOf(flight: Flight, airport: Airport, rules: Rules): Stay[] {
  const steps = stepsOf(airport, flight);
  const gate = findTask(steps, 'gate');
  if (!gate) return [];
  const pushback = findTask(steps, 'taxiOut')?.earliest ?? gate.earliest + gate.duration;
  return [{ flight, from: gate.earliest, to: pushback + rules.gateBuffer }];
}

function namedStands(imported: readonly ImportedFlight[], sizes: SizeTable): Gate[] {
  const byStand = Map.groupBy(imported, ({ stand }) => stand);
  byStand.delete('');
  const gates = [...byStand].map(([id, users]) =>
    gateFor(
      id,
      users.map(({ flight }) => flight),
      sizes,
    ),
  );
  return gates.sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
}

function offersFor(flights: readonly Flight[]): Pick<Gate, 'offers'> {
  const offers = [...new Set(flights.flatMap(({ needs = [] }) => needs))];
  return offers.length > 0 ? { offers } : {};
}

function gateFor(id: string, flights: readonly Flight[], sizes: SizeTable): Gate {
  return { id, sizes: sizes.upTo([sizes.usual, ...flights.map(({ size }) => size)]), ...offersFor(flights) };
}

/** The gates for larger aircraft come last. */
function gatesFor(stays: readonly Stay[], sizes: SizeTable, areExtra: boolean): Gate[] {
  const gates: Gate[] = [];
  leftOver(stays, [], (flight) => {
    const gate = gateFor('', [flight], sizes);
    gates.push(gate);
    return gate;
  });
  // Beside an airport's real stands, made-up ones must not pass for real.
  return gates.sort(bySize).map((gate, i) => ({ ...gate, id: areExtra ? `Extra ${i + 1}` : pierName(i) }));
}

/** `A1` to `A20` make the first pier, `B1` to `B20` the next. */
function pierName(index: number): string {
  const pier = Math.min(Math.floor(index / GATES_PER_PIER), PIERS.length - 1);
  return `${PIERS[pier]}${index - pier * GATES_PER_PIER + 1}`;
}

function bySize(a: Gate, b: Gate): number {
  return (a.sizes?.length ?? Number.MAX_SAFE_INTEGER) - (b.sizes?.length ?? Number.MAX_SAFE_INTEGER);
}

/** Puts each stay on the smallest free gate that suits it, or on one that `build` adds, and returns the rest. */
function leftOver(stays: readonly Stay[], gates: readonly Gate[], build?: (flight: Flight) => Gate): Stay[] {
  const places = gates.map((gate) => ({ gate, takenUntil: [] as number[] }));
  return stays.filter(({ flight, from, to }) => {
    const isFree = ({ gate, takenUntil }: (typeof places)[number]): boolean =>
      takenUntil.length < (gate.capacity ?? 1) || takenUntil[0] <= from;
    const suitable = places.filter((place) => isFree(place) && suits(place.gate, flight));
    const [place] = suitable.sort((a, b) => bySize(a.gate, b.gate));
    if (place) place.takenUntil = [...place.takenUntil.filter((until) => until > from), to].sort((a, b) => a - b);
    else if (build) places.push({ gate: build(flight), takenUntil: [to] });
    return !place && !build;
  });
}

/** The most intervals that overlap. */
function peakOf(intervals: readonly Interval[]): number {
  const ends = intervals.map(({ to }) => to).sort((a, b) => a - b);
  let ended = 0;
  return intervals
    .map(({ from }) => from)
    .sort((a, b) => a - b)
    .reduce((peak, start, i) => {
      while (ends[ended] <= start) ended++;
      return Math.max(peak, i + 1 - ended);
    }, 0);
}

function runwaysFor(steps: SizedStep[], { separations }: Airport): number {
  const queue = steps
    .map(({ task, size, earliest, duration }) => {
      const behind = separations.filter(({ lead, leadSize }) => lead === task && leadSize === size);
      return { earliest, busy: Math.max(duration, ...behind.map(({ seconds }) => seconds)) };
    })
    .sort((a, b) => a.earliest - b.earliest);
  const isEnough = (count: number): boolean => {
    const freeAt = new Array<number>(count).fill(-Infinity);
    return queue.every(({ earliest, busy }, i) => {
      const start = Math.max(earliest, freeAt[i % count]);
      freeAt[i % count] = start + busy;
      return start - earliest <= LONGEST_QUEUE;
    });
  };
  let count = 1;
  while (!isEnough(count)) count++;
  return count;
}

function suits(gate: Gate, flight: Flight): boolean {
  return takesSize(gate, flight.size) && (flight.needs ?? []).every((need) => gate.offers?.includes(need));
}
