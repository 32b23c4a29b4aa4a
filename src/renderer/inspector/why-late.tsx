import type { ReactElement } from 'react';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { describeWait, lateFromTheStart, waitsIn } from '../../domain/reports/waits.ts';
import { FlightLink } from './flight-link.tsx';

interface WhyLateProps {
  schedule: Schedule;
  flight: string;
  isLate: boolean;
}

export function WhyLate({ schedule, flight, isLate }: WhyLateProps): ReactElement | null {
  const waits = waitsIn(schedule)(flight);
  const handicap = lateFromTheStart(schedule.byFlight.get(flight) ?? []);
  if (waits.length === 0 && handicap === 0) return null;
  return (
    <section>
      <h3>{isLate ? 'Why it is late' : 'Where it waits'}</h3>
      <ul className="reasons">
        {handicap > 0 && <li>Was {formatDuration(handicap)} behind its schedule before any waiting</li>}
        {waits.map((wait) => (
          <li key={`${wait.use.task}:${wait.cause.kind}`}>
            {describeWait(wait, schedule)}{' '}
            {'other' in wait.cause && <FlightLink flight={wait.cause.other.flight.id} task={wait.cause.other.task} />}
          </li>
        ))}
      </ul>
    </section>
  );
}
