import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
  useId,
  useState,
} from 'react';
import { type Format, Refusal } from './formats.ts';

export interface Labelled {
  label: string;
  /** For a field that its surroundings name; screen readers still get the label. */
  hideLabel?: boolean;
  hint?: string;
  className?: string;
}

interface FrameProps extends Labelled {
  id: string;
  error?: string;
  children: ReactNode;
}

export function FieldFrame({ id, label, hideLabel, hint, error, className = '', children }: FrameProps): ReactElement {
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <div className="field-control">{children}</div>
      {(error ?? hint) && (
        <span id={`${id}-note`} className="field-note" role={error ? 'alert' : undefined}>
          {error ?? hint}
        </span>
      )}
    </div>
  );
}

export interface FieldProps<Value>
  extends Labelled,
    Pick<ComponentProps<'input'>, 'placeholder' | 'disabled' | 'autoFocus' | 'type'> {
  value: Value;
  /** Called as the planner types, whenever the text is valid. For forms. */
  onChange?(value: Value): void;
  /** Called on Enter or on leaving the field, if the text changed and is valid. For edits that are saved at once. */
  onCommit?(value: Value): void;
  unit?: string;
  suggestions?: readonly string[];
}

/** A text box for a value of any format. Text that does not read stays, with the reason, and holds its form back. */
export function Field<Value>(props: FieldProps<Value> & { format: Format<Value> }): ReactElement {
  const { label, hideLabel, hint, className, value, format, onChange, onCommit, unit, suggestions, ...input } = props;
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [isFinished, setFinished] = useState(false);
  const written = format.write(value);
  const reading = format.read(draft ?? written);
  const refusal = reading instanceof Refusal ? reading.reason : undefined;
  const error = isFinished ? refusal : undefined;

  function type(text: string): void {
    setDraft(text);
    setFinished(false);
    const typed = format.read(text);
    if (!(typed instanceof Refusal)) onChange?.(typed);
  }

  function finish(): void {
    if (draft === undefined) return;
    setFinished(true);
    if (reading instanceof Refusal) return;
    setDraft(undefined);
    if (format.write(reading) !== written) onCommit?.(reading);
  }

  /** The reason shows under the box, in place of the browser's own bubble. */
  function onInvalid(event: SyntheticEvent<HTMLInputElement>): void {
    event.preventDefault();
    setFinished(true);
    event.currentTarget.form?.querySelector<HTMLElement>('input:invalid')?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') finish();
    if (event.key === 'Escape') setDraft(undefined);
  }

  return (
    <FieldFrame {...{ id, label, hideLabel, hint, error, className }}>
      <input
        {...input}
        ref={(element) => element?.setCustomValidity(refusal ?? '')}
        id={id}
        className="input"
        value={draft ?? written}
        autoComplete="off"
        spellCheck={false}
        list={suggestions && `${id}-suggestions`}
        aria-invalid={error !== undefined}
        aria-describedby={(error ?? hint) && `${id}-note`}
        onChange={(event) => type(event.target.value)}
        onInvalid={onInvalid}
        data-keeps-escape={(onCommit && draft !== undefined) || undefined}
        onBlur={finish}
        onKeyDown={onKeyDown}
      />
      {unit && <span className="muted">{unit}</span>}
      {suggestions && <Suggestions id={`${id}-suggestions`} values={suggestions} />}
    </FieldFrame>
  );
}

export function Suggestions({ id, values }: { id: string; values: readonly string[] }): ReactElement {
  return (
    <datalist id={id}>
      {values.map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}
