import { isUtf8 } from 'node:buffer';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../domain/model/input-error.ts';
import { startsWith } from '../unicode.ts';

export type Chunks = AsyncIterable<Uint8Array>;

const HEAD_BYTES = 512;
const GZIP = [0x1f, 0x8b];
const OTHER_FORMATS: [number[], string][] = [
  [[0x50, 0x4b, 3, 4], 'is a zip archive; unzip it and choose the map inside, such as apt.dat'],
  [[0x42, 0x5a, 0x68], 'is packed with bzip2; unpack it first'],
  [[0x37, 0x7a, 0xbc, 0xaf], 'is a 7-Zip archive; unpack it first'],
  [[0, 0, 0x27, 0x0a], 'is a shapefile; convert it to GeoJSON first'],
];

/** A file's text, piece by piece, unzipped and decoded as it comes. `onNotUnicode` hears of letters that had to be guessed. */
export async function* textOf(file: Chunks, fileName: string, onNotUnicode = (): void => {}): AsyncGenerator<string> {
  let { head, all } = await peek(file);
  if (startsWith(head, GZIP)) ({ head, all } = await peek(gunzipped(all, fileName)));
  const foreign = Buffer.from(head).includes('OSMHeader')
    ? "is in OpenStreetMap's PBF format; export the airport as XML, or run the Overpass query"
    : OTHER_FORMATS.find(([mark]) => startsWith(head, mark))?.[1];
  if (foreign) throw InputError.at(fileName, foreign);
  const utf16 = utf16Of(head);
  yield* utf16 ? decodeAs(utf16, all) : decodeBytes(all, onNotUnicode);
}

async function peek(chunks: Chunks): Promise<{ head: Uint8Array; all: Chunks }> {
  const rest = chunks[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < HEAD_BYTES) {
    const next = await rest.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* all(): Chunks {
    yield start;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { head: start.subarray(0, HEAD_BYTES), all: all() };
}

async function* gunzipped(chunks: Chunks, fileName: string): Chunks {
  try {
    yield* pipeline(Readable.from(chunks, { highWaterMark: 1 }), createGunzip({ chunkSize: 2 ** 16 }), () => {});
  } catch (error) {
    const isDamage = String((error as { code?: string }).code).startsWith('Z_');
    throw isDamage ? InputError.at(fileName, 'is damaged or cut short; download it again') : error;
  }
}

function utf16Of([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return 'utf-16be';
  return undefined;
}

async function* decodeAs(encoding: string, chunks: Chunks): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
}

/** UTF-8, or Windows-1252 wherever it is not: a file of many authors' airports may mix the two. */
async function* decodeBytes(chunks: Chunks, onNotUnicode: () => void): AsyncGenerator<string> {
  const [utf8, western] = [new TextDecoder(), new TextDecoder('windows-1252')];
  function decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return utf8.decode(bytes);
    onNotUnicode();
    return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (letters) => {
      const run = Buffer.from(letters, 'latin1');
      return (isUtf8(run) ? utf8 : western).decode(run);
    });
  }
  let held = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([held, chunk]);
    // The last character may go on in the next chunk.
    let cut = bytes.length;
    while (cut > 0 && bytes.length - cut < 4 && bytes[cut - 1] >= 0x80) if (bytes[--cut] >= 0xc0) break;
    held = bytes.subarray(cut);
    yield decode(bytes.subarray(0, cut));
  }
  yield decode(held);
}

/** A copy that keeps no longer text alive, as a slice of one does. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
