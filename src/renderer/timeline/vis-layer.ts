import moment from 'moment';
import { DataSet } from 'vis-data/esnext';
import { type DataGroup, type DataItem, Timeline, type TimelineOptions } from 'vis-timeline/esnext';
import { ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { namesOf, TYPE } from './lettering.ts';
import 'vis-timeline/styles/vis-timeline-graph2d.css';
import type { Clock } from '../../domain/model/clock.ts';
import { memoised } from '../../domain/model/memoised.ts';
import { type Camera, overlapsView, secondsPerPixel, zoomed } from './camera.ts';
import type { Bar, Picture, Row } from './picture.ts';
import { barEntry, closureEntry, type Entry, marksOf, rowEntry } from './vis-content.ts';

/** In pixels: a bar gets a label if it has room for its name, or for enough of a long one to tell it by. */
const LABEL = { height: 12, padding: 8, least: 8, enough: 70, mark: 13, delay: 24 };
/** Rows this many pixels above and below the view are fed too, so that most scrolling feeds nothing. */
const SPARE_HEIGHT = 48;
const SPARE_TIME = 1.5;
const LABELS_WHILE_MOVING = 40;
/** A view that has moved sideways this often without a rest is being panned, and not just sent somewhere. */
const STEPS_OF_A_PAN = 3;
const RESCALE_TOLERANCE = 1.25;
/** The axis takes the shortest of these steps that leaves `TICK_SPACE` pixels for a label. */
const TICKS = [1, 5, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 7200].map((minutes) => minutes * 60);
const TICK_SPACE = 64;

type Motion = 'still' | 'panning' | 'zooming';

/** A DataSet that is updated by difference. */
class Feed<Data extends DataItem | DataGroup> {
  readonly data = new DataSet<Data>();
  private looks = new Map<string, string>();

  has(id: string): boolean {
    return this.looks.has(id);
  }

  set(entries: Entry<Data>[]): void {
    const before = this.looks;
    this.looks = new Map(entries.map(({ id, look }) => [id, look]));
    this.data.remove([...before.keys()].filter((id) => !this.looks.has(id)));
    const changed = [...new Map(entries.map((entry) => [entry.id, entry])).values()].filter(
      ({ id, look }) => before.get(id) !== look,
    );
    this.data.update(changed.map((entry) => entry.build()) as Parameters<DataSet<Data>['update']>[0]);
  }
}

/**
 * The axis, the rows, the closures and the labels of bars. vis-timeline draws whatever it is given, so it is given
 * only what is near the view, and a hub's day costs it little more than a small one.
 */
export class VisLayer {
  private readonly timeline: Timeline;
  private readonly clock: Clock;
  private readonly rows = new Feed<DataGroup>();
  private readonly items = new Feed<DataItem>();
  private readonly scrolled: HTMLElement[];
  private from: number;
  private steps = 0;
  private tick = 0;
  private readonly timeLabel = memoised((seconds: number): string => {
    const local = this.clock.toLocal(seconds);
    return local.hour + local.minute === 0 ? local.toFormat('ccc d') : this.clock.format(seconds);
  });
  private fed?: { picture: Picture; camera: Camera; motion: Motion; firstTop: number };

  constructor(host: HTMLElement, clock: Clock, camera: Camera) {
    this.clock = clock;
    this.from = camera.from;
    // Until it counts its first drawing as complete, vis-timeline does not follow its own window.
    const redraw = (): void => this.timeline.redraw();
    const onInitialDrawComplete = (): void => this.timeline.off('rangechange', redraw);
    this.timeline = new Timeline(host, this.items.data, this.rows.data, {
      ...optionsFor(clock, camera),
      format: { minorLabels: (date) => this.tickLabel(clock.fromEpochMs(date.valueOf())) },
      onInitialDrawComplete,
    });
    this.timeline.on('rangechange', redraw);
    this.scrolled = [...host.querySelectorAll<HTMLElement>(':is(.vis-left, .vis-center) > .vis-content')];
  }

  show(picture: Picture, camera: Camera, isAtRest = false): void {
    const { fed } = this;
    this.steps = isAtRest ? 0 : this.steps + Number(camera.from !== this.from);
    this.from = camera.from;
    const isZooming = fed && !isAtRest && (fed.motion === 'zooming' || rescale(fed.camera, camera) > 1.001);
    const motion = isZooming ? 'zooming' : this.steps >= STEPS_OF_A_PAN ? 'panning' : 'still';
    // The view's left edge decides which labels have room.
    const hasMoved = isAtRest && fed?.camera.from !== camera.from;
    if (fed?.picture !== picture || !covers(fed.camera, camera) || motion !== fed.motion || hasMoved)
      this.feed(picture, camera, motion);
    for (const panel of this.scrolled) panel.style.translate = `0 ${(this.fed?.firstTop ?? 0) - camera.scrollTop}px`;
    this.spaceTicks(camera);
    this.timeline.setWindow(this.clock.toEpochMs(camera.from), this.clock.toEpochMs(camera.to), { animation: false });
  }

  /** Tells the bars whose names are left to the canvas. During a zoom there are none. */
  unlabelled(): ((bar: Bar) => boolean) | undefined {
    return this.fed?.motion === 'zooming' ? undefined : ({ key }) => !this.items.has(key);
  }

  resize(): void {
    this.timeline.redraw();
  }

  destroy(): void {
    this.timeline.destroy();
  }

  /** Left to itself, vis-timeline drops the hours as soon as a few days are in view. */
  private spaceTicks(camera: Camera): void {
    const tick = TICKS.find((seconds) => seconds >= TICK_SPACE * secondsPerPixel(camera)) ?? TICKS[TICKS.length - 1];
    if (tick === this.tick) return;
    this.tick = tick;
    const [scale, unit] =
      tick < 3600 ? (['minute', 60] as const) : tick < 86_400 ? (['hour', 3600] as const) : (['day', 86_400] as const);
    this.timeline.setOptions({ timeAxis: { scale, step: tick / unit } });
  }

  /** None for a tick left of the view, whose label the edge would cut from 14:00 to 4:00. */
  private tickLabel(seconds: number): string {
    return seconds < this.from ? '' : this.timeLabel(seconds);
  }

  /** A pan or a zoom lays every label out again in each frame, so it keeps only some and gets no new ones until it is over. */
  private feed(picture: Picture, camera: Camera, motion: Motion): void {
    const { from, to } = zoomed(camera, SPARE_TIME);
    const isNear = (band: Row | Bar): boolean => overlapsView(camera, band, SPARE_HEIGHT);
    const rows = picture.rows.filter(isNear);
    const readable = rows.flatMap(({ bars }) =>
      bars.filter((bar) => bar.use.end > from && bar.use.start < to && isNear(bar) && labelFor(bar, camera)),
    );
    const labelled = new Set(
      motion === 'still' ? readable : longest(readable.filter(({ key }) => this.items.has(key))),
    );

    this.rows.set(rows.map(rowEntry));
    this.items.set(
      rows.flatMap((row) => [
        ...row.closures.map((closure) => closureEntry(closure, row, this.clock)),
        ...row.bars
          .filter((bar) => labelled.has(bar))
          .map((bar) => barEntry(bar, labelFor(bar, camera) ?? '', row, this.clock)),
      ]),
    );
    this.fed = { picture, camera, motion, firstTop: rows[0]?.top ?? 0 };
  }
}

function longest(bars: Bar[]): Bar[] {
  return bars.sort(({ use: a }, { use: b }) => b.end - b.start - (a.end - a.start)).slice(0, LABELS_WHILE_MOVING);
}

/**
 * The whole name or else the first flight number, if either fits; if possible, with room for the bar's marks and a long
 * delay. A long name that is neither may be cut short.
 */
function labelFor(bar: Bar, camera: Camera): string | undefined {
  const { use, height, delay } = bar;
  // A label slides along its bar to stay in view.
  const start = use.end > camera.from ? Math.max(use.start, camera.from) : use.start;
  const room = (use.end - start) / secondsPerPixel(camera) - LABEL.padding;
  if (height < LABEL.height || room < LABEL.least) return undefined;
  const names = namesOf(use).slice(0, 2);
  const extras = LABEL.mark * marksOf(bar).length + (delay >= ON_TIME_MARGIN ? LABEL.delay : 0);
  const canCarryShortest = room >= Math.min(LABEL.enough, names[1].width * TYPE.label);
  return (names.find(({ width }) => width * TYPE.label <= room - extras) ?? (canCarryShortest ? names[1] : undefined))
    ?.text;
}

/** 1 for the same scale, and more for any other. */
function rescale(a: Camera, b: Camera): number {
  const ratio = secondsPerPixel(a) / secondsPerPixel(b);
  return Math.max(ratio, 1 / ratio);
}

function covers(fed: Camera, now: Camera): boolean {
  const { from, to } = zoomed(fed, SPARE_TIME);
  return (
    now.from >= from &&
    now.to <= to &&
    rescale(fed, now) < RESCALE_TOLERANCE &&
    now.height === fed.height &&
    Math.abs(now.scrollTop - fed.scrollTop) <= SPARE_HEIGHT
  );
}

function optionsFor(clock: Clock, { from, to }: Camera): TimelineOptions {
  const { offset } = clock.toLocal(12 * 3600);
  return {
    start: clock.toEpochMs(from),
    end: clock.toEpochMs(to),
    // The offset puts the ticks on local hours. Their labels come from the clock, which knows when it changes.
    moment: (date: moment.MomentInput) => moment(date).utcOffset(offset),
    showMajorLabels: false,
    showCurrentTime: false,
    orientation: 'top',
    minHeight: '100%',
    margin: { axis: 0, item: 0 },
    stack: false,
    groupOrder: 'order',
    rtl: false,
    autoResize: false,
    // Gestures must also reach painted bars and rows that are not fed, so they are handled outside.
    moveable: false,
    zoomable: false,
    selectable: false,
    showTooltips: false,
  };
}
