import './theme.css';
import './controls.css';
import './fields.css';
import './notices.css';
import './overlays.css';
import './tables.css';

export { Button, IconButton } from './button.tsx';
export { Dialog } from './dialog.tsx';
export { Field } from './field.tsx';
export {
  Checkbox,
  ClockField,
  FieldGroup,
  MinutesField,
  NumberField,
  type Option,
  Select,
  TextField,
} from './fields.tsx';
export * from './formats.ts';
export { type Column, LIST_EDITING_HINT, listed, type RowChange, ticked, typed } from './grid/columns.ts';
export { DataGrid } from './grid/data-grid.tsx';
export { ActionButtons, ContextMenu, Menu, type MenuAction, type MenuItem } from './menu.tsx';
export { Badge, EmptyState, Notice, type Tone } from './notices.tsx';
export { ask, askForName, askToConfirm, Prompts, tell } from './prompts.tsx';
export { type Tab, Tabs } from './tabs.tsx';
export { showToast, Toasts } from './toasts.tsx';
