import { polygonCentroid } from 'd3-polygon';
import type { Area, Geometry, Point, RunwayUse } from '../../../domain/map/map-schema.ts';
import { areaContains, type Bounds, boundsOf } from '../../../domain/map/plane.ts';
import { type RunwayEnd, runwayEnds } from '../../../domain/map/runway-ends.ts';
import { boundsMeet, toScreen, viewOf } from './camera.ts';
import type { StandShape } from './marks.ts';
import { spaceFinder, spotBeyond } from './names.ts';
import { type Pen, pathOf } from './pen.ts';

const TAXIWAY_WIDTH = 23;
/** In pixels a metre: from how close things are drawn. */
const SHOWN_FROM = { centreLines: 0.25, terminalNames: 0.3 };

/** What changes only with the layout. */
export interface Ground {
  geometry: Geometry;
  use: readonly RunwayUse[];
  stands: readonly StandShape[];
}

interface Shape {
  path: Path2D;
  bounds: Bounds;
}

const shapesByGeometry = new WeakMap<Geometry, Record<'pavement' | 'taxiways' | 'terminals', Shape[]>>();

function shapesOf(geometry: Geometry): Record<'pavement' | 'taxiways' | 'terminals', Shape[]> {
  const ofArea = (area: Area): Shape => ({ path: pathOf(area, true), bounds: boundsOf(area[0]) });
  const shapes = shapesByGeometry.get(geometry) ?? {
    pavement: geometry.pavement.map(ofArea),
    terminals: geometry.terminals.map(({ area }) => ofArea(area)),
    taxiways: geometry.taxiways
      .filter(({ kind }) => kind !== 'runway')
      .map(({ line }) => ({ path: pathOf([line]), bounds: boundsOf(line, TAXIWAY_WIDTH) })),
  };
  shapesByGeometry.set(geometry, shapes);
  return shapes;
}

/** The runways and the stands, with room around them. */
export function extentOf({ geometry, stands }: Ground): Bounds {
  const points = [...geometry.runways.flatMap(({ ends }) => ends), ...stands.map(({ place }) => place)].map(
    ({ at }) => at,
  );
  const { west, south, east, north } = boundsOf(points);
  return boundsOf(points.length > 0 ? points : [[0, 0]], Math.max(200, (east - west) / 10, (north - south) / 10));
}

export function paintGround(pen: Pen, ground: Ground): void {
  const { context, camera } = pen;
  const { inks } = pen.palette;
  const view = viewOf(camera);
  const inView = (shapes: Shape[]): Path2D[] =>
    shapes.filter(({ bounds }) => boundsMeet(bounds, view)).map(({ path }) => path);
  const shapes = shapesOf(ground.geometry);
  const taxiways = inView(shapes.taxiways);

  pen.onScreen();
  context.fillStyle = inks.land;
  context.fillRect(0, 0, camera.width, camera.height);
  pen.onGround();
  for (const path of inView(shapes.pavement)) pen.fill(path, inks.pavement);
  context.lineCap = 'round';
  for (const path of taxiways) pen.stroke(path, inks.taxiway, Math.max(1, TAXIWAY_WIDTH * camera.scale));
  context.lineCap = 'butt';
  if (camera.scale >= SHOWN_FROM.centreLines) for (const path of taxiways) pen.stroke(path, inks['centre-line'], 1);
  for (const { ends, width } of ground.geometry.runways) {
    const path = pathOf([ends.map(({ at }) => at)]);
    pen.stroke(path, inks.runway, Math.max(3, width * camera.scale));
    if (camera.scale >= SHOWN_FROM.centreLines)
      pen.stroke(path, inks.pavement, 1, [30 * camera.scale, 20 * camera.scale]);
  }
  for (const path of inView(shapes.terminals)) pen.fill(path, inks.building);
  for (const { end } of ground.use) paintDirection(pen, runwayEnds(ground.geometry).get(end));
  paintNames(pen, ground);
}

/** Two arrowheads on a runway in use, the same size at any scale. */
function paintDirection(pen: Pen, end: RunwayEnd | undefined): void {
  if (!end) return;
  const pixel = 1 / pen.camera.scale;
  const head = (ahead: number): Point[] => [
    [-5 * pixel, ahead * pixel],
    [0, (ahead + 5) * pixel],
    [5 * pixel, ahead * pixel],
  ];
  pen.onGround(end);
  pen.stroke(pathOf([head(4), head(11)]), pen.palette.inks.accent, 2);
}

/** A name that would cover an earlier one is left out. */
function paintNames(pen: Pen, { geometry, use }: Ground): void {
  const { camera } = pen;
  const { inks } = pen.palette;
  const findSpace = spaceFinder(pen);
  function write(text: string, at: Point, colour: string, plate?: string): void {
    if (findSpace(text, at)) pen.write(text, at, colour, plate);
  }

  const ends = runwayEnds(geometry);
  for (const { end, only } of use) {
    const { at, heading } = ends.get(end) ?? {};
    const text = only ? `${end} ${only}s` : end;
    if (at && heading !== undefined)
      write(text, spotBeyond(pen, text, at, heading + 180, 8), inks['on-accent'], inks.accent);
  }
  for (const { name, at, heading } of ends.values())
    if (!use.some(({ end }) => end === name))
      write(name, spotBeyond(pen, name, at, heading + 180, 5), inks['text-muted']);
  if (camera.scale < SHOWN_FROM.terminalNames) return;
  for (const { name, area } of geometry.terminals) {
    const middle = polygonCentroid(area[0]);
    if (name && areaContains(area, middle)) write(name, toScreen(camera, middle), inks['text-muted']);
  }
}
