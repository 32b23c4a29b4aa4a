import { Crosshair, Wind } from 'lucide-react';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { placeStand } from '../../../domain/map/attach-map.ts';
import type { Place, Point, TaxiPace } from '../../../domain/map/map-schema.ts';
import { headingTo, rounded } from '../../../domain/map/plane.ts';
import { Routes } from '../../../domain/map/routes.ts';
import { describeUse, useOf } from '../../../domain/map/runway-ends.ts';
import { changeRunways } from '../../../domain/map/runways-in-use.ts';
import { ownTaxiTimes, UNIMPEDED_PACE, withTaxiTimes } from '../../../domain/map/taxi-timing.ts';
import { plural } from '../../../domain/model/words.ts';
import type { Layout } from '../../airport/layout.ts';
import { Button, FieldGroup, Notice, NumberField, Select } from '../../ui/index.ts';
import type { Handlers } from '../canvas/gestures.ts';
import type { Ground } from '../canvas/ground.ts';
import { MapCanvas } from '../canvas/map-canvas.tsx';
import { hit, outlineStand, type StandShape } from '../canvas/marks.ts';
import type { Scene, Surface } from '../canvas/surface.ts';
import { useGround } from '../use-ground.ts';
import { chooseMapFile, useMapImport } from './map-files.ts';
import { NoMap } from './map-sources.tsx';
import { Assumptions, PaceFields } from './runway-choices.tsx';
import { askForRunways } from './runways-dialog.tsx';

/** The layout on its map: where its stands are, the runways in use, and how metres become seconds. */
export function MapTab({ layout }: { layout: Layout }): ReactElement | false {
  const ground = useGround(layout.airport);
  return ground === 'none' ? <NoMap /> : ground !== 'loading' && <PlacedLayout layout={layout} ground={ground} />;
}

function PlacedLayout({ layout: { airport, change }, ground }: { layout: Layout; ground: Ground }): ReactElement {
  const { geometry } = ground;
  const { map, gates } = airport;
  const surface = useRef<Surface>(undefined);
  const unplaced = gates.filter(({ place }) => !place);
  const [chosenId, setChosen] = useState<string>();
  const [dragged, setDragged] = useState<StandShape>();
  const chosen = gates.find(({ id }) => id === chosenId) ?? unplaced.at(0);

  const stands = useMemo(
    () => ground.stands.map((shape) => ({ shape, hue: shape.isRemote ? ('orange' as const) : ('blue' as const) })),
    [ground],
  );
  const outlined = dragged ?? ground.stands.find(({ id }) => id === chosen?.id);
  const scene = useMemo(
    (): Scene => ({
      ground,
      stands,
      overlay: (pen) => outlined && outlineStand(pen, outlined, pen.palette.inks.accent),
    }),
    [ground, stands, outlined],
  );

  function put(id: string, place: Place): void {
    change(`Place stand ${id}`, { airport: placeStand(airport, geometry, id, place) });
  }

  /** A new stand faces away from the taxiway, and the next that has no place is chosen. */
  function putChosenAt(at: Point): void {
    if (!chosen) return;
    const heading = chosen.place?.heading ?? Math.round(headingTo(Routes.on(geometry).join(at) ?? at, at));
    put(chosen.id, { at: rounded(at), heading });
    setChosen(chosen.place ? chosen.id : (unplaced.find((gate) => gate !== chosen) ?? chosen).id);
  }

  const handlers = ({ camera }: Surface): Handlers => ({
    click(point) {
      const stand = hit(ground.stands, point, camera.scale);
      if (chosen && !chosen.place) putChosenAt(point);
      else setChosen(stand?.id);
    },
    // Only the chosen stand moves, so that a pan never shifts one by mistake.
    grab(from) {
      const stand = outlined && hit([outlined], from, camera.scale);
      if (!stand) return undefined;
      const { at, heading } = stand.place;
      let { place } = stand;
      return {
        move([x, y]) {
          place = { at: rounded([at[0] + x - from[0], at[1] + y - from[1]]), heading };
          setDragged({ ...stand, place });
        },
        drop() {
          setDragged(undefined);
          put(stand.id, place);
        },
        cancel: () => setDragged(undefined),
      };
    },
  });

  function choose(id: string | undefined): void {
    const place = gates.find((gate) => gate.id === id)?.place;
    setChosen(id);
    if (place) surface.current?.bringIntoView(place.at);
  }

  function setPace(pace: TaxiPace): void {
    const paced = { ...airport, map: map && { ...map, pace } };
    change('Change the taxi times', { airport: withTaxiTimes(paced, geometry, ownTaxiTimes(airport, geometry)) });
  }

  async function setRunways(): Promise<void> {
    const description =
      'Runways that go out of use leave the layout, with their closures and pins. Taxi times are worked out again.';
    const use = await askForRunways({ airport, geometry, description, action: 'Change the layout' });
    if (use) change('Change the runways in use', changeRunways(airport, geometry, use, map?.pace ?? UNIMPEDED_PACE));
  }

  const options = [...unplaced, ...gates.filter(({ place }) => place)].map(({ id, place }) => ({
    value: id,
    label: place ? id : `${id} (not placed)`,
  }));
  const place = chosen?.place;
  return (
    <div className="map-setup map-tab">
      <div className="stack">
        {unplaced.length > 0 && (
          <Notice tone="warning">
            Not on the map: {plural(unplaced.length, 'stand')}. Choose one, and click where its nose wheel stands.
          </Notice>
        )}
        <FieldGroup legend="Place a stand">
          <Select
            label="Stand"
            value={chosen?.id}
            options={[{ value: undefined, label: 'None' }, ...options]}
            onChange={choose}
          />
          <NumberField
            label="Heading"
            unit="°"
            max={360}
            disabled={!place}
            value={Math.round(place?.heading ?? 0)}
            onCommit={(heading) => chosen && place && put(chosen.id, { ...place, heading })}
          />
        </FieldGroup>
        <div className="row">
          <Button
            icon={Crosshair}
            disabled={!chosen}
            onClick={() => surface.current && putChosenAt(surface.current.camera.centre)}
          >
            Put it in the middle of the view
          </Button>
          <span className="muted">or drag it</span>
        </div>
        <div className="row">
          <span className="spacer">In use: {describeUse(useOf(airport)) || 'none'}</span>
          <Button icon={Wind} onClick={setRunways}>
            Runways…
          </Button>
        </div>
        {map?.pace ? (
          <PaceFields when="onCommit" pace={map.pace} onChange={setPace} />
        ) : (
          <Button onClick={() => setPace(UNIMPEDED_PACE)}>Work out taxi times from the map</Button>
        )}
        <Assumptions sentences={map?.assumptions ?? []} />
        <Button onClick={() => chooseMapFile((file) => useMapImport.setState({ request: { file, attaches: true } }))}>
          Replace the map…
        </Button>
      </div>
      <MapCanvas
        label="Map of the layout. Arrow keys pan, and plus and minus zoom."
        credit={map?.credit ?? ''}
        scene={scene}
        handlers={handlers}
        onReady={(ready) => {
          surface.current = ready;
        }}
      >
        {chosen && <Crosshair className="map-middle" aria-hidden />}
      </MapCanvas>
    </div>
  );
}
