import type { Place, Point } from './map-schema.ts';
import { between, distance, headingTo } from './plane.ts';

/** An aircraft points along the chord between its main wheels and its nose wheel, this many metres apart. */
const WHEELBASE = 20;

/** A line to move along. */
export class Path {
  readonly length: number;
  private readonly line: readonly Point[];
  /** Metres to each point. */
  private readonly marks: number[] = [0];

  constructor(line: readonly Point[]) {
    this.line = line;
    for (let i = 1; i < line.length; i++) this.marks.push(this.marks[i - 1] + distance(line[i - 1], line[i]));
    this.length = this.marks[line.length - 1];
  }

  placeAt(metres: number): Place {
    const behind = Math.max(0, metres - WHEELBASE);
    return { at: this.pointAt(metres), heading: headingTo(this.pointAt(behind), this.pointAt(behind + WHEELBASE)) };
  }

  private pointAt(metres: number): Point {
    const { line, marks } = this;
    let [before, after] = [0, line.length - 1];
    while (after - before > 1) {
      const middle = (before + after) >> 1;
      if (marks[middle] <= metres) before = middle;
      else after = middle;
    }
    return between(
      line[before],
      line[after],
      Math.min(1, (metres - marks[before]) / (marks[after] - marks[before] || 1)),
    );
  }
}
