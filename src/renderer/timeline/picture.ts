import { findTask } from '../../domain/model/find-task.ts';
import type { Closure, Pin, Resource } from '../../domain/model/scenario.ts';
import { byTask, TASKS, type TaskRef, taskKey } from '../../domain/model/tasks.ts';
import { hasMoved, refOf } from '../../domain/plan/moves.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { flightDelay } from '../../domain/reports/figures.ts';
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
  /** The whole flight's, in seconds. */
  delay: number;
  /** How many of the bar's last seconds are behind schedule. */
  overdue: number;
  pin?: Pin;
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
  /** The bars of the one selected flight, in task order. */
  thread: Bar[];
}

export interface Sources {
  schedule: Schedule;
  faults: readonly Fault[];
  selected: readonly string[];
  collapsed: readonly string[];
  colourBy: ColourBy;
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
const SLOT_HEIGHT = 20;
const ROW_PADDING = 2;
/** Lanes matter least to a planner, so together they get about this many pixels however many aircraft they take. */
const LANES_HEIGHT = 100;
const SLOTS_AT_A_TIME = 4;

export function drawPicture(sources: Sources, hold?: Hold): Picture {
  const { schedule, compared } = sources;
  const toBar = barMaker(sources);
  const heldSlots = new Map(hold?.picture.rows.map((row) => [row.resource?.id, row.slots]));
  const rows: Row[] = [];
  let top = 0;

  for (const group of groupsOf(schedule.scenario.airport)) {
    const isCollapsed = sources.collapsed.includes(group.name);
    const empty = { group, isCollapsed, slots: 1, bars: [], ghosts: [], closures: [] };
    rows.push({ ...empty, key: `group:${group.name}`, top, height: HEADING_HEIGHT });
    top += HEADING_HEIGHT;
    if (isCollapsed) continue;

    const slotCounts = group.resources.map((resource) => heldSlots.get(resource.id) ?? slotsFor(resource, schedule));
    for (const [index, resource] of group.resources.entries()) {
      const slots = slotCounts[index];
      const pitch = pitchOf(group, slots, slotCounts);
      const place = (from: Schedule | undefined): Shape[] =>
        stack(from?.byResource.get(resource.id) ?? [], slots).map((stacked) => shapeOf(stacked, top, pitch));
      const shapes = hold ? withHeld(place(schedule), resource, hold.bar) : place(schedule);
      const height = slots * pitch + 2 * ROW_PADDING;
      rows.push({
        ...empty,
        key: `row:${resource.id}`,
        resource,
        top,
        height,
        slots,
        bars: shapes.map(toBar),
        ghosts: place(compared).filter(
          ({ use }) => hasMoved(use, schedule, NOTICEABLE) || !schedule.byFlight.has(use.flight.id),
        ),
        closures: schedule.scenario.day.closures.filter((closure) => closure.resource === resource.id),
      });
      top += height;
    }
  }
  return withSelection({ schedule, rows, height: top, thread: [] }, sources.selected);
}

/** The same picture with other flights selected, at a fraction of the cost of drawing it again. */
export function withSelection(picture: Picture, selected: readonly string[]): Picture {
  const chosen = new Set(selected);
  const mark = (bar: Bar): Bar =>
    bar.isSelected === chosen.has(bar.use.flight.id) ? bar : { ...bar, isSelected: !bar.isSelected };
  const rows = picture.rows.map((row) => ({ ...row, bars: row.bars.map(mark) }));
  const thread = selected.length === 1 ? rows.flatMap(({ bars }) => bars.filter((bar) => bar.isSelected)) : [];
  thread.sort((a, b) => TASKS.indexOf(a.use.task) - TASKS.indexOf(b.use.task));
  return { ...picture, rows, thread };
}

/** Room for one more than the peak, in steps, so that rows seldom change height from plan to plan. */
function slotsFor({ id, capacity = 1 }: Resource, schedule: Schedule): number {
  if (capacity <= 2 * SLOTS_AT_A_TIME) return capacity;
  const peak = stack(schedule.byResource.get(id) ?? [], capacity).reduce((most, { slot }) => Math.max(most, slot), 0);
  return Math.min(capacity, Math.ceil((peak + 2) / SLOTS_AT_A_TIME) * SLOTS_AT_A_TIME);
}

function pitchOf({ kind }: Group, slots: number, slotCounts: number[]): number {
  if (kind !== 'lanes') return SLOT_HEIGHT;
  const fairShare = Math.floor(LANES_HEIGHT / slotCounts.reduce((sum, count) => sum + count));
  return Math.min(SLOT_HEIGHT, Math.max(3, fairShare, Math.ceil(SLOT_HEIGHT / slots)));
}

function shapeOf({ use, slot, share }: Stacked, rowTop: number, pitch: number): Shape {
  const gap = pitch < SLOT_HEIGHT ? 1 : 2;
  const top = rowTop + ROW_PADDING + slot * pitch;
  if (!share) return { use, top: top + gap - 1, height: pitch - gap };
  const height = Math.round(pitch * 0.6);
  return { use, top: top + Math.round(pitch / 2) - (share === 'upper' ? height : 0), height };
}

/** The row's shapes, with the held one where it was and not where it now is. */
function withHeld(shapes: Shape[], resource: Resource, { use, top, height }: Bar): Shape[] {
  const others = shapes.filter((other) => other.use.flight !== use.flight || other.use.task !== use.task);
  return use.resource.id === resource.id ? [...others, { use, top, height }] : others;
}

function barMaker({ schedule, faults, colourBy, earlier }: Sources): (shape: Shape) => Bar {
  const { hueOf } = colouringOf(schedule.scenario, colourBy);
  const pins = byTask(schedule.scenario.pins);
  const faulty = byTask(faults.flatMap((fault) => fault.tasks));
  return ({ use, top, height }) => {
    const key = taskKey(refOf(use));
    const visit = schedule.byFlight.get(use.flight.id) ?? [];
    const delay = flightDelay(visit);
    // A gate that is held until pushback is left as late as the taxi-out starts.
    const leaving = use.end > use.start + use.duration ? (findTask(visit, 'taxiOut') ?? use) : use;
    return {
      use,
      top,
      height,
      key,
      delay,
      hue: hueOf(use.flight, delay),
      overdue: Math.min(leaving.tardiness, use.end - use.start),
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

export function findBar({ rows }: Picture, task: TaskRef): Bar | undefined {
  const key = taskKey(task);
  return rows.flatMap((row) => row.bars).find((bar) => bar.key === key);
}
