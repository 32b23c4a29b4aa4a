import { Ban, Clock, Pin, PinOff, Snowflake } from 'lucide-react';
import { type Move, moveTow, partsOfStay, pinUse, unpinUse } from '../../domain/edits/stay-moves.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import { refOf } from '../../domain/plan/moves.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { nameResource } from '../../domain/rules/rule.ts';
import { flightActions } from '../inspector/flight-actions.ts';
import { makeMove } from '../inspector/pins.ts';
import { towActions } from '../inspector/stay-actions.ts';
import { commandItem } from '../shell/command-items.ts';
import { useApp } from '../state/index.ts';
import type { MenuAction, MenuItem } from '../ui/index.ts';
import { askToClose, removeClosures } from '../what-ifs/closures.tsx';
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
    const tows = useApp.getState().selected.length > 1 ? [] : towActions(schedule, bar.use, time);
    return [...pinItems(schedule, bar), ...flightActions(tows), 'separator', commandItem('zoomToSelection')];
  }
  const alongside = schedule.scenario.day.closures.filter(
    ({ from, to }) => from === closure?.from && to === closure.to,
  );
  return [
    closure !== undefined && { label: `Reopen ${closure.resource}`, onSelect: () => removeClosures([closure]) },
    alongside.length > 1 && {
      label: `Reopen all ${alongside.length} closed then`,
      onSelect: () => removeClosures(alongside),
    },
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

function pinItems(schedule: Schedule, { use, pin }: Bar): MenuItem[] {
  const item = (label: string, icon: MenuAction['icon'], move: Move): MenuItem => ({
    label,
    icon,
    onSelect: () => makeMove(move, refOf(use)),
  });
  const where = nameResource(use);
  const before = partsOfStay(schedule, use)[use.part - 1];
  const start = before?.end ?? use.start;
  const [what, when] = [before ? ' its tow' : '', schedule.clock.format(start)];
  return [
    pin?.resource === undefined
      ? item(`Pin to ${where}`, Pin, pinUse(schedule, use, { resource: use.resource.id }))
      : item(`Unpin from ${where}`, PinOff, unpinUse(schedule, use, 'resource')),
    (before !== undefined || !isStandsOnly(schedule.scenario.rules)) &&
      (pin?.start === undefined
        ? item(
            `Pin${what} at ${when}`,
            Clock,
            before ? moveTow(schedule, use, start) : pinUse(schedule, use, { start }),
          )
        : item(`Unpin${what} from ${when}`, PinOff, unpinUse(schedule, use, 'start'))),
  ];
}
