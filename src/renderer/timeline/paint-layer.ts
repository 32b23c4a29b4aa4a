import { isParking } from '../../domain/model/stay.ts';
import type { Use } from '../../domain/plan/schedule.ts';
import { partLabel } from '../../domain/reports/names.ts';
import { type Camera, overlapsView, secondsPerPixel } from './camera.ts';
import type { Hue } from './colours.ts';
import { namesOf, TYPE } from './lettering.ts';
import { type Palette, readPalette } from './palette.ts';
import type { Bar, Picture, Row, Shape } from './picture.ts';

type Box = [x: number, y: number, width: number, height: number];

/** What another feature needs to paint over the bars. The pen is in the rows' own pixels. */
export interface Drawing {
  pen: CanvasRenderingContext2D;
  picture: Picture;
  camera: Camera;
  inks: Palette['inks'];
}

/** In pixels. */
const SMALLEST_OUTLINED = 7;
const SMALLEST_APART = 3;
const TOW_STUB = 7;
const SMALLEST_NAMED = 11;
const NAME_MARGIN = 5;
/** A name may be condensed to this share of its width. */
const NARROWEST_TYPE = 0.72;

/** Every shape on the rows: bars, buffers, tows, ghosts, collapsed groups' load and the thread through a selected flight. */
export class PaintLayer {
  decoration?: (drawing: Drawing) => void;
  private readonly pen: CanvasRenderingContext2D;
  private palette: Palette;
  private camera!: Camera;
  private scale = 1;
  private colour = '';
  private typeface = '';

  constructor(canvas: HTMLCanvasElement) {
    this.pen = canvas.getContext('2d') as CanvasRenderingContext2D;
    this.palette = readPalette(canvas);
  }

  retheme(): void {
    this.palette = readPalette(this.pen.canvas);
  }

  /** `needsName` tells the bars that have no label of their own. */
  paint(picture: Picture, camera: Camera, needsName?: (bar: Bar) => boolean): void {
    this.begin(camera);
    const isInView = ({ use, top, height }: Shape): boolean =>
      use.free > camera.from && use.start < camera.to && overlapsView(camera, { top, height });
    const upward = new Set(picture.tows.filter(({ from, to }) => to.top < from.top).map(({ from }) => from));
    this.towLines(picture);
    this.thread(picture);
    for (const row of picture.rows) {
      if (!overlapsView(camera, row)) continue;
      if (row.isCollapsed) this.load(row, picture);
      const bars = row.bars.filter(isInView);
      if (row.group.kind === 'gates') this.buffers(bars);
      for (const ghost of row.ghosts) if (isInView(ghost)) this.ghost(ghost, bars);
      for (const bar of bars) if (bar.next) this.towStub(bar, bar.next, upward.has(bar));
      this.bodies(bars, row.group.kind === 'lanes');
      for (const bar of bars) this.marks(bar);
      if (needsName && row.group.kind === 'gates') this.shortNames(bars.filter(needsName));
    }
    this.decoration?.({ pen: this.pen, picture, camera, inks: this.palette.inks });
  }

