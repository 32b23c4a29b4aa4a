export interface Command {
  label: string;
  menu: 'File' | 'Edit' | 'Plan' | 'View' | 'Help';
  /** In Electron's accelerator notation. */
  shortcut?: string;
}

/** One list feeds the native menus, the in-page menu and the keyboard shortcuts. */
export const COMMANDS = {
  newAirport: { menu: 'File', label: 'New airport…' },
  importMap: { menu: 'File', label: 'Airport from a map…' },
  newDay: { menu: 'File', label: 'New day…', shortcut: 'CmdOrCtrl+N' },
  openScenario: { menu: 'File', label: 'Open scenario…', shortcut: 'CmdOrCtrl+O' },
  openSample: { menu: 'File', label: 'Open sample…' },
  saveScenario: { menu: 'File', label: 'Save scenario as…', shortcut: 'CmdOrCtrl+S' },
  importSchedule: { menu: 'File', label: 'Import schedule…', shortcut: 'CmdOrCtrl+I' },
  exportPlan: { menu: 'File', label: 'Export plan…', shortcut: 'CmdOrCtrl+E' },
  printChart: { menu: 'File', label: 'Gate chart (PDF)…', shortcut: 'CmdOrCtrl+P' },
  printMap: { menu: 'File', label: 'Map (PDF)…' },
  undo: { menu: 'Edit', label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { menu: 'Edit', label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  findFlight: { menu: 'Edit', label: 'Find flight', shortcut: 'CmdOrCtrl+F' },
  editRules: { menu: 'Edit', label: 'Rules…' },
  editLayout: { menu: 'Edit', label: 'Layout…' },
  editClosures: { menu: 'Edit', label: "The airport's closures…" },
  solve: { menu: 'Plan', label: 'Solve', shortcut: 'CmdOrCtrl+Enter' },
  solveFresh: { menu: 'Plan', label: 'Solve from scratch' },
  planDays: { menu: 'Plan', label: 'Plan all days' },
  stopSolve: { menu: 'Plan', label: 'Stop', shortcut: 'CmdOrCtrl+.' },
  harden: { menu: 'Plan', label: 'Harden against delays' },
  hardenMore: { menu: 'Plan', label: 'Pay for fewer conflicts…' },
  learnDelays: { menu: 'Plan', label: 'Learn delays from history…' },
  lookBack: { menu: 'Plan', label: 'Look back with actual times…' },
  newWhatIf: { menu: 'Plan', label: 'New what-if…', shortcut: 'CmdOrCtrl+B' },
  closeResource: { menu: 'Plan', label: 'Close a runway, lane or gate…' },
  changeRunways: { menu: 'Plan', label: 'What if other runways are in use…' },
  lowVisibility: { menu: 'Plan', label: 'What if visibility is low' },
  delayBank: { menu: 'Plan', label: 'Delay a bank of flights…' },
  freezeBefore: { menu: 'Plan', label: 'Freeze everything before…' },
  unpinAll: { menu: 'Plan', label: 'Remove all pins' },
  publish: { menu: 'Plan', label: 'Publish…' },
  showChanges: { menu: 'Plan', label: 'What changed since publishing' },
  previousDay: { menu: 'View', label: 'Previous day', shortcut: 'CmdOrCtrl+[' },
  nextDay: { menu: 'View', label: 'Next day', shortcut: 'CmdOrCtrl+]' },
  showOverview: { menu: 'View', label: 'Overview of the days', shortcut: 'CmdOrCtrl+U' },
  zoomIn: { menu: 'View', label: 'Zoom in', shortcut: 'CmdOrCtrl+=' },
  zoomOut: { menu: 'View', label: 'Zoom out', shortcut: 'CmdOrCtrl+-' },
  zoomToFit: { menu: 'View', label: 'Zoom to the whole day', shortcut: 'CmdOrCtrl+0' },
  zoomToSelection: { menu: 'View', label: 'Zoom to selection', shortcut: 'CmdOrCtrl+J' },
  toggleMap: { menu: 'View', label: 'Show or hide the map', shortcut: 'CmdOrCtrl+Shift+M' },
  toggleLibrary: { menu: 'View', label: 'Show or hide the library', shortcut: 'CmdOrCtrl+\\' },
  toggleTheme: { menu: 'View', label: 'Light or dark' },
  showShortcuts: { menu: 'Help', label: 'Shortcuts and legend', shortcut: 'F1' },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
