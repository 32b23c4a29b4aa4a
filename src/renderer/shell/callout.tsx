import { X } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { plural } from '../../domain/model/words.ts';
import type { NoPlan } from '../../domain/plan/plan.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { describeChange } from '../../domain/reports/describe-change.ts';
import { isSolving, openDayOf, runCommand, showPanel, useApp } from '../state/index.ts';
import { Button, IconButton, Notice } from '../ui/index.ts';

/** The one message at the timeline's foot. It floats, so that no bar moves when it comes or goes. */
export function Callout({ schedule }: { schedule: Schedule }): ReactElement {
  const isBusy = useApp((state) => isSolving(state) || state.pending.length > 0);
  const isPlanned = useApp((state) => state.isPlanned);
  const failure = useApp((state) => openDayOf(state)?.failure);
  const before = useApp((state) => state.before);
  const isTableOpen = useApp((state) => state.panel === 'flights');

  function message(): ReactElement | null {
    if (isBusy) return null;
    if (schedule.byFlight.size === 0) return isTableOpen ? null : <NoFlights />;
    if (isPlanned) return before?.isSettled ? <Outcome {...before} after={schedule} /> : null;
    return failure ? (
      <Failure failure={failure} hasPlan={schedule.uses.length > 0} />
    ) : (
      <Outdated schedule={schedule} />
    );
  }

  return (
    <div className="callout" aria-live="polite">
      {message()}
    </div>
  );
}

function NoFlights(): ReactElement {
  return (
    <Notice
      actions={
        <>
          <Button small onClick={() => showPanel('flights')}>
            Open the flight table
          </Button>
          <Button small onClick={() => runCommand('importSchedule')}>
            Import a schedule…
          </Button>
        </>
      }
    >
      This day has no flights yet.
    </Notice>
  );
}

function Outcome({ schedule, labels, after }: { schedule: Schedule; labels: string[]; after: Schedule }): ReactElement {
  const change = useMemo(() => describeChange(schedule, after), [schedule, after]);
  const cause = labels.length > 1 ? plural(labels.length, 'edit') : (labels[0] ?? 'Solved again');
  const dismiss = (): void => useApp.setState({ before: null });
  return (
    <Notice actions={<IconButton small icon={X} label="Dismiss, and clear the highlights" onClick={dismiss} />}>
      <strong>{cause}.</strong> {change}
    </Notice>
  );
}

function SolveNow({ label }: { label: string }): ReactElement {
  return (
    <Button small onClick={() => runCommand('solve')}>
      {label}
    </Button>
  );
}

function Failure({ failure, hasPlan }: { failure: NoPlan; hasPlan: boolean }): ReactElement {
  const isExplained = useApp((state) => state.panel === 'problems');
  const isImpossible = failure.status === 'infeasible';
  const seeWhy = !isExplained && (
    <Button small onClick={() => showPanel('problems')}>
      See why
    </Button>
  );
  return (
    <Notice tone="danger" actions={isImpossible ? seeWhy : <SolveNow label="Try again" />}>
      <strong>
        {isImpossible ? 'No plan can keep every rule and pin.' : 'No plan was found, though one may exist.'}
      </strong>
      {!isImpossible && ' The arrow beside Solve sets a longer time limit.'}
      {hasPlan && ' This is the last good plan: it is not valid for the day as edited.'}
    </Notice>
  );
}

function Outdated({ schedule }: { schedule: Schedule }): ReactElement {
  const waiting = schedule.uses.length === 0 ? schedule.withoutStand : [];
  const unplanned = new Set([...schedule.unplaced.map(({ flight }) => flight), ...waiting]).size;
  return (
    <Notice tone="warning" actions={<SolveNow label="Solve now" />}>
      {unplanned > 0
        ? `${plural(unplanned, 'flight')} still to be planned.`
        : 'This plan is from before the latest edits.'}
    </Notice>
  );
}
