import type { ReactElement } from 'react';
import { tickSize } from '../../domain/edits/layout-edits.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { Checkbox } from '../ui/index.ts';

interface SizeTicksProps {
  legend: string;
  airport: Airport;
  /** Undefined is every size. */
  value: string[] | undefined;
  onChange(sizes: string[] | undefined): void;
}

export function SizeTicks({ legend, airport, value, onChange }: SizeTicksProps): ReactElement {
  return (
    <fieldset className="size-ticks">
      <legend>{legend}</legend>
      <Checkbox label="All sizes" checked={!value} onChange={(isOn) => onChange(isOn ? undefined : [])} />
      {airport.sizes.map(({ id }) => (
        <Checkbox
          key={id}
          label={id}
          checked={value?.includes(id) ?? true}
          onChange={(isOn) => onChange(tickSize(airport, value, id, isOn))}
        />
      ))}
    </fieldset>
  );
}
