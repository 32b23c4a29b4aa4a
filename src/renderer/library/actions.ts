import { Copy, GitBranch, Pencil, Plus, Trash2 } from 'lucide-react';
import type { AirportEntry, DayEntry } from '../../domain/contract/state.ts';
import { plural } from '../../domain/model/words.ts';
import { call, solveIfOutdated } from '../state/index.ts';
import { askForName, askToConfirm, type MenuItem } from '../ui/index.ts';
import { adoptWhatIf, branchDay } from '../what-ifs/actions.ts';
import { askForDay } from './new-day.tsx';

/** What the library can do with an airport, a day or a what-if. */
export interface EntryActions {
  open(): void;
  rename(): void;
  remove(): void;
  menu: MenuItem[];
}

interface Subject {
  noun: string;
  name: string;
  /** What goes with it when it is deleted. */
  contents?: string;
  open(): unknown;
  duplicate(): unknown;
  rename(name: string): unknown;
  remove(): unknown;
}

export function airportActions({ id: airportId, name, days }: AirportEntry): EntryActions {
  return actionsFor(
    {
      noun: 'airport',
      name,
      contents: days.length > 0 ? plural(days.length, 'day') : undefined,
      open: () => call('openAirport', { airportId }),
      duplicate: () => call('duplicateAirport', { airportId }),
      rename: (name) => call('renameAirport', { airportId, name }),
      remove: () => call('deleteAirport', { airportId }),
    },
    { label: 'New day…', icon: Plus, onSelect: () => askForDay(airportId) },
  );
}

export function dayActions({ id: dayId, name, whatIfs }: DayEntry, isWhatIf: boolean): EntryActions {
  return actionsFor(
    {
      noun: isWhatIf ? 'what-if' : 'day',
      name,
      contents: whatIfs.length > 0 ? plural(whatIfs.length, 'what-if') : undefined,
      open: () => call('openDay', { dayId }).then(solveIfOutdated),
      duplicate: () => call('duplicateDay', { dayId }),
      rename: (name) => call('renameDay', { dayId, name }),
      remove: () => call('deleteDay', { dayId }),
    },
    { label: 'New what-if…', icon: GitBranch, onSelect: () => branchDay(dayId) },
    isWhatIf && { label: "Adopt as the day's plan", onSelect: () => adoptWhatIf(dayId) },
  );
}

function actionsFor(subject: Subject, ...ownItems: MenuItem[]): EntryActions {
  const { noun, name, contents, open, duplicate } = subject;

  async function rename(): Promise<void> {
    const typed = await askForName({ title: `Rename the ${noun}`, action: 'Rename', initial: name });
    if (typed !== undefined && typed !== name) subject.rename(typed);
  }

  async function remove(): Promise<void> {
    const title = `Delete the ${noun} “${name}”${contents ? ` and its ${contents}` : ''}?`;
    const message = 'Undo can bring it back until Apron is closed.';
    if (await askToConfirm({ title, message, action: 'Delete', danger: true })) subject.remove();
  }

  const menu: MenuItem[] = [
    ...ownItems,
    'separator',
    { label: 'Rename…', icon: Pencil, shortcut: 'F2', onSelect: rename },
    { label: 'Duplicate', icon: Copy, onSelect: duplicate },
    { label: 'Delete…', icon: Trash2, danger: true, onSelect: remove },
  ];
  return { open, rename, remove, menu };
}
