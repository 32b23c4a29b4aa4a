import { APT_DAT_HEADER, looksLikeAptDat } from '../../domain/map/map-formats.ts';
import type { ListedAirport, MapReading } from '../../domain/map/survey.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { plural } from '../../domain/model/words.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { scanAptDat } from './apt-dat-file.ts';
import { finishSurvey } from './finish-survey.ts';
import type { FoundAirport } from './found-airport.ts';
import { refuseOver } from './map-limits.ts';
import { type Chunks, textOf } from './map-text.ts';
import { findOsmAirports } from './osm/airports.ts';
import { readOsmJson } from './osm/json.ts';
import { readOsmXml } from './osm/xml.ts';

/** How much of the text tells its format. */
const START = 2 ** 16;
const NOT_UNICODE =
  'Some of the file is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.';

/** Reads a map in any format, told by its content. Throws `InputError` with the file, the place in it and the cause. */
export async function readMap(file: Chunks, fileName: string, code?: string): Promise<MapReading> {
  const wanted = code?.trim().toUpperCase();
  const doubts = new Set<string>();
  const text = textOf(file, fileName, () => doubts.add(NOT_UNICODE));
  const found = (await findAirports(text, fileName, wanted)).sort((a, b) => b.stands - a.stands);
  const { airport, assumption } = choose(found, fileName, wanted);
  if (!airport.read) throw new Error(`The text of ${airport.code} was not kept`);
  const survey = finishSurvey(airport.read(), fileName);
  survey.assumptions.push(...doubts);
  if (assumption) survey.assumptions.unshift(assumption);
  return { airports: found.map(listed), chosen: listed(airport), survey };
}

function listed({ code, name, runways, stands }: FoundAirport): ListedAirport {
  return { code, name, runways, stands };
}

async function findAirports(pieces: AsyncGenerator<string>, fileName: string, code?: string): Promise<FoundAirport[]> {
  let start = '';
  while (start.length < START) {
    const next = await pieces.next();
    if (next.done) break;
    start += next.value;
  }
  async function* text(limit?: 'openStreetMap'): AsyncGenerator<string> {
    let size = start.length;
    yield start;
    for await (const piece of pieces) {
      size += piece.length;
      if (limit) refuseOver(limit, size, fileName);
      yield piece;
    }
  }
  const first = start.trimStart().charAt(0);
  if (first === '') throw InputError.at(fileName, 'is empty');
  if (first === '<') return findOsmAirports(await readOsmXml(text('openStreetMap'), fileName), fileName);
  if ('{[\u001e'.includes(first)) return findOsmAirports(await readOsmJson(text('openStreetMap'), fileName), fileName);
  if (looksLikeAptDat(start) || start.search(APT_DAT_HEADER) >= 0) return scanAptDat(text(), fileName, code);
  throw InputError.at(
    fileName,
    "is not a map: Apron reads OpenStreetMap XML, Overpass JSON, GeoJSON and X-Plane's apt.dat",
  );
}

/** `found` has the one with most stands first. */
function choose(
  found: FoundAirport[],
  fileName: string,
  code?: string,
): { airport: FoundAirport; assumption?: string } {
  const [largest] = found;
  if (!largest) throw InputError.at(fileName, 'holds no airport');
  if (code === undefined) return { airport: largest };
  const named = found.find((airport) => airport.code === code) ?? found.find(({ codes }) => codes.includes(code));
  if (named) return { airport: named };
  if (found.length === 1 && largest.codes.length === 0 && !/^\d+$/.test(code))
    return { airport: largest, assumption: `The file gives no code, so its one airport is taken to be ${code}.` };
  throw InputError.at(fileName, `has no airport with the code ${code}; it holds ${describeAirports(found)}`);
}

/** `2 airports: 1 (Airport 1, 61 stands), …` */
export function describeAirports(airports: readonly ListedAirport[]): string {
  const each = airports.map(({ code, name, stands }) => `${code} (${name}, ${plural(stands, 'stand')})`);
  return `${plural(airports.length, 'airport')}: ${listSome(each)}`;
}
