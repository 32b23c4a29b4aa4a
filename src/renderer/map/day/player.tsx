import { Pause, Play } from 'lucide-react';
import { type ReactElement, useEffect, useMemo } from 'react';
import type { Schedule } from '../../../domain/plan/schedule.ts';
import { wholeDay } from '../../timeline/camera.ts';
import { ClockField, IconButton, Select } from '../../ui/index.ts';
import { setTime, togglePlaying, useMapState } from './map-state.ts';

const SPEEDS = [10, 30, 60, 120, 300, 600].map((value) => ({ value, label: `${value}×` }));
/** A window that was hidden, or a long frame, does not make the day leap. */
const LONGEST_FRAME_MS = 250;

/** Sets the time cursor, and plays the day. */
export function Player({ schedule }: { schedule: Schedule }): ReactElement {
  const minute = useMapState(({ time }) => Math.floor(time / 60) * 60);
  const isPlaying = useMapState((state) => state.isPlaying);
  const speed = useMapState((state) => state.speed);
  const { from, to } = useMemo(() => wholeDay(schedule), [schedule]);

  useEffect(() => {
    if (!isPlaying) return;
    if (useMapState.getState().time >= to) setTime(from);
    let last: number | undefined;
    let frame = requestAnimationFrame(function step(now) {
      const time = useMapState.getState().time + (Math.min(now - (last ?? now), LONGEST_FRAME_MS) / 1000) * speed;
      last = now;
      frame = requestAnimationFrame(step);
      useMapState.setState(time < to ? { time } : { time: to, isPlaying: false });
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, speed, from, to]);

  return (
    <div className="map-player">
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : 'Play the day'}
        shortcut="Space"
        onClick={togglePlaying}
      />
      <ClockField hideLabel label="Time on the map" clock={schedule.clock} value={minute} onCommit={setTime} />
      <input
        type="range"
        aria-label="Time cursor"
        aria-valuetext={schedule.clock.format(minute)}
        min={Math.floor(from / 60) * 60}
        max={to}
        step={60}
        value={minute}
        onChange={(event) => setTime(Number(event.target.value))}
      />
      <Select
        hideLabel
        label="Speed"
        value={speed}
        options={SPEEDS}
        onChange={(chosen) => useMapState.setState({ speed: chosen })}
      />
    </div>
  );
}
