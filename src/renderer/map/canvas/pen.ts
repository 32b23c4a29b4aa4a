import type { Place, Point } from '../../../domain/map/map-schema.ts';
import { RADIANS } from '../../../domain/map/plane.ts';
import { type Camera, toScreen } from './camera.ts';
import type { Palette } from './palette.ts';

export const TEXT_SIZE = 11;

export function pathOf(lines: readonly (readonly Point[])[], isClosed = false): Path2D {
  const path = new Path2D();
  for (const line of lines) {
    for (const [i, [x, y]] of line.entries()) i === 0 ? path.moveTo(x, y) : path.lineTo(x, y);
    if (isClosed) path.closePath();
  }
  return path;
}

/** Draws on one canvas, in metres on the ground or in pixels on the screen. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly camera: Camera;
  readonly palette: Palette;
  /** The canvas's pixels to each of the camera's. */
  readonly density: number;

  constructor(canvas: HTMLCanvasElement, camera: Camera, palette: Palette, density: number) {
    const [width, height] = [camera.width, camera.height].map((size) => Math.round(size * density));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.context = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.camera = camera;
    this.palette = palette;
    this.density = density;
    const font = `600 ${TEXT_SIZE}px ${palette.family}`;
    Object.assign(this.context, { font, textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
  }

  clear(): void {
    this.onScreen();
    this.context.clearRect(0, 0, this.camera.width, this.camera.height);
  }

  onScreen(): void {
    this.context.setTransform(this.density, 0, 0, this.density, 0, 0);
  }

  /** Metres from the place, with its heading as north. */
  onGround({ at, heading }: Place = { at: [0, 0], heading: 0 }): void {
    const { camera, density } = this;
    const [x, y] = toScreen(camera, at);
    const [sin, cos] = [Math.sin(heading * RADIANS), Math.cos(heading * RADIANS)].map(
      (part) => part * camera.scale * density,
    );
    this.context.setTransform(cos, sin, sin, -cos, x * density, y * density);
  }

  fill(path: Path2D, colour: string): void {
    this.context.fillStyle = colour;
    this.context.fill(path, 'evenodd');
  }

  /** On the ground, with the width and the dashes in pixels. */
  stroke(path: Path2D, colour: string, pixels: number, dashes: readonly number[] = []): void {
    const { context, camera } = this;
    context.strokeStyle = colour;
    context.lineWidth = pixels / camera.scale;
    if (dashes.length > 0) context.setLineDash(dashes.map((dash) => dash / camera.scale));
    context.stroke(path);
    if (dashes.length > 0) context.setLineDash([]);
  }

  widthOf(text: string): number {
    return this.context.measureText(text).width;
  }

  /** Centred on a point of the screen, on a plate of its own if that has a colour. */
  write(text: string, [x, y]: Point, colour: string, plate?: string): void {
    const { context } = this;
    this.onScreen();
    if (plate) {
      const width = this.widthOf(text) + 6;
      context.fillStyle = plate;
      context.fillRect(x - width / 2, y - TEXT_SIZE / 2 - 2, width, TEXT_SIZE + 3);
    }
    context.fillStyle = colour;
    context.fillText(text, x, y);
  }
}
