import { waitingUse } from '../../domain/plan/waiting.ts';
import { flightLabel, labelsIn, withFlightKey } from '../../domain/reports/names.ts';
import { repeatedNumbers } from '../../domain/reports/repeated-numbers.ts';
import { whyNoStandIn } from '../../domain/reports/stand-reasons.ts';
import './problems.css';
import { CircleCheck } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { formatDuration } from '../../domain/model/clock.ts';
import { mainTask } from '../../domain/model/find-task.ts';
import type { TaskRef } from '../../domain/model/tasks.ts';
import { refOf } from '../../domain/plan/moves.ts';
import type { Conflict } from '../../domain/plan/plan.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { blockDelay, flightDelay, ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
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
  const scenario = useApp((state) => state.schedule?.scenario);
  const repeats = useMemo(() => (scenario ? repeatedNumbers(scenario).length : 0), [scenario]);
  const standless = useApp((state) => (state.isPlanned && state.schedule?.withoutStand.length) || 0);
  if (count > 0) return <Badge tone="danger">{count}</Badge>;
  return repeats + standless > 0 ? <Badge tone="warning">{repeats + standless}</Badge> : null;
}

export function ProblemsPanel(): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const dayId = useApp((state) => openDayOf(state)?.id);
  const faults = useApp((state) => state.faults);
  const isPlanned = useApp((state) => state.isPlanned);
  const conflict = useApp(conflictOf);
  if (!schedule || dayId === undefined) return null;

  const labelOf = labelsIn(schedule.scenario);
  const breaches = faults.map(({ at, rule, message, tasks }) => {
    const flights = tasks.map(({ flight }) => flight);
    return { at, kind: rule, message: withFlightKey(message, flights, labelOf), task: tasks[0] };
  });
  const late = isPlanned ? lateFlights(schedule) : [];
  const standless = isPlanned ? flightsWithoutStand(schedule) : [];
  const repeats = repeatedNumbers(schedule.scenario).map(({ at, message, flights }) => ({
    at,
    kind: 'Flight number',
    message,
    task: { flight: flights[flights.length - 1], task: 'gate' as const },
  }));
  if (!conflict && breaches.length + late.length + standless.length + repeats.length === 0) {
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
      {conflict && <ImpossibleDay labelOf={labelOf} dayId={dayId} conflict={conflict} clock={schedule.clock} />}
      <ProblemList
        title="Conflicts on the timeline"
        problems={breaches.sort((a, b) => a.at - b.at)}
        schedule={schedule}
      />
      <ProblemList title="Flights without a stand" problems={standless} schedule={schedule} />
      <ProblemList title="Flight numbers given twice" problems={repeats} schedule={schedule} />
      <ProblemList
        title={`No rule is broken. These are ${ON_TIME_MARGIN / 60} min late or more`}
        problems={late}
        schedule={schedule}
      />
    </div>
  );
}

function flightsWithoutStand(schedule: Schedule): Problem[] {
  const whyNoStand = whyNoStandIn(schedule);
  return schedule.withoutStand
    .map((flight) => waitingUse(schedule.scenario, flight))
    .sort((a, b) => a.start - b.start)
    .map((use) => ({
      at: use.start,
      kind: flightLabel(use.flight),
      message: whyNoStand(use.flight).text,
      task: refOf(use),
    }));
}

function lateFlights({ byFlight, scenario }: Schedule): Problem[] {
  return [...byFlight.values()]
    .filter((visit) => flightDelay(visit) >= ON_TIME_MARGIN)
    .sort((a, b) => flightDelay(b) - flightDelay(a))
    .flatMap((visit) => {
      const use = mainTask(visit);
      const delay = blockDelay(scenario.airport, visit);
      const kind =
        delay >= ON_TIME_MARGIN ? `${formatDuration(delay)} late` : `Takeoff +${formatDuration(flightDelay(visit))}`;
      return use
        ? { at: use.start, kind, message: `${flightLabel(use.flight)} on ${use.resource.id}`, task: refOf(use) }
        : [];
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
