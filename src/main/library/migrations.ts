/**
 * The library's schema version is the number of these that it has run. A released one never changes: add another.
 * A column ending in `_json` holds a list, a document, a boolean or a value that may be null; NULL stands for a field that is absent.
 */
export const MIGRATIONS: readonly string[] = [
  `
  -- A layout has the id of its owner: an airport, or a what-if.
  CREATE TABLE layouts (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    time_zone TEXT NOT NULL
  ) STRICT;

  CREATE TABLE sizes (
    layout_id INTEGER NOT NULL REFERENCES layouts,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    landing INTEGER NOT NULL,
    taxi_in INTEGER NOT NULL,
    gate INTEGER NOT NULL,
    taxi_out INTEGER NOT NULL,
    takeoff INTEGER NOT NULL,
    types_json TEXT,
    PRIMARY KEY (layout_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE resources (
    layout_id INTEGER NOT NULL REFERENCES layouts,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('runways', 'lanes', 'gates')),
    "only" TEXT,
    capacity INTEGER,
    cost INTEGER,
    sizes_json TEXT,
    offers_json TEXT,
    PRIMARY KEY (layout_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE gate_blocks (
    layout_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    blocker TEXT NOT NULL,
    gate TEXT NOT NULL,
    when_json TEXT,
    PRIMARY KEY (layout_id, position),
    FOREIGN KEY (layout_id, blocker) REFERENCES resources,
    FOREIGN KEY (layout_id, gate) REFERENCES resources
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE separations (
    layout_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    lead TEXT NOT NULL,
    lead_size TEXT NOT NULL,
    trail TEXT NOT NULL,
    trail_size TEXT NOT NULL,
    seconds INTEGER NOT NULL,
    PRIMARY KEY (layout_id, position),
    FOREIGN KEY (layout_id, lead_size) REFERENCES sizes,
    FOREIGN KEY (layout_id, trail_size) REFERENCES sizes
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE airports (
    id INTEGER PRIMARY KEY REFERENCES layouts,
    revision INTEGER NOT NULL
  ) STRICT;

  -- A what-if is a day with a parent.
  CREATE TABLE days (
    id INTEGER PRIMARY KEY,
    airport_id INTEGER NOT NULL REFERENCES airports,
    parent_id INTEGER REFERENCES days,
    layout_id INTEGER NOT NULL REFERENCES layouts,
    revision INTEGER NOT NULL,
    name TEXT NOT NULL,
    date TEXT NOT NULL,
    failure_json TEXT
  ) STRICT;

  CREATE TABLE rules (
    day_id INTEGER PRIMARY KEY REFERENCES days,
    circling_limit INTEGER,
    gate_hold TEXT NOT NULL,
    gate_buffer INTEGER NOT NULL,
    aggregate TEXT NOT NULL,
    change_cost INTEGER NOT NULL,
    weights_json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE flights (
    day_id INTEGER NOT NULL REFERENCES days,
    id TEXT NOT NULL,
    position INTEGER NOT NULL,
    is_cancelled INTEGER NOT NULL,
    size TEXT NOT NULL,
    arrival INTEGER NOT NULL,
    "first" TEXT,
    "last" TEXT,
    priority INTEGER,
    durations_json TEXT,
    release_json TEXT,
    due_json TEXT,
    needs_json TEXT,
    airline TEXT,
    arrival_number TEXT,
    departure_number TEXT,
    registration TEXT,
    aircraft_type TEXT,
    origin TEXT,
    destination TEXT,
    PRIMARY KEY (day_id, id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE closures (
    day_id INTEGER NOT NULL REFERENCES days,
    position INTEGER NOT NULL,
    resource TEXT NOT NULL,
    "from" INTEGER NOT NULL,
    "to" INTEGER NOT NULL,
    PRIMARY KEY (day_id, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE pins (
    day_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    flight TEXT NOT NULL,
    task TEXT NOT NULL,
    resource TEXT,
    start INTEGER,
    PRIMARY KEY (day_id, position),
    FOREIGN KEY (day_id, flight) REFERENCES flights
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX pins_by_flight ON pins (day_id, flight);

  CREATE TABLE plans (
    day_id INTEGER PRIMARY KEY REFERENCES days,
    status TEXT NOT NULL CHECK (status IN ('optimal', 'feasible')),
    objective REAL NOT NULL,
    bound REAL NOT NULL,
    is_current INTEGER NOT NULL
  ) STRICT;

  -- An outdated plan or a baseline may name flights and resources that are gone, so these refer to neither.
  CREATE TABLE assignments (
    day_id INTEGER NOT NULL REFERENCES plans,
    flight TEXT NOT NULL,
    task TEXT NOT NULL,
    resource TEXT NOT NULL,
    start INTEGER NOT NULL,
    PRIMARY KEY (day_id, flight, task)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE baseline_assignments (
    day_id INTEGER NOT NULL REFERENCES days,
    flight TEXT NOT NULL,
    task TEXT NOT NULL,
    resource TEXT NOT NULL,
    start INTEGER NOT NULL,
    PRIMARY KEY (day_id, flight, task)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE views (
    day_id INTEGER PRIMARY KEY REFERENCES days ON DELETE CASCADE,
    view_json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE column_mappings (
    headers_key TEXT PRIMARY KEY,
    mapping TEXT NOT NULL
  ) STRICT;

  CREATE TABLE preferences (
    name TEXT PRIMARY KEY,
    value_json TEXT
  ) STRICT;
  `,
  `
  ALTER TABLE layouts ADD COLUMN stand_rules_json TEXT;
  ALTER TABLE layouts ADD COLUMN taxi_times_json TEXT;
  ALTER TABLE layouts ADD COLUMN station TEXT;
  ALTER TABLE sizes ADD COLUMN gate_buffer INTEGER;
  ALTER TABLE sizes ADD COLUMN towing_json TEXT;
  ALTER TABLE resources ADD COLUMN remote_json TEXT;
  ALTER TABLE gate_blocks ADD COLUMN against_json TEXT;

  ALTER TABLE rules ADD COLUMN scope TEXT;
  ALTER TABLE rules ADD COLUMN unplaced_cost_json TEXT;
  ALTER TABLE rules ADD COLUMN towing_json TEXT;
  ALTER TABLE rules ADD COLUMN taxi_weight INTEGER;

  ALTER TABLE flights ADD COLUMN latest_json TEXT;
  ALTER TABLE flights ADD COLUMN arrival_needs_json TEXT;
  ALTER TABLE flights ADD COLUMN departure_needs_json TEXT;
  ALTER TABLE flights ADD COLUMN arrival_passengers INTEGER;
  ALTER TABLE flights ADD COLUMN departure_passengers INTEGER;
  ALTER TABLE flights ADD COLUMN tags_json TEXT;

  CREATE TABLE tow_pins (
    day_id INTEGER NOT NULL,
    flight TEXT NOT NULL,
    position INTEGER NOT NULL,
    tows_json TEXT NOT NULL,
    PRIMARY KEY (day_id, flight),
    FOREIGN KEY (day_id, flight) REFERENCES flights
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE tows (
    day_id INTEGER NOT NULL REFERENCES plans,
    position INTEGER NOT NULL,
    flight TEXT NOT NULL,
    start INTEGER NOT NULL,
    "to" TEXT NOT NULL,
    PRIMARY KEY (day_id, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE baseline_tows (
    day_id INTEGER NOT NULL REFERENCES days,
    position INTEGER NOT NULL,
    flight TEXT NOT NULL,
    start INTEGER NOT NULL,
    "to" TEXT NOT NULL,
    PRIMARY KEY (day_id, position)
  ) STRICT, WITHOUT ROWID;
  `,
  `
  -- A map's geometry is large and never changes, so it is kept once, under a digest that layouts name in map_json.
  CREATE TABLE maps (
    key TEXT PRIMARY KEY,
    geometry_json TEXT NOT NULL
  ) STRICT;

  ALTER TABLE layouts ADD COLUMN map_json TEXT;
  ALTER TABLE resources ADD COLUMN place_json TEXT;
  ALTER TABLE resources ADD COLUMN "end" TEXT;
  `,
  `
  ALTER TABLE flights ADD COLUMN note TEXT;
  `,
  `
  ALTER TABLE layouts ADD COLUMN closures_json TEXT;
  ALTER TABLE closures ADD COLUMN by_airport_json TEXT;
  ALTER TABLE plans ADD COLUMN given_neighbours_json TEXT;
  ALTER TABLE days ADD COLUMN baseline_version INTEGER;

  -- A deleted day's versions stay until the app closes, for Undo, so they do not refer to it.
  CREATE TABLE versions (
    day_id INTEGER NOT NULL,
    number INTEGER NOT NULL,
    published_at TEXT NOT NULL,
    scenario_json TEXT NOT NULL,
    plan_json TEXT NOT NULL,
    PRIMARY KEY (day_id, number)
  ) STRICT;
  `,
  `
  ALTER TABLE sizes ADD COLUMN wake TEXT;
  `,
  `
  -- Like versions, these outlive what they belong to until the app closes.
  CREATE TABLE delays (
    airport_id INTEGER PRIMARY KEY,
    delays_json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE actual_times (
    day_id INTEGER PRIMARY KEY,
    times_json TEXT NOT NULL
  ) STRICT;
  `,
];
