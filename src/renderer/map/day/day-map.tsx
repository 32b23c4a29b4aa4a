import { type ReactElement, useEffect, useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { boundsOf } from '../../../domain/map/plane.ts';
import { type Aircraft, Traffic } from '../../../domain/map/traffic.ts';
import type { TaskRef } from '../../../domain/model/tasks.ts';
import { findUse } from '../../../domain/plan/moves.ts';
import type { Schedule } from '../../../domain/plan/schedule.ts';
import { useApp, useCommand } from '../../state/index.ts';
import { zoomed } from '../canvas/camera.ts';
import { ZOOM_STEP } from '../canvas/gestures.ts';
import type { Ground } from '../canvas/ground.ts';
import { MapCanvas } from '../canvas/map-canvas.tsx';
import type { Surface } from '../canvas/surface.ts';
import { DayControls } from './day-controls.ts';
import { DayPicture } from './day-picture.ts';
import { setTime, useMapState, useMapView } from './map-state.ts';
import { MapTools } from './map-tools.tsx';
import { Player } from './player.tsx';
import { printMap } from './print-map.ts';
import { StandCard } from './stand-card.tsx';
import { standColoursOf } from './stand-colours.ts';

const LABEL = 'Map. Arrow keys choose a stand, Enter opens its day, M moves its aircraft, and Space plays the day.';
const TIP_WIDTH = 260;

interface Mounted {
  surface: Surface;
  controls: DayControls;
}

/** The open day on its airport's map, at the time cursor. */
export function DayMap({ schedule, ground }: { schedule: Schedule; ground: Ground }): ReactElement {
  const selected = useApp((state) => state.selected);
  const faults = useApp((state) => state.faults);
  const colouring = useApp((state) => state.snapshot?.settings.standColours ?? 'use');
  const open = useMapState((state) => state.stand);
  const traffic = useMemo(() => new Traffic(schedule, ground.geometry), [schedule, ground.geometry]);
  const colours = useMemo(() => standColoursOf(schedule, colouring), [schedule, colouring]);
  const picture = useMemo(
    () => new DayPicture({ schedule, traffic, ground, colours, selected, faults }),
    [schedule, traffic, ground, colours, selected, faults],
  );
  const bare = useMemo(() => ({ ground, stands: [] }), [ground]);
  const [mounted, setMounted] = useState<Mounted>();
  const gate = open === undefined ? undefined : picture.gates.get(open);

  function mount(surface: Surface): void {
    // The terminals first: outlying aprons would leave them too small to work on.
    const contact = ground.stands.filter(({ isRemote }) => !isRemote);
    if (contact.length > 0)
      surface.showWhole(
        boundsOf(
          contact.map(({ place }) => place.at),
          200,
        ),
      );
    setMounted({ surface, controls: new DayControls(surface, picture) });
  }

  // Frames go straight to the canvas: React has no part in them.
  useLayoutEffect(() => {
    if (!mounted) return;
    const { surface, controls } = mounted;
    controls.picture = picture;
    function draw(): void {
      const { time, stand } = useMapState.getState();
      surface.show(picture.at(time, { ...controls.pointing.getState(), open: stand }));
    }
    draw();
    const stops = [
      useMapState.subscribe(draw),
      controls.pointing.subscribe((is, was) => (is.carried !== was.carried || is.focused !== was.focused) && draw()),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, [mounted, picture]);

  return (
    <>
      <MapTools schedule={schedule} colours={colours} colouring={colouring} />
      <MapCanvas
        label={LABEL}
        credit={schedule.scenario.airport.map?.credit ?? ''}
        scene={bare}
        handlers={() => mounted?.controls ?? {}}
        onReady={mount}
      >
        {gate && <StandCard schedule={schedule} gate={gate} />}
        {mounted && <Tip {...mounted} />}
        {mounted && <Navigation surface={mounted.surface} picture={picture} />}
      </MapCanvas>
      <Player schedule={schedule} />
    </>
  );
}

function Tip({ surface: { camera }, controls }: Mounted): ReactElement {
  const { tip, said } = useStore(controls.pointing);
  const [x, y] = tip?.at ?? [0, 0];
  const left = Math.max(4, Math.min(x + 14, camera.width - TIP_WIDTH));
  const down = y > camera.height / 2 ? { bottom: camera.height - y + 22 } : { top: y + 22 };
  return (
    <>
      {tip && (
        <div
          className={`timeline-tip map-tip ${tip.isRefused ? 'refused' : ''}`}
          style={{ left, ...down, maxWidth: TIP_WIDTH }}
          aria-hidden
        >
          {[...tip.lines.entries()].map(([position, line]) => (
            <span key={position}>{line}</span>
          ))}
        </div>
      )}
      <p className="visually-hidden map-announcement" aria-live="polite">
        {said}
      </p>
    </>
  );
}

/** Follows requests to reveal a task, and answers the commands that are the map's. */
function Navigation({ surface, picture }: { surface: Surface; picture: DayPicture }): ReactElement | false {
  const { schedule, traffic } = picture.sources;
  const revealed = useApp((state) => state.revealed);

  const follow = useEffectEvent((task: TaskRef) => {
    const use = findUse(schedule, task);
    const find = (): Aircraft | undefined =>
      traffic.at(useMapState.getState().time).find(({ stay }) => stay.flight.id === task.flight);
    if (use && !find()) setTime(use.start);
    const aircraft = find();
    if (aircraft) surface.bringIntoView(aircraft.place.at);
  });
  useEffect(() => {
    if (revealed) follow(revealed);
  }, [revealed]);

  useCommand('printMap', () => printMap(surface, picture, useMapState.getState().time));
  return useMapView() === 'alone' && <ZoomCommands surface={surface} picture={picture} />;
}

/** These are the timeline's whenever it shows. */
function ZoomCommands({ surface, picture }: { surface: Surface; picture: DayPicture }): null {
  const { selected, traffic } = picture.sources;
  const points = selected.flatMap((flight) => traffic.routesOf(flight)).flatMap(({ line }) => line);
  useCommand('zoomIn', () => surface.look(zoomed(surface.camera, ZOOM_STEP)));
  useCommand('zoomOut', () => surface.look(zoomed(surface.camera, 1 / ZOOM_STEP)));
  useCommand('zoomToFit', () => surface.showWhole());
  useCommand('zoomToSelection', () => surface.showWhole(boundsOf(points, 200)), points.length > 0);
  return null;
}
