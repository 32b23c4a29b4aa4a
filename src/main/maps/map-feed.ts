import { PassThrough } from 'node:stream';
import type { MapPiece } from '../../domain/contract/map-calls.ts';
import type { MapReading } from '../../domain/map/survey.ts';
import { readMap } from '../../exchange/maps/read-map.ts';

/** Reads a map that arrives in pieces. A piece is answered once the reader has room for another. */
export class MapFeed {
  private readonly stream = new PassThrough();
  private reading?: Promise<MapReading>;

  async take({ name, code, base64, isLast }: MapPiece): Promise<MapReading | null> {
    this.reading ??= readMap(this.stream.iterator({ destroyOnReturn: false }), name, code);
    const written = new Promise<null>((resolve) =>
      this.stream.write(Buffer.from(base64, 'base64'), () => resolve(null)),
    );
    if (isLast) this.stream.end();
    return isLast ? this.reading : Promise.race([this.reading, written]);
  }
}
