import { shallow } from 'zustand/shallow';
import { centreOf, DIMENSIONS } from '../../../domain/map/aircraft-shapes.ts';
import { type Bounds, boundsOf, middleOf } from '../../../domain/map/plane.ts';
import { boundsMeet, toScreen } from './camera.ts';
import { LABEL_REACH, nameAircraft, paintAircraft, paintStand, type StandMark, type StandShape } from './marks.ts';
import { placeStandNames } from './names.ts';
import type { Pen } from './pen.ts';

/** With more changed stands than this, one pass over all is quicker than a pass for each. */
const MOST_PATCHES = 40;

/** The stands and the aircraft on them. As a day plays few change at a time, so only those are drawn again. */
export class StandLayer {
  private readonly pen: Pen;
  private marks: readonly StandMark[] = [];
  private boxes: Bounds[] = [];
  private names = new Map<StandShape, Bounds>();

  constructor(pen: Pen, marks: readonly StandMark[]) {
    this.pen = pen;
    this.paintAll(marks);
  }

  show(marks: readonly StandMark[]): void {
    if (marks === this.marks) return;
    const changed = [...marks.keys()].filter((i) => !isSameMark(marks[i], this.marks[i]));
    const isSameLayout =
      marks.length === this.marks.length && changed.every((i) => marks[i].shape === this.marks[i].shape);
    if (!isSameLayout || changed.length > MOST_PATCHES) {
      this.paintAll(marks);
      return;
    }
    this.marks = marks;
    const patches = changed.map((i) => {
      const was = this.boxes[i];
      this.boxes[i] = this.boxOf(marks[i]);
      return around(was, this.boxes[i]);
    });
    for (const patch of patches) this.paintWithin(patch);
  }

  private paintAll(marks: readonly StandMark[]): void {
    this.marks = marks;
    this.names = placeStandNames(
      this.pen,
      marks.map(({ shape }) => shape),
    );
    this.boxes = marks.map((mark) => this.boxOf(mark));
    this.paintWithin({ west: 0, south: 0, east: this.pen.camera.width, north: this.pen.camera.height });
  }

  private paintWithin(box: Bounds): void {
    const { pen } = this;
    const { context, density } = pen;
    // Whole pixels of the canvas, or a patch would leave a seam.
    const [left, top] = [box.west, box.south].map((edge) => Math.floor(edge * density));
    const [width, height] = [Math.ceil(box.east * density) - left, Math.ceil(box.north * density) - top];
    context.save();
    context.resetTransform();
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    context.clearRect(left, top, width, height);
    const marks = this.marks.filter((_, i) => boundsMeet(this.boxes[i], box));
    const aircraft = marks.flatMap((mark) => mark.aircraft ?? []);
    for (const mark of marks) paintStand(pen, mark);
    for (const mark of aircraft) paintAircraft(pen, mark);
    for (const { shape } of marks) {
      const name = this.names.get(shape);
      if (name) pen.write(shape.id, middleOf(name), pen.palette.inks.text);
    }
    for (const mark of aircraft) nameAircraft(pen, mark, 'parked');
    context.restore();
  }

  /** In pixels, with `south` at the top. */
  private boxOf({ shape, aircraft = [] }: StandMark): Bounds {
    const { camera } = this.pen;
    const drawn = [shape, ...aircraft];
    const metres = Math.max(...drawn.map(({ code }) => DIMENSIONS[code].span));
    const isNamed = aircraft.some(({ isSelected }) => isSelected) || (aircraft.length > 0 && camera.scale > 1);
    const centres = drawn.map(({ code, place }) => toScreen(camera, centreOf(code, place)));
    const box = boundsOf(centres, metres * 1.1 * camera.scale + (isNamed ? LABEL_REACH : 3));
    return around(box, this.names.get(shape) ?? box);
  }
}

function isSameMark(a: StandMark, b: StandMark | undefined): boolean {
  return a.shape === b?.shape && a.hue === b.hue && a.isBarred === b.isBarred && shallow(a.aircraft, b.aircraft);
}

function around(...boxes: Bounds[]): Bounds {
  return boundsOf(
    boxes.flatMap(({ west, south, east, north }) => [
      [west, south],
      [east, north],
    ]),
    1,
  );
}
