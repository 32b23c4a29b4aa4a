import type { Database } from 'better-sqlite3';
import {
  type Closure,
  type Flight,
  type Pin,
  type Rules,
  SCENARIO_VERSION,
  type TowPin,
} from '../../domain/model/scenario.ts';
import { TASKS } from '../../domain/model/tasks.ts';
import type { Assignment, NoPlan, SolvedPlan, Tow } from '../../domain/plan/plan.ts';
import type { LayoutStore } from './layout-store.ts';
import type { DayRecord } from './records.ts';
import { type RowsOf, readRows, Table, writeRows } from './table.ts';

interface DayRow {
  airportId: number;
  parentId?: number | null;
  layoutId: number;
  revision: number;
  name: string;
  date: string;
  failure?: NoPlan | null;
  baselineVersion?: number;
}

type DayTables = {
  days: Table<DayRow>;
  rules: Table<Rules>;
  flights: Table<Flight & { isCancelled: number }>;
  closures: Table<Closure>;
  pins: Table<Pin>;
  towPins: Table<TowPin>;
  plans: Table<Omit<SolvedPlan, 'assignments' | 'tows'> & { isCurrent: number }>;
  assignments: Table<Assignment>;
  tows: Table<Tow>;
  baseline: Table<Assignment>;
  baselineTows: Table<Tow>;
};

/** Days and what-ifs, to rows and back. */
export class DayStore {
  private readonly tables: DayTables;
  private readonly layouts: LayoutStore;

  constructor(database: Database, layouts: LayoutStore) {
    this.layouts = layouts;
    this.tables = {
      days: new Table(database, 'days'),
      rules: new Table(database, 'rules'),
      flights: new Table(database, 'flights'),
      closures: new Table(database, 'closures'),
      pins: new Table(database, 'pins'),
      towPins: new Table(database, 'tow_pins'),
      plans: new Table(database, 'plans'),
      assignments: new Table(database, 'assignments'),
      tows: new Table(database, 'tows'),
      baseline: new Table(database, 'baseline_assignments'),
      baselineTows: new Table(database, 'baseline_tows'),
    };
  }

  read(id: number): DayRecord | null {
    const { days, rules, closures, pins, towPins, plans, assignments, tows, baseline, baselineTows, ...rows } =
      readRows(this.tables, id);
    if (days.length === 0) return null;
    const { airportId, parentId = null, layoutId, revision, name, date, failure = null, baselineVersion } = days[0];
    const [flights, cancelled] = [0, 1].map((wanted) =>
      rows.flights.flatMap(({ isCancelled, ...flight }) => (isCancelled === wanted ? [flight] : [])),
    );
    const [plan = null] = plans.map(({ isCurrent: _, ...figures }) => ({
      ...figures,
      assignments: inFlightOrder(assignments, flights),
      ...(tows.length > 0 && { tows }),
    }));
    return {
      id,
      airportId,
      parentId,
      revision,
      scenario: {
        version: SCENARIO_VERSION,
        name,
        airport: this.layouts.read(layoutId),
        day: { date, flights, closures, cancelled },
        rules: { ...rules[0], circlingLimit: rules[0].circlingLimit ?? null },
        pins,
        ...(towPins.length > 0 && { towPins }),
      },
      plan,
      planIsCurrent: plans[0]?.isCurrent === 1,
      baseline: baseline.length > 0 ? inFlightOrder(baseline, flights) : null,
      baselineTows: baselineTows.length > 0 ? baselineTows : undefined,
      baselineVersion,
      failure,
    };
  }

  write(id: number, before: DayRecord | null, after: DayRecord | null): void {
    if ((before ?? after)?.parentId) this.layouts.write(id, before?.scenario.airport, after?.scenario.airport);
    writeRows(this.tables, id, before && toRows(before), after && toRows(after));
  }
}

function toRows(record: DayRecord): RowsOf<DayTables> {
  const { id, airportId, parentId, revision, scenario, plan, baseline, baselineVersion, failure } = record;
  const { date, flights, cancelled, closures } = scenario.day;
  const layoutId = parentId === null ? airportId : id;
  const isCurrent = Number(record.planIsCurrent);
  return {
    days: [{ airportId, parentId, layoutId, revision, name: scenario.name, date, failure, baselineVersion }],
    rules: [scenario.rules],
    flights: [flights, cancelled].flatMap((list, isCancelled) => list.map((flight) => ({ ...flight, isCancelled }))),
    closures,
    pins: scenario.pins,
    towPins: scenario.towPins ?? [],
    plans: plan
      ? [
          {
            status: plan.status,
            objective: plan.objective,
            bound: plan.bound,
            givenNeighbours: plan.givenNeighbours,
            isCurrent,
          },
        ]
      : [],
    assignments: plan?.assignments ?? [],
    tows: plan?.tows ?? [],
    baseline: baseline ?? [],
    baselineTows: record.baselineTows ?? [],
  };
}

function inFlightOrder(assignments: Assignment[], flights: Flight[]): Assignment[] {
  const places = new Map(flights.map(({ id }, place) => [id, place]));
  const rank = ({ flight, task }: Assignment): number =>
    (places.get(flight) ?? flights.length) * TASKS.length + TASKS.indexOf(task);
  return assignments.sort((a, b) => rank(a) - rank(b));
}
