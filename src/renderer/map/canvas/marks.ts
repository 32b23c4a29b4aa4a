import { polygonContains } from 'd3-polygon';
import { CODE_LETTERS, type CodeLetter } from '../../../domain/aircraft/size-words.ts';
import { centreOf, DIMENSIONS, footprint, silhouette } from '../../../domain/map/aircraft-shapes.ts';
import type { Place, Point } from '../../../domain/map/map-schema.ts';
import { distance, headingTo, turn } from '../../../domain/map/plane.ts';
import { toScreen } from './camera.ts';
import type { MapHue } from './palette.ts';
import { type Pen, pathOf } from './pen.ts';

/** In pixels a metre: from how close aircraft have their names. */
const NAMED_FROM = { parked: 1.1, moving: 0.45 };
/** Stands and aircraft are caught from this many pixels away, since from afar they are hardly wider. */
const REACH = 6;
const LONGEST_LABEL = 12;
/** Half of the widest label, in pixels. */
export const LABEL_REACH = 50;

export interface StandShape {
  id: string;
  place: Place;
  /** The largest aircraft that it takes. */
  code: CodeLetter;
  isRemote: boolean;
}

export interface AircraftMark {
  place: Place;
  code: CodeLetter;
  scale: number;
  label: string;
  isSelected?: boolean;
  isFaulty?: boolean;
  isPinned?: boolean;
  isTowed?: boolean;
}

export interface StandMark {
  shape: StandShape;
  hue: MapHue;
  /** Crossed out: closed, or refusing the aircraft in hand. */
  isBarred?: boolean;
  aircraft?: readonly AircraftMark[];
}

const HERE: Place = { at: [0, 0], heading: 0 };

function byCode(lines: (code: CodeLetter) => Point[][], isClosed = true): Record<CodeLetter, Path2D> {
  return Object.fromEntries(CODE_LETTERS.map((code) => [code, pathOf(lines(code), isClosed)])) as Record<
    CodeLetter,
    Path2D
  >;
}

/** A stand is drawn as the box that its largest aircraft fills. */
function boxOf(code: CodeLetter): Point[] {
  const { span, length } = DIMENSIONS[code];
  const [, nose] = footprint(code, HERE)[0];
  return [
    [-span / 2, nose],
    [span / 2, nose],
    [span / 2, nose - length],
    [-span / 2, nose - length],
  ];
}

const SILHOUETTES = byCode((code) => [silhouette(code, HERE)]);
const BOXES = byCode((code) => [boxOf(code)]);
const CROSSES = byCode((code) => [0, 1].map((corner) => [boxOf(code)[corner], boxOf(code)[corner + 2]]), false);
const TUG = pathOf([
  [
    [0, 5],
    [0, 16],
  ],
]);

export function paintStand(pen: Pen, { shape: { place, code, isRemote }, hue, isBarred }: StandMark): void {
  const { hues, inks } = pen.palette;
  pen.onGround(place);
  pen.fill(BOXES[code], hues[hue].tint);
  pen.stroke(BOXES[code], hues[hue].edge, 1, isRemote && pen.camera.scale > 0.3 ? [3, 2] : []);
  if (isBarred) pen.stroke(CROSSES[code], inks.danger, 1.2);
}

export function outlineStand(pen: Pen, { place, code }: StandShape, colour: string, dashes?: number[]): void {
  pen.onGround(place);
  pen.stroke(BOXES[code], colour, 2.5, dashes);
}

export function paintAircraft(pen: Pen, { place, code, scale, isSelected, isFaulty, isTowed }: AircraftMark): void {
  const { inks } = pen.palette;
  pen.onGround(place);
  pen.context.scale(scale, scale);
  if (isSelected) pen.stroke(SILHOUETTES[code], inks.surface, 4);
  pen.fill(SILHOUETTES[code], isFaulty ? inks.danger : isSelected ? inks.accent : inks.aircraft);
  if (isTowed) pen.stroke(TUG, inks.danger, Math.max(2, 4 * pen.camera.scale));
}

export function nameAircraft(
  pen: Pen,
  mark: AircraftMark,
  state: keyof typeof NAMED_FROM,
  findSpace?: (text: string, at: Point) => unknown,
): void {
  const { place, code, label, isSelected, isFaulty, isPinned } = mark;
  const { camera, palette } = pen;
  if (!isSelected && camera.scale < NAMED_FROM[state]) return;
  const [x, y] = toScreen(camera, centreOf(code, place));
  const text = `${isFaulty ? '!' : isPinned ? '•' : ''}${label.length > LONGEST_LABEL ? label.split(/[/ ]/)[0] : label}`;
  const isOnTop = state === 'parked' && camera.scale >= NAMED_FROM.parked;
  const at: Point = [x, isOnTop ? y : y + (DIMENSIONS[code].length / 2) * camera.scale + 9];
  if (findSpace && !findSpace(text, at) && !isSelected) return;
  const [ink, plate] = isSelected ? (['on-accent', 'accent'] as const) : (['text', 'surface'] as const);
  pen.write(text.slice(0, LONGEST_LABEL + 1), at, palette.inks[ink], palette.inks[plate]);
}

/** What lies under a point of the ground. Of several that overlap, the one whose middle is nearest. */
export function hit<Item extends { place: Place; code: CodeLetter }>(
  items: readonly Item[],
  point: Point,
  scale: number,
): Item | undefined {
  const away = ({ place, code }: Item): number => distance(centreOf(code, place), point);
  return items
    .filter(
      (item) =>
        away(item) <= Math.max(REACH / scale, DIMENSIONS[item.code].span / 2) ||
        polygonContains(footprint(item.code, item.place), point),
    )
    .sort((a, b) => away(a) - away(b))
    .at(0);
}

/** The nearest stand towards a heading, favouring those straight ahead. */
export function standTowards(stands: readonly StandShape[], from: Point, heading: number): StandShape | undefined {
  const aside = ({ place }: StandShape): number => Math.abs(turn(heading, headingTo(from, place.at)));
  const cost = (stand: StandShape): number => distance(from, stand.place.at) * (1 + aside(stand) / 30);
  return stands
    .filter((stand) => stand.place.at !== from && aside(stand) < 80)
    .sort((a, b) => cost(a) - cost(b))
    .at(0);
}
