import { useEffect, useState } from 'react';
import { type AppState, useApp } from '../state/index.ts';

const PAUSE_MS = 150;

/** A part of the state that follows a few times a second at most, to leave the frames to the timeline. */
export function useCalm<Key extends keyof AppState>(key: Key): AppState[Key] {
  const [value, setValue] = useState(useApp.getState()[key]);
  useEffect(() => {
    let timer: number | undefined;
    function catchUp(): void {
      timer = undefined;
      setValue(useApp.getState()[key]);
    }
    catchUp();
    const unsubscribe = useApp.subscribe((state, previous) => {
      if (state[key] !== previous[key]) timer ??= window.setTimeout(catchUp, PAUSE_MS);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [key]);
  return value;
}
