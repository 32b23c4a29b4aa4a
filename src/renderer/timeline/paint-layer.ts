import { type Camera, secondsPerPixel } from './camera.ts';
import { HUES, type Hue } from './colours.ts';
import type { Bar, Picture, Row, Shape } from './picture.ts';

const INKS = ['--text', '--text-muted', '--accent', '--danger', '--moved', '--overdue-ink', '--buffer'] as const;

interface Palette {
  hues: Record<Hue, { edge: string; fill: string }>;
  inks: Record<(typeof INKS)[number], string>;
  font: string;
}

type Box = [x: number, y: number, width: number, height: number];

/** In pixels: below this a bar is a plain tick, and ticks that touch are merged. */
const SMALLEST_OUTLINED = 7;
/** Lanes are busy and seldom the point, so they are paler. */
const LANE_STRENGTH = 0.6;

/** What has no text to read: small bars, buffers, ghosts, collapsed groups and the thread through a selected flight. */
export class PaintLayer {
  private readonly pen: CanvasRenderingContext2D;
  private palette: Palette;
  private camera!: Camera;
  private scale = 1;

  constructor(canvas: HTMLCanvasElement) {
    this.pen = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.palette = readPalette(canvas);
  }

  retheme(): void {
    this.palette = readPalette(this.pen.canvas);
  }

  paint(picture: Picture, camera: Camera, isDrawnElsewhere: (bar: Bar) => boolean): void {
    this.begin(camera);
    const isInView = ({ use }: Shape): boolean => use.free > camera.from && use.start < camera.to;
    for (const row of picture.rows) {
      if (row.top + row.height < camera.scrollTop || row.top > camera.scrollTop + camera.height) continue;
      if (row.isCollapsed) this.load(row, picture);
      const bars = row.bars.filter(isInView);
      const small = bars.filter((bar) => !isDrawnElsewhere(bar));
      if (row.group.kind === 'gates') this.buffers(bars);
      for (const ghost of row.ghosts) if (isInView(ghost)) this.ghost(ghost);
      this.pen.globalAlpha = row.group.kind === 'lanes' ? LANE_STRENGTH : 1;
      this.bodies(small);
      this.pen.globalAlpha = 1;
      for (const bar of small) this.marks(bar);
    }
    this.thread(picture);
  }

  private begin(camera: Camera): void {
    const { pen } = this;
    const [width, height] = [camera.width, camera.height].map((size) => Math.round(size * devicePixelRatio));
    if (pen.canvas.width !== width || pen.canvas.height !== height) Object.assign(pen.canvas, { width, height });
    pen.reset();
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.translate(0, -camera.scrollTop);
    pen.font = this.palette.font;
    pen.textBaseline = 'middle';
    this.camera = camera;
    this.scale = 1 / secondsPerPixel(camera);
  }

  private x(time: number): number {
    return Math.round((time - this.camera.from) * this.scale);
  }

  private box({ use, top, height }: Shape): Box {
    const left = this.x(use.start);
    const width = Math.max(1, this.x(use.end) - left);
    // With no room for a symbol, landings rise to the top of the row and takeoffs sink to its foot.
    if (width >= SMALLEST_OUTLINED * 2) return [left, top, width, height];
    const inset = Math.round(height * 0.4);
    if (use.task === 'landing') return [left, top, width, height - inset];
    return use.task === 'takeoff' ? [left, top + inset, width, height - inset] : [left, top, width, height];
  }

  private fill(colour: string, box: Box): void {
    this.pen.fillStyle = colour;
    this.pen.fillRect(...box);
  }

  private outline(colour: string, [x, y, width, height]: Box, thickness: number): void {
    Object.assign(this.pen, { strokeStyle: colour, lineWidth: thickness });
    this.pen.strokeRect(x - thickness / 2, y - thickness / 2, width + thickness, height + thickness);
  }

  private bodies(bars: Bar[]): void {
    const runs = new Map<number, { hue: Hue; box: Box }>();
    for (const bar of bars) {
      const box = this.box(bar);
      const [x, y, width, height] = box;
      const { edge, fill } = this.palette.hues[bar.hue];
      if (Math.min(width, height) >= SMALLEST_OUTLINED) {
        this.fill(edge, box);
        this.fill(fill, [x + 1, y + 1, width - 2, height - 2]);
        const overdue = Math.round(bar.overdue * this.scale);
        if (overdue > 0)
          this.fill(this.palette.inks['--overdue-ink'], [x + width - overdue, y + height - 3, overdue, 3]);
        continue;
      }
      const run = runs.get(y);
      if (run?.hue === bar.hue && run.box[0] + run.box[2] >= x && width < SMALLEST_OUTLINED) {
        run.box[2] = x + width - run.box[0];
        continue;
      }
      if (run) this.fill(this.palette.hues[run.hue].edge, run.box);
      runs.set(y, { hue: bar.hue, box: [x, y, width > 3 ? width - 1 : width, height] });
    }
    for (const { hue, box } of runs.values()) this.fill(this.palette.hues[hue].edge, box);
  }

