import type { Database } from 'better-sqlite3';
import type { AirportEntry, DayEntry } from '../../domain/contract/state.ts';

type DayRow = Omit<DayEntry, 'whatIfs'> & { holder: number };

const AIRPORTS = 'SELECT id, name FROM airports JOIN layouts USING (id) ORDER BY name COLLATE NOCASE, id';

const DAYS = `
  SELECT id, name, date, coalesce(parent_id, airport_id) AS holder,
    (SELECT count(*) FROM flights WHERE flights.day_id = days.id AND NOT is_cancelled) AS flights,
    CASE is_current WHEN 1 THEN 'current' WHEN 0 THEN 'outdated' ELSE 'none' END AS plan,
    failure_json ->> 'status' AS failure,
    (SELECT max(number) FROM versions WHERE versions.day_id = days.id) AS version
  FROM days LEFT JOIN plans ON plans.day_id = days.id
  ORDER BY date, id`;

/** Every airport with its days and their what-ifs. */
export function readCatalogue(database: Database): AirportEntry[] {
  // Airports and days draw their ids from one series, so one map serves both.
  const held = Map.groupBy(database.prepare<[], DayRow>(DAYS).all(), ({ holder }) => holder);
  const entriesIn = (id: number): DayEntry[] =>
    (held.get(id) ?? []).map(({ holder: _, ...day }) => ({ ...day, whatIfs: entriesIn(day.id) }));
  return database
    .prepare<[], Omit<AirportEntry, 'days'>>(AIRPORTS)
    .all()
    .map((airport) => ({ ...airport, days: entriesIn(airport.id) }));
}
