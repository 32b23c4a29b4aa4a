import './publishing.css';

export { usePublishingCommands } from './actions.ts';
export { PublishedBadge, PublishedPanel } from './published-panel.tsx';
