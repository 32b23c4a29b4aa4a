import { create } from 'zustand';
import { looksLikeMap } from '../../../domain/map/map-formats.ts';
import type { MapReading } from '../../../domain/map/survey.ts';
import { readIncomingFile, tryCall } from '../../state/index.ts';

const PIECE_BYTES = 2 ** 21;
const START_BYTES = 2 ** 14;

export interface MapRequest {
  file?: File;
  /** To the open airport, rather than as a new one. Left to the dialog if absent. */
  attaches?: boolean;
}

/** The map dialog is open while this holds a request. A typed `code` spares a large file a second reading. */
export const useMapImport = create<{ request?: MapRequest; code: string }>(() => ({ code: '' }));

export function chooseMapFile(onChoose: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.onchange = () => input.files?.[0] && onChoose(input.files[0]);
  input.click();
}

/** Opens the map dialog if that is what the dropped files are for, and says whether it did. */
export async function takeDroppedMap(files: readonly File[]): Promise<boolean> {
  const { request } = useMapImport.getState();
  const [file] = files;
  const isMap = request !== undefined || (files.length === 1 && looksLikeMap(file.name, await startOf(file)));
  if (isMap) useMapImport.setState({ request: { ...request, file } });
  return isMap;
}

async function startOf(file: File): Promise<string> {
  try {
    let bytes = new Uint8Array(await file.slice(0, START_BYTES).arrayBuffer());
    if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
      const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
      bytes = (await reader.read()).value?.slice(0, START_BYTES) ?? bytes;
      await reader.cancel();
    }
    // Without its zeros and its mark, UTF-16 reads well enough to be recognised.
    return new TextDecoder().decode(bytes.filter((byte) => byte > 0 && byte < 0xfe));
  } catch {
    return '';
  }
}

/** Sends the file to be read, piece by piece. Gives what was read or why it could not be, or nothing once cancelled. */
export async function readMapFile(
  file: File,
  code: string | undefined,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<MapReading | string | undefined> {
  const readingId = crypto.randomUUID();
  signal.addEventListener('abort', () => void tryCall('cancelMapReading', { readingId }));
  for (let sent = 0; ; sent += PIECE_BYTES) {
    const part = new File([file.slice(sent, sent + PIECE_BYTES)], file.name.slice(0, 500));
    const incoming = await readIncomingFile(part).catch(() => undefined);
    if (signal.aborted) return undefined;
    if (!incoming) return `${file.name} could not be read.`;
    const reply = await tryCall('readMap', {
      readingId,
      piece: { ...incoming, code, isLast: sent + PIECE_BYTES >= file.size },
    });
    if (signal.aborted) return undefined;
    if (!reply.ok) return reply.message;
    if (reply.value) return reply.value;
    onProgress((sent + PIECE_BYTES) / file.size);
  }
}
