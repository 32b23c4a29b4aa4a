import type { Database } from 'better-sqlite3';
import type { Airport, Gate, Resource, Separation, Size } from '../../domain/model/scenario.ts';
import { RESOURCE_KINDS, type ResourceKind } from '../../domain/model/tasks.ts';
import { type RowsOf, readRows, Table, writeRows } from './table.ts';

type LayoutTables = {
  layouts: Table<Pick<Airport, 'name' | 'station' | 'timeZone' | 'standRules' | 'taxiTimes' | 'closures' | 'map'>>;
  sizes: Table<Omit<Size, 'durations'> & Size['durations']>;
  resources: Table<Omit<Resource, 'blocks'> & { kind: ResourceKind }>;
  blocks: Table<NonNullable<Gate['blocks']>[number] & { blocker: string }>;
  separations: Table<Separation>;
};

/** Layouts, to rows and back. */
export class LayoutStore {
  private readonly tables: LayoutTables;

  constructor(database: Database) {
    this.tables = {
      layouts: new Table(database, 'layouts'),
      sizes: new Table(database, 'sizes'),
      resources: new Table(database, 'resources'),
      blocks: new Table(database, 'gate_blocks'),
      separations: new Table(database, 'separations'),
    };
  }

  read(id: number): Airport {
    return fromRows(readRows(this.tables, id));
  }

  write(id: number, before: Airport | undefined, after: Airport | undefined): void {
    if (before !== after) writeRows(this.tables, id, before ? toRows(before) : null, after ? toRows(after) : null);
  }
}

function toRows({ sizes, separations, runways, lanes, gates, ...layout }: Airport): RowsOf<LayoutTables> {
  const resources = { runways, lanes, gates: gates.map(({ blocks: _, ...gate }) => gate) };
  return {
    layouts: [layout],
    sizes: sizes.map(({ durations, ...size }) => ({ ...size, ...durations })),
    resources: RESOURCE_KINDS.flatMap((kind) => resources[kind].map((resource) => ({ ...resource, kind }))),
    blocks: gates.flatMap(({ id, blocks = [] }) => blocks.map((block) => ({ ...block, blocker: id }))),
    separations,
  };
}

function fromRows({ layouts, sizes, resources, blocks, separations }: RowsOf<LayoutTables>): Airport {
  const blocksOf = Map.groupBy(blocks, ({ blocker }) => blocker);
  const ofKind = (wanted: ResourceKind): Resource[] =>
    resources.flatMap(({ kind, ...resource }) => (kind === wanted ? [resource] : []));
  return {
    ...layouts[0],
    sizes: sizes.map(({ landing, taxiIn, gate, taxiOut, takeoff, ...size }) => ({
      ...size,
      durations: { landing, taxiIn, gate, taxiOut, takeoff },
    })),
    runways: ofKind('runways'),
    separations,
    lanes: ofKind('lanes'),
    gates: ofKind('gates').map((gate) => {
      const own = blocksOf.get(gate.id)?.map(({ blocker: _, ...block }) => block);
      return own ? { ...gate, blocks: own } : gate;
    }),
  };
}
