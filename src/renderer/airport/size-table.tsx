import { type ReactElement, useState } from 'react';
import { addSize, removeSizes, replaceSizes } from '../../domain/edits/layout-edits.ts';
import { DEFAULT_SIZES, TOWING_BY_CODE } from '../../domain/model/presets.ts';
import type { Airport, Size } from '../../domain/model/scenario.ts';
import { TASK_LABELS, TASKS } from '../../domain/model/tasks.ts';
import { capitalise } from '../../domain/model/words.ts';
import {
  ask,
  type Column,
  Dialog,
  Field,
  type Format,
  minutes,
  optional,
  Select,
  textList,
  typed,
  unusedName,
} from '../ui/index.ts';
import type { Layout } from './layout.ts';
import { LayoutTable } from './layout-table.tsx';

interface NewSize {
  id: string;
  like: Size;
}

export function SizeTable({ layout }: { layout: Layout }): ReactElement {
  const { airport } = layout;

  async function add(): Promise<string[]> {
    const size = await ask<NewSize | undefined>((answer) => <AddSizeDialog airport={airport} answer={answer} />);
    if (!size) return [];
    layout.change(`Add size ${size.id}`, addSize(airport, size.id, size.like));
    return [size.id];
  }

  return (
    <LayoutTable
      layout={layout}
      noun="size"
      items={airport.sizes}
      columns={sizeColumns(airport)}
      purpose="Every flight has a size, which sets how long its tasks take and where it may go."
      add={add}
      replace={(changes) => replaceSizes(airport, changes)}
      remove={(ids) => removeSizes(airport, ids)}
      footer="Durations are minutes; 1:20 is a minute and twenty seconds. An import gives each aircraft type listed here this size, and guesses the rest."
    />
  );
}

function sizeName({ sizes }: Airport): Format<string> {
  return unusedName((name) => sizes.some(({ id }) => id === name));
}

const aircraftTypes: Format<string[]> = {
  write: textList.write,
  read: (text) => textList.read(text.toUpperCase()),
};

const TOWING_TIMES = [
  { field: 'minStay', title: 'Towed from', subtitle: 'min of stay', hint: 'Only a stay this long is towed.' },
  {
    field: 'afterArrival',
    title: 'Before a tow',
    subtitle: 'min on stand',
    hint: 'The least time on stand after arrival.',
  },
  {
    field: 'beforeDeparture',
    title: 'After a tow',
    subtitle: 'min on stand',
    hint: 'The least time on stand before departure.',
  },
] as const;

/** A size has all three times or none, so the first one typed brings the usual values of the others. */
function towingColumn({ field, hint, ...heading }: (typeof TOWING_TIMES)[number]): Column<Size> {
  const secondsOf = (size: Size): number | undefined => size.towing?.[field];
  return {
    id: field,
    ...heading,
    hint: `${hint} Empty: this size is never towed.`,
    placeholder: field === 'minStay' ? 'never' : undefined,
    width: 100,
    align: 'end',
    order: secondsOf,
    ...typed(optional(minutes()), secondsOf, (size, seconds) => ({
      ...size,
      towing: seconds === undefined ? undefined : { ...(size.towing ?? TOWING_BY_CODE.C), [field]: seconds },
    })),
  };
}

function sizeColumns(airport: Airport): Column<Size>[] {
  return [
    {
      id: 'id',
      title: 'Size',
      hint: 'Flights, permissions, separations and stand rules follow a new name.',
      width: 120,
      isUnique: true,
      ...typed(
        sizeName(airport),
        (size: Size) => size.id,
        (size, id) => ({ ...size, id }),
      ),
    },
    ...TASKS.map(
      (task): Column<Size> => ({
        id: task,
        title: capitalise(TASK_LABELS[task]),
        subtitle: 'min',
        width: 84,
        align: 'end',
        order: (size) => size.durations[task],
        ...typed(
          minutes({ min: 1 }),
          (size: Size) => size.durations[task],
          (size, seconds) => ({ ...size, durations: { ...size.durations, [task]: seconds } }),
        ),
      }),
    ),
    {
      id: 'gateBuffer',
      title: 'Gate buffer',
      subtitle: 'min',
      hint: "How long a stand rests after this size. Empty: the day's own buffer.",
      placeholder: "day's",
      width: 92,
      align: 'end',
      order: (size) => size.gateBuffer,
      ...typed(
        optional(minutes()),
        (size: Size) => size.gateBuffer,
        (size, gateBuffer) => ({ ...size, gateBuffer }),
      ),
    },
    ...TOWING_TIMES.map(towingColumn),
    {
      id: 'types',
      title: 'Aircraft types',
      subtitle: 'IATA or ICAO',
      hint: 'Codes with commas between them, such as 320, B738. A type leaves the size that had it before.',
      placeholder: 'The usual ones',
      width: 240,
      grows: true,
      isUnique: true,
      ...typed(
        aircraftTypes,
        (size: Size) => size.types ?? [],
        (size, types) => ({ ...size, types }),
      ),
    },
  ];
}

function AddSizeDialog({
  airport,
  answer,
}: {
  airport: Airport;
  answer(size: NewSize | undefined): void;
}): ReactElement {
  const models = airport.sizes.length > 0 ? airport.sizes : DEFAULT_SIZES;
  const [id, setId] = useState('');
  const [like, setLike] = useState(models[models.length - 1]);
  return (
    <Dialog
      title="Add a size"
      submitLabel="Add size"
      onSubmit={() => answer({ id, like })}
      onClose={() => answer(undefined)}
    >
      <Field label="Name" format={sizeName(airport)} value={id} onChange={setId} />
      <Select
        label="Start as a copy of"
        hint="Its times, permissions, separations and stand rules."
        value={like}
        options={models.map((size) => ({ value: size, label: size.id }))}
        onChange={setLike}
      />
    </Dialog>
  );
}
