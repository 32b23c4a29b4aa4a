import { createStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Closure } from '../../domain/model/scenario.ts';
import type { TaskRef } from '../../domain/model/tasks.ts';
import { findUse, refOf } from '../../domain/plan/moves.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { waitingUse } from '../../domain/plan/waiting.ts';
import { type AppState, isSolving, saveViewNow, type TimeWindow, useApp } from '../state/index.ts';
import {
  AXIS_HEIGHT,
  type Camera,
  firstWindow,
  LABEL_WIDTH,
  overlapsView,
  secondsPerPixel,
  showing,
} from './camera.ts';
import type { Drop } from './drop.ts';
import { groupsOf } from './groups.ts';
import { PaintLayer } from './paint-layer.ts';
import {
  type Bar,
  drawPicture,
  findBar,
  type Hold,
  type Picture,
  type Row,
  type Sources,
  withSelection,
} from './picture.ts';
import { type ScreenPoint, targetAt } from './targets.ts';
import { VisLayer } from './vis-layer.ts';

interface BoardElements {
  /** Owns the vertical scroll bar and the focus. */
  scroller: HTMLElement;
  /** As tall as all the rows. */
  sheet: HTMLElement;
  /** As tall as the view, and stuck to it. */
  stage: HTMLElement;
  vis: HTMLElement;
  canvas: HTMLCanvasElement;
}

/** What the pointer is doing, for the overlay to draw. */
export type Pointing =
  | { kind: 'hover'; bar: Bar; x: number }
  | { kind: 'label'; row: Row }
  | { kind: 'drag'; use: Use; bar?: Bar; row: Row; drop: Drop; x: number; y: number }
  | { kind: 'close'; rows: Row[]; closures: Closure[]; y: number };

/** A gesture is over once the view has been still this long. Charts, new labels and streamed plans wait for that. */
const REST_AFTER_MS = 300;
/** Lets the last row scroll clear of the message at the timeline's foot. */
const ROOM_FOR_CALLOUT = 56;

/** Keeps both layers showing the store's schedule through one camera. It stays outside React, which frames would swamp. */
export class Board {
  /** Hears of each move of the camera. */
  onLook?: () => void;
  readonly elements: BoardElements;
  readonly pointing = createStore<Pointing | null>(() => null);
  private readonly life = new AbortController();
  /** Ends what listens on the board's behalf. */
  readonly destroyed = this.life.signal;
  camera: Camera;
  picture: Picture;
  /** Where the pointer rests: nowhere while it is outside, or busy with a gesture. */
  pointer?: ScreenPoint;
  isPressed = false;
  private sources: Sources;
  private hold?: Hold;
  private readonly vis: VisLayer;
  private readonly paint: PaintLayer;
  private readonly watchers: (() => void)[];
  private frame = 0;
  private restTimer = 0;

  constructor(scroller: HTMLElement, schedule: Schedule) {
    const state = useApp.getState();
    const elements = elementsIn(scroller);
    this.elements = elements;
    this.sources = sourcesOf(state, schedule);
    this.picture = drawPicture(this.sources);
    this.camera = { ...(state.window ?? firstWindow(schedule)), scrollTop: state.scrollTop, ...this.plotSize() };
    this.vis = new VisLayer(elements.vis, schedule.clock, this.camera);
    this.paint = new PaintLayer(elements.canvas);

    const resizes = new ResizeObserver(() => this.measure());
    resizes.observe(scroller);
    const themes = new MutationObserver(() => {
      this.paint.retheme();
      this.look({});
    });
    themes.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    scroller.onscroll = () => this.look({ scrollTop: scroller.scrollTop });
    const leave = (): void => {
      this.rest();
      saveViewNow();
    };
    window.addEventListener('beforeunload', leave);
    this.watchers = [
      () => window.removeEventListener('beforeunload', leave),
      () => resizes.disconnect(),
      () => themes.disconnect(),
      useApp.subscribe((now, previous) => this.follow(now, previous)),
      this.pointing.subscribe((pointing) => this.releaseHold(pointing)),
    ];
    this.fitSheet();
    this.look({ scrollTop: state.scrollTop });
  }

  destroy(): void {
    this.life.abort();
    for (const stop of this.watchers) stop();
    this.elements.scroller.onscroll = null;
    cancelAnimationFrame(this.frame);
    clearTimeout(this.restTimer);
    this.vis.destroy();
    setGesturing(false);
  }

