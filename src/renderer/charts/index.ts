import './charts.css';

export { ChartsPanel } from './charts-panel.tsx';
