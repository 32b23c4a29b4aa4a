import { APT_DAT_HEADER } from '../../domain/map/map-formats.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { readAptDatAirport } from './apt-dat-airport.ts';
import type { FoundAirport } from './found-airport.ts';
import { refuseOver } from './map-limits.ts';
import { detached } from './map-text.ts';

const COUNTED_ROW = /^[ \t]*(?:(100|10|1300|15)[ \t]+-?\d(.*)|1302[ \t]+(icao|iata|faa)_code[ \t]+(\S+))/gm;
const LONGEST_NAME = 200;

interface Block {
  ident: string;
  name: string;
  firstLine: number;
  text: string;
}

/** Lists the airports, and keeps the text of just one: the one with this code, or else the one with most stands. */
export async function scanAptDat(
  text: AsyncIterable<string>,
  fileName: string,
  code?: string,
): Promise<FoundAirport[]> {
  const airports: FoundAirport[] = [];
  let kept: { airport: FoundAirport; rank: number } | undefined;
  let passedOver: string | undefined;
  for await (const block of blocksOf(text, fileName)) {
    const airport = summarise(block);
    if (airport.runways === 0) {
      if (passedOver === undefined || airport.codes.includes(code ?? '')) passedOver = airport.code;
      continue;
    }
    refuseOver('airports', airports.push(airport), fileName);
    const match = airport.code === code ? 2 : airport.codes.includes(code ?? '') ? 1 : 0;
    const rank = match * 1e9 + airport.stands;
    if (kept && rank <= kept.rank) continue;
    if (kept) kept.airport.read = undefined;
    airport.read = readerOf(block, fileName);
    kept = { airport, rank };
  }
  if (
    passedOver !== undefined &&
    (airports.length === 0 || (passedOver === code && !kept?.airport.codes.includes(code)))
  )
    throw InputError.at(fileName, `${passedOver} has no runway on land (row 100)`);
  return airports;
}

function readerOf({ name, ident, text, firstLine }: Block, fileName: string): FoundAirport['read'] {
  return () => readAptDatAirport(name || ident, text, (line) => `${fileName}, line ${firstLine + line}`);
}

async function* blocksOf(pieces: AsyncIterable<string>, fileName: string): AsyncGenerator<Block> {
  let block: Block | undefined;
  let [line, size] = [1, 0];
  const take = (text: string): void => {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line++;
    if (block) block.text += text;
    refuseOver('aptDatAirport', block?.text.length ?? 0, fileName);
  };
  for await (const text of wholeLines(pieces, fileName)) {
    size += text.length;
    refuseOver('aptDat', size, fileName);
    let from = 0;
    for (const { index, 1: ident, 2: name } of text.matchAll(APT_DAT_HEADER)) {
      take(text.slice(from, index));
      if (block) yield block;
      block = { ident: shortCopy(ident), name: shortCopy(name), firstLine: line, text: '' };
      from = index;
    }
    take(text.slice(from));
  }
  if (block) yield block;
}

async function* wholeLines(pieces: AsyncIterable<string>, fileName: string): AsyncGenerator<string> {
  let unfinished = '';
  for await (const piece of pieces) {
    const end = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r', piece.length - 2)) + 1;
    if (end > 0) {
      yield unfinished + piece.slice(0, end);
      unfinished = '';
    }
    unfinished += piece.slice(end);
    refuseOver('aptDatAirport', unfinished.length, fileName);
  }
  yield unfinished;
}

function shortCopy(text: string): string {
  return detached(text.slice(0, LONGEST_NAME).replace(/\s+/g, ' ').trim());
}

function summarise({ ident, name, text }: Block): FoundAirport {
  const airport = { code: ident.toUpperCase(), codes: [ident.toUpperCase()], name, runways: 0, stands: 0 };
  for (const [, row, rest, kind, value] of text.matchAll(COUNTED_ROW)) {
    if (row === '1300' || row === '15') airport.stands++;
    else if (row === '100' || (row === '10' && /^\S*\s+\S+\s+\d/.test(rest))) airport.runways++;
    else if (kind) {
      const code = shortCopy(value).toUpperCase();
      airport.codes.push(code);
      if (kind === 'icao') airport.code = code;
    }
  }
  return airport;
}
