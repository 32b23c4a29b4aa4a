import { ArrowUpDown, Ban, Merge, PinOff, Split, SquareParking } from 'lucide-react';
import {
  type Attempt,
  freeTows,
  joinStay,
  neverTow,
  partBeside,
  swapStands,
  towAt,
  towToParking,
} from '../../domain/edits/stay-moves.ts';
import { partsOf, type Schedule, type Use } from '../../domain/plan/schedule.ts';
import { towRefusal } from '../../domain/rules/towing.ts';
import type { MenuAction } from '../ui/index.ts';
import { makeMove } from './pins.ts';

/** How a stay's tows can be changed. `time` is where along the part the planner pointed. */
export function towActions(schedule: Schedule, use: Use, time = (use.start + use.end) / 2): MenuAction[] {
  if (use.task !== 'gate' || !schedule.scenario.rules.towing) return [];
  const { flight } = use;
  const pin = schedule.scenario.towPins?.find((other) => other.flight === flight.id);
  const action = (label: string, icon: MenuAction['icon'], attempt: Attempt): MenuAction => ({
    label: 'refusal' in attempt ? `${label} (${attempt.refusal})` : label,
    icon,
    disabled: 'refusal' in attempt,
    onSelect: () => makeMove(attempt, { flight: flight.id, task: 'gate' }),
  });
  const unpin = pin ? [action('Unpin its tows', PinOff, freeTows(use))] : [];
  const refusal = towRefusal(schedule.scenario, flight);
  if (refusal && use.position === 'whole') return [action('Tow', Split, { refusal }), ...unpin];

  const cut = towAt(schedule, use, Math.round(time / 300) * 300);
  return [
    use.position === 'whole'
      ? action('Tow to parking and back', SquareParking, towToParking(schedule, use))
      : action(`Join the parts on ${use.resource.id}`, Merge, joinStay(schedule, use)),
    ...(cut.start === undefined
      ? []
      : [action(`Tow to another stand at ${schedule.clock.format(cut.start)}`, Split, cut)]),
    ...(pin?.tows.length === 0 ? [] : [action('Never tow it', Ban, neverTow(use))]),
    ...unpin,
  ];
}

/** For two selected flights that both have a stand. Of towed stays, the parts nearest in time change places. */
export function swapAction(schedule: Schedule, selected: readonly string[]): MenuAction | undefined {
  if (selected.length !== 2) return undefined;
  const [ofOne, ofOther] = selected.map((id) => partsOf(schedule.byFlight.get(id) ?? []));
  const overlap = ([a, b]: Use[]): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);
  const [pair] = ofOne
    .map((part) => [part, partBeside(ofOther, part)].filter((use) => use !== undefined))
    .filter((both) => both.length === 2)
    .sort((a, b) => overlap(b) - overlap(a));
  if (!pair) return undefined;
  const onSelect = (): Promise<void> => makeMove(swapStands(schedule, pair[0], pair[1]));
  return { label: 'Swap stands', icon: ArrowUpDown, shortcut: 'S', onSelect };
}
