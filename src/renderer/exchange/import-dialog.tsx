import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { ImportOptions, TableChoice } from '../../domain/contract/importing.ts';
import { plural } from '../../domain/model/words.ts';
import { showAirport } from '../days/index.ts';
import { call, notify, solveIfOutdated, useApp } from '../state/index.ts';
import { Button, Dialog, Notice } from '../ui/index.ts';
import { ColumnMapper } from './column-mapper.tsx';
import { ChooseFiles, FileList, TemplateButton } from './file-choice.tsx';
import { ImportChoices } from './import-choices.tsx';
import { ImportOutcome } from './import-outcome.tsx';
import { defaultTarget, isSampleOpen } from './import-targets.ts';
import { type Choices, type OpenImport, useImportProgress, useOpenImport, usePreview } from './use-import.ts';

const TITLE = 'Import a schedule';

interface ImportDialogProps {
  files: File[];
  onFilesChange(files: File[]): void;
  onClose(): void;
}

export function ImportDialog({ files, onFilesChange, onClose }: ImportDialogProps): ReactElement {
  const [choices, setChoices] = useState<Choices>(() => ({
    into: defaultTarget(useApp.getState().snapshot),
    options: { scope: 'fitting' },
  }));
  useEffect(() => {
    // A newcomer's own schedule does not belong on a sample's airport.
    void isSampleOpen().then(
      (isSample) => isSample && setChoices((chosen) => ({ ...chosen, into: { kind: 'newAirport' } })),
    );
  }, []);
  const { opened, failure } = useOpenImport(files, choices.encoding);

  function changeFiles(changed: File[]): void {
    // Choices for tables go by position, which only adding files leaves alone.
    if (changed.length < files.length) setChoices({ ...choices, options: { ...choices.options, tables: undefined } });
    onFilesChange(changed);
  }
  const fileList = <FileList files={files} onChange={changeFiles} />;

  if (opened) return <Review key={opened.importId} {...{ opened, choices, fileList, onClose }} onChange={setChoices} />;
  const actions = (
    <>
      {files.length === 0 && <TemplateButton />}
      <Button onClick={onClose}>Cancel</Button>
    </>
  );
  return (
    <Dialog title={TITLE} size="medium" onClose={onClose} actions={actions}>
      {files.length === 0 ? <ChooseFiles onChoose={changeFiles} /> : fileList}
      {failure ? <Notice tone="danger">{failure}</Notice> : files.length > 0 && <ProgressBar />}
    </Dialog>
  );
}

interface ReviewProps {
  opened: OpenImport;
  choices: Choices;
  onChange(choices: Choices): void;
  fileList: ReactElement;
  onClose(): void;
}

function Review({
  opened: { importId, remembered, notes },
  choices,
  onChange,
  fileList,
  onClose,
}: ReviewProps): ReactElement {
  const { into } = choices;
  const options = useMemo(
    () => ({ ...choices.options, tables: remembered.map((choice, i) => choices.options.tables?.[i] ?? choice) }),
    [choices.options, remembered],
  );
  const { preview, isCurrent } = usePreview(importId, into, options);
  const [isSaving, setSaving] = useState(false);
  const outcome = preview?.outcome;
  const home = isCurrent && !choices.isPlaceChosen ? preview?.elsewhere?.into : undefined;
  useEffect(() => {
    if (home) onChange({ ...choices, into: home, isPlaceChosen: true });
  }, [home, choices, onChange]);
  const isReady = outcome !== undefined && isCurrent && !home && !isSaving;
  const days = outcome?.report.days.length ?? 1;
  const choose = (changes: ImportOptions): void =>
    onChange({ ...choices, options: { ...choices.options, ...changes } });
  const chooseTable = (index: number, choice: TableChoice): void =>
    choose({ tables: options.tables.with(index, choice) });

  async function save(): Promise<void> {
    if (!isReady) return;
    setSaving(true);
    const saved = await call('saveImport', { importId, into, options });
    setSaving(false);
    if (!saved) return;
    onClose();
    const { rejected } = outcome.report.rows;
    const gates = outcome.report.listedGates > 0 ? ` and ${plural(outcome.report.listedGates, 'gate')}` : '';
    const imported = `${plural(outcome.report.flights.all, 'flight')}${days > 1 ? ` on ${days} days` : ''}${gates}`;
    notify(`Imported ${imported}${rejected > 0 ? `; rejected ${plural(rejected, 'row')}` : ''}.`);
    if (days > 1 && saved.day) await showAirport(saved.day.airportId, 'days');
    else solveIfOutdated();
  }

  return (
    <Dialog
      title={TITLE}
      size="full"
      onClose={onClose}
      onSubmit={save}
      submitLabel={into.kind === 'day' ? 'Update the day' : days > 1 ? `Import ${days} days` : 'Import'}
      submitDisabled={!isReady}
      actions={(!isCurrent || isSaving) && <ProgressBar />}
    >
      <div className="import-panes">
        <div className="import-choices stack">
          {fileList}
          <ImportChoices {...{ choices, preview, onChange }} isEncodingGuessed={notes.length > 0} />
        </div>
        {preview && (
          <ColumnMapper
            tables={preview.tables}
            choices={options.tables}
            remembered={remembered}
            onChange={chooseTable}
          />
        )}
        {preview && <ImportOutcome {...{ preview, options }} fileNotes={notes} onChoose={choose} />}
      </div>
    </Dialog>
  );
}

function ProgressBar(): ReactElement {
  const { stage, share } = useImportProgress();
  return (
    <label className="import-progress row">
      <progress value={share || undefined} />
      <span className="muted truncate">{stage}…</span>
    </label>
  );
}
