import { Map as MapIcon } from 'lucide-react';
import { type ReactElement, type ReactNode, useLayoutEffect } from 'react';
import type { Schedule } from '../../../domain/plan/schedule.ts';
import { changeSettings, runCommand, useApp, useCommand } from '../../state/index.ts';
import { firstWindow } from '../../timeline/camera.ts';
import { Button } from '../../ui/index.ts';
import { NoMap } from '../setup/map-sources.tsx';
import { useGround } from '../use-ground.ts';
import { DayMap } from './day-map.tsx';
import { useMapState, useMapView } from './map-state.ts';

/** Shows or hides the map. */
export function MapButton(): ReactElement {
  const isShown = useMapView() !== 'hidden';
  useCommand('toggleMap', () => changeSettings({ mapView: isShown ? 'hidden' : 'beside' }));
  return (
    <Button variant="quiet" icon={MapIcon} aria-pressed={isShown} onClick={() => runCommand('toggleMap')}>
      Map
    </Button>
  );
}

/** Whether the map has the timeline's place. An airport without a map never takes it. */
export function useIsMapAlone(): boolean {
  const hasMap = useApp((state) => state.schedule?.scenario.airport.map !== undefined);
  return useMapView() === 'alone' && hasMap;
}

export function MapPane({ schedule, children }: { schedule: Schedule; children?: ReactNode }): ReactElement | false {
  return useMapView() !== 'hidden' && <Pane schedule={schedule}>{children}</Pane>;
}

function Pane({ schedule, children }: { schedule: Schedule; children?: ReactNode }): ReactElement {
  const ground = useGround(schedule.scenario.airport);
  const hasFlights = schedule.scenario.day.flights.length > 0;

  // The cursor starts within the hours that the timeline shows.
  useLayoutEffect(() => {
    const { window, schedule: shown } = useApp.getState();
    const { from = 0, to = 0 } = window ?? (hasFlights && shown ? firstWindow(shown) : {});
    const { time } = useMapState.getState();
    if (time <= from || time >= to) useMapState.setState({ time: Math.round((from + to) / 2 / 900) * 900 });
    return () => useMapState.setState({ isPlaying: false, stand: undefined });
  }, [hasFlights]);

  return (
    <section className="day-map" aria-label="Map">
      {ground === 'none' ? <NoMap /> : ground !== 'loading' && <DayMap schedule={schedule} ground={ground} />}
      {children}
    </section>
  );
}
