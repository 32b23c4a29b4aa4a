import { X } from 'lucide-react';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { newFlight } from '../../domain/edits/flight-edits.ts';
import type { BlockTimes } from '../../domain/model/block-times.ts';
import { designatorOf } from '../../domain/model/flight-numbers.ts';
import { offeredTags } from '../../domain/model/stand-rules.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import {
  Button,
  clockTime,
  Field,
  type Format,
  IconButton,
  Notice,
  optional,
  Refusal,
  Select,
  textList,
} from '../ui/index.ts';
import { addFlights, askToAddFlight } from './flight-actions.tsx';
import { flightName, likeliestSize, NO_SIZES, offBlockTime, sizeOptions } from './flight-fields.ts';

interface EntryBarProps {
  schedule: Schedule;
  onClose(): void;
}

/** Takes flights from the keyboard, one after another: name, Tab, in-block, Tab, off-block, Enter. */
export function EntryBar(props: EntryBarProps): ReactElement {
  const [added, setAdded] = useState(0);
  if (props.schedule.scenario.airport.sizes.length === 0) return <Notice tone="warning">{NO_SIZES}</Notice>;
  return <Entry key={added} {...props} onAdded={() => setAdded(added + 1)} />;
}

function Entry({ schedule: { scenario, clock }, onClose, onAdded }: EntryBarProps & { onAdded(): void }): ReactElement {
  const { airport } = scenario;
  const [id, setId] = useState('');
  const [times, setTimes] = useState<BlockTimes>({});
  const [chosenSize, setSize] = useState<string>();
  const [needs, setNeeds] = useState<string[]>([]);
  const size = airport.sizes.find((other) => other.id === chosenSize)?.id ?? likeliestSize(scenario);
  const offBlockFormat = offBlockTime(clock, times.inBlock);

  function add(event: SyntheticEvent): void {
    event.preventDefault();
    // Read again, since the in-block may have been typed second and put the off-block on the next day.
    const offBlock = optional(offBlockFormat).read(optional(offBlockFormat).write(times.offBlock));
    if (offBlock instanceof Refusal) return;
    void addFlights([newFlight(airport, { id, size, needs, airline: designatorOf(id) }, { ...times, offBlock })]);
    onAdded();
  }

  return (
    <form
      className="toolbar entry-bar"
      aria-label="Add flights"
      onSubmit={add}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <Field
        label="Flight"
        hideLabel
        placeholder="Flight"
        autoFocus
        format={flightName(scenario)}
        value={id}
        onChange={setId}
      />
      <Field
        label="In-block"
        hideLabel
        placeholder="In-block"
        format={optional(clockTime(clock))}
        value={times.inBlock}
        onChange={(inBlock) => setTimes({ ...times, inBlock })}
      />
      <Field
        label="Off-block"
        hideLabel
        placeholder="Off-block"
        format={times.inBlock === undefined ? onlyTime(offBlockFormat) : optional(offBlockFormat)}
        value={times.offBlock}
        onChange={(offBlock) => setTimes({ ...times, offBlock })}
      />
      <Select label="Size" hideLabel value={size} options={sizeOptions(airport)} onChange={setSize} />
      <Field
        label="Needs"
        hideLabel
        placeholder="Needs"
        format={textList}
        suggestions={offeredTags(airport)}
        value={needs}
        onChange={setNeeds}
      />
      <Button type="submit" variant="primary">
        Add
      </Button>
      <Button variant="quiet" onClick={askToAddFlight}>
        All fields…
      </Button>
      <span className="spacer truncate muted">Enter adds it. Leave a time out for a tow.</span>
      <IconButton icon={X} label="Stop adding" shortcut="Esc" onClick={onClose} />
    </form>
  );
}

function onlyTime(format: Format<number>): Format<number | undefined> {
  return {
    write: optional(format).write,
    read: (text) => (text.trim() === '' ? new Refusal('Give an in-block, an off-block or both') : format.read(text)),
  };
}
