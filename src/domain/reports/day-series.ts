import { isRemote } from '../model/stay.ts';
import { KIND_OF_TASK, TASKS } from '../model/tasks.ts';
import type { Schedule, Use } from '../plan/schedule.ts';
import { gatesBlockedBy } from '../rules/sharing.ts';
import { flightDelay } from './figures.ts';
import { type Wait, waitsIn } from './waits.ts';

/** Named values over time. Each holds from its time until the next. */
export interface Series<Name extends string> {
  times: number[];
  values: Record<Name, number[]>;
}

interface Amount<Name> {
  at: number;
  name: Name;
  amount: number;
}

const QUARTER_HOUR = 900;
const HOUR = 3600;

export function runwayMovements({ uses }: Schedule): Series<'landing' | 'takeoff'> {
  const movements = uses.flatMap(({ task, start }) =>
    task === 'landing' || task === 'takeoff' ? [{ at: start, name: task, amount: 1 }] : [],
  );
  return sumsPer(QUARTER_HOUR, ['landing', 'takeoff'], movements);
}

const DELAY_CAUSES = ['inbound', 'runways', 'lanes', 'gates', 'closure', 'choice'] as const;
export type DelayCause = (typeof DELAY_CAUSES)[number];

/** Each flight's delay, in the hour that its latest task was due. The whole adds up to the day's total delay. */
export function delayByCause(schedule: Schedule): Series<DelayCause> {
  const waitsOf = waitsIn(schedule);
  const shares = [...schedule.byFlight]
    .filter(([, visit]) => flightDelay(visit) > 0)
    .flatMap(([flight, visit]) => shareOutDelay(visit, waitsOf(flight)));
  return sumsPer(HOUR, DELAY_CAUSES, shares);
}

/** The last waits answer for the delay: slack in the schedule has absorbed any before them. */
function shareOutDelay(visit: readonly Use[], waits: readonly Wait[]): Amount<DelayCause>[] {
  const latest = visit.reduce((worst, use) => (use.tardiness > worst.tardiness ? use : worst));
  const waited = Math.max(0, Math.min(latest.tardiness, latest.start - latest.earliest));
  const shares: Amount<DelayCause>[] = [{ at: latest.due, name: 'inbound', amount: latest.tardiness - waited }];
  let unexplained = waited;
  for (const wait of waits.toReversed()) {
    if (TASKS.indexOf(wait.use.task) > TASKS.indexOf(latest.task)) continue;
    const amount = Math.min(unexplained, wait.seconds);
    shares.push({ at: latest.due, name: causeOf(wait), amount });
    unexplained -= amount;
  }
  return shares;
}

function causeOf({ use, cause: { kind } }: Wait): DelayCause {
  if (kind === 'closure') return kind;
  return kind === 'pin' || kind === 'held' ? 'choice' : KIND_OF_TASK[use.task];
}

type GateCount = 'inUse' | 'available' | 'remote';

/** Remote stands are counted apart. A gate is not available while it is closed or blocked by a neighbour. */
export function gateUse({ scenario: { airport, day }, uses }: Schedule): Series<GateCount> {
  const stays = uses.filter(({ task }) => task === 'gate');
  const blocked = stays.flatMap(({ resource, flight, start, end }) =>
    gatesBlockedBy(resource, flight.size).map((gate) => ({ resource: gate, from: start, to: end })),
  );
  const outages = Map.groupBy([...day.closures, ...blocked], ({ resource }) => resource);
  const contactGates = airport.gates.filter((gate) => !isRemote(gate));
  const changes = [
    ...stays.flatMap(({ resource, start, end }) => during(start, end, isRemote(resource) ? 'remote' : 'inUse', 1)),
    ...contactGates.flatMap(({ id, capacity = 1 }) =>
      merged(outages.get(id) ?? []).flatMap(({ from, to }) => during(from, to, 'available', -capacity)),
    ),
  ];
  const available = contactGates.reduce((sum, { capacity = 1 }) => sum + capacity, 0);
  return runningTotals({ inUse: 0, remote: 0, available }, changes);
}

/** Tows under way. Each takes a tug. */
export function tugUse({ tows }: Schedule): Series<'inUse'> {
  return runningTotals(
    { inUse: 0 },
    tows.flatMap(({ from, to }) => during(from.end, to.start, 'inUse', 1)),
  );
}

function during<Name extends string>(from: number, to: number, name: Name, amount: number): Amount<Name>[] {
  return [
    { at: from, name, amount },
    { at: to, name, amount: -amount },
  ];
}

function merged(spans: readonly { from: number; to: number }[]): { from: number; to: number }[] {
  const result: { from: number; to: number }[] = [];
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else result.push({ from, to });
  }
  return result;
}

function runningTotals<Name extends string>(
  initial: Record<Name, number>,
  changes: readonly Amount<Name>[],
): Series<Name> {
  const names = Object.keys(initial) as Name[];
  const values = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>;
  const series: Series<Name> = { times: [], values };
  const totals = { ...initial };
  const byTime = Map.groupBy(
    changes.toSorted((a, b) => a.at - b.at),
    ({ at }) => at,
  );
  for (const [time, together] of byTime) {
    for (const { name, amount } of together) totals[name] += amount;
    series.times.push(time);
    for (const name of names) series.values[name].push(totals[name]);
  }
  return series;
}

/** It ends with an empty period, so that the last values have an end too. */
function sumsPer<Name extends string>(
  period: number,
  names: readonly Name[],
  amounts: readonly Amount<Name>[],
): Series<Name> {
  const periods = amounts.map(({ at }) => Math.floor(at / period));
  const first = periods.reduce((least, other) => Math.min(least, other), Infinity);
  const length = periods.reduce((most, other) => Math.max(most, other - first + 2), 0);
  const values = Object.fromEntries(names.map((name) => [name, Array(length).fill(0)])) as Record<Name, number[]>;
  for (const [index, { name, amount }] of amounts.entries()) values[name][periods[index] - first] += amount;
  return { times: Array.from({ length }, (_, index) => (first + index) * period), values };
}
