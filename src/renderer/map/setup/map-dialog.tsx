import { type ReactElement, useEffect, useState } from 'react';
import type { ListedAirport, MapReading } from '../../../domain/map/survey.ts';
import { plural } from '../../../domain/model/words.ts';
import { useApp, useCommand } from '../../state/index.ts';
import { Button, Dialog, Notice, Select, TextField } from '../../ui/index.ts';
import { chooseMapFile, type MapRequest, readMapFile, useMapImport } from './map-files.ts';
import { MapPreview } from './map-preview.tsx';
import { MapSources } from './map-sources.tsx';
import { tryOtherRunways } from './runways-dialog.tsx';

const AIRPORTS_LISTED = 30;

/** Answers the commands that bring in a map and change the runways on it. */
export function MapDialogs(): ReactElement | undefined {
  const { request } = useMapImport();
  const hasMap = useApp((state) => state.schedule?.scenario.airport.map !== undefined);
  useCommand('importMap', () => useMapImport.setState({ request: {} }));
  useCommand('changeRunways', tryOtherRunways, hasMap);
  return request && <MapDialog request={request} />;
}

function close(): void {
  useMapImport.setState({ request: undefined, code: '' });
}

function MapDialog({ request }: { request: MapRequest }): ReactElement {
  const { file } = request;
  const [wanted, setWanted] = useState<{ file?: File; code?: string }>();
  if (wanted?.file !== file) setWanted({ file, code: useMapImport.getState().code.trim() || undefined });
  const [outcome, setOutcome] = useState<MapReading | string | number>(0);
  const code = wanted?.code;

  useEffect(() => {
    if (!file) return;
    const life = new AbortController();
    setOutcome(0);
    void readMapFile(file, code, life.signal, setOutcome).then((read) => read && setOutcome(read));
    return () => life.abort();
  }, [file, code]);

  const choose = (): void =>
    chooseMapFile((chosen) => useMapImport.setState({ request: { ...request, file: chosen } }));
  if (file && typeof outcome === 'object') {
    return (
      <MapPreview survey={outcome.survey} attaches={request.attaches} onClose={close}>
        <AirportChoice reading={outcome} onChoose={(chosen) => setWanted({ file, code: chosen })} />
      </MapPreview>
    );
  }
  const isReading = file && typeof outcome === 'number';
  return (
    <Dialog title="Airport from a map" size="medium" onClose={close} actions={<Button onClick={close}>Cancel</Button>}>
      {isReading && (
        <label className="stack map-reading">
          Reading {file.name}…
          <progress value={outcome || undefined} />
        </label>
      )}
      {typeof outcome === 'string' && <Notice tone="danger">{outcome}</Notice>}
      {code !== undefined && !isReading && (
        <Button onClick={() => setWanted({ file })}>List the file's airports</Button>
      )}
      {!isReading && (
        <MapSources title="Choose a map">
          <Button variant="primary" autoFocus onClick={choose}>
            Choose a file…
          </Button>
        </MapSources>
      )}
    </Dialog>
  );
}

function AirportChoice({
  reading: { airports, chosen },
  onChoose,
}: {
  reading: MapReading;
  onChoose(code: string): void;
}): ReactElement | false {
  const [search, setSearch] = useState('');
  const words = search.trim().toUpperCase();
  const matches = airports.filter(({ code, name }) => `${code} ${name}`.toUpperCase().includes(words));
  const listed = [...matches.filter(({ code }) => code === words), ...matches.filter(({ code }) => code !== words)];
  const optionOf = ({ code, name, runways, stands }: ListedAirport): { value: string; label: string } => ({
    value: code,
    label: `${code}: ${name} (${plural(runways, 'runway')}, ${plural(stands, 'stand')})`,
  });
  const others = listed.slice(0, AIRPORTS_LISTED).filter(({ code }) => code !== chosen.code);
  return (
    airports.length > 1 && (
      <>
        {airports.length > AIRPORTS_LISTED && (
          <TextField
            label={`Find among ${plural(airports.length, 'airport')}`}
            hint={words ? `${matches.length.toLocaleString('en')} found; choose below.` : undefined}
            placeholder="Code or name"
            value={search}
            onChange={setSearch}
          />
        )}
        <Select label="Airport" value={chosen.code} options={[chosen, ...others].map(optionOf)} onChange={onChoose} />
      </>
    )
  );
}
