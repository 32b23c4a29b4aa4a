import { Prompts, Toasts } from '../ui/index.ts';
import './shell.css';
import './pages.css';
import type { ReactElement } from 'react';
import type { Snapshot } from '../../domain/contract/state.ts';
import { AirportDialogs } from '../airport/index.ts';
import { AirportTabs, useDayCommands } from '../days/index.ts';
import { ExchangeDialogs } from '../exchange/index.ts';
import { FlightDialogs } from '../flights/index.ts';
import { useLibraryCommands } from '../library/commands.ts';
import { Library } from '../library/library.tsx';
import { MapDialogs } from '../map/index.ts';
import { usePublishingCommands } from '../publishing/index.ts';
import { RulesDialog } from '../rules/index.ts';
import { useApp, useCommand } from '../state/index.ts';
import { DayPage } from './day-page.tsx';
import { Header } from './header.tsx';
import { showHelp } from './help.tsx';
import { useShortcuts } from './shortcuts.ts';
import { useTheme } from './theme.ts';
import { ConnectionTrouble, TroublePage } from './trouble.tsx';
import { Welcome } from './welcome.tsx';

export function App(): ReactElement {
  const snapshot = useApp((state) => state.snapshot);
  useTheme();
  useShortcuts();
  useCommand('showShortcuts', showHelp);
  return (
    <>
      <ConnectionTrouble />
      {snapshot?.trouble ? <TroublePage trouble={snapshot.trouble} /> : snapshot && <Desk snapshot={snapshot} />}
      <Prompts />
      <Toasts />
    </>
  );
}

function Desk({ snapshot }: { snapshot: Snapshot }): ReactElement {
  const { day, airport, airports, settings } = snapshot;
  useLibraryCommands(snapshot);
  useDayCommands(snapshot);
  usePublishingCommands(snapshot);
  return (
    <>
      <Header snapshot={snapshot} />
      <div className="desk">
        {settings.showLibrary && <Library snapshot={snapshot} />}
        <main>
          {day && <DayPage key={day.id} />}
          {airport && <AirportTabs key={airport.id} snapshot={snapshot} open={airport} />}
          {!day && !airport && <Welcome isLibraryEmpty={airports.length === 0} />}
        </main>
      </div>
      <AirportDialogs />
      <RulesDialog />
      <FlightDialogs />
      <ExchangeDialogs />
      <MapDialogs />
    </>
  );
}