  private begin(camera: Camera): void {
    const { pen } = this;
    const [width, height] = [camera.width, camera.height].map((size) => Math.round(size * devicePixelRatio));
    if (pen.canvas.width !== width || pen.canvas.height !== height) Object.assign(pen.canvas, { width, height });
    pen.reset();
    [this.colour, this.typeface] = ['', ''];
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.translate(0, -camera.scrollTop);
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

  private ink(colour: string): void {
    // Setting a colour parses it, which costs more than the rectangle.
    if (colour !== this.colour) this.pen.fillStyle = colour;
    this.colour = colour;
  }

  private font(typeface: string): void {
    if (typeface !== this.typeface) this.pen.font = typeface;
    this.typeface = typeface;
  }

  private fill(colour: string, box: Box): void {
    this.ink(colour);
    this.pen.fillRect(...box);
  }

  private outline(colour: string, [x, y, width, height]: Box, thickness: number): void {
    Object.assign(this.pen, { strokeStyle: colour, lineWidth: thickness });
    this.pen.strokeRect(x - thickness / 2, y - thickness / 2, width + thickness, height + thickness);
  }

  /** Bars too small for an outline are plain ticks, and ticks of one hue that nearly touch are merged. */
  private bodies(bars: Bar[], isQuiet: boolean): void {
    const runs = new Map<number, { hue: Hue; box: Box }>();
    const mergedUnder = isQuiet ? 4 * SMALLEST_APART : SMALLEST_APART;
    const edgeOf = (hue: Hue): string => this.palette.hues[hue][isQuiet ? '--quiet-edge' : '--edge'];
    for (const bar of bars) {
      const box = this.box(bar);
      const [x, y, width, height] = box;
      const run = runs.get(y);
      if (height === bar.height && Math.min(width, height) >= SMALLEST_OUTLINED) {
        this.body(bar, box, edgeOf(bar.hue));
      } else if (run?.hue === bar.hue && x - run.box[0] - run.box[2] <= mergedUnder / 3 && width < mergedUnder) {
        run.box[2] = x + width - run.box[0];
      } else {
        if (run) this.fill(edgeOf(run.hue), run.box);
        runs.set(y, { hue: bar.hue, box: [x, y, width < SMALLEST_APART ? width : width - 1, height] });
      }
    }
    for (const { hue, box } of runs.values()) this.fill(edgeOf(hue), box);
  }

  /** Full tint while the task is worked, paler while the aircraft only waits there, and a rule under what is overdue. */
  private body({ use, hue, overdue, pin, isFaulty }: Bar, [x, y, width, height]: Box, edge: string): void {
    const { hues, inks } = this.palette;
    this.fill(isFaulty ? inks['--danger'] : pin?.resource === undefined ? edge : inks['--text'], [
      x + 1,
      y,
      width - 2,
      height,
    ]);
    this.pen.fillRect(x, y + 1, width, height - 2);
    this.fill(isFaulty ? inks['--danger-soft'] : hues[hue]['--tint'], [x + 1, y + 1, width - 2, height - 2]);
    const worked = isParking(use) ? 1 : Math.max(1, this.x(use.start + use.duration) - x);
    if (worked < width - 1 && !isFaulty)
      this.fill(hues[hue]['--pale'], [x + worked, y + 1, width - worked - 1, height - 2]);
    const late = Math.min(width - 2, Math.round(overdue * this.scale));
    if (late > 1 && height > 12)
      this.fill(inks['--overdue-ink'], [x + width - late - 1, y + height - (height < 16 ? 2 : 3), late, 2]);
  }

  private marks(bar: Bar): void {
    if (bar.use.part > 0) this.towHead(bar);
    if (!(bar.pin || bar.isMoved || bar.isFaulty || bar.isSelected)) return;
    const { inks } = this.palette;
    const box = this.box(bar);
    const [x, y, width, height] = box;
    if (bar.isMoved && height >= SMALLEST_OUTLINED) this.fill(inks['--moved'], [x, y - 1, width, 3]);
    if (bar.pin) this.fill(inks['--text'], [x, y, 2, height]);
    if (bar.isFaulty)
      this.outline(inks['--danger'], [x + 1, y + 1, width - 2, height - 2], width < SMALLEST_OUTLINED ? 3 : 1);
    if (bar.isSelected) this.outline(inks['--accent'], box, bar.isFaulty ? 1 : 2);
  }

  /** The longest name that fits: in small type, or like the label that it stands in for during a pan. */
  private shortNames(bars: Bar[]): void {
    const { pen, palette } = this;
    for (const bar of bars) {
      const [x, y, whole, height] = this.box(bar);
      const left = Math.max(0, x) + (bar.pin || bar.use.part > 0 ? 2 : 0);
      const room = Math.min(x + whole, this.camera.width) - left;
      if (room < SMALLEST_NAMED || height < TYPE.small) continue;
      const name = namesOf(bar.use).find(({ width }) => width * TYPE.small * NARROWEST_TYPE <= room - 2);
      if (!name) continue;
      const size = name.width * TYPE.label + 2 * NAME_MARGIN <= room && height > TYPE.label ? TYPE.label : TYPE.small;
      this.font(`${size}px ${palette.family}`);
      this.ink(palette.inks['--text']);
      const margin = Math.max(1, Math.min(NAME_MARGIN, (room - name.width * size) / 2));
      pen.fillText(name.text, left + margin, y + height / 2 + 0.5, room - 2);
    }
  }

  /** An arrow out of the part that a tow ends. It turns towards the next part's row, so as not to point at a neighbour. */
  private towStub({ use, top, height }: Bar, next: Use, isUpward: boolean): void {
    const { pen } = this;
    const [left, turn] = [this.x(use.end), this.towTurn(use, next)];
    const [middle, way] = [top + height / 2, isUpward ? -1 : 1];
    this.ink(this.palette.inks['--tow']);
    pen.fillRect(left, middle - 1, turn - left + 1, 2);
    pen.fillRect(turn - 1, middle, 2, 3 * way);
    pen.beginPath();
    pen.moveTo(turn - 3.5, middle + 2.5 * way);
    pen.lineTo(turn + 3.5, middle + 2.5 * way);
    pen.lineTo(turn, middle + 8 * way);
    pen.fill();
  }

  /** Where a tow's line leaves its row. */
  private towTurn(from: Use, to: Use): number {
    return this.x(from.end) + Math.max(4, Math.min(TOW_STUB, this.x(to.start) - this.x(from.end)));
  }

  /** A notch in the part that a tow begins. */
  private towHead({ use, top, height }: Bar): void {
    const { pen } = this;
    const left = this.x(use.start);
    this.ink(this.palette.inks['--tow']);
    pen.beginPath();
    pen.moveTo(left, top);
    pen.lineTo(left + 4, top + height / 2);
    pen.lineTo(left, top + height);
    pen.fill();
  }

  /** Behind the bars. A tow with neither end in view would only cross the rows, so it is left out. */
  private towLines({ tows }: Picture): void {
    const { pen, camera } = this;
    Object.assign(pen, { strokeStyle: this.palette.inks['--tow-line'], lineWidth: 1 });
    pen.beginPath();
    for (const { from, to } of tows) {
      if (to.use.start < camera.from || from.use.end > camera.to) continue;
      if (!overlapsView(camera, from) && !overlapsView(camera, to)) continue;
      const x = this.towTurn(from.use, to.use) + 0.5;
      pen.moveTo(x, from.top + from.height / 2);
      pen.lineTo(x, to.top + to.height / 2);
      pen.lineTo(this.x(to.use.start), to.top + to.height / 2);
    }
    pen.stroke();
  }

  private buffers(bars: Bar[]): void {
    this.ink(this.palette.inks['--buffer']);
    for (const { use, top, height } of bars) {
      const left = this.x(use.end);
      if (use.free > use.end) this.pen.fillRect(left, top + Math.round(height / 2) - 2, this.x(use.free) - left, 4);
    }
  }

  private ghost(ghost: Shape, neighbours: Bar[]): void {
    const { pen, palette } = this;
    const [x, y, width, height] = this.box(ghost);
    if (height < SMALLEST_OUTLINED) return;
    pen.setLineDash([3, 2]);
    this.outline(palette.inks['--text-muted'], [x, y - 1, width, height + 2], 1);
    pen.setLineDash([]);
    const name = partLabel(ghost.use);
    this.font(`italic 11px ${palette.family}`);
    this.ink(palette.inks['--text-muted']);
    const right = x + 8 + (width > 30 ? pen.measureText(name).width : width);
    const covers = ({ use, top }: Bar): boolean =>
      top === ghost.top && this.x(use.start) < right && this.x(use.end) > x;
    if (right < x + width && !neighbours.some(covers)) pen.fillText(name, x + 4, y + height / 2 + 1);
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
    this.ink(this.palette.inks['--buffer']);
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
      const crosses = bar.next ? this.towTurn(bar.use, bar.next) + 0.5 : leaves;
      pen.lineTo(crosses, bar.top + bar.height / 2);
      pen.lineTo(crosses, next.top + next.height / 2);
      pen.lineTo(enters, next.top + next.height / 2);
    }
    pen.stroke();
  }
}
