import { type ReactElement, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { type AttachChoices, attachMap, matchStands, suggestUse } from '../../../domain/map/attach-map.ts';
import { makeLayout, standsFor } from '../../../domain/map/make-layout.ts';
import type { Geometry } from '../../../domain/map/map-schema.ts';
import { defaultUse, useFault } from '../../../domain/map/runway-ends.ts';
import type { Survey } from '../../../domain/map/survey.ts';
import { UNIMPEDED_PACE } from '../../../domain/map/taxi-timing.ts';
import type { Airport } from '../../../domain/model/scenario.ts';
import { isRemote } from '../../../domain/model/stay.ts';
import { plural } from '../../../domain/model/words.ts';
import { listSome } from '../../../domain/reports/wording.ts';
import { call, changeSettings, editDay, useApp } from '../../state/index.ts';
import { Checkbox, Dialog, Notice, Select, TextField } from '../../ui/index.ts';
import type { Handlers } from '../canvas/gestures.ts';
import { MapCanvas } from '../canvas/map-canvas.tsx';
import { hit, type StandShape } from '../canvas/marks.ts';
import type { Scene, Surface } from '../canvas/surface.ts';
import { drawnOf, geometryOf, useGround } from '../use-ground.ts';
import { Assumptions, PaceFields, RunwayChoices } from './runway-choices.tsx';
import { StandChoices } from './stand-choices.tsx';

interface PreviewProps {
  survey: Survey;
  attaches?: boolean;
  onClose(): void;
  /** The choice of airport. */
  children: ReactNode;
}

function firstChoices(survey: Survey, base: Airport | undefined): AttachChoices {
  const { geometry } = survey;
  return base
    ? { use: suggestUse(base, geometry), stands: new Set(), pace: base.map?.pace ?? UNIMPEDED_PACE }
    : { use: defaultUse(geometry), stands: standsFor(survey, ['airline']), pace: UNIMPEDED_PACE };
}

function layoutOf(survey: Survey, choices: AttachChoices, base?: Airport, old?: Geometry): Airport | undefined {
  if (useFault(survey.geometry, choices.use)) return undefined;
  return base ? attachMap(base, old, survey, choices) : makeLayout(survey, { pace: UNIMPEDED_PACE, ...choices });
}

/** What a map would make, and the choices that change it. */
export function MapPreview({ survey, attaches, onClose, children }: PreviewProps): ReactElement {
  const open = useApp(({ schedule, snapshot }) => schedule?.scenario.airport ?? snapshot?.airport?.airport);
  const [isAttaching, setAttaching] = useState(attaches ?? false);
  const base = isAttaching ? open : undefined;
  const [choices, setChoices] = useState(() => firstChoices(survey, base));
  const [name, setName] = useState(survey.name);
  const [isSaving, setSaving] = useState(false);
  const oldGround = useGround(open);
  const old = typeof oldGround === 'object' ? oldGround.geometry : undefined;

  const settled = useDeferredValue(choices);
  const layout = useMemo(() => layoutOf(survey, settled, base, old), [survey, settled, base, old]);
  const offered = useMemo(() => {
    const matched = new Set(base && matchStands(base, survey).values());
    return survey.stands.filter((stand) => !matched.has(stand));
  }, [survey, base]);
  const scene = useMemo((): Scene => {
    const kept = layout ? drawnOf(layout).stands : [];
    const left = offered
      .filter((stand) => !layout || !settled.stands.has(stand.name))
      .map(({ name: id, place, code = 'C', isRemote }): StandShape => ({ id, place, code, isRemote }));
    const stands = [
      ...left.map((shape) => ({ shape, hue: 'none' as const, isBarred: true })),
      ...kept.map((shape) => ({ shape, hue: shape.isRemote ? ('orange' as const) : ('blue' as const) })),
    ];
    return { ground: { geometry: survey.geometry, use: settled.use, stands: [...kept, ...left] }, stands };
  }, [survey, settled, layout, offered]);

  function tick(names: string[], isOn: boolean): void {
    const others = [...choices.stands].filter((other) => !names.includes(other));
    setChoices({ ...choices, stands: new Set(isOn ? [...others, ...names] : others) });
  }

  const handlers = ({ camera }: Surface): Handlers => ({
    click(point) {
      const stand = hit(
        offered.map((each) => ({ ...each, code: each.code ?? 'C' })),
        point,
        camera.scale,
      );
      if (stand) tick([stand.name], !choices.stands.has(stand.name));
    },
  });

  function chooseTarget(attaching: boolean): void {
    setAttaching(attaching);
    setChoices(firstChoices(survey, attaching ? open : undefined));
  }

  async function submit(): Promise<void> {
    const airport = layoutOf(survey, choices, base, await geometryOf(base?.map));
    setSaving(true);
    if (airport && (await save(base ? airport : { ...airport, name }, base !== undefined))) onClose();
    setSaving(false);
  }

  return (
    <Dialog
      title="Airport from a map"
      size="full"
      submitLabel={base ? 'Attach the map' : 'Create the airport'}
      submitDisabled={!layout || isSaving || (!base && choices.stands.size === 0)}
      actions={<span className="spacer muted">{layout && summaryOf(layout)}</span>}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="map-setup">
        <div className="stack">
          {children}
          {open && (
            <Select
              label="Use it for"
              value={isAttaching}
              options={[
                { value: false, label: 'A new airport' },
                { value: true, label: `${open.name}, which keeps all that it has` },
              ]}
              onChange={chooseTarget}
            />
          )}
          {!base && <TextField label="Name" required value={name} onChange={setName} />}
          {!base && survey.stands.length === 0 && (
            <Notice tone="warning">
              The file has no stands or gates here. Attach the map to an airport that has some, and place them by hand.
            </Notice>
          )}
          {base && layout && <Unplaced airport={layout} />}
          <RunwayChoices
            geometry={survey.geometry}
            use={choices.use}
            onChange={(use) => setChoices({ ...choices, use })}
          />
          {offered.length > 0 && (
            <StandChoices
              legend={base ? 'Stands to add' : 'Stands to keep'}
              stands={offered}
              ticked={choices.stands}
              onTick={tick}
            />
          )}
          {base && (
            <Checkbox
              label="Work out the taxi times that are not typed in"
              checked={choices.pace !== undefined}
              onChange={(isOn) => setChoices({ ...choices, pace: isOn ? UNIMPEDED_PACE : undefined })}
            />
          )}
          {choices.pace && (
            <PaceFields when="onChange" pace={choices.pace} onChange={(pace) => setChoices({ ...choices, pace })} />
          )}
          <Assumptions sentences={layout?.map?.assumptions ?? survey.assumptions} />
        </div>
        <MapCanvas
          label="Preview of the map. Arrow keys pan, and plus and minus zoom."
          credit={survey.credit}
          scene={scene}
          handlers={handlers}
        >
          <ul className="legend map-note" aria-label="Colours">
            <li className="map-hue hue-blue">Contact</li>
            <li className="map-hue hue-orange">Remote</li>
            <li className="map-hue hue-none">Left out; click a stand to tick it</li>
          </ul>
        </MapCanvas>
      </div>
    </Dialog>
  );
}

function summaryOf({ gates, runways, taxiTimes = [] }: Airport): string {
  const remote = gates.filter(isRemote).length;
  return `${plural(runways.length, 'runway')}, ${plural(gates.length, 'stand')} (${remote} remote), ${plural(taxiTimes.length, 'taxi time')}`;
}

function Unplaced({ airport: { gates } }: { airport: Airport }): ReactElement {
  const unplaced = gates.filter(({ place }) => !place).map(({ id }) => id);
  return unplaced.length === 0 ? (
    <Notice tone="good">Every stand has its place on the map.</Notice>
  ) : (
    <Notice tone="warning">
      The map has no stand named {listSome(unplaced)}. They stay in use; place them by hand under Layout, Map.
    </Notice>
  );
}

/** As one undo step: a new airport, or the layout of what is open. */
async function save({ map, ...layout }: Airport, isAttached: boolean): Promise<boolean> {
  if (!map?.geometry) return false;
  const { geometry, ...rest } = map;
  const key = await call('storeMap', { geometry });
  if (key === undefined) return false;
  const airport = { ...layout, map: { ...rest, key } };
  if (!isAttached) return (await call('createAirport', { airport })) !== undefined;
  const { snapshot } = useApp.getState();
  if (snapshot?.airport) {
    const { id, revision } = snapshot.airport;
    return (await call('editAirport', { airportId: id, revision, change: { airport } })) !== undefined;
  }
  if ((snapshot?.settings.mapView ?? 'hidden') === 'hidden') await changeSettings({ mapView: 'beside' });
  return editDay('Attach a map', [{ kind: 'setLayout', airport }]);
}
