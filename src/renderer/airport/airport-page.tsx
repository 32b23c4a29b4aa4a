import { CalendarPlus } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import type { AirportState } from '../../domain/contract/state.ts';
import type { LayoutChange } from '../../domain/edits.ts';
import type { Airport } from '../../domain/scenario.ts';
import { plural } from '../../domain/words.ts';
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

/** Edits show at once and are saved in order. Once one fails, those built on it are dropped too. */
function useAirportLayout({ id: airportId, revision, airport }: AirportState): Layout {
  const [unsaved, setUnsaved] = useState<Airport>();
  /** Gives the revision that the latest edit left, or undefined if it failed. */
  const saving = useRef<Promise<number | undefined>>(undefined);

  async function saveAfter(
    earlier: Promise<number | undefined> | number,
    change: LayoutChange,
  ): Promise<number | undefined> {
    const base = await earlier;
    if (base === undefined) return undefined;
    return (await call('editAirport', { airportId, revision: base, change }))?.airport?.revision;
  }

  async function change(_label: string, layoutChange: LayoutChange): Promise<void> {
    setUnsaved(layoutChange.airport);
    const mine = saveAfter(saving.current ?? revision, layoutChange);
    saving.current = mine;
    await mine;
    if (saving.current !== mine) return;
    saving.current = undefined;
    setUnsaved(undefined);
  }

  return { airport: unsaved ?? airport, airportId, change };
}
