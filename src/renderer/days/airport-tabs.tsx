import type { ReactElement } from 'react';
import type { AirportState, Snapshot } from '../../domain/contract/state.ts';
import { AirportPage } from '../airport/index.ts';
import { AirportClosures } from '../closures/index.ts';
import { Badge, type Tab, Tabs } from '../ui/index.ts';
import { type AirportTab, airportInView, useAirportTabs } from './navigation.ts';
import { Overview } from './overview.tsx';

/** An open airport: its days side by side, its closures, and its layout. */
export function AirportTabs({ snapshot, open }: { snapshot: Snapshot; open: AirportState }): ReactElement {
  const days = airportInView(snapshot)?.days ?? [];
  const chosen = useAirportTabs((tabs) => tabs[open.id]) ?? (days.length > 1 ? 'days' : 'layout');
  const closures = open.airport.closures?.length ?? 0;
  const tabs: Tab[] = [
    {
      id: 'days',
      label: 'Days',
      badge: <Badge>{days.length}</Badge>,
      content: <Overview open={open} days={days} snapshot={snapshot} />,
    },
    {
      id: 'closures',
      label: 'Closures',
      badge: closures > 0 && <Badge>{closures}</Badge>,
      content: <AirportClosures open={open} days={days} />,
    },
    { id: 'layout', label: 'Layout', content: <AirportPage /> },
  ];
  return (
    <div className="airport-tabs">
      <Tabs
        label="The airport"
        tabs={tabs}
        value={chosen}
        onChange={(tab) => useAirportTabs.setState({ [open.id]: tab as AirportTab })}
      />
    </div>
  );
}
