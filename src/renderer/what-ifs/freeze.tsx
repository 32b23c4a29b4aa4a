import { type ReactElement, useState } from 'react';
import { pinsBefore, towPinsBefore } from '../../domain/edits/freeze.ts';
import { plural } from '../../domain/model/words.ts';
import { editDay, useApp } from '../state/index.ts';
import { ask, ClockField, Dialog } from '../ui/index.ts';

export function askToFreeze(time: number): Promise<void> {
  return ask<void>((close) => <FreezeDialog initial={time} onClose={close} />);
}

function FreezeDialog({ initial, onClose }: { initial: number; onClose(): void }): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const [time, setTime] = useState(initial);
  if (!schedule) return null;
  const pins = pinsBefore(schedule, time);
  const towPins = towPinsBefore(schedule, time);
  const label = `Freeze everything before ${schedule.clock.format(time)}`;

  function submit(): void {
    onClose();
    void editDay(label, [
      { kind: 'pin', pins },
      { kind: 'pinTows', pins: towPins },
    ]);
  }

  return (
    <Dialog
      title="Freeze the past"
      description="Every task that has begun by then is pinned where and when it is, with its tows, so that a re-plan leaves it alone."
      submitLabel="Freeze"
      submitDisabled={pins.length === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <ClockField
        label="Freeze everything before"
        hint={`This pins ${plural(pins.length, 'task')} of ${plural(new Set(pins.map(({ flight }) => flight)).size, 'flight')}.`}
        clock={schedule.clock}
        value={time}
        onChange={setTime}
      />
    </Dialog>
  );
}
