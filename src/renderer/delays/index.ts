export { DelaysPanel } from './delays-panel.tsx';
export { ForecastFigures, ForecastRows } from './figures.tsx';
export { DelayMarks, HandoverTip } from './marks.tsx';
export { useDelays } from './use-delays.ts';
