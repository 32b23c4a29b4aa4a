import { nameHasDate } from '../../domain/reports/names.ts';
import './library.css';
import { CalendarDays, Ellipsis, GitBranch, type LucideIcon, Plus, TowerControl } from 'lucide-react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import type { CommandName } from '../../domain/contract/commands.ts';
import type { DayEntry, Snapshot } from '../../domain/contract/state.ts';
import { plural } from '../../domain/model/words.ts';
import { commandItem } from '../shell/command-items.ts';
import { Button, ContextMenu, IconButton, Menu } from '../ui/index.ts';
import { airportActions, dayActions, type EntryActions } from './actions.ts';
import { askForDay } from './new-day.tsx';

const ADDITIONS: CommandName[] = ['newDay', 'newAirport', 'importSchedule', 'openScenario', 'openSample'];
const PLAN_NOTES: Record<DayEntry['plan'], string> = { none: 'not solved', outdated: 'plan outdated', current: '' };
const FAILURE_NOTES = { infeasible: 'impossible', unknown: 'no plan found' };

export function Library({ snapshot }: { snapshot: Snapshot }): ReactElement {
  function dayEntry(day: DayEntry, isWhatIf: boolean): ReactElement {
    const standing = day.failure ? FAILURE_NOTES[day.failure] : PLAN_NOTES[day.plan];
    const plan = snapshot.solving === day.id ? 'solving' : day.flights > 0 && standing;
    return (
      <Entry
        key={day.id}
        icon={isWhatIf ? GitBranch : CalendarDays}
        name={day.name}
        note={[!isWhatIf && !nameHasDate(day.name, day.date) && day.date, plan || plural(day.flights, 'flight')]
          .filter(Boolean)
          .join(' · ')}
        isOpen={day.id === snapshot.day?.id}
        actions={dayActions(day, isWhatIf)}
      >
        {day.whatIfs.length > 0 && <ul>{day.whatIfs.map((whatIf) => dayEntry(whatIf, true))}</ul>}
      </Entry>
    );
  }

  return (
    <nav className="library" aria-label="Library" onKeyDown={moveFocus}>
      <div className="library-heading">
        <h2>Library</h2>
        <Menu items={() => ADDITIONS.map(commandItem)}>
          <IconButton icon={Plus} label="Add to the library" />
        </Menu>
      </div>
      {snapshot.airports.length === 0 && <p className="muted">Your airports and their days are kept here.</p>}
      <ul>
        {snapshot.airports.map((airport) => (
          <Entry
            key={airport.id}
            icon={TowerControl}
            name={airport.name}
            isOpen={airport.id === snapshot.airport?.id}
            actions={airportActions(airport)}
          >
            <ul>
              {airport.days.map((day) => dayEntry(day, false))}
              {airport.days.length === 0 && (
                <li>
                  <Button small variant="quiet" icon={Plus} onClick={() => askForDay(airport.id)}>
                    Add a day
                  </Button>
                </li>
              )}
            </ul>
          </Entry>
        ))}
      </ul>
    </nav>
  );
}

function moveFocus({ key, target, currentTarget }: KeyboardEvent<HTMLElement>): void {
  const entries = [...currentTarget.querySelectorAll<HTMLElement>('.entry-name')];
  const position = entries.indexOf(target as HTMLElement);
  if (position >= 0) entries[position + Number(key === 'ArrowDown') - Number(key === 'ArrowUp')]?.focus();
}

interface EntryProps {
  icon: LucideIcon;
  name: string;
  note?: string;
  isOpen: boolean;
  actions: EntryActions;
  children: ReactNode;
}

function Entry({ icon: Icon, name, note, isOpen, actions, children }: EntryProps): ReactElement {
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'F2') actions.rename();
    if (key === 'Delete') actions.remove();
  }

  return (
    <li>
      <ContextMenu items={actions.menu}>
        <div className="entry">
          <button
            type="button"
            className="entry-name"
            title={name}
            aria-current={isOpen}
            onClick={actions.open}
            onKeyDown={onKeyDown}
          >
            <Icon aria-hidden />
            <span className="truncate">{name || 'Unnamed'}</span>
            {note && <small className="truncate">{note}</small>}
          </button>
          <Menu items={actions.menu}>
            <Button small variant="quiet" icon={Ellipsis} className="icon-only" aria-label={`Actions for ${name}`} />
          </Menu>
        </div>
      </ContextMenu>
      {children}
    </li>
  );
}
