import { CalendarPlus } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { AirportState } from '../../domain/contract/state.ts';
import type { LayoutChange } from '../../domain/edits/edits.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { plural } from '../../domain/model/words.ts';
import { call, runCommand, useApp } from '../state/index.ts';
import { Badge, Button } from '../ui/index.ts';
import type { Layout } from './layout.ts';
import { LayoutEditor } from './layout-editor.tsx';

export function AirportPage(): ReactNode {
  const open = useApp((state) => state.snapshot?.airport);
  return open && <OpenAirport key={open.id} open={open} />;
}

function OpenAirport({ open }: { open: AirportState }): ReactElement {
  const layout = useAirportLayout(open);
  const days = useApp((state) => state.snapshot?.airports.find(({ id }) => id === open.id)?.days) ?? [];
  const outdated = days.filter(({ plan }) => plan === 'outdated').length;
  const actions = (
    <>
      <span className="muted">{days.length > 0 ? `Serves ${plural(days.length, 'day')}` : 'No days yet'}</span>
      {outdated > 0 && <Badge tone="warning">{plural(outdated, 'plan')} outdated</Badge>}
      <Button
        icon={CalendarPlus}
        variant={days.length > 0 ? undefined : 'primary'}
        onClick={() => runCommand('newDay')}
      >
        New day…
      </Button>
    </>
  );
  return (
    <section className="airport-page" aria-label={`Layout of ${layout.airport.name}`}>
      <LayoutEditor layout={layout} actions={actions} />
    </section>
  );
}

/** A layout that is on screen but not yet acknowledged. */
interface Unsaved {
  airport: Airport;
  /** The revision that it becomes; undefined if saving it fails. */
  revision: Promise<number | undefined>;
}

/** Each edit shows at once, and is saved after the one it was made on. If that fails, it is dropped too. */
function useAirportLayout(saved: AirportState): Layout {
  const [unsaved, setUnsaved] = useState<Unsaved>();
  const shown = unsaved ?? saved;

  async function save(change: LayoutChange): Promise<number | undefined> {
    const revision = await shown.revision;
    if (revision === undefined) return undefined;
    return (await call('editAirport', { airportId: saved.id, revision, change }))?.airport?.revision;
  }

  async function showAndSave(change: LayoutChange): Promise<void> {
    const mine = { airport: change.airport, revision: save(change) };
    setUnsaved(mine);
    await mine.revision;
    setUnsaved((latest) => (latest === mine ? undefined : latest));
  }

  return { airport: shown.airport, airportId: saved.id, change: (_label, change) => showAndSave(change) };
}
