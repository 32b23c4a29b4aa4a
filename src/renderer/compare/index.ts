import './compare.css';

export { ComparePanel } from './compare-panel.tsx';
