import { Columns2, Palette, Printer, Wind } from 'lucide-react';
import type { ReactElement } from 'react';
import { plural } from '../../../domain/model/words.ts';
import type { Schedule } from '../../../domain/plan/schedule.ts';
import { CommandButton } from '../../shell/command-button.tsx';
import { changeSettings } from '../../state/index.ts';
import { Badge, Button, IconButton, Menu } from '../../ui/index.ts';
import { type StandColouring, useMapView } from './map-state.ts';
import { STAND_COLOURINGS, type StandColours } from './stand-colours.ts';

interface MapToolsProps {
  schedule: Schedule;
  colours: StandColours;
  colouring: StandColouring;
}

export function MapTools({ schedule, colours, colouring }: MapToolsProps): ReactElement {
  const isBeside = useMapView() === 'beside';
  const unplaced = schedule.scenario.airport.gates.filter(({ place }) => !place).length;
  const items = (Object.keys(STAND_COLOURINGS) as StandColouring[]).map((choice) => ({
    label: STAND_COLOURINGS[choice],
    checked: choice === colouring,
    onSelect: () => changeSettings({ standColours: choice }),
  }));
  return (
    <div className="map-tools">
      <Menu items={items}>
        <Button variant="quiet" icon={Palette} aria-label={`Colour stands by ${STAND_COLOURINGS[colouring]}`}>
          {STAND_COLOURINGS[colouring]}
        </Button>
      </Menu>
      <ul className="legend" aria-label={colours.title} title={colours.title}>
        {colours.legend.map(({ label, hue }) => (
          <li key={hue} className={`map-hue hue-${hue}`}>
            {label}
          </li>
        ))}
      </ul>
      {unplaced > 0 && (
        <span title="Their aircraft are not shown. Place them under Layout, Map.">
          <Badge tone="warning">{plural(unplaced, 'stand')} not placed</Badge>
        </span>
      )}
      <CommandButton command="changeRunways" icon={Wind} />
      <CommandButton command="printMap" icon={Printer} />
      <IconButton
        icon={Columns2}
        label="Timeline beside the map"
        aria-pressed={isBeside}
        onClick={() => changeSettings({ mapView: isBeside ? 'alone' : 'beside' })}
      />
    </div>
  );
}
