import { Pin } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { GateOption } from '../../domain/contract/solving.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { call, isSolving, openDayOf, useApp } from '../state/index.ts';
import { Button } from '../ui/index.ts';
import { FlightLink } from './flight-link.tsx';
import { pinTask } from './pins.ts';

const MOST_DISPLACED_LISTED = 3;

/** The options hold only for the plan that they were worked out on. */
interface Ranking {
  schedule: Schedule;
  options?: GateOption[];
}

export function OtherGates({ schedule, flight }: { schedule: Schedule; flight: string }): ReactElement {
  const [latest, setLatest] = useState<Ranking>();
  const isReady = useApp((state) => state.isPlanned && !isSolving(state));
  const ranking = latest?.schedule === schedule ? latest : undefined;

  async function rank(): Promise<void> {
    const dayId = openDayOf(useApp.getState())?.id;
    if (dayId === undefined || ranking) return;
    setLatest({ schedule });
    const options = await call('otherGates', { dayId, flight });
    setLatest((asked) => (asked?.schedule === schedule ? options && { schedule, options } : asked));
  }

  return (
    <section>
      <h3>Other gates</h3>
      {!ranking?.options && (
        <Button disabled={!isReady} aria-busy={ranking !== undefined} onClick={rank}>
          {ranking ? 'Trying each gate…' : 'Rank other gates'}
        </Button>
      )}
      {ranking?.options && (
        <p className="muted caption">
          {ranking.options.length === 0
            ? 'No other gate takes this flight.'
            : 'Cheapest first, counting delay, stand rules, tows and gate changes.'}
        </p>
      )}
      <ul className="gate-options">
        {ranking?.options?.map((option) => (
          <li key={option.gate}>
            <Button
              small
              icon={Pin}
              aria-label={`Pin to ${option.gate}`}
              onClick={() => pinTask({ flight, task: 'gate', resource: option.gate })}
            >
              <span className="truncate">{option.gate}</span>
            </Button>
            <Consequences {...option} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Consequences({ extraCost, extraDelay, displaced }: GateOption): ReactElement {
  if (extraCost === null) return <span className="muted">No valid plan found with it there</span>;
  const cost = `${extraCost > 0 ? 'Costs' : 'Saves'} ${formatDuration(Math.abs(extraCost))}`;
  const moves = displaced.map(({ flight, to }) => (
    <div key={flight} className="muted">
      Moves <FlightLink flight={flight} /> to {to}
    </div>
  ));
  return (
    <div>
      <strong>{extraCost === 0 ? 'Costs nothing' : cost}</strong>
      {extraDelay !== 0 && `; own delay ${extraDelay > 0 ? '+' : '−'}${formatDuration(Math.abs(extraDelay))}`}
      {displaced.length === 0 && <div className="muted">Displaces no one</div>}
      {moves.slice(0, MOST_DISPLACED_LISTED)}
      {moves.length > MOST_DISPLACED_LISTED && (
        <details className="muted">
          <summary>and {moves.length - MOST_DISPLACED_LISTED} more</summary>
          {moves.slice(MOST_DISPLACED_LISTED)}
        </details>
      )}
    </div>
  );
}
