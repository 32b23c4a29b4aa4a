import { type ReactElement, useMemo, useState } from 'react';
import { setTaxiTimes } from '../../domain/edits/layout-edits.ts';
import type { Airport, TaxiTime } from '../../domain/model/scenario.ts';
import { nameOrCount } from '../../domain/model/words.ts';
import { type Column, DataGrid, EmptyState, minutes, optional, type RowChange, typed } from '../ui/index.ts';
import type { Layout } from './layout.ts';
import { sizeColumnWidth } from './resource-columns.ts';

interface GateRow {
  gate: string;
  times: TaxiTime[];
}

/** Low enough to catch seconds typed as minutes. */
const LONGEST_TAXI = 5400;

/** A row for each gate, and a column to and from each runway. */
export function TaxiTable({ layout }: { layout: Layout }): ReactElement {
  const { airport } = layout;
  const [selected, setSelected] = useState<string[]>([]);
  const rows = useMemo(() => gateRows(airport), [airport]);
  const columns = useMemo(() => taxiColumns(airport), [airport]);

  function save(changes: RowChange<GateRow>[]): void {
    const gates = changes.map(({ after }) => after.gate);
    const times = changes.flatMap(({ after }) => after.times);
    layout.change(`Change the taxi times of ${nameOrCount('gate', gates)}`, setTaxiTimes(airport, times));
  }

  return (
    <>
      <DataGrid<GateRow>
        label="Taxi times"
        rows={rows}
        columns={columns}
        keyOf={({ gate }) => gate}
        selected={selected}
        onSelect={setSelected}
        onChange={save}
        empty={
          <EmptyState title="No taxi times">They are between runways and gates: add some of each first.</EmptyState>
        }
      />
      <p className="layout-footer">
        Minutes of taxiing between each runway and gate. An empty cell takes the aircraft size's time. Select a pier's
        rows to set them all at once.
      </p>
    </>
  );
}

function gateRows({ gates, runways, taxiTimes = [] }: Airport): GateRow[] {
  const byGate = Map.groupBy(taxiTimes, ({ gate }) => gate);
  return runways.length === 0 ? [] : gates.map(({ id }) => ({ gate: id, times: byGate.get(id) ?? [] }));
}

function taxiColumns({ runways }: Airport): Column<GateRow>[] {
  const timeColumn = (runway: string, direction: 'in' | 'out'): Column<GateRow> => {
    const entryOf = ({ times }: GateRow): TaxiTime | undefined => times.find((entry) => entry.runway === runway);
    const secondsOf = (row: GateRow): number | undefined => entryOf(row)?.[direction];
    return {
      id: `${direction}:${runway}`,
      title: runway,
      subtitle: `taxi-${direction}`,
      hint: `Minutes ${direction === 'in' ? 'from' : 'to'} runway ${runway}. 4:20 is four minutes and twenty seconds.`,
      width: sizeColumnWidth(runway, 80),
      align: 'end',
      placeholder: '·',
      order: secondsOf,
      ...typed(optional(minutes({ min: 1, max: LONGEST_TAXI })), secondsOf, (row, seconds) => ({
        ...row,
        times: [
          ...row.times.filter((entry) => entry.runway !== runway),
          { ...entryOf(row), runway, gate: row.gate, [direction]: seconds },
        ],
      })),
    };
  };
  const times = runways.flatMap(({ id }) => [timeColumn(id, 'in'), timeColumn(id, 'out')]);
  return [{ id: 'gate', title: 'Gate', width: 120, text: ({ gate }) => gate }, ...times];
}
