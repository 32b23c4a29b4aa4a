import moment from 'moment';
import { DataSet } from 'vis-data/esnext';
import { type DataGroup, type DataItem, Timeline, type TimelineOptions } from 'vis-timeline/esnext';
import 'vis-timeline/styles/vis-timeline-graph2d.css';
import type { Clock } from '../../domain/clock.ts';
import { type Camera, secondsPerPixel, zoomed } from './camera.ts';
import type { Bar, Picture } from './picture.ts';
import { barEntry, closureEntry, type Entry, rowEntry } from './vis-content.ts';

/** A bar with less room than this, in pixels, could not be read: it is painted instead. */
const READABLE = { width: 44, height: 13 };
/** Rows this many pixels above and below the view are fed too, so that most scrolling feeds nothing. */
const SPARE_HEIGHT = 48;
const SPARE_TIME = 1.5;
const RESCALE_TOLERANCE = 1.15;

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
    const changed = entries.filter(({ id, look }) => before.get(id) !== look);
    this.data.update(changed.map((entry) => entry.build()) as Parameters<DataSet<Data>['update']>[0]);
  }
}

/**
 * The axis, the rows and the readable bars. vis-timeline draws whatever it is given, so it is given
 * only what is near the view, and a hub's day costs it little more than a small one.
 */
export class VisLayer {
  private readonly timeline: Timeline;
  private readonly clock: Clock;
  private readonly rows = new Feed<DataGroup>();
  private readonly items = new Feed<DataItem>();
  private readonly scrolled: HTMLElement[];
  private fed?: { picture: Picture; camera: Camera; firstTop: number };

  constructor(host: HTMLElement, clock: Clock, camera: Camera) {
    this.clock = clock;
    this.timeline = new Timeline(host, this.items.data, this.rows.data, optionsFor(clock, camera));
    this.scrolled = [...host.querySelectorAll<HTMLElement>(':is(.vis-left, .vis-center) > .vis-content')];
  }

  show(picture: Picture, camera: Camera): void {
    if (this.fed?.picture !== picture || !covers(this.fed.camera, camera)) this.feed(picture, camera);
    for (const panel of this.scrolled) panel.style.translate = `0 ${(this.fed?.firstTop ?? 0) - camera.scrollTop}px`;
    this.timeline.setWindow(this.clock.toEpochMs(camera.from), this.clock.toEpochMs(camera.to), { animation: false });
  }

  draws(bar: Bar): boolean {
    return this.items.has(bar.key);
  }

  resize(): void {
    this.timeline.redraw();
  }

  destroy(): void {
    this.timeline.destroy();
  }

  private feed(picture: Picture, camera: Camera): void {
    const { from, to } = zoomed(camera, SPARE_TIME);
    const isNear = ({ top, height }: { top: number; height: number }): boolean =>
      top + height > camera.scrollTop - SPARE_HEIGHT && top < camera.scrollTop + camera.height + SPARE_HEIGHT;
    const shortest = READABLE.width * secondsPerPixel(camera);
    const isReadable = ({ use, height }: Bar): boolean =>
      use.end > from && use.start < to && use.end - use.start >= shortest && height >= READABLE.height;

    const rows = picture.rows.filter(isNear);
    this.rows.set(rows.map(rowEntry));
    this.items.set(
      rows.flatMap((row) => [
        ...row.closures.map((closure) => closureEntry(closure, row, this.clock)),
        ...row.bars.filter((bar) => isReadable(bar) && isNear(bar)).map((bar) => barEntry(bar, row, this.clock)),
      ]),
    );
    this.fed = { picture, camera, firstTop: rows[0]?.top ?? 0 };
  }
}

function covers(fed: Camera, now: Camera): boolean {
  const { from, to } = zoomed(fed, SPARE_TIME);
  const rescale = secondsPerPixel(now) / secondsPerPixel(fed);
  return (
    now.from >= from &&
    now.to <= to &&
    Math.max(rescale, 1 / rescale) < RESCALE_TOLERANCE &&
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
    format: { minorLabels: (date) => tickLabel(clock, clock.fromEpochMs(date.valueOf())) },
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

function tickLabel(clock: Clock, seconds: number): string {
  const label = clock.format(seconds);
  return label.startsWith('00:00') ? clock.toLocal(seconds).toFormat('ccc d') : label;
}
