import { Ban, Maximize2, Palette, Rows3, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import type { Scenario } from '../../domain/model/scenario.ts';
import { CommandButton } from '../shell/command-button.tsx';
import { type ColourBy, useApp } from '../state/index.ts';
import { Button, IconButton, Menu, type MenuItem } from '../ui/index.ts';
import { toggleGroup } from './board.ts';
import { colouringOf } from './colours.ts';
import { useClosingTool } from './gestures.ts';
import { groupsOf } from './groups.ts';

const COLOURINGS: Record<ColourBy, string> = { delay: 'Delay', airline: 'Airline', size: 'Size' };

export function TimelineTools({ scenario }: { scenario: Scenario }): ReactElement {
  const colourBy = useApp((state) => state.colourBy);
  const isClosing = useClosingTool();
  const { legend } = useMemo(() => colouringOf(scenario, colourBy), [scenario, colourBy]);

  const colourItems = (Object.keys(COLOURINGS) as ColourBy[]).map((choice) => ({
    label: COLOURINGS[choice],
    checked: choice === colourBy,
    onSelect: () => useApp.setState({ colourBy: choice }),
  }));

  function rowItems(): MenuItem[] {
    const { collapsed, isCompact } = useApp.getState();
    const names = groupsOf(scenario).map(({ name }) => name);
    return [
      { label: 'Compact rows', checked: isCompact, onSelect: () => useApp.setState({ isCompact: !isCompact }) },
      'separator',
      ...names.map((name) => ({ label: name, checked: !collapsed.includes(name), onSelect: () => toggleGroup(name) })),
      'separator',
      { label: 'Expand all', onSelect: () => useApp.setState({ collapsed: [] }) },
      { label: 'Collapse all', onSelect: () => useApp.setState({ collapsed: names }) },
    ];
  }

  return (
    <div className="timeline-tools">
      <ul className="legend" aria-label="Colours">
        {legend.map(({ label, hue }) => (
          <li key={hue} className={`hue-${hue}`}>
            {label}
          </li>
        ))}
      </ul>
      <Menu items={colourItems} align="end">
        <Button variant="quiet" icon={Palette} aria-label={`Colour by ${COLOURINGS[colourBy]}`}>
          {COLOURINGS[colourBy]}
        </Button>
      </Menu>
      <Menu items={rowItems} align="end">
        <IconButton icon={Rows3} label="Show or collapse rows" />
      </Menu>
      <IconButton
        icon={Ban}
        label="Draw a closure over rows"
        shortcut="Shift+drag"
        aria-pressed={isClosing}
        onClick={() => useClosingTool.setState(!isClosing, true)}
      />
      <CommandButton command="zoomOut" icon={ZoomOut} />
      <CommandButton command="zoomIn" icon={ZoomIn} />
      <CommandButton command="zoomToFit" icon={Maximize2} />
    </div>
  );
}
