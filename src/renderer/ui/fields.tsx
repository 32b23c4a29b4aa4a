import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from 'react';
import type { Clock } from '../../domain/model/clock.ts';
import { Field, FieldFrame, type FieldProps, type Labelled } from './field.tsx';
import { clockTime, minutes, plainText, type Range, required, wholeNumber } from './formats.ts';

export function TextField({
  required: isRequired,
  ...rest
}: FieldProps<string> & { required?: boolean }): ReactElement {
  return <Field {...rest} format={isRequired ? required(plainText) : plainText} />;
}

export function NumberField({ min, max, ...rest }: FieldProps<number> & Range): ReactElement {
  return <Field {...rest} format={wholeNumber({ min, max })} />;
}

/** The value and its range are in seconds; the planner sees minutes. */
export function MinutesField({ min, max, ...rest }: FieldProps<number> & Range): ReactElement {
  return <Field unit="min" {...rest} format={minutes({ min, max })} />;
}

/** The value is in the day's seconds; the planner sees local time. */
export function ClockField({ clock, ...rest }: FieldProps<number> & { clock: Clock }): ReactElement {
  return <Field {...rest} format={clockTime(clock)} />;
}

/** Browsers do this only for text boxes. */
function submitOnEnter(event: KeyboardEvent<HTMLSelectElement | HTMLInputElement>): void {
  const button = event.currentTarget.form?.querySelector<HTMLElement>('[type="submit"]');
  if (event.key !== 'Enter' || !button) return;
  event.preventDefault();
  button.click();
}

export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

interface SelectProps<Value> extends Labelled {
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
  disabled?: boolean;
}

/** Options may hold any value that `===` tells apart. */
export function Select<Value>({ value, options, onChange, disabled, ...frame }: SelectProps<Value>): ReactElement {
  const id = useId();
  return (
    <FieldFrame id={id} {...frame}>
      <select
        id={id}
        className="input"
        disabled={disabled}
        onKeyDown={submitOnEnter}
        aria-describedby={frame.hint && `${id}-note`}
        value={options.findIndex((option) => option.value === value)}
        onChange={(event) => onChange(options[Number(event.target.value)].value)}
      >
        {[...options.entries()].map(([position, option]) => (
          <option key={position} value={position} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
    </FieldFrame>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
}

export function Checkbox({ label, onChange, ...input }: CheckboxProps): ReactElement {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        {...input}
        onKeyDown={submitOnEnter}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}

interface FieldGroupProps {
  legend: string;
  columns?: number;
  children: ReactNode;
}

export function FieldGroup({ legend, columns = 2, children }: FieldGroupProps): ReactElement {
  return (
    <fieldset className="field-group">
      <legend>{legend}</legend>
      <div className="field-grid" style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}>
        {children}
      </div>
    </fieldset>
  );
}
