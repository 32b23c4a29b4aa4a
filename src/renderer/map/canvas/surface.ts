import { createStore } from 'zustand';
import type { Point } from '../../../domain/map/map-schema.ts';
import type { Bounds } from '../../../domain/map/plane.ts';
import { type Camera, fitted, isWithin, toGround, toScreen, viewOf } from './camera.ts';
import { extentOf, type Ground, paintGround } from './ground.ts';
import type { StandMark } from './marks.ts';
import { readPalette } from './palette.ts';
import { Pen } from './pen.ts';
import { StandLayer } from './stand-layer.ts';

/** Pixels that are painted beyond each edge of the view. */
const MARGIN = 320;
/** After this long without a move, what was only shifted or stretched is painted afresh. */
const REST_MS = 150;

export interface Scene {
  ground: Ground;
  stands: readonly StandMark[];
  /** Draws what moves, over the rest. */
  overlay?(pen: Pen): void;
}

/**
 * A map in three canvases: the ground, the stands, and what moves. They reach beyond the view, and a pan or a zoom only
 * shifts them, so a frame of it costs the same whatever the airport.
 */
export class Surface {
  camera: Camera;
  scene: Scene;
  /** In pixels a metre, for those who show it. */
  readonly scale = createStore(() => 1);
  readonly host: HTMLElement;
  private readonly sheet = Object.assign(document.createElement('div'), { className: 'map-sheet' });
  private readonly canvases = [0, 1, 2].map(() => this.sheet.appendChild(document.createElement('canvas')));
  private readonly observers: { disconnect(): void }[];
  private palette = readPalette();
  private painted?: { camera: Camera; scene: Scene; stands: StandLayer; overlay: Pen };
  /** What is kept in view as the window changes size, until the planner looks elsewhere. */
  private fit?: Bounds;
  private frame = 0;
  private restTimer = 0;

  constructor(host: HTMLElement, scene: Scene) {
    this.host = host;
    this.scene = scene;
    this.fit = extentOf(scene.ground);
    this.camera = { centre: [0, 0], scale: 1, width: 1, height: 1 };
    host.prepend(this.sheet);
    const resizes = new ResizeObserver(() => this.resize());
    resizes.observe(host);
    const themes = new MutationObserver(() => {
      this.palette = readPalette();
      this.repaint();
    });
    themes.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    this.observers = [resizes, themes];
    this.resize();
  }

  destroy(): void {
    for (const observer of this.observers) observer.disconnect();
    cancelAnimationFrame(this.frame);
    clearTimeout(this.restTimer);
    this.sheet.remove();
  }

  show(scene: Scene): void {
    const isElsewhere = scene.ground.geometry !== this.scene.ground.geometry;
    this.scene = scene;
    if (isElsewhere) this.showWhole();
    this.requestFrame();
  }

  look(camera: Camera): void {
    this.camera = camera;
    this.fit = undefined;
    this.requestFrame();
    clearTimeout(this.restTimer);
    this.restTimer = window.setTimeout(() => this.repaint(), REST_MS);
  }

  showWhole(bounds = extentOf(this.scene.ground)): void {
    this.fit = bounds;
    this.resize();
  }

  /** Moves only if the point is out of view, or at its very edge. */
  bringIntoView(point: Point): void {
    if (!isWithin(point, viewOf(this.camera, -24))) this.look({ ...this.camera, centre: point });
  }

  screenPointOf({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    const { left, top } = this.host.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  groundPointOf(event: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    return toGround(this.camera, this.screenPointOf(event));
  }

  private resize(): void {
    const sized = { ...this.camera, width: this.host.clientWidth || 1, height: this.host.clientHeight || 1 };
    this.camera = this.fit ? fitted(sized, this.fit) : sized;
    this.repaint();
  }

  private repaint(): void {
    this.painted = undefined;
    this.requestFrame();
  }

  private requestFrame(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.draw();
    });
  }

  private draw(): void {
    const { camera, scene } = this;
    const isUsable = this.painted?.scene.ground === scene.ground && this.covers(this.painted.camera);
    const painted = (isUsable && this.painted) || this.paint();
    this.painted = painted;
    if (!isUsable || painted.scene !== scene) {
      painted.scene = scene;
      painted.stands.show(scene.stands);
      painted.overlay.clear();
      scene.overlay?.(painted.overlay);
    }
    const [x, y] = toScreen(camera, toGround(painted.camera, [0, 0]));
    this.sheet.style.transform = `translate(${x}px, ${y}px) scale(${camera.scale / painted.camera.scale})`;
    this.scale.setState(camera.scale, true);
  }

  private covers(sheet: Camera): boolean {
    const { west, south, east, north } = viewOf(this.camera);
    const isSharp = this.camera.scale < 2 * sheet.scale;
    return isSharp && isWithin([west, south], viewOf(sheet)) && isWithin([east, north], viewOf(sheet));
  }

  private paint(): NonNullable<Surface['painted']> {
    const { scene } = this;
    const camera = { ...this.camera, width: this.camera.width + 2 * MARGIN, height: this.camera.height + 2 * MARGIN };
    Object.assign(this.sheet.style, { width: `${camera.width}px`, height: `${camera.height}px` });
    const [ground, stands, overlay] = this.canvases.map(
      (canvas) => new Pen(canvas, camera, this.palette, devicePixelRatio),
    );
    paintGround(ground, scene.ground);
    return { camera, scene, stands: new StandLayer(stands, scene.stands), overlay };
  }
}
