import { type Pinned, pinsOnUses } from '../../domain/edits/pinned-plan.ts';
import { findTask } from '../../domain/model/find-task.ts';
import type { Closure, Resource } from '../../domain/model/scenario.ts';
import { byTask, TASKS, type TaskRef, taskKey } from '../../domain/model/tasks.ts';
import { findUse, hasMoved, refOf } from '../../domain/plan/moves.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { blockDelay } from '../../domain/reports/figures.ts';
import type { Fault } from '../../domain/rules/index.ts';
import type { ColourBy } from '../state/index.ts';
import type { Band } from './camera.ts';
import { colouringOf, type Hue, NOTICEABLE } from './colours.ts';
import { type Group, groupsOf } from './groups.ts';
import { type Stacked, stack } from './stacking.ts';

export interface Shape extends Band {
  use: Use;
}

export interface Bar extends Shape {
  key: string;
  hue: Hue;
  /** The flight's at its block times, or a movement's own if that is more. In seconds. */
  delay: number;
  /** How many of the bar's last seconds are behind schedule. */
  overdue: number;
  pin?: Pinned;
  /** The part that a tow takes the aircraft on to. */
  next?: Use;
  isSelected: boolean;
  isFaulty: boolean;
  isMoved: boolean;
}

export interface Row extends Band {
  key: string;
  group: Group;
  /** Absent on the group's heading. */
  resource?: Resource;
  isCollapsed: boolean;
  slots: number;
  bars: Bar[];
  /** Where the compared plan had what has moved. */
  ghosts: Shape[];
  closures: Closure[];
}

/** Everything on the timeline, placed vertically. Time becomes pixels only when it is drawn. */
export interface Picture {
  schedule: Schedule;
  rows: Row[];
  height: number;
  /** Each tow whose two parts are both on rows that are open. */
  tows: { from: Bar; to: Bar }[];
  /** The bars of the one selected flight, in task order. */
  thread: Bar[];
}

export interface Sources {
  schedule: Schedule;
  faults: readonly Fault[];
  selected: readonly string[];
  collapsed: readonly string[];
  colourBy: ColourBy;
  isCompact?: boolean;
  /** The plan that moves are highlighted against. */
  earlier?: Schedule;
  compared?: Schedule;
}

/** A bar that must stay where `picture` has it, whatever the plan now says. */
export interface Hold {
  bar: Bar;
  picture: Picture;
}

const HEADING_HEIGHT = 21;
/** In pixels: the height of one aircraft's place, the gap under its bar, and the space at a row's top and foot. */
const ROOMY = { slot: 20, gap: 2, padding: 2 };
const COMPACT = { slot: 15, gap: 1, padding: 1 };
type Measures = typeof ROOMY;
/** Lanes matter least to a planner, so together they get about this many pixels however many aircraft they take. */
const LANES_HEIGHT = 100;
const SLOTS_AT_A_TIME = 4;

export function drawPicture(sources: Sources, hold?: Hold): Picture {
  const { schedule, compared } = sources;
  const toBar = barMaker(sources);
  const heldSlots = new Map(hold?.picture.rows.map((row) => [row.resource?.id, row.slots]));
  const measures = sources.isCompact ? COMPACT : ROOMY;
  const rows: Row[] = [];
  const closuresOn = (resources: Resource[]): Closure[] =>
    schedule.scenario.day.closures.filter((closure) => resources.some(({ id }) => id === closure.resource));
  let top = 0;

  for (const group of groupsOf(schedule.scenario)) {
    const isCollapsed = sources.collapsed.includes(group.name);
    const empty = { group, isCollapsed, slots: 1, bars: [], ghosts: [], closures: [] };
    const closures = isCollapsed ? closuresOn(group.resources) : [];
    rows.push({ ...empty, key: `group:${group.name}`, top, height: HEADING_HEIGHT, closures });
    top += HEADING_HEIGHT;
    if (isCollapsed) continue;

    const slotCounts = group.resources.map((resource) => heldSlots.get(resource.id) ?? slotsFor(resource, schedule));
    for (const [index, resource] of group.resources.entries()) {
      const slots = slotCounts[index];
      const pitch = pitchOf(group, slots, slotCounts, measures);
      const place = (from: Schedule | undefined): Shape[] =>
        stack(from?.byResource.get(resource.id) ?? [], slots).map((stacked) => shapeOf(stacked, top, pitch, measures));
      const shapes = hold ? withHeld(place(schedule), resource, hold.bar) : place(schedule);
      const height = slots * pitch + 2 * measures.padding;
      rows.push({
        ...empty,
        key: `row:${resource.id}`,
        resource,
        top,
        height,
        slots,
        bars: shapes.map(toBar),
        ghosts: place(compared).filter(
          ({ use }) => hasMoved(use, schedule, NOTICEABLE) || !findUse(schedule, refOf(use)),
        ),
        closures: closuresOn([resource]),
      });
      top += height;
    }
  }
  return withSelection({ schedule, rows, height: top, tows: [], thread: [] }, sources.selected);
}

