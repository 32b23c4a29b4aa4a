import { CODE_LETTERS, type CodeLetter } from '../../domain/aircraft/size-words.ts';
import type { Area, Geometry, Origin, Point, RunwayUse, Strip, Taxiway } from '../../domain/map/map-schema.ts';
import { between, compass, distance, moved, projector, rounded } from '../../domain/map/plane.ts';
import { endsNamedIn } from '../../domain/map/runway-ends.ts';
import type { StandPurpose } from '../../domain/map/survey.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { plural } from '../../domain/model/words.ts';
import { type Draft, type FoundStand, isOnEarth } from './found-airport.ts';
import { purposeInName, soundsRemote } from './stand-names.ts';

const FOOT = 0.3048;
const CURVE_STEPS = 6;
/** How far from a stand's nose wheel its jetway is rooted, at most. */
const JETWAY_REACH = 60;

/** One row's fields. A field that is not what it must be is refused with the row's line. */
class Row {
  readonly fields: string[];
  private readonly place: () => string;

  constructor(text: string, place: () => string) {
    this.fields = text.trim().split(/\s+/);
    this.place = place;
  }

  refuse(cause: string): never {
    throw InputError.at(this.place(), `row ${this.fields[0]} ${cause}`);
  }

  word(index: number): string {
    return this.fields[index] ?? this.refuse('ends too early; is the file cut short?');
  }

  number(index: number): number {
    const value = Number(this.word(index));
    return Number.isFinite(value)
      ? value
      : this.refuse(`has "${this.word(index).slice(0, 20)}" where a number belongs`);
  }

  /** Written latitude first. */
  position(index: number): Point {
    const position: Point = [this.number(index + 1), this.number(index)];
    return isOnEarth(position) ? position : this.refuse('has a latitude or longitude that is out of range');
  }

  textFrom(index: number): string {
    return this.fields.slice(index).join(' ');
  }
}

type Locate = (row: Row, index: number) => Point;

/** One airport of X-Plane's apt.dat, in the formats from 715 to 1200. `placeOf` names a line of `text` in the file. */
export function readAptDatAirport(name: string, text: string, placeOf: (line: number) => string): Draft {
  const rows = text.split(/\r\n?|\n/).map((line, index) => new Row(line, () => placeOf(index)));
  const ofKind = (...kinds: string[]): Row[] => rows.filter(({ fields }) => kinds.includes(fields[0]));
  const runwayRows = ofKind('100', '10').filter(({ fields }) => fields[0] === '100' || /^\d/.test(fields[3] ?? ''));
  if (runwayRows.length === 0) throw InputError.at(placeOf(0), `${name} has no runway on land (row 100)`);
  const [lon, lat] = runwayRows[0].position(runwayRows[0].fields[0] === '100' ? 9 : 1);
  const origin: Origin = { lat, lon };
  const project = projector(origin);
  const locate: Locate = (row, index) => project(row.position(index));

  const assumptions: string[] = [];
  const stands = standsOf(ofKind('1300', '1301', '15'), locate);
  const jetways = ofKind('1500').map((row) => locate(row, 1));
  for (const stand of jetways.length > 0 ? stands : [])
    stand.isRemote = !jetways.some((jetway) => distance(jetway, stand.place.at) <= JETWAY_REACH);
  assumptions.push(
    jetways.length > 0
      ? 'Stands with a jetway are contact stands, and the others remote.'
      : 'The file shows no terminals, so its gates are contact stands unless their names say otherwise, and all others remote.',
  );
  const geometry: Geometry = {
    runways: runwayRows.map((row) => stripOf(row, locate)),
    taxiways: taxiwaysOf(ofKind('1201'), ofKind('1202'), locate, assumptions),
    pavement: pavementOf(rows, locate),
    terminals: [],
    flows: flowsOf(ofKind('1000', '1100', '1110')),
  };
  return {
    name,
    credit: "X-Plane airport data (apt.dat), © its scenery's authors",
    origin,
    geometry,
    stands,
    assumptions,
  };
}

function stripOf(row: Row, locate: Locate): Strip {
  const named = (text: string): string =>
    (/^\d+[LCRx]*$/i.test(text) ? endsNamedIn(text.replaceAll('x', ''))[0] : undefined) ?? text;
  if (row.fields[0] === '100') {
    const end = (index: number): Strip['ends'][0] => ({ name: named(row.word(index)), at: locate(row, index + 1) });
    return { ends: [end(8), end(17)], width: row.number(1) };
  }
  // Before format 850 a runway was its middle, heading and size in feet, and only one end was named.
  const [middle, heading, half] = [locate(row, 1), row.number(4), (row.number(5) * FOOT) / 2];
  const [near, far] = [-half, half].map((ahead) => rounded(moved(middle, heading, ahead)));
  return {
    ends: [
      { name: named(row.word(3)), at: near },
      { name: '', at: far },
    ],
    width: row.number(8) * FOOT,
  };
}

