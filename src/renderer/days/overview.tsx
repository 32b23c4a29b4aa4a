import { CalendarDays, Play, Square } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { AirportState, DayEntry, RangeProgress, Snapshot } from '../../domain/contract/state.ts';
import type { DaySummary } from '../../domain/days/day-summary.ts';
import { formatDuration, isCalendarDate } from '../../domain/model/clock.ts';
import { plural } from '../../domain/model/words.ts';
import { call, runCommand } from '../state/index.ts';
import { Button, EmptyState, TextField } from '../ui/index.ts';
import { OverviewTable, percent } from './overview-table.tsx';
import { useSummaries } from './use-summaries.ts';

interface OverviewProps {
  open: AirportState;
  days: DayEntry[];
  snapshot: Snapshot;
}

export function Overview(props: OverviewProps): ReactElement {
  if (props.days.length > 0) return <Days {...props} />;
  const actions = (
    <>
      <Button onClick={() => runCommand('importSchedule')}>Import a schedule…</Button>
      <Button onClick={() => runCommand('newDay')}>Add a day…</Button>
    </>
  );
  return <EmptyState icon={CalendarDays} title="This airport has no days yet" actions={actions} />;
}

function Days({ open, days: all, snapshot }: OverviewProps): ReactElement {
  const [chosen, setChosen] = useState<{ from?: string; to?: string }>({});
  const { from = all[0].date, to = all[all.length - 1].date } = chosen;
  const choose = (end: 'from' | 'to') => (date: string) =>
    isCalendarDate(date) && setChosen({ ...chosen, [end]: date });
  const days = all.filter(({ date }) => from <= date && date <= to);
  const summaries = useSummaries(open.id, from, to);
  // A second day on one date is planned by itself, like a what-if.
  const chain = days.filter(({ date }, index) => date !== days[index - 1]?.date);
  const unplanned = chain.filter(
    ({ id, flights, plan }) => flights > 0 && (plan !== 'current' || summaries.get(id)?.disagreeing),
  ).length;
  const range = snapshot.range?.airportId === open.id ? snapshot.range : null;

  return (
    <section className="overview" aria-label="Overview of the days">
      <div className="overview-bar row">
        <TextField label="From" type="date" value={from} onChange={choose('from')} />
        <TextField label="To" type="date" value={to} onChange={choose('to')} />
        <Regularity summaries={chain.flatMap(({ id }) => summaries.get(id) ?? [])} />
        {range ? (
          <Progress range={range} />
        ) : (
          <>
            {unplanned > 0 && <span className="muted">Up to {formatDuration(snapshot.settings.timeLimit)} a day</span>}
            <Button
              variant="primary"
              icon={Play}
              disabled={unplanned === 0}
              onClick={() => call('planDays', { airportId: open.id, from, to })}
            >
              {unplanned === 0 ? 'All planned' : `Plan ${plural(unplanned, 'day')}`}
            </Button>
          </>
        )}
      </div>
      <OverviewTable airport={open.airport} days={days} summaries={summaries} solving={snapshot.solving} />
    </section>
  );
}

function Progress({ range: { done, total } }: { range: RangeProgress }): ReactElement {
  return (
    <>
      <span role="status">
        Planned {done} of {plural(total, 'day')}
      </span>
      <progress aria-label="Days planned" value={done} max={total} />
      <Button variant="primary" icon={Square} onClick={() => call('stopPlanningDays', {})}>
        Stop
      </Button>
    </>
  );
}

function Regularity({ summaries }: { summaries: DaySummary[] }): ReactElement {
  const sum = (field: 'repeated' | 'onSameStand'): number =>
    summaries.reduce((total, { regularity }) => total + (regularity?.[field] ?? 0), 0);
  return (
    <p className="spacer">
      {sum('repeated') > 0 && (
        <>
          <strong>{percent(sum('onSameStand') / sum('repeated'))} regular</strong>
          <span className="muted">: on the same stand as the day before</span>
        </>
      )}
    </p>
  );
}
