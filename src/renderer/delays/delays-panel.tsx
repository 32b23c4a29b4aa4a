import './delays.css';
import { History, ShieldCheck } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { FRAGILE, type Handover } from '../../domain/contract/robustness.ts';
import type { ActualTimes } from '../../domain/delays/replay.ts';
import { describeChance, describeRealConflict, formatExpected, formatRange } from '../../domain/delays/wording.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import { taskKey } from '../../domain/model/tasks.ts';
import { plural } from '../../domain/model/words.ts';
import { refOf } from '../../domain/plan/moves.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { editDay, reveal, runCommand, useApp, useCommands } from '../state/index.ts';
import { Button, Checkbox, EmptyState } from '../ui/index.ts';
import { forgetActuals } from './actions.ts';
import { DelayChart } from './delay-chart.tsx';
import { realDayOf, useDelayState } from './delay-state.ts';

const LISTED_AT_A_TIME = 50;

export function DelaysPanel(): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const { actuals, isLookingBack, work } = useDelayState();
  const commands = useCommands();
  if (!schedule) return null;
  return (
    <div className="delays">
      <div className="toolbar">
        <Button icon={ShieldCheck} disabled={!commands.harden} onClick={() => runCommand('harden')}>
          Harden
        </Button>
        <Button disabled={!commands.hardenMore} onClick={() => runCommand('hardenMore')}>
          Pay for more…
        </Button>
        <span className="spacer truncate muted" role="status">
          {work}
        </span>
        {actuals && (
          <Checkbox
            label="Show the actual times"
            checked={isLookingBack}
            onChange={(isOn) => useDelayState.setState({ isLookingBack: isOn })}
          />
        )}
        <Button icon={History} disabled={!commands.lookBack} onClick={() => runCommand('lookBack')}>
          Look back…
        </Button>
      </div>
      {actuals && isLookingBack ? (
        <RealConflicts schedule={schedule} actuals={actuals} />
      ) : (
        <Handovers schedule={schedule} />
      )}
      <DelayChart />
    </div>
  );
}

function Handovers({ schedule }: { schedule: Schedule }): ReactElement {
  const { report, isStale, failure } = useDelayState();
  const isPlanned = useApp((state) => state.isPlanned);
  const [listed, setListed] = useState(LISTED_AT_A_TIME);
  if (!report) {
    return (
      <EmptyState
        title={failure ? 'The plan could not be simulated' : isPlanned ? 'Simulating…' : 'No plan to simulate yet'}
      >
        {failure}
      </EmptyState>
    );
  }
  const { handovers, days, expectedConflicts, conflictRange, expectedWaitingMinutes } = report;
  return (
    <section className="handovers" aria-label="Fragile handovers" data-stale={isStale}>
      <p>
        Over {days.toLocaleString('en')} simulated days, <b>{formatExpected(expectedConflicts)} aircraft a day</b> find
        their stand taken ({formatRange(conflictRange)} on 8 days in 10), and wait{' '}
        {formatExpected(expectedWaitingMinutes)} min in all.
        {handovers.length === 0 && ` No handover fails as often as ${describeChance(FRAGILE)}.`}
      </p>
      <ul>
        {handovers.slice(0, listed).map((handover) => (
          <li key={taskKey(handover.leaving) + taskKey(handover.coming)}>
            <button type="button" className="sentence" onClick={() => reveal(handover.coming)}>
              <span className="muted">{schedule.clock.format(handover.time)}</span>
              {handover.sentence}
            </button>
            <FixButton handover={handover} isStale={isStale} />
          </li>
        ))}
      </ul>
      {handovers.length > listed && (
        <Button variant="link" onClick={() => setListed(listed + LISTED_AT_A_TIME)}>
          Show more of the {handovers.length}
        </Button>
      )}
    </section>
  );
}

function FixButton({ handover: { fix }, isStale }: { handover: Handover; isStale: boolean }): ReactElement | undefined {
  return (
    fix && (
      <Button
        small
        disabled={isStale}
        title={`${fix.label}. About ${fix.gain.toFixed(2)} fewer conflicts a day.`}
        onClick={() => editDay(fix.label, fix.edits)}
      >
        <span className="truncate">{fix.label}</span>
        <span className="muted">{fix.extraCost > 0 ? `costs ${formatDuration(fix.extraCost)}` : 'free'}</span>
      </Button>
    )
  );
}

function RealConflicts({ schedule, actuals }: { schedule: Schedule; actuals: ActualTimes[] }): ReactElement {
  const { conflicts } = realDayOf(schedule, actuals);
  const { clock, byFlight } = schedule;
  const known = actuals.filter(({ flight }) => byFlight.has(flight)).length;
  return (
    <section className="handovers" aria-label="Conflicts on the day">
      <p>
        On the day, <b>{conflicts.length} aircraft</b> would have found their stand taken, for{' '}
        {formatDuration(conflicts.reduce((sum, { seconds }) => sum + seconds, 0))} in all.{' '}
        <span className="muted">
          There are actual times for {known} of {plural(byFlight.size, 'flight')}
          {known < byFlight.size && '; the rest count as on time'}.
        </span>{' '}
        <Button variant="link" onClick={forgetActuals}>
          Remove them
        </Button>
      </p>
      <ul>
        {conflicts.map((conflict) => (
          <li key={taskKey(refOf(conflict.comer.use))}>
            <button type="button" className="sentence" onClick={() => reveal(refOf(conflict.comer.use))}>
              <span className="muted">{clock.format(conflict.comer.start)}</span>
              {describeRealConflict(conflict, clock)}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
