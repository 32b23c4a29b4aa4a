export { MapButton, MapPane, useIsMapAlone } from './day/map-pane.tsx';
export { MapDialogs } from './setup/map-dialog.tsx';
export { takeDroppedMap } from './setup/map-files.ts';
export { MapTab } from './setup/map-tab.tsx';
