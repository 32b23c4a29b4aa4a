import { type ReactElement, useMemo, useState } from 'react';
import type { Edit } from '../../../domain/edits/edits.ts';
import type { Geometry, RunwayUse } from '../../../domain/map/map-schema.ts';
import { describeUse, useFault, useOf } from '../../../domain/map/runway-ends.ts';
import { changeRunways } from '../../../domain/map/runways-in-use.ts';
import { UNIMPEDED_PACE } from '../../../domain/map/taxi-timing.ts';
import type { Airport } from '../../../domain/model/scenario.ts';
import { call, inTurn, openDayOf, solveIfOutdated, useApp } from '../../state/index.ts';
import { ask, Dialog } from '../../ui/index.ts';
import { MapCanvas } from '../canvas/map-canvas.tsx';
import { geometryOf } from '../use-ground.ts';
import { RunwayChoices } from './runway-choices.tsx';

interface Question {
  airport: Airport;
  geometry: Geometry;
  description: string;
  action: string;
}

export function askForRunways(question: Question): Promise<RunwayUse[] | undefined> {
  return ask<RunwayUse[] | undefined>((answer) => <RunwaysDialog {...question} answer={answer} />);
}

/** Makes a what-if of the open day with other runways in use, and solves it. */
export async function tryOtherRunways(): Promise<void> {
  const day = openDayOf(useApp.getState());
  const geometry = await geometryOf(day?.scenario.airport.map);
  if (!day || !geometry) return;
  const { airport } = day.scenario;
  const timing = airport.map?.pace
    ? 'Its taxi times are worked out again.'
    : "Its taxi times come from the map. The day's do not, so the two differ by that as well.";
  const description = `A what-if is made with these runways, and the day stays as it is. ${timing}`;
  const use = await askForRunways({ airport, geometry, description, action: 'Make the what-if' });
  if (!use) return;
  const name = `${use.length > 1 ? 'Runways' : 'Runway'} ${describeUse(use)}`.slice(0, 200);
  const edits: Edit[] = [
    { kind: 'setLayout', ...changeRunways(airport, geometry, use, airport.map?.pace ?? UNIMPEDED_PACE) },
  ];
  if (await inTurn(() => call('createWhatIf', { dayId: day.id, name, edits }))) solveIfOutdated();
}

function RunwaysDialog({
  airport,
  geometry,
  description,
  action,
  answer,
}: Question & { answer(use?: RunwayUse[]): void }): ReactElement {
  const [use, setUse] = useState(useOf(airport));
  const scene = useMemo(() => ({ ground: { geometry, use, stands: [] }, stands: [] }), [geometry, use]);
  return (
    <Dialog
      title="Runways in use"
      description={description}
      size="large"
      submitLabel={action}
      submitDisabled={useFault(geometry, use) !== undefined}
      onSubmit={() => answer(use)}
      onClose={() => answer()}
    >
      <div className="map-setup runways">
        <div className="stack">
          <RunwayChoices geometry={geometry} use={use} onChange={setUse} />
        </div>
        <MapCanvas label="Map of the runways" credit={airport.map?.credit ?? ''} scene={scene} handlers={() => ({})} />
      </div>
    </Dialog>
  );
}
