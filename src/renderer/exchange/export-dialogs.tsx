import { type ReactElement, type ReactNode, useState } from 'react';
import { type ChartRange, isModelFormat, wholeDayRange } from '../../domain/contract/exporting.ts';
import type { CallInput } from '../../domain/contract/index.ts';
import { plural } from '../../domain/model/words.ts';
import { isSolving, notify, openDayOf, saveFile, tryCall, useApp } from '../state/index.ts';
import { Button, ClockField, Dialog, Notice } from '../ui/index.ts';

type Request = CallInput<'exportDay'>;

const FORMATS: { format: Request['format']; list?: Request['list']; name: string; use: string }[] = [
  { format: 'xlsx', name: 'Excel workbook', use: 'Flights, gates, runways, tows and a summary, in local time' },
  { format: 'csv', name: 'CSV', use: 'A row a flight, for other systems' },
  { format: 'csv', list: 'parts', name: 'By gate', use: 'A table with a row for each stay or towed part (.csv)' },
  { format: 'csv', list: 'tows', name: 'Tow list', use: 'For the tug crews, in time order (.csv)' },
  { format: 'lp', name: 'Model as LP', use: "The day's equations, to read or to give another solver" },
  { format: 'mps', name: 'Model as MPS', use: 'The same, in the format that every solver takes' },
];
const QUARTER = 900;

interface OutputProps {
  dayId: number;
  onClose(): void;
}

export function ExportDialog({ dayId, onClose }: OutputProps): ReactElement {
  const [chosen, choose] = useState(FORMATS[0]);
  return (
    <OutputDialog
      title="Export"
      submitLabel="Export…"
      request={{ dayId, format: chosen.format, list: chosen.list }}
      onClose={onClose}
    >
      <div className="export-formats" role="radiogroup" aria-label="Format">
        {FORMATS.map((option) => (
          <label key={option.name}>
            <input type="radio" name="format" checked={chosen === option} onChange={() => choose(option)} />
            <strong>{option.name}</strong>
            <span className="muted">{option.use}</span>
          </label>
        ))}
      </div>
    </OutputDialog>
  );
}

export function ChartDialog({ dayId, onClose }: OutputProps): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const shown = useApp((state) => state.window);
  const [chosen, setRange] = useState<ChartRange>();
  if (!schedule) return null;
  const { clock } = schedule;
  const range = chosen ?? wholeDayRange(schedule);
  const onScreen = shown && {
    from: Math.floor(shown.from / QUARTER) * QUARTER,
    to: Math.ceil(shown.to / QUARTER) * QUARTER,
  };

  return (
    <OutputDialog
      title="Gate chart"
      submitLabel="Save PDF…"
      request={{ dayId, format: 'pdf', range }}
      onClose={onClose}
    >
      <div className="field-grid">
        <ClockField label="From" clock={clock} value={range.from} onChange={(from) => setRange({ ...range, from })} />
        <ClockField label="To" clock={clock} value={range.to} onChange={(to) => setRange({ ...range, to })} />
      </div>
      <div className="row">
        <Button small onClick={() => setRange(undefined)}>
          Whole day
        </Button>
        {onScreen && (
          <Button small onClick={() => setRange(onScreen)}>
            As on the timeline
          </Button>
        )}
      </div>
      <p className="muted">
        A4 landscape, in black and white, up to six hours a page. The tow list and any flights without a stand follow
        the chart.
      </p>
    </OutputDialog>
  );
}

interface OutputDialogProps {
  title: string;
  submitLabel: string;
  request: Request;
  onClose(): void;
  children: ReactNode;
}

function OutputDialog({ title, submitLabel, request, onClose, children }: OutputDialogProps): ReactElement {
  const hindrance = useApp((state) => {
    if (isModelFormat(request.format)) return undefined;
    if (isSolving(state)) return 'The solver is still at work. Wait for its plan, or stop it.';
    if (!openDayOf(state)?.plan) return 'The day has no plan yet. Solve it first.';
    if (state.faults.length === 0) return undefined;
    return `The plan has ${plural(state.faults.length, 'conflict')}. Solve the day again before handing it on.`;
  });
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();

  async function save(): Promise<void> {
    setBusy(true);
    const reply = await tryCall('exportDay', request);
    setFailure(reply.ok ? undefined : reply.message);
    const isSaved = reply.ok && (await saveFile(reply.value.file));
    setBusy(false);
    if (!isSaved) return;
    onClose();
    notify(['The file is saved.', ...reply.value.warnings].join(' '));
  }

  return (
    <Dialog {...{ title, submitLabel, onClose }} onSubmit={save} submitDisabled={isBusy || hindrance !== undefined}>
      {children}
      {hindrance ? <Notice tone="warning">{hindrance}</Notice> : failure && <Notice tone="danger">{failure}</Notice>}
    </Dialog>
  );
}
