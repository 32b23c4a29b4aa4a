import { create } from 'zustand';
import type { Settings } from '../../../domain/contract/state.ts';
import { useApp } from '../../state/index.ts';

export type MapView = NonNullable<Settings['mapView']>;
export type StandColouring = NonNullable<Settings['standColours']>;

interface MapState {
  /** The time cursor, in the day's seconds. */
  time: number;
  isPlaying: boolean;
  /** Seconds of the day to each real one. */
  speed: number;
  /** The stand whose day is open. */
  stand?: string;
}

/** Apart from the app's state, because the time changes with every frame. */
export const useMapState = create<MapState>(() => ({ time: 0, isPlaying: false, speed: 60 }));

export function useMapView(): MapView {
  return useApp((state) => state.snapshot?.settings.mapView ?? 'hidden');
}

export function setTime(time: number): void {
  useMapState.setState({ time });
}

export function togglePlaying(): void {
  useMapState.setState(({ isPlaying }) => ({ isPlaying: !isPlaying }));
}
