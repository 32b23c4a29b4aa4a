import { Ban, Clock, Pin, PinOff, Snowflake } from 'lucide-react';
import { refOf } from '../../domain/plan/moves.ts';
import { nameResource } from '../../domain/rules/rule.ts';
import { flightActions } from '../inspector/flight-actions.ts';
import { pinTask, unpinTask } from '../inspector/pins.ts';
import { commandItem } from '../shell/command-items.ts';
import { useApp } from '../state/index.ts';
import type { MenuItem } from '../ui/index.ts';
import { askToClose, removeClosure } from '../what-ifs/closures.tsx';
import { askToFreeze } from '../what-ifs/freeze.tsx';
import type { Board } from './board.ts';
import { snap } from './drop.ts';
import type { Bar } from './picture.ts';
import type { Target } from './targets.ts';

export function menuItemsFor({ picture }: Board, { bar, row, closure, time }: Omit<Target, 'x' | 'y'>): MenuItem[] {
  const { schedule } = picture;
  const at = snap(time, Infinity);
  const resource = row?.resource?.id;
  if (bar) {
    const when = schedule.clock.format(bar.use.start);
    return [...pinItems(bar, when), ...flightActions(), 'separator', commandItem('zoomToSelection')];
  }
  return [
    closure !== undefined && { label: `Reopen ${closure.resource}`, onSelect: () => removeClosure(closure) },
    resource !== undefined && { label: `Close ${resource}…`, icon: Ban, onSelect: () => askToClose(resource, at) },
    {
      label: `Freeze everything before ${schedule.clock.format(at)}…`,
      icon: Snowflake,
      disabled: !useApp.getState().isPlanned,
      onSelect: () => askToFreeze(at),
    },
    commandItem('unpinAll'),
    'separator',
    commandItem('zoomToFit'),
  ];
}

function pinItems({ use, pin }: Bar, when: string): MenuItem[] {
  const task = refOf(use);
  const where = nameResource(use);
  return [
    pin?.resource === undefined
      ? { label: `Pin to ${where}`, icon: Pin, onSelect: () => pinTask({ ...task, resource: use.resource.id }) }
      : { label: `Unpin from ${where}`, icon: PinOff, onSelect: () => unpinTask(task, 'resource') },
    pin?.start === undefined
      ? { label: `Pin at ${when}`, icon: Clock, onSelect: () => pinTask({ ...task, start: use.start }) }
      : { label: `Unpin from ${when}`, icon: PinOff, onSelect: () => unpinTask(task, 'start') },
  ];
}
