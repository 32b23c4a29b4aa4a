import { useEffect, useMemo, useState } from 'react';
import { codesOfSizes } from '../../domain/map/aircraft-shapes.ts';
import type { AirportMap, Geometry } from '../../domain/map/map-schema.ts';
import { useOf } from '../../domain/map/runway-ends.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { isRemote } from '../../domain/model/stay.ts';
import { call } from '../state/index.ts';
import type { Ground } from './canvas/ground.ts';

/** The latest one loaded: days and what-ifs of one airport share it, and so share its routes. */
let kept: { key: string; geometry: Promise<Geometry | undefined> } | undefined;

/** Undefined, after a notice, for a map that the library has lost. */
export async function geometryOf(map: AirportMap | undefined): Promise<Geometry | undefined> {
  if (map?.geometry || map?.key === undefined) return map?.geometry;
  if (kept?.key !== map.key) kept = { key: map.key, geometry: call('loadMap', { key: map.key }) };
  const geometry = await kept.geometry;
  if (!geometry) kept = undefined;
  return geometry;
}

/** The airport's ground; `loading` for a moment, and `none` if it has no map. */
export function useGround(airport: Airport | undefined): Ground | 'loading' | 'none' {
  const map = airport?.map;
  const [loaded, setLoaded] = useState<{ key?: string; geometry?: Geometry }>();
  useEffect(() => {
    let isWanted = true;
    void geometryOf(map).then((geometry) => isWanted && setLoaded({ key: map?.key, geometry }));
    return () => {
      isWanted = false;
    };
  }, [map]);
  const isLoaded = loaded !== undefined && loaded.key === map?.key;
  const geometry = isLoaded ? loaded.geometry : undefined;
  // Every saved edit brings a new copy of the layout, and the ground is costly to paint.
  const drawn = useMemo(() => JSON.stringify(airport ? drawnOf(airport) : {}), [airport]);
  const ground = useMemo((): Ground | undefined => geometry && { geometry, ...JSON.parse(drawn) }, [geometry, drawn]);
  return map ? (ground ?? (isLoaded ? 'none' : 'loading')) : 'none';
}

export function drawnOf(airport: Airport): Omit<Ground, 'geometry'> {
  const codes = codesOfSizes(airport.sizes);
  const stands = airport.gates.flatMap((gate) => {
    const { id, place, sizes = [...codes.keys()] } = gate;
    const code =
      sizes
        .flatMap((size) => codes.get(size) ?? [])
        .sort()
        .at(-1) ?? 'C';
    return place ? [{ id, place, code, isRemote: isRemote(gate) }] : [];
  });
  return { use: useOf(airport), stands };
}
