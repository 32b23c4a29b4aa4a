import { FileUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { openScenario } from '../library/commands.ts';
import { takeDroppedMap } from '../map/index.ts';
import { openDayOf, useApp, useCommand } from '../state/index.ts';
import { ChartDialog, ExportDialog } from './export-dialogs.tsx';
import { ImportDialog } from './import-dialog.tsx';
import { useDropsAndPastes } from './use-drops-and-pastes.ts';

export function ExchangeDialogs(): ReactElement {
  const day = useApp(openDayOf);
  /** The files of the open import dialog. */
  const [files, setFiles] = useState<File[]>();
  const [output, setOutput] = useState<'export' | 'chart'>();

  useCommand('importSchedule', () => setFiles((chosen) => chosen ?? []));
  useCommand('exportPlan', () => setOutput('export'), day !== null);
  useCommand('printChart', () => setOutput('chart'), day !== null);

  async function receive(received: File[]): Promise<void> {
    if (files === undefined && (await takeDroppedMap(received))) return;
    const isScenario = ({ name }: File): boolean => /\.json$/i.test(name);
    if (files === undefined && received.every(isScenario)) received.forEach(openScenario);
    else setFiles([...(files ?? []), ...received]);
  }
  const isDragging = useDropsAndPastes(receive);

  return (
    <>
      {files && <ImportDialog files={files} onFilesChange={setFiles} onClose={() => setFiles(undefined)} />}
      {day && output === 'export' && <ExportDialog dayId={day.id} onClose={() => setOutput(undefined)} />}
      {day && output === 'chart' && <ChartDialog dayId={day.id} onClose={() => setOutput(undefined)} />}
      {isDragging && (
        <div className="drop-cover" aria-hidden>
          <div>
            <FileUp />
            Drop a schedule, a gate list, a map or a scenario
          </div>
        </div>
      )}
    </>
  );
}
