export { bridge } from './bridge.ts';
export { call, changeSettings, saveFile, tryCall } from './calls.ts';
export { runCommand, useCommand, useCommands } from './commands.ts';
export { connect } from './events.ts';
export { readIncomingFile } from './files.ts';
export { notify } from './notices.ts';
export { editDay, solve, solveIfOutdated, travel } from './planning.ts';
export { type AppState, type ColourBy, isSolving, openDayOf, type TimeWindow, useApp } from './store.ts';
export { compareWith, reveal, saveViewNow, selectFlights, setWindow, showPanel } from './view.ts';
