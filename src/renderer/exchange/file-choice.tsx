import { Download, FileSpreadsheet, Plus, X } from 'lucide-react';
import { DateTime } from 'luxon';
import type { ReactElement } from 'react';
import { call, saveFile } from '../state/index.ts';
import { Button, EmptyState, IconButton } from '../ui/index.ts';

/** Any ending is offered, since schedules come under all sorts and their content decides. */
function pickFiles(onPick: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => onPick([...(input.files ?? [])]);
  input.click();
}

export function ChooseFiles({ onChoose }: { onChoose(files: File[]): void }): ReactElement {
  const choose = (
    <Button variant="primary" autoFocus onClick={() => pickFiles(onChoose)}>
      Choose files…
    </Button>
  );
  return (
    <div className="drop-zone">
      <EmptyState icon={FileSpreadsheet} title="Drop files here, or paste cells from a spreadsheet" actions={choose}>
        CSV, TSV, XLSX, XLS, ODS or SSIM, with a row for each turn, movement or leg. Separate arrival and departure
        files go in together, and so does a gate list.
      </EmptyState>
    </div>
  );
}

export function FileList({ files, onChange }: { files: File[]; onChange(files: File[]): void }): ReactElement {
  return (
    <div className="import-files">
      <ul aria-label="Files">
        {[...files.entries()].map(([position, { name }]) => (
          <li key={position} className="row">
            <FileSpreadsheet aria-hidden />
            <span className="truncate spacer" title={name}>
              {name}
            </span>
            <IconButton
              small
              icon={X}
              label={`Remove ${name}`}
              onClick={() => onChange(files.toSpliced(position, 1))}
            />
          </li>
        ))}
      </ul>
      <Button
        small
        variant="quiet"
        icon={Plus}
        autoFocus
        onClick={() => pickFiles((more) => onChange([...files, ...more]))}
      >
        Add files…
      </Button>
    </div>
  );
}

export function TemplateButton(): ReactElement {
  async function saveTemplate(): Promise<void> {
    const file = await call('importTemplate', { date: DateTime.now().toISODate() });
    if (file) await saveFile(file);
  }
  return (
    <>
      <Button icon={Download} onClick={saveTemplate}>
        Save a template…
      </Button>
      <span className="spacer" />
    </>
  );
}
