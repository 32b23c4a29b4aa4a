import { type ReactElement, type ReactNode, useState } from 'react';
import type { ResourceKind } from '../../domain/model/tasks.ts';
import { MapTab } from '../map/index.ts';
import { StandRuleList } from '../stand-rules/index.ts';
import { Badge, Field, type Tab, Tabs, TextField } from '../ui/index.ts';
import type { Layout } from './layout.ts';
import { ResourceTable } from './resource-table.tsx';
import { SeparationTable } from './separation-table.tsx';
import { SizeTable } from './size-table.tsx';
import { TaxiTable } from './taxi-table.tsx';
import { TIME_ZONES, timeZoneName } from './time-zones.ts';

/** Every part of a layout. Each edit is saved as it is made. */
export function LayoutEditor({ layout, actions }: { layout: Layout; actions?: ReactNode }): ReactElement {
  const { airport, change } = layout;
  const [tab, setTab] = useState('gates');
  const resourceTab = (kind: ResourceKind, label: string): Tab => ({
    id: kind,
    label,
    badge: <Badge>{airport[kind].length}</Badge>,
    content: <ResourceTable layout={layout} kind={kind} />,
  });
  const tabs = [
    resourceTab('gates', 'Gates'),
    resourceTab('runways', 'Runways'),
    resourceTab('lanes', 'Lanes'),
    {
      id: 'sizes',
      label: 'Aircraft sizes',
      badge: <Badge>{airport.sizes.length}</Badge>,
      content: <SizeTable layout={layout} />,
    },
    {
      id: 'standRules',
      label: 'Stand rules',
      badge: <Badge>{airport.standRules?.length ?? 0}</Badge>,
      content: <StandRuleList layout={layout} />,
    },
    { id: 'taxiTimes', label: 'Taxi times', content: <TaxiTable layout={layout} /> },
    { id: 'separations', label: 'Separations', content: <SeparationTable layout={layout} /> },
    { id: 'map', label: 'Map', content: <MapTab layout={layout} /> },
  ];

  return (
    <div className="layout-editor">
      <div className="layout-heading">
        <TextField
          label="Airport name"
          required
          value={airport.name}
          onCommit={(name) => change('Rename the airport', { airport: { ...airport, name } })}
        />
        <Field
          label="Time zone"
          format={timeZoneName}
          suggestions={TIME_ZONES}
          value={airport.timeZone}
          onCommit={(timeZone) => change('Change the time zone', { airport: { ...airport, timeZone } })}
        />
        <div className="row">{actions}</div>
      </div>
      <div className="layout-tables">
        <Tabs label="Parts of the layout" tabs={tabs} value={tab} onChange={setTab} />
      </div>
    </div>
  );
}
