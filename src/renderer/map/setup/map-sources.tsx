import '../map.css';
import { Copy, Map as MapIcon } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { OVERPASS_SITE, overpassQuery } from '../../../domain/map/map-formats.ts';
import { Button, EmptyState, TextField } from '../../ui/index.ts';
import { chooseMapFile, useMapImport } from './map-files.ts';

/** Where maps come from. Apron fetches nothing itself. */
export function MapSources({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const code = useMapImport((state) => state.code);
  const [copied, setCopied] = useState<string>();
  const box = useRef<HTMLTextAreaElement>(null);
  const query = overpassQuery(code || 'EGCC');

  function copy(): void {
    navigator.clipboard.writeText(query).then(
      () => setCopied(query),
      () => box.current?.select(),
    );
  }

  return (
    <div className="map-sources">
      <EmptyState icon={MapIcon} title={title} actions={children}>
        Drop a map on the window: OpenStreetMap as XML, Overpass JSON or GeoJSON, or X-Plane's apt.dat, gzipped or not.
      </EmptyState>
      <h3>To get one from OpenStreetMap</h3>
      <div className="row">
        <TextField
          label="The airport's ICAO code"
          placeholder="EGCC"
          value={code}
          onChange={(typed) => useMapImport.setState({ code: typed })}
        />
        <Button icon={Copy} onClick={copy}>
          {copied === query ? 'Copied' : 'Copy the query'}
        </Button>
      </div>
      <textarea ref={box} className="input" aria-label="Overpass query" readOnly rows={4} value={query} />
      <p className="muted">
        In your browser, open <strong>{OVERPASS_SITE}</strong>, paste the query and run it. Under Export, download the
        raw data or the GeoJSON. Apron itself makes no network request.
      </p>
    </div>
  );
}

export function NoMap(): ReactElement {
  return (
    <MapSources title="This airport has no map">
      <Button
        variant="primary"
        onClick={() => chooseMapFile((file) => useMapImport.setState({ request: { file, attaches: true } }))}
      >
        Attach a map…
      </Button>
    </MapSources>
  );
}