  private marks(bar: Bar): void {
    if (!(bar.pin || bar.isMoved || bar.isFaulty || bar.isSelected)) return;
    const { inks } = this.palette;
    const box = this.box(bar);
    const [x, y, width, height] = box;
    if (bar.isMoved) this.fill(inks['--moved'], [x, y - 1, Math.max(2, width), 2]);
    if (bar.pin) this.fill(inks['--text'], [x, y, 2, height]);
    if (bar.isFaulty) this.outline(inks['--danger'], box, 2);
    else if (bar.isSelected) this.outline(inks['--accent'], box, 2);
  }

  private buffers(bars: Bar[]): void {
    this.pen.fillStyle = this.palette.inks['--buffer'];
    for (const { use, top, height } of bars) {
      const left = this.x(use.end);
      if (use.free > use.end) this.pen.fillRect(left, top + Math.round(height / 2) - 2, this.x(use.free) - left, 4);
    }
  }

  private ghost(ghost: Shape): void {
    const { pen, palette } = this;
    const [x, y, width, height] = this.box(ghost);
    if (height < SMALLEST_OUTLINED) return;
    pen.setLineDash([3, 2]);
    this.outline(palette.inks['--text-muted'], [x, y - 1, width, height + 2], 1);
    pen.setLineDash([]);
    const name = ghost.use.flight.id;
    pen.fillStyle = palette.inks['--text-muted'];
    if (width > 30 && pen.measureText(name).width < width - 8) pen.fillText(name, x + 4, y + height / 2 + 1);
  }

  /** A collapsed group still shows when it is busy. */
  private load({ group, top, height }: Row, { schedule }: Picture): void {
    const { pen, camera } = this;
    const changes = new Int32Array(camera.width + 1);
    const clamped = (time: number): number => Math.min(camera.width, Math.max(0, this.x(time)));
    for (const use of group.resources.flatMap(({ id }) => schedule.byResource.get(id) ?? [])) {
      changes[clamped(use.start)]++;
      changes[clamped(use.end)]--;
    }
    const places = group.resources.reduce((sum, { capacity = 1 }) => sum + capacity, 0);
    pen.fillStyle = this.palette.inks['--buffer'];
    for (let x = 0, since = 0, inUse = 0; x <= camera.width; x++) {
      if (changes[x] === 0) continue;
      pen.fillRect(since, top + height - 1, x - since, -Math.ceil((height - 4) * Math.min(1, inUse / places)));
      inUse += changes[x];
      since = x;
    }
  }

  private thread({ thread }: Picture): void {
    const { pen } = this;
    Object.assign(pen, { strokeStyle: this.palette.inks['--accent'], lineWidth: 1.25 });
    pen.beginPath();
    for (const [index, next] of thread.slice(1).entries()) {
      const bar = thread[index];
      const [leaves, enters] = [this.x(bar.use.end) + 0.5, this.x(next.use.start) + 0.5];
      pen.moveTo(leaves, bar.top + bar.height / 2);
      pen.lineTo(leaves, next.top + next.height / 2);
      pen.lineTo(enters, next.top + next.height / 2);
    }
    pen.stroke();
  }
}

/** A canvas knows no style sheet, so the theme's colours are read off an element. */
function readPalette(canvas: HTMLCanvasElement): Palette {
  const probe = document.createElement('span');
  canvas.after(probe);
  const read = (name: string, className = ''): string => {
    probe.className = className;
    probe.style.color = `var(${name})`;
    return getComputedStyle(probe).color;
  };
  const hues = HUES.map((hue) => [hue, { edge: read('--edge', `hue-${hue}`), fill: read('--tint', `hue-${hue}`) }]);
  const inks = INKS.map((name) => [name, read(name)]);
  const font = `italic 11px ${getComputedStyle(probe).fontFamily}`;
  probe.remove();
  return { hues: Object.fromEntries(hues), inks: Object.fromEntries(inks), font };
}
