import { Redo2, Undo2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { starterAirport } from '../../domain/model/presets.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { call, openDayOf, travel, useApp, useCommand } from '../state/index.ts';
import { ask, Button, Dialog, Field, IconButton, TextField } from '../ui/index.ts';
import { useDayLayout } from './layout.ts';
import { LayoutEditor } from './layout-editor.tsx';
import { TIME_ZONES, timeZoneName } from './time-zones.ts';

/** Answers the commands to make an airport and to edit the open day's layout. */
export function AirportDialogs(): null {
  useCommand('newAirport', askForAirport);
  useCommand(
    'editLayout',
    () => ask<void>((close) => <LayoutDialog close={close} />),
    useApp((state) => state.schedule !== null),
  );
  return null;
}

async function askForAirport(): Promise<void> {
  const airport = await ask<Airport | undefined>((answer) => <NewAirportDialog answer={answer} />);
  if (airport) await call('createAirport', { airport });
}

function NewAirportDialog({ answer }: { answer(airport: Airport | undefined): void }): ReactElement {
  const [name, setName] = useState('');
  const [timeZone, setTimeZone] = useState(Intl.DateTimeFormat().resolvedOptions().timeZone);
  return (
    <Dialog
      title="New airport"
      description="It starts with a runway, two taxi lanes, eight gates, a remote apron, parking, three aircraft sizes and a rule against bussing passengers, all yours to change."
      submitLabel="Create"
      onSubmit={() => answer(starterAirport(name, timeZone))}
      onClose={() => answer(undefined)}
    >
      <TextField label="Name" required value={name} onChange={setName} />
      <Field
        label="Time zone"
        hint="Every time is shown on this clock."
        format={timeZoneName}
        suggestions={TIME_ZONES}
        value={timeZone}
        onChange={setTimeZone}
      />
    </Dialog>
  );
}

function LayoutDialog({ close }: { close(): void }): ReactNode {
  const day = useApp(openDayOf);
  const layout = useDayLayout();
  const history = useApp((state) => state.snapshot?.history);
  if (!day || !layout) return null;
  const { airport } = layout;
  const isWhatIf = day.parentId !== null;
  const actions = (
    <>
      <IconButton
        icon={Undo2}
        label={`Undo ${history?.undo ?? ''}`}
        disabled={!history?.undo}
        onClick={() => travel('undo')}
      />
      <IconButton
        icon={Redo2}
        label={`Redo ${history?.redo ?? ''}`}
        disabled={!history?.redo}
        onClick={() => travel('redo')}
      />
      <span className="spacer muted">Each edit is saved as you make it.</span>
      <Button variant="primary" onClick={close}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title="Layout"
      description={
        isWhatIf
          ? `Changes hold for the what-if “${day.scenario.name}” only.`
          : `Changes hold for every day at ${airport.name}. To try one out, make a what-if first.`
      }
      size="full"
      actions={actions}
      onClose={close}
    >
      <LayoutEditor layout={layout} />
    </Dialog>
  );
}
