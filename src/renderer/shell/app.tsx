import type { ReactElement } from 'react';
import { useApp } from '../state/index.ts';

export function App(): ReactElement {
  const name = useApp((state) => state.schedule?.scenario.name);
  return <h1>{name ?? 'Apron'}</h1>;
}
