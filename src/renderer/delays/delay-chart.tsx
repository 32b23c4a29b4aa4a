import { type ReactElement, useMemo, useState } from 'react';
import { DEFAULT_DELAYS } from '../../domain/delays/default-delays.ts';
import { DIRECTIONS, type Direction } from '../../domain/delays/delays.ts';
import { profileOf } from '../../domain/delays/profile.ts';
import { GroupTable } from '../../domain/delays/quantiles.ts';
import { describeSource } from '../../domain/delays/wording.ts';
import { capitalise } from '../../domain/model/words.ts';
import { Button, Select } from '../ui/index.ts';
import { forgetDelays, learnDelays } from './actions.ts';
import { useDelayState } from './delay-state.ts';

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
/** The drawing's own units. */
const FRAME = { width: 380, height: 110, left: 44, top: 6, bottom: 16 };

/** How early and late flights run in each hour, and where that knowledge comes from. */
export function DelayChart(): ReactElement {
  const learnt = useDelayState((state) => state.delays);
  const isBusy = useDelayState((state) => state.work !== null);
  const [direction, setDirection] = useState<Direction>('arrival');
  const [chosen, setAirline] = useState('');
  const delays = learnt ?? DEFAULT_DELAYS;
  const groups = direction === 'arrival' ? delays.arrivals : delays.departures;
  const airlines = [...new Set(groups.flatMap(({ airline }) => airline ?? []))].sort();
  const airline = airlines.includes(chosen) ? chosen : undefined;
  const table = useMemo(() => new GroupTable(groups), [groups]);
  const profiles = HOURS.map((hour) => profileOf(table.of(airline, hour)));
  const hasData = (hour: number): boolean => groups.some((group) => group.band === hour && group.airline === airline);

  const latest = Math.max(900, ...profiles.map(({ late }) => late));
  const step = 60 * ([15, 30, 60].find((minutes) => 4 * 60 * minutes >= latest) ?? 60 * Math.ceil(latest / 14_400));
  const [low, high] = [Math.min(-600, ...profiles.map(({ early }) => early)), Math.ceil(latest / step) * step];
  const x = (hour: number): number => FRAME.left + (hour * (FRAME.width - FRAME.left)) / HOURS.length;
  const y = (seconds: number): number =>
    FRAME.top + ((high - seconds) / (high - low)) * (FRAME.height - FRAME.top - FRAME.bottom);
  const minutes = (seconds: number): string => `${seconds > 0 ? '+' : ''}${Math.round(seconds / 60)}`;
  const summary = `${Math.round(100 * profileOf(table.of(airline)).onTime)}% within 15 min. Bars hold 8 flights in 10; the line is the median.`;

  return (
    <section className="delay-chart" aria-label="How late flights run">
      <div className="row">
        <Select
          label="Lateness of"
          hideLabel
          value={direction}
          options={DIRECTIONS.map((value) => ({
            value,
            label: value === 'arrival' ? 'Arrivals' : 'Departures of waiting aircraft',
          }))}
          onChange={setDirection}
        />
        {airlines.length > 0 && (
          <Select
            label="Airline"
            hideLabel
            value={airline ?? ''}
            options={[{ value: '', label: 'All airlines' }, ...airlines.map((value) => ({ value, label: value }))]}
            onChange={setAirline}
          />
        )}
      </div>
      <svg viewBox={`0 0 ${FRAME.width} ${FRAME.height}`} role="img" aria-label={summary}>
        {Array.from({ length: high / step + 1 }, (_, line) => line * step).map((seconds) => (
          <g key={seconds}>
            <line
              className={seconds === 0 ? 'zero' : 'grid'}
              x1={FRAME.left}
              x2={FRAME.width}
              y1={y(seconds)}
              y2={y(seconds)}
            />
            <text x={FRAME.left - 4} y={y(seconds) + 3} textAnchor="end">
              {seconds === 0 ? 'on time' : `${minutes(seconds)} min`}
            </text>
          </g>
        ))}
        {HOURS.map((hour) => {
          const { early, median, late } = profiles[hour];
          const [left, right] = [x(hour) + 2, x(hour + 1) - 2];
          const name = `${String(hour).padStart(2, '0')}:00`;
          return (
            <g key={hour} className={hasData(hour) ? 'learnt' : 'assumed'}>
              <title>{`${name}: ${minutes(early)} to ${minutes(late)} min, median ${minutes(median)}${hasData(hour) ? '' : ' (too few flights of its own)'}`}</title>
              <rect x={left} width={right - left} y={y(late)} height={y(early) - y(late)} />
              <line className="median" x1={left} x2={right} y1={y(median)} y2={y(median)} />
              {hour % 4 === 0 && (
                <text x={left} y={FRAME.height - 3}>
                  {name}
                </text>
              )}
            </g>
          );
        })}
      </svg>
      <p className="muted">
        {summary} {learnt ? `Learnt from ${describeSource(delays)}` : capitalise(describeSource(delays))}.{' '}
        <Button variant="link" disabled={isBusy} onClick={learnDelays}>
          Learn from history…
        </Button>{' '}
        {learnt && (
          <Button variant="link" disabled={isBusy} onClick={forgetDelays}>
            Forget
          </Button>
        )}
      </p>
    </section>
  );
}
