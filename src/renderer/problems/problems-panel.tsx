import './problems.css';
import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatDuration } from '../../domain/model/clock.ts';
import { mainTask } from '../../domain/model/find-task.ts';
import type { TaskRef } from '../../domain/model/tasks.ts';
import { refOf } from '../../domain/plan/moves.ts';
import type { Conflict } from '../../domain/plan/plan.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { flightDelay, ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { type AppState, openDayOf, reveal, useApp } from '../state/index.ts';
import { Badge, EmptyState } from '../ui/index.ts';
import { ImpossibleDay } from './impossible-day.tsx';

const MOST_LISTED = 200;

interface Problem {
  at: number;
  kind: string;
  message: string;
  task: TaskRef;
}

function conflictOf(state: AppState): Conflict | undefined {
  const failure = openDayOf(state)?.failure;
  return failure?.status === 'infeasible' && state.pending.length === 0 ? failure.conflict : undefined;
}

export function ProblemCount(): ReactElement | null {
  const count = useApp((state) => state.faults.length || (conflictOf(state) ? 1 : 0));
  return count > 0 ? <Badge tone="danger">{count}</Badge> : null;
}

export function ProblemsPanel(): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const dayId = useApp((state) => openDayOf(state)?.id);
  const faults = useApp((state) => state.faults);
  const isPlanned = useApp((state) => state.isPlanned);
  const conflict = useApp(conflictOf);
  if (!schedule || dayId === undefined) return null;

  const breaches = faults.map(({ at, rule, message, tasks }) => ({ at, kind: rule, message, task: tasks[0] }));
  const late = isPlanned ? lateFlights(schedule) : [];
  if (!conflict && breaches.length + late.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        {isPlanned
          ? 'The plan keeps every rule and pin, and every flight is on time.'
          : 'Conflicts show here as soon as an edit causes them.'}
      </EmptyState>
    );
  }
  return (
    <div className="problems">
      {conflict && <ImpossibleDay dayId={dayId} conflict={conflict} clock={schedule.clock} />}
      <ProblemList
        title="Conflicts on the timeline"
        problems={breaches.sort((a, b) => a.at - b.at)}
        schedule={schedule}
      />
      <ProblemList
        title={`No rule is broken. These are ${ON_TIME_MARGIN / 60} min late or more`}
        problems={late}
        schedule={schedule}
      />
    </div>
  );
}

function lateFlights({ byFlight }: Schedule): Problem[] {
  return [...byFlight.values()]
    .filter((visit) => flightDelay(visit) >= ON_TIME_MARGIN)
    .sort((a, b) => flightDelay(b) - flightDelay(a))
    .flatMap((visit) => {
      const use = mainTask(visit);
      const kind = `${formatDuration(flightDelay(visit))} late`;
      return use ? { at: use.start, kind, message: `${use.flight.id} on ${use.resource.id}`, task: refOf(use) } : [];
    });
}

function ProblemList(props: { title: string; problems: Problem[]; schedule: Schedule }): ReactElement | null {
  const { title, problems, schedule } = props;
  if (problems.length === 0) return null;
  return (
    <section>
      <h3>{title}</h3>
      <ul className="problem-list">
        {[...problems.slice(0, MOST_LISTED).entries()].map(([position, { at, kind, message, task }]) => (
          <li key={position}>
            <button type="button" onClick={() => reveal(task)}>
              <span className="muted">{schedule.clock.format(at)}</span>
              <span className="muted">{kind}</span>
              {message}
            </button>
          </li>
        ))}
        {problems.length > MOST_LISTED && <li className="muted">and {problems.length - MOST_LISTED} more</li>}
      </ul>
    </section>
  );
}
