import { createReadStream } from 'node:fs';
import { text } from 'node:stream/consumers';
import { textOf } from '../src/exchange/maps/map-text.ts';
import { readMap } from '../src/exchange/maps/read-map.ts';

// Reads a stand-in for X-Plane's whole-world file, which is made from one airport's apt.dat as it is read.

const [path] = process.argv.slice(2);
if (path === undefined) {
  console.error('Usage: npx node bench/world-map.ts APT_DAT');
  process.exit(2);
}
const AIRFIELDS_PER_AIRPORT = 100;
const airport = (await text(textOf(createReadStream(path), path))).replace(/^1302 .*$/gm, '');
const [runway] = /^100 .*$/m.exec(airport) ?? [];
const rows = airport.slice(airport.search(/^100 /m)).replace(/^99\s*$/m, '');

async function* world(megabytes: number): AsyncGenerator<Uint8Array> {
  for (let [count, bytes] = [0, 0]; bytes < megabytes * 2 ** 20; count++) {
    const small = Array.from(
      { length: AIRFIELDS_PER_AIRPORT },
      (_, i) => `1 0 0 0 F${count}X${i} Airfield number ${i}\n${runway}\n`,
    );
    const piece = Buffer.from(`1 0 0 0 A${count} Airport number ${count}\n${rows}\n${small.join('')}`);
    bytes += piece.length;
    yield piece;
  }
}

const table = [];
for (const megabytes of [50, 500]) {
  const began = performance.now();
  const { airports } = await readMap(world(megabytes), 'world', 'A7');
  const seconds = Number(((performance.now() - began) / 1000).toFixed(1));
  table.push({
    megabytes,
    airports: airports.length,
    seconds,
    'peak memory, MB': Math.round(process.resourceUsage().maxRSS / 1024),
  });
}
console.table(table);
