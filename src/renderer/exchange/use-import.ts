import { useEffect, useState } from 'react';
import type { ImportInto, OpenedFiles, PlacedPreview } from '../../domain/contract/exchange-calls.ts';
import { MAX_FILE_BYTES, OVERSIZE } from '../../domain/contract/file-size.ts';
import type { ImportOptions } from '../../domain/contract/importing.ts';
import { bridge, readIncomingFile, tryCall } from '../state/index.ts';

/** A choice is previewed once the planner has stopped typing. */
const TYPING_PAUSE_MS = 150;

export interface Choices {
  into: ImportInto;
  /** Until the planner chooses where the files go, they go where they seem to belong. */
  isPlaceChosen?: boolean;
  options: ImportOptions;
  encoding?: string;
}

export interface OpenImport extends OpenedFiles {
  importId: string;
}

interface Progress {
  stage: string;
  share: number;
}

/** Has the importer read the files, and cancels that when they change or the dialog closes. */
export function useOpenImport(files: File[], encoding: string | undefined): { opened?: OpenImport; failure?: string } {
  const [state, setState] = useState<{ opened?: OpenImport; failure?: string }>({});

  useEffect(() => {
    setState({});
    if (files.length === 0) return;
    const importId = crypto.randomUUID();
    let isWanted = true;

    async function open(): Promise<void> {
      if (files.reduce((sum, { size }) => sum + size, 0) > MAX_FILE_BYTES) {
        throw new Error(
          files.length === 1 ? `${files[0].name} is ${OVERSIZE}.` : `Together the files are ${OVERSIZE}.`,
        );
      }
      const incoming = await Promise.all(files.map(readIncomingFile));
      if (!isWanted) return;
      const reply = await tryCall('openImport', { importId, files: incoming, encoding });
      if (!reply.ok) throw new Error(reply.message);
      if (isWanted) setState({ opened: { ...reply.value, importId } });
      // The cancellation can overtake a large upload.
      else cancel();
    }
    const cancel = (): void => void tryCall('cancelImport', { importId });

    open().catch(({ message }: Error) => isWanted && setState({ failure: message }));
    return () => {
      isWanted = false;
      cancel();
    };
  }, [files, encoding]);

  return state;
}

/** The latest preview, which stays on screen while the next one is made. */
export function usePreview(
  importId: string,
  into: ImportInto,
  options: ImportOptions,
): { preview?: PlacedPreview; isCurrent: boolean } {
  const [made, setMade] = useState<{ preview: PlacedPreview; into: ImportInto; options: ImportOptions }>();

  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      const reply = await tryCall('previewImport', { importId, into, options });
      if (!isWanted) return;
      setMade((before) => {
        const preview = reply.ok
          ? reply.value
          : { tables: before?.preview.tables ?? [], obstacle: { text: reply.message } };
        return { preview, into, options };
      });
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [importId, into, options]);

  return { preview: made?.preview, isCurrent: made?.into === into && made.options === options };
}

export function useImportProgress(): Progress {
  const [progress, setProgress] = useState<Progress>({ stage: 'Opening the files', share: 0 });
  useEffect(() => bridge.subscribe((event) => event.kind === 'importProgress' && setProgress(event)), []);
  return progress;
}
