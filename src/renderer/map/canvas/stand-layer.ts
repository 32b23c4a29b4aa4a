import { shallow } from 'zustand/shallow';
import { centreOf, DIMENSIONS } from '../../../domain/map/aircraft-shapes.ts';
import { type Bounds, boundsOf } from '../../../domain/map/plane.ts';
import { boundsMeet, toScreen } from './camera.ts';
import { LABEL_REACH, nameAircraft, paintAircraft, paintStand, type StandMark } from './marks.ts';
import type { Pen } from './pen.ts';

/** With more changed stands than this, one pass over all is quicker than a pass for each. */
const MOST_PATCHES = 40;

export function paintStands(pen: Pen, marks: readonly StandMark[]): void {
  const aircraft = marks.flatMap((mark) => mark.aircraft ?? []);
  for (const mark of marks) paintStand(pen, mark);
  for (const mark of aircraft) paintAircraft(pen, mark);
  for (const mark of aircraft) nameAircraft(pen, mark, 'parked');
}

/** The stands and the aircraft on them. As a day plays few change at a time, so only those are drawn again. */
export class StandLayer {
  private readonly pen: Pen;
  private marks: readonly StandMark[] = [];
  private boxes: Bounds[] = [];

  constructor(pen: Pen, marks: readonly StandMark[]) {
    this.pen = pen;
    this.paintAll(marks);
  }

  show(marks: readonly StandMark[]): void {
    if (marks === this.marks) return;
    const changed = [...marks.keys()].filter((i) => !isSameMark(marks[i], this.marks[i]));
    if (marks.length !== this.marks.length || changed.length > MOST_PATCHES) {
      this.paintAll(marks);
      return;
    }
    this.marks = marks;
    const patches = changed.map((i) => {
      const [was, is] = [this.boxes[i], this.boxOf(marks[i])];
      this.boxes[i] = is;
      return boundsOf(
        [was, is].flatMap(({ west, south, east, north }) => [
          [west, south],
          [east, north],
        ]),
      );
    });
    for (const patch of patches) this.paintWithin(patch);
  }

  private paintAll(marks: readonly StandMark[]): void {
    this.marks = marks;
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
    paintStands(
      pen,
      this.marks.filter((_, i) => boundsMeet(this.boxes[i], box)),
    );
    context.restore();
  }

  /** In pixels, with `south` at the top. */
  private boxOf({ shape, aircraft = [] }: StandMark): Bounds {
    const { camera } = this.pen;
    const drawn = [shape, ...aircraft];
    const metres = Math.max(...drawn.map(({ code }) => DIMENSIONS[code].span));
    const isNamed = aircraft.some(({ isSelected }) => isSelected) || (aircraft.length > 0 && camera.scale > 1);
    const centres = drawn.map(({ code, place }) => toScreen(camera, centreOf(code, place)));
    return boundsOf(centres, metres * 0.85 * camera.scale + (isNamed ? LABEL_REACH : 3));
  }
}

function isSameMark(a: StandMark, b: StandMark | undefined): boolean {
  return a.shape === b?.shape && a.hue === b.hue && a.isBarred === b.isBarred && shallow(a.aircraft, b.aircraft);
}
