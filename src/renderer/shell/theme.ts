import { useLayoutEffect, useSyncExternalStore } from 'react';
import { changeSettings, useApp, useCommand } from '../state/index.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function watchSystem(onChange: () => void): () => void {
  systemIsDark.addEventListener('change', onChange);
  return () => systemIsDark.removeEventListener('change', onChange);
}

/** Switching back to the system's own theme goes back to following the system. */
export function useTheme(): void {
  const system = useSyncExternalStore(watchSystem, () => (systemIsDark.matches ? 'dark' : 'light'));
  const setting = useApp((state) => state.snapshot?.settings.theme ?? 'system');
  const theme = setting === 'system' ? system : setting;
  const other = theme === 'dark' ? 'light' : 'dark';
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useCommand('toggleTheme', () => changeSettings({ theme: other === system ? 'system' : other }));
}