  /** Moves the camera and redraws. */
  look(changes: Partial<Camera>): void {
    const { scroller } = this.elements;
    const previous = this.camera;
    this.camera = { ...previous, ...changes };
    if (changes.scrollTop !== undefined) {
      if (scroller.scrollTop !== changes.scrollTop) scroller.scrollTop = changes.scrollTop;
      this.camera.scrollTop = scroller.scrollTop;
    }
    if (!shallow(previous, this.camera)) {
      if (this.pointer) this.pointing.setState(null, true);
      setGesturing(true);
    }
    this.vis.show(this.picture, this.camera);
    this.onLook?.();
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.paint.paint(this.picture, this.camera, this.vis.unlabelled());
      if (!this.isPressed) this.restTimer = window.setTimeout(() => this.rest(), REST_AFTER_MS);
    });
    clearTimeout(this.restTimer);
  }

  /** Has something painted over the bars with every frame. */
  decorate(decoration: PaintLayer['decoration']): void {
    this.paint.decoration = decoration;
    if (!this.destroyed.aborted) this.paint.paint(this.picture, this.camera, this.vis.unlabelled());
  }

  /** From a press until its release. */
  setPressed(isPressed: boolean): void {
    this.isPressed = isPressed;
    setGesturing(true);
    this.look({});
  }

  hover(pointer?: ScreenPoint): void {
    this.pointer = pointer;
    const { bar, row, isOnTow, x = 0 } = pointer ? targetAt(this, pointer) : {};
    this.elements.stage.dataset.over = isOnTow ? 'tow' : bar ? 'bar' : row && !row.resource ? 'heading' : '';
    if (bar) this.pointing.setState({ kind: 'hover', bar, x }, true);
    else this.pointing.setState(row?.resource && x < 0 ? { kind: 'label', row } : null, true);
  }

  /** Opens the task's group, and moves no further than it must. */
  reveal(task: TaskRef): void {
    const { schedule } = this.picture;
    const use = findUse(schedule, task) ?? schedule.byFlight.get(task.flight)?.[0];
    const waiting = schedule.withoutStand.find(({ id }) => id === task.flight);
    if (waiting) this.revealHours(waitingUse(schedule.scenario, waiting));
    if (!use) return;
    this.openGroupOf(use.resource.id);
    this.measure();
    const bar = findBar(this.picture, refOf(use));
    if (bar) this.look(showing(this.camera, { from: use.start, to: use.end }, bar));
  }

  revealHours({ start, end }: Use): void {
    this.look(showing(this.camera, { from: start, to: end }, { top: this.camera.scrollTop, height: 0 }));
  }

  private openGroupOf(resource: string): void {
    const group = groupsOf(this.picture.schedule.scenario).find(({ resources }) =>
      resources.some(({ id }) => id === resource),
    );
    if (group && this.sources.collapsed.includes(group.name)) toggleGroup(group.name);
  }

  private follow(state: AppState, previous: AppState): void {
    if (!state.schedule || state.snapshot?.day?.id !== previous.snapshot?.day?.id) return;
    if (state.window && state.window !== previous.window && !isSameWindow(state.window, this.camera)) {
      this.look(state.window);
    }
    const sources = sourcesOf(state, state.schedule);
    if (shallow(sources, this.sources)) return;
    const isSameDay = sources.schedule.scenario === this.sources.schedule.scenario;
    if (!isSameDay || sources.collapsed !== this.sources.collapsed || sources.isCompact !== this.sources.isCompact)
      this.hold = undefined;
    else if (isSolving(previous) && sources.schedule !== this.sources.schedule) this.holdPointedBar();

    const was = this.sources.schedule;
    const isOnlySelecting = shallow({ ...this.sources, selected: sources.selected }, sources);
    this.sources = sources;
    this.redraw(isOnlySelecting ? withSelection(this.picture, sources.selected) : undefined);
    this.revealNews(was);
    this.refreshHover();
  }

  /** Looks at what was just typed in: a day's first flights, a flight that now has a place, a closure. */
  private revealNews(was: Schedule): void {
    const { schedule, thread, rows } = this.picture;
    if (was.byFlight.size === 0 && schedule.byFlight.size > 0) this.look(firstWindow(schedule));
    const flight = thread[0]?.use.flight.id;
    if (flight !== undefined && !was.byFlight.get(flight)?.length) this.reveal({ flight, task: 'gate' });
    const added = schedule.scenario.day.closures.slice(was.scenario.day.closures.length);
    const closed = rows.filter(({ closures }) => closures.some((closure) => added.includes(closure)));
    const row = closed.find((candidate) => overlapsView(this.camera, candidate)) ?? closed.at(0);
    if (row) this.look(showing(this.camera, added[0], { top: row.top, height: 0 }));
  }

  private holdPointedBar(): void {
    this.refreshHover();
    const pointing = this.pointing.getState();
    if (pointing && 'bar' in pointing && pointing.bar) this.hold ??= { bar: pointing.bar, picture: this.picture };
  }

  /** A held bar joins the newest plan once the pointer has left it. */
  private releaseHold(pointing: Pointing | null): void {
    if (!this.hold || (pointing && 'bar' in pointing && pointing.bar?.key === this.hold.bar.key)) return;
    this.hold = undefined;
    this.redraw();
  }

  /** What is under a still pointer changes with the picture and the camera. */
  private refreshHover(): void {
    if (this.pointer) this.hover(this.pointer);
  }

  private redraw(picture = drawPicture(this.sources, this.hold)): void {
    this.picture = picture;
    this.fitSheet();
    this.look({});
  }

  /** Keeps the scale, so that no bar moves when the inspector opens, and keeps the chosen row clear of the panel. */
  private measure(): void {
    const { width, height } = this.plotSize();
    if (width === this.camera.width && height === this.camera.height) return;
    const to = this.camera.from + width * secondsPerPixel(this.camera);
    const { revealed } = useApp.getState();
    const bar = revealed && findBar(this.picture, revealed);
    const wasInView = bar?.isSelected && overlapsView(this.camera, bar);
    this.look({ width, height, to });
    this.fitSheet();
    this.vis.resize();
    if (wasInView) this.look(showing(this.camera, this.camera, bar));
  }

  private plotSize(): { width: number; height: number } {
    const { clientWidth, clientHeight } = this.elements.scroller;
    return { width: Math.max(1, clientWidth - LABEL_WIDTH), height: Math.max(1, clientHeight - AXIS_HEIGHT) };
  }

  private fitSheet(): void {
    const { sheet, stage } = this.elements;
    stage.style.height = `${AXIS_HEIGHT + this.camera.height}px`;
    sheet.style.height = `${AXIS_HEIGHT + this.picture.height + ROOM_FOR_CALLOUT}px`;
  }

  private rest(): void {
    setGesturing(false);
    this.vis.show(this.picture, this.camera, true);
    this.paint.paint(this.picture, this.camera, this.vis.unlabelled());
    this.refreshHover();
    const { from, to, scrollTop } = this.camera;
    const { window } = useApp.getState();
    useApp.setState({ scrollTop, window: window && isSameWindow(window, this.camera) ? window : { from, to } });
  }
}

function elementsIn(scroller: HTMLElement): BoardElements {
  const [sheet, stage, vis] = ['sheet', 'stage', 'vis'].map(
    (part) => scroller.querySelector(`.timeline-${part}`) as HTMLElement,
  );
  return { scroller, sheet, stage, vis, canvas: scroller.querySelector('canvas') as HTMLCanvasElement };
}

export function toggleGroup(name: string): void {
  const { collapsed } = useApp.getState();
  useApp.setState({ collapsed: collapsed.includes(name) ? collapsed.filter((n) => n !== name) : [...collapsed, name] });
}

function setGesturing(isGesturing: boolean): void {
  if (useApp.getState().isGesturing !== isGesturing) useApp.setState({ isGesturing });
}

function sourcesOf(state: AppState, schedule: Schedule): Sources {
  const { faults, selected, collapsed, colourBy, isCompact, before, compared, isPlanned } = state;
  const earlier = isPlanned ? before?.schedule : undefined;
  return { schedule, faults, selected, collapsed, colourBy, isCompact, earlier, compared: compared?.schedule };
}

function isSameWindow(a: TimeWindow, b: TimeWindow): boolean {
  return a.from === b.from && a.to === b.to;
}
