import type { Handlers } from '../../domain/contract/call.ts';
import type { mapCalls } from '../../domain/contract/map-calls.ts';
import type { Geometry } from '../../domain/map/map-schema.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { Importer } from '../exchange/importer.ts';
import type { Parts } from '../workspace/parts.ts';

export function mapHandlers({ state, startChild }: Parts): Handlers<typeof mapCalls> {
  const { library } = state;
  /** There is one at a time, so that a closed tab leaves at most one process behind. */
  let reading: { id: string; importer: Importer } | undefined;

  function endReading(id: string | undefined): null {
    if (reading && reading.id === id) {
      reading.importer.close();
      reading = undefined;
    }
    return null;
  }

  function load(key: string): Geometry {
    const geometry = library.maps.read(key);
    if (!geometry) throw InputError.at('', "The airport's map is not in the library. Attach it again.");
    return geometry;
  }

  return {
    async readMap({ readingId, piece }) {
      if (reading?.id !== readingId) endReading(reading?.id);
      reading ??= { id: readingId, importer: new Importer(startChild) };
      try {
        const answer = await reading.importer.run('readMap', piece);
        if (answer) endReading(readingId);
        return answer;
      } catch (error) {
        endReading(readingId);
        throw error;
      }
    },
    cancelMapReading: ({ readingId }) => endReading(readingId),

    storeMap: ({ geometry }) => library.maps.store(geometry),
    loadMap: ({ key }) => load(key),

    async printMap(print) {
      const importer = new Importer(startChild);
      const bytes = await importer.run('printMap', print).finally(() => importer.close());
      return { name: `${print.title}, map.pdf`, base64: Buffer.from(bytes).toString('base64') };
    },
  };
}