/** The same picture with other flights selected, at a fraction of the cost of drawing it again. */
export function withSelection(picture: Picture, selected: readonly string[]): Picture {
  const chosen = new Set(selected);
  const mark = (bar: Bar): Bar =>
    bar.isSelected === chosen.has(bar.use.flight.id) ? bar : { ...bar, isSelected: !bar.isSelected };
  const rows = picture.rows.map((row) => ({ ...row, bars: row.bars.map(mark) }));
  const thread = selected.length === 1 ? rows.flatMap(({ bars }) => bars.filter((bar) => bar.isSelected)) : [];
  thread.sort((a, b) => TASKS.indexOf(a.use.task) - TASKS.indexOf(b.use.task) || a.use.part - b.use.part);
  const parts = rows.flatMap(({ bars }) => bars.filter(({ use }) => use.position !== 'whole'));
  const byUse = new Map(parts.map((bar) => [bar.use, bar]));
  const tows = parts.flatMap((from) => {
    const to = from.next && byUse.get(from.next);
    return to ? [{ from, to }] : [];
  });
  return { ...picture, rows, tows, thread };
}

/** Room for one more than the peak, in steps, so that rows seldom change height from plan to plan. */
function slotsFor({ id, capacity = 1 }: Resource, schedule: Schedule): number {
  if (capacity <= 2 * SLOTS_AT_A_TIME) return capacity;
  const peak = stack(schedule.byResource.get(id) ?? [], capacity).reduce((most, { slot }) => Math.max(most, slot), 0);
  return Math.min(capacity, Math.ceil((peak + 2) / SLOTS_AT_A_TIME) * SLOTS_AT_A_TIME);
}

function pitchOf({ kind }: Group, slots: number, slotCounts: number[], { slot }: Measures): number {
  if (kind !== 'lanes') return slot;
  const fairShare = Math.floor(LANES_HEIGHT / slotCounts.reduce((sum, count) => sum + count));
  return Math.min(slot, Math.max(3, fairShare, Math.ceil(slot / slots)));
}

function shapeOf({ use, slot, share }: Stacked, rowTop: number, pitch: number, measures: Measures): Shape {
  const gap = pitch < measures.slot ? 1 : measures.gap;
  const top = rowTop + measures.padding + slot * pitch;
  if (!share) return { use, top: top + gap - 1, height: pitch - gap };
  const height = Math.round(pitch * 0.6);
  return { use, top: top + Math.round(pitch / 2) - (share === 'upper' ? height : 0), height };
}

/** The row's shapes, with the held one where it was and not where it now is. */
function withHeld(shapes: Shape[], resource: Resource, { use, top, height }: Bar): Shape[] {
  const others = shapes.filter(
    (other) => other.use.flight !== use.flight || other.use.task !== use.task || other.use.part !== use.part,
  );
  return use.resource.id === resource.id ? [...others, { use, top, height }] : others;
}

function barMaker({ schedule, faults, colourBy, earlier }: Sources): (shape: Shape) => Bar {
  const { hueOf } = colouringOf(schedule.scenario, colourBy);
  const pins = pinsOnUses(schedule.scenario);
  const delays = new Map(
    [...schedule.byFlight].map(([id, visit]) => [id, blockDelay(schedule.scenario.airport, visit)]),
  );
  const faulty = byTask(faults.flatMap((fault) => fault.tasks));
  return ({ use, top, height }) => {
    const key = taskKey(refOf(use));
    const visit = schedule.byFlight.get(use.flight.id) ?? [];
    const delay = Math.max(delays.get(use.flight.id) ?? 0, use.task === 'gate' ? 0 : use.tardiness);
    const next = use.position === 'whole' ? undefined : visit.find(({ part }) => part === use.part + 1);
    // A gate that is held until pushback is left as late as the taxi-out starts.
    const leaving = use.part > 0 || use.end > use.start + use.duration ? (findTask(visit, 'taxiOut') ?? use) : use;
    return {
      use,
      top,
      height,
      key,
      delay,
      next,
      hue: hueOf(use.flight, delay),
      overdue: next ? 0 : Math.min(leaving.tardiness, use.end - use.start),
      pin: pins.get(key),
      isSelected: false,
      isFaulty: faulty.has(key),
      isMoved: earlier !== undefined && hasMoved(use, earlier, NOTICEABLE),
    };
  };
}

export function rowAt({ rows }: Picture, y: number): Row | undefined {
  return rows.find(({ top, height }) => y >= top && y < top + height);
}

/** The rows of the first one's kind from one to the other. A drag that starts on a heading takes in whole groups. */
export function rowsBetween({ rows }: Picture, first: Row, last: Row): Row[] {
  const [top, foot] = [Math.min(first.top, last.top), Math.max(first.top, last.top)];
  const spanned = rows.filter((row) => row.top >= top && row.top <= foot && row.group.kind === first.group.kind);
  if (first.resource) return spanned;
  return rows.filter((row) => spanned.some(({ group }) => group.name === row.group.name));
}

export function findBar({ rows }: Picture, task: TaskRef): Bar | undefined {
  const key = taskKey(task);
  return rows.flatMap((row) => row.bars).find((bar) => bar.key === key);
}