function taxiwaysOf(nodeRows: Row[], edgeRows: Row[], locate: Locate, assumptions: string[]): Taxiway[] {
  const nodes = new Map(nodeRows.map((row) => [row.number(4), locate(row, 1)]));
  const taxiways = edgeRows.flatMap((row): Taxiway[] => {
    const [from, to] = [nodes.get(row.number(1)), nodes.get(row.number(2))];
    const kind = row.fields[4] === 'runway' ? 'runway' : row.word(3) === 'oneway' ? 'oneWay' : undefined;
    return from && to ? [{ line: [from, to], ...(kind && { kind }) }] : [];
  });
  const loose = edgeRows.length - taxiways.length;
  if (loose > 0) assumptions.push(`Passed over: ${plural(loose, 'taxiway edge')} to a node that the file lacks.`);
  return taxiways;
}

function standsOf(rows: Row[], locate: Locate): FoundStand[] {
  return rows.flatMap((row, i): FoundStand[] => {
    if (row.fields[0] === '1301') return [];
    const isOld = row.fields[0] === '15';
    const [type, aircraft] = isOld ? ['', 'all'] : [row.word(4), row.word(5)];
    const label = row.textFrom(isOld ? 4 : 6);
    const [, width = '', operation = '', ...names] = rows[i + 1]?.fields[0] === '1301' ? rows[i + 1].fields : [];
    const airlines = [...new Set(names.flatMap((name) => name.toUpperCase().split(/[,|;]/)))].filter((name) =>
      /^[A-Z]{3}$/.test(name),
    );
    const purpose = purposeOf({ type, aircraft, operation, label });
    return [
      {
        label,
        place: { at: locate(row, 1), heading: Math.round(compass(row.number(3))) },
        purpose,
        isRemote: purpose !== 'airline' || (!isOld && type !== 'gate') || soundsRemote(label),
        code: CODE_LETTERS.find((code) => code === width.toUpperCase()),
        atMost: largestOf(aircraft),
        airlines,
      },
    ];
  });
}

function purposeOf({ type, aircraft, operation, label }: Record<string, string>): StandPurpose {
  if (operation === 'cargo') return 'cargo';
  if (operation === 'general_aviation' || operation === 'military') return 'other';
  if (type === 'hangar' || !/all|heavy|jets|turboprops/.test(aircraft)) return 'other';
  return purposeInName(label) ?? (operation === 'airline' || type === 'gate' || type === '' ? 'airline' : 'other');
}

function largestOf(aircraft: string): CodeLetter {
  return /all|heavy/.test(aircraft) ? 'F' : /jets/.test(aircraft) ? 'C' : 'B';
}

/** Row 110 starts an area. Rows 111 to 114 are its corners: 112 and 114 have a Bézier handle, and 113 and 114 close a ring. */
function pavementOf(rows: Row[], locate: Locate): Area[] {
  const areas: Area[] = [];
  let area: Area | undefined;
  let corners: Corner[] = [];
  for (const row of rows) {
    const kind = Number(row.fields[0]);
    if (kind === 110) {
      [area, corners] = [[], []];
      areas.push(area);
    } else if (area && kind >= 111 && kind <= 114) {
      const at = locate(row, 1);
      corners.push({ at, handle: kind % 2 === 0 ? locate(row, 3) : at });
      if (kind >= 113) area.push(flatten(corners.splice(0)));
    } else if (kind > 0) area = undefined;
  }
  return areas;
}

interface Corner {
  at: Point;
  /** Leads out of the corner. The one that leads into it is its mirror image. */
  handle: Point;
}

function flatten(corners: Corner[]): Point[] {
  return corners.flatMap((from, i) => {
    const to = corners[(i + 1) % corners.length];
    if (from.handle === from.at && to.handle === to.at) return [from.at];
    const controls = [from.at, from.handle, between(to.handle, to.at, 2), to.at];
    return Array.from({ length: CURVE_STEPS }, (_, step) => rounded(onCurve(controls, step / CURVE_STEPS)));
  });
}

/** De Casteljau's construction. */
function onCurve(controls: Point[], share: number): Point {
  if (controls.length === 1) return controls[0];
  const inner = controls.slice(1).map((point, i) => between(controls[i], point, share));
  return onCurve(inner, share);
}

/** How jets use the runways in each flow. */
function flowsOf(rows: Row[]): Geometry['flows'] {
  const flows: { name: string; uses: Map<string, string> }[] = [];
  for (const row of rows) {
    const [kind, runway = '', , operations = '', aircraft = ''] = row.fields;
    const [end, uses] = [endsNamedIn(runway)[0], flows.at(-1)?.uses];
    if (kind === '1000') flows.push({ name: row.textFrom(1).slice(0, 200), uses: new Map() });
    else if (end && /jets|heavy/.test(aircraft)) uses?.set(end, (uses.get(end) ?? '') + operations);
  }
  const useOf = ([end, operations]: [string, string]): RunwayUse => {
    const [lands, departs] = [operations.includes('arrivals'), operations.includes('departures')];
    return lands === departs ? { end } : { end, only: lands ? 'landing' : 'takeoff' };
  };
  return flows.map(({ name, uses }) => ({ name, use: [...uses].map(useOf) }));
}
