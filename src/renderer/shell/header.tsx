import { ChevronRight, LayoutGrid, PanelLeft, Redo2, SlidersHorizontal, Undo2 } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import type { Snapshot } from '../../domain/contract/state.ts';
import { Clock } from '../../domain/model/clock.ts';
import { nameHasDate } from '../../domain/reports/names.ts';
import { DayStepper } from '../days/index.ts';
import { MapButton } from '../map/index.ts';
import { bridge, changeSettings, runCommand, travel, useCommand } from '../state/index.ts';
import { Badge, Button } from '../ui/index.ts';
import { WhatIfButtons } from '../what-ifs/what-if-buttons.tsx';
import { CommandButton } from './command-button.tsx';
import { FindFlight } from './find-flight.tsx';
import { MenuBar } from './menu-bar.tsx';
import { SolveButton } from './solve-button.tsx';

export function Header({ snapshot }: { snapshot: Snapshot }): ReactElement {
  const { day, history, settings } = snapshot;
  useCommand('undo', () => travel('undo'), history.undo !== null);
  useCommand('redo', () => travel('redo'), history.redo !== null);
  useCommand('toggleLibrary', () => changeSettings({ showLibrary: !settings.showLibrary }));

  return (
    <header className="header">
      <CommandButton command="toggleLibrary" icon={PanelLeft} />
      {bridge.host === 'browser' && <MenuBar />}
      <DayStepper snapshot={snapshot} />
      <Title snapshot={snapshot} />
      {day && (
        <div className="day-buttons">
          <WhatIfButtons day={day} />
          <Button variant="quiet" icon={SlidersHorizontal} onClick={() => runCommand('editRules')}>
            Rules
          </Button>
          <Button variant="quiet" icon={LayoutGrid} onClick={() => runCommand('editLayout')}>
            Layout
          </Button>
          <MapButton />
        </div>
      )}
      {day && <FindFlight />}
      <CommandButton command="undo" icon={Undo2} label={history.undo ? `Undo: ${history.undo}` : undefined} />
      <CommandButton command="redo" icon={Redo2} label={history.redo ? `Redo: ${history.redo}` : undefined} />
      {day && <SolveButton settings={settings} />}
    </header>
  );
}

function Title({ snapshot: { day, airport, airports } }: { snapshot: Snapshot }): ReactElement {
  const name = day?.scenario.name ?? airport?.airport.name;
  const date = day && Clock.of(day.scenario).toLocal(0).toFormat('ccc d LLL yyyy');
  const home = airports.find(({ id }) => id === day?.airportId);
  const owner = home?.days.find(({ id }) => id === day?.parentId) ?? home;
  useEffect(() => {
    document.title = name ? `${name} – Apron` : 'Apron';
  }, [name]);

  return (
    <div className="title">
      {owner && (
        <>
          <span className="owner truncate muted">{owner.name}</span>
          <ChevronRight aria-hidden />
        </>
      )}
      <h1 className="truncate">{name || 'Apron'}</h1>
      {day?.parentId != null && <Badge tone="info">What-if</Badge>}
      {day && !nameHasDate(day.scenario.name, day.scenario.day.date) && <span className="date muted">{date}</span>}
    </div>
  );
}
