import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import { mainTask } from '../../domain/model/find-task.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { FLIGHT_GROUPS, filterRows } from '../flights/flight-filter.ts';
import { type FlightRow, flightRows } from '../flights/flight-rows.ts';
import { describeAircraft } from '../inspector/wording.ts';
import { revealFlight, useApp, useCommand } from '../state/index.ts';
import { focusTimeline } from '../timeline/focus.ts';

const MOST_SHOWN = 10;

export function FindFlight(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  const [position, setPosition] = useState(0);
  const schedule = useApp((state) => (query.trim() ? state.schedule : null));
  const found = useMemo(() => (schedule ? search(schedule, query) : []), [schedule, query]);
  const shown = found.slice(0, MOST_SHOWN);
  useCommand('findFlight', () => input.current?.focus());

  function type(text: string): void {
    setQuery(text);
    setPosition(0);
  }

  function leave(chosen?: FlightRow): void {
    if (chosen) revealFlight(chosen.flight.id);
    type('');
    focusTimeline();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (step !== 0 && shown.length > 0) setPosition((position + step + shown.length) % shown.length);
    else if (event.key === 'Enter' && shown[position]) leave(shown[position]);
    else if (event.key === 'Escape') leave();
    else return;
    event.preventDefault();
  }

  return (
    <search className="find">
      <Search aria-hidden />
      <input
        ref={input}
        className="input"
        role="combobox"
        aria-label="Find flight"
        placeholder="Find flight"
        aria-expanded={shown.length > 0}
        aria-controls="found-flights"
        aria-activedescendant={shown[position] && `found-${position}`}
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={(event) => type(event.target.value)}
        onBlur={() => type('')}
        onKeyDown={onKeyDown}
      />
      {schedule && (
        <div className="menu found">
          <div id="found-flights" role="listbox" aria-label="Flights found" hidden={shown.length === 0}>
            {shown.map((row, index) => (
              <div
                key={row.flight.id}
                id={`found-${index}`}
                role="option"
                tabIndex={-1}
                aria-selected={index === position}
                onPointerDown={() => leave(row)}
              >
                <strong className="truncate">{flightLabel(row.flight)}</strong>
                <span className="truncate muted">{describeAircraft(row.flight)}</span>
                <span className="truncate">{describePlace(row, schedule)}</span>
              </div>
            ))}
          </div>
          <p className="muted" role="status">
            {found.length === 0 && 'No flight has that number, airline, registration, type or city.'}
            {found.length > MOST_SHOWN && `and ${found.length - MOST_SHOWN} more`}
          </p>
        </div>
      )}
    </search>
  );
}

/** The nearest names come first: for 12, XY12 before XY120, and both before a flight that only mentions them. */
function search(schedule: Schedule, query: string): FlightRow[] {
  const wanted = query.trim().toLowerCase();
  const distance = ({ flight: { id } }: FlightRow): number =>
    id.toLowerCase().includes(wanted) ? id.length : Number.MAX_SAFE_INTEGER;
  return filterRows(flightRows(schedule), FLIGHT_GROUPS[0], query).sort((a, b) => distance(a) - distance(b));
}

function describePlace({ flight, visit, isCancelled }: FlightRow, { clock, withoutStand }: Schedule): string {
  const use = mainTask(visit);
  if (use) return `${use.resource.id}, ${clock.format(use.start)}`;
  if (withoutStand.includes(flight)) return 'no stand';
  return isCancelled ? 'cancelled' : 'not planned';
}
