import { Check, GitCompareArrows } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { AirportEntry, DayState } from '../../domain/contract/state.ts';
import { plural } from '../../domain/model/words.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { changedFlights, inputDifferences } from '../../domain/reports/comparison.ts';
import { compareWith, openDayOf, runCommand, useApp } from '../state/index.ts';
import { Badge, Button, EmptyState, type Option, Select } from '../ui/index.ts';
import { adoptWhatIf } from '../what-ifs/actions.ts';
import { ChangesTable } from './changes-table.tsx';
import { FiguresTable } from './figures-table.tsx';

interface Sides {
  from: Schedule;
  to: Schedule;
}

export function ComparePanel(): ReactNode {
  const day = useApp(openDayOf);
  const airports = useApp((state) => state.snapshot?.airports);
  const comparedWith = useApp((state) => state.comparedWith);
  const compared = useApp((state) => state.compared);
  const schedule = useApp((state) => state.schedule);
  const isPlanned = useApp((state) => state.isPlanned);
  if (!day || !airports || !schedule) return null;

  const others = otherDays(airports, day);
  const from = compared?.schedule;
  const whatIf = [day, compared?.day].find((side) => side?.parentId != null);
  const suggested = others.find(({ value }) => value === day.parentId) ?? others.find(({ isLike }) => isLike);

  return (
    <>
      <div className="toolbar compare-toolbar">
        <Select
          label="Compare with"
          value={comparedWith}
          options={[{ value: null, label: 'Nothing' }, ...others]}
          onChange={compareWith}
        />
        <span className="spacer truncate muted">{from && <Differences from={from} to={schedule} />}</span>
        {compared && !compared.day.planIsCurrent && <Badge tone="warning">The other plan is not up to date</Badge>}
        {compared && !isPlanned && <Badge tone="warning">This plan is not up to date</Badge>}
        {whatIf && (
          <Button icon={Check} onClick={() => adoptWhatIf(whatIf.id)}>
            <span className="truncate">Adopt “{whatIf.scenario.name}”</span>
          </Button>
        )}
      </div>
      {from && <Comparison from={from} to={schedule} />}
      {comparedWith === null && (
        <EmptyState
          icon={GitCompareArrows}
          title="See what a change would do"
          actions={
            <>
              {suggested && (
                <Button onClick={() => compareWith(suggested.value)}>Compare with {suggested.label}</Button>
              )}
              <Button onClick={() => runCommand('newWhatIf')}>New what-if…</Button>
            </>
          }
        >
          Figures side by side, the flights that changed, and their old places as ghosts on the timeline.
        </EmptyState>
      )}
    </>
  );
}

function Differences({ from, to }: Sides): ReactElement {
  const phrases = useMemo(() => inputDifferences(from, to), [from, to]);
  const text = phrases.length > 0 ? `Here: ${phrases.join('; ')}` : '';
  return <span title={text}>{text}</span>;
}

function Comparison({ from, to }: Sides): ReactElement {
  const changes = useMemo(() => changedFlights(from, to), [from, to]);
  const unplanned = [from, to].find(({ uses, byFlight }) => uses.length === 0 && byFlight.size > 0);
  if (unplanned)
    return <EmptyState title={`“${unplanned.scenario.name}” has no plan yet`}>Solve it, then compare.</EmptyState>;
  const regated = changes.filter(({ kind }) => kind === 'gate').length;
  return (
    <div className="comparison">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls in a low panel, and keys must reach that */}
      <div className="compare-summary" tabIndex={0}>
        <FiguresTable from={from} to={to} />
        <p role="status">
          {plural(changes.length, 'flight')} changed, {regated} to another gate
        </p>
      </div>
      <ChangesTable changes={changes} from={from} to={to} />
    </div>
  );
}

/**
 * The open day's own family first, by name alone; then its airport's other days; then other airports' days of the same
 * date, since a scenario file opens as an airport of its own. Only the airport's own of that date are `isLike`.
 */
function otherDays(airports: readonly AirportEntry[], open: DayState): (Option<number> & { isLike: boolean })[] {
  const familyId = open.parentId ?? open.id;
  const options = airports.flatMap((airport) =>
    airport.days.flatMap((day) =>
      [day, ...day.whatIfs].flatMap((entry) => {
        const distance = day.id === familyId ? 0 : airport.id === open.airportId ? 1 : 2;
        const isSameDate = entry.date === open.scenario.day.date;
        if (entry.id === open.id || (distance === 2 && !isSameDate)) return [];
        const path = [distance > 1 && airport.name, distance > 0 && entry !== day && day.name, entry.name];
        const isLike = distance === 0 || (distance === 1 && isSameDate);
        return { value: entry.id, label: path.filter(Boolean).join(' › '), distance, isLike };
      }),
    ),
  );
  return options.sort((a, b) => a.distance - b.distance);
}
