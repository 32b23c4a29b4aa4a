import { Plane, Plus } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import { nameOrCount, plural } from '../../domain/model/words.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { openDayOf, runCommand, useApp } from '../state/index.ts';
import {
  ActionButtons,
  Button,
  type Column,
  DataGrid,
  EmptyState,
  type RowChange,
  Select,
  TextField,
} from '../ui/index.ts';
import { EntryBar } from './entry-bar.tsx';
import { askToEditFlight, changeFlights, editFlights, showFlightsOnPause } from './flight-actions.tsx';
import { flightColumns } from './flight-columns.tsx';
import { FLIGHT_GROUPS, filterRows } from './flight-filter.ts';
import { editFor, type FlightRow, flightRows } from './flight-rows.ts';
import { selectionActions } from './selection-actions.ts';
import { turnActions } from './turn-actions.tsx';

const BY_IN_BLOCK = { column: 'inBlock', isDescending: false };
const GROUP_OPTIONS = FLIGHT_GROUPS.map((group) => ({ value: group, label: group.label }));

export function FlightsPanel(): ReactNode {
  const schedule = useApp((state) => state.schedule);
  const dayId = useApp((state) => openDayOf(state)?.id);
  return schedule && <FlightTable key={dayId} schedule={schedule} />;
}

function FlightTable({ schedule }: { schedule: Schedule }): ReactElement {
  const selected = useApp((state) => state.selected);
  const [query, setQuery] = useState('');
  const [group, setGroup] = useState(FLIGHT_GROUPS[0]);
  const [isAdding, setAdding] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);
  const columns = useMemo(() => flightColumns(schedule.scenario), [schedule.scenario]);
  const all = useMemo(() => flightRows(schedule), [schedule]);
  const rows = useMemo(() => filterRows(all, group, query), [all, group, query]);
  const chosenIds = new Set(selected);
  // Never a flight that the filter hides: the planner could not see what an action did.
  const chosen = rows.filter(({ flight }) => chosenIds.has(flight.id));
  const actions = selectionActions(chosen);

  function showAll(): void {
    setQuery('');
    setGroup(FLIGHT_GROUPS[0]);
  }

  function startAdding(): void {
    showAll();
    setAdding(true);
  }

  function stopAdding(): void {
    setAdding(false);
    addButton.current?.focus();
  }

  const empty =
    all.length > 0 ? (
      <EmptyState title="No flight matches" actions={<Button onClick={showAll}>Show all flights</Button>} />
    ) : (
      <EmptyState
        icon={Plane}
        title="No flights yet"
        actions={
          !isAdding && (
            <>
              <Button onClick={startAdding}>Type them in</Button>
              <Button onClick={() => runCommand('importSchedule')}>Import a schedule…</Button>
            </>
          )
        }
      />
    );

  return (
    <>
      <div className="toolbar flights-toolbar">
        <Button ref={addButton} icon={Plus} aria-pressed={isAdding} onClick={isAdding ? stopAdding : startAdding}>
          Add flights
        </Button>
        <ActionButtons actions={actions} />
        <span className="spacer truncate muted" role="status">
          {chosen.length > 1 ? `${chosen.length} selected of ` : rows.length < all.length && `${rows.length} of `}
          {plural(all.length, 'flight')}
        </span>
        <TextField
          label="Filter flights"
          hideLabel
          type="search"
          placeholder="Filter"
          value={query}
          onChange={setQuery}
        />
        <Select label="Show" hideLabel value={group} options={GROUP_OPTIONS} onChange={setGroup} />
      </div>
      {isAdding && <EntryBar schedule={schedule} onClose={stopAdding} />}
      <DataGrid
        label="Flights"
        rows={rows}
        columns={columns}
        keyOf={({ flight }) => flight.id}
        initialSorting={BY_IN_BLOCK}
        selected={selected}
        onSelect={showFlightsOnPause}
        onChange={saveChanges}
        onOpen={({ flight }) => askToEditFlight(flight.id)}
        onDelete={() =>
          changeFlights(
            'removeFlights',
            chosen.map(({ flight }) => flight.id),
          )
        }
        lockOf={({ isCancelled }) => (isCancelled ? 'Cancelled. Reinstate it to edit it.' : undefined)}
        menu={() => [
          ...actions,
          ...turnActions(
            schedule.scenario,
            chosen.filter((row) => !row.isCancelled).map(({ flight }) => flight),
          ),
        ]}
        empty={empty}
      />
    </>
  );
}

function saveChanges(changes: RowChange<FlightRow>[], { title }: Column<FlightRow>): void {
  const ids = changes.map(({ after }) => after.flight.id);
  void editFlights(`Change “${title}” of ${nameOrCount('flight', ids)}`, ids, changes.map(editFor));
}
