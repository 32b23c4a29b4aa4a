import { TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { DayEntry } from '../../domain/contract/state.ts';
import type { DaySummary, Demand } from '../../domain/days/day-summary.ts';
import { Clock } from '../../domain/model/clock.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { plural } from '../../domain/model/words.ts';
import { nameHasDate } from '../../domain/reports/names.ts';
import { Badge, Button } from '../ui/index.ts';
import { openDay } from './navigation.ts';

/** Rounded down, so that 100% means all. */
export function percent(share: number): string {
  return `${Math.floor(100 * share + 1e-9)}%`;
}

const FIGURES: Record<string, (summary: DaySummary) => ReactNode> = {
  'By pier': ({ figures }) => {
    const share = figures?.pierShare ?? figures?.pierShareOfFlights;
    const of = figures?.pierShare === undefined ? 'flights' : 'passengers';
    return share === undefined ? undefined : (
      <>
        {percent(share)} <small className="muted">of {of}</small>
      </>
    );
  },
  Tows: ({ figures }) => figures?.tows,
  'Without a stand': ({ figures }) =>
    figures?.withoutStand ? <Badge tone="danger">{figures.withoutStand}</Badge> : figures?.withoutStand,
  'From the night before': ({ fromDayBefore }) => fromDayBefore || undefined,
  'Same stand as the day before': ({ regularity }) =>
    regularity?.repeated ? percent(regularity.onSameStand / regularity.repeated) : undefined,
};

interface TableProps {
  airport: Airport;
  days: DayEntry[];
  summaries: ReadonlyMap<number, DaySummary>;
  solving: number | null;
}

export function OverviewTable({ airport, days, summaries, solving }: TableProps): ReactElement {
  const demands = [...summaries.values()].flatMap(({ demand }) => demand);
  const flown = airport.sizes
    .map(({ id }) => id)
    .filter((id) => demands.some(({ size, peak }) => size === id && peak > 0));
  const sizes = flown.length > 1 ? [null, ...flown] : [null];
  return (
    <div className="table-frame">
      <table className="report-table overview-table">
        <thead>
          <tr>
            <th rowSpan={2}>Day</th>
            <th rowSpan={2}>Plan</th>
            <th rowSpan={2} className="number">
              Flights
            </th>
            <th colSpan={sizes.length} scope="colgroup">
              Peak on the ground / stands that fit
            </th>
            {Object.keys(FIGURES).map((label) => (
              <th key={label} rowSpan={2} className="number">
                {label}
              </th>
            ))}
          </tr>
          <tr>
            {sizes.map((size) => (
              <th key={size}>{size ?? 'All sizes'}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {days.map((day) => {
            const summary = summaries.get(day.id);
            const clock = new Clock(day.date, airport.timeZone);
            const local = clock.toLocal(0);
            return (
              <tr key={day.id} data-starts-week={local.weekday === 1} onClick={() => openDay(day.id)}>
                <th scope="row">
                  <Button variant="link" title={day.name}>
                    {local.toFormat('ccc d LLL yyyy')}
                  </Button>
                  {!nameHasDate(day.name, day.date) && <small className="muted truncate">{day.name}</small>}
                </th>
                <td>
                  <PlanState day={day} summary={summary} isSolving={solving === day.id} />
                </td>
                <td className="number">{day.flights.toLocaleString('en')}</td>
                {sizes.map((size) => (
                  <td key={size}>
                    <DemandGauge demand={summary?.demand.find((demand) => demand.size === size)} clock={clock} />
                  </td>
                ))}
                {Object.entries(FIGURES).map(([label, of]) => (
                  <td key={label} className="number">
                    {(summary && of(summary)) ?? '–'}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function PlanState({
  day,
  summary,
  isSolving,
}: {
  day: DayEntry;
  summary?: DaySummary;
  isSolving: boolean;
}): ReactNode {
  if (isSolving) return <Badge tone="info">Solving…</Badge>;
  if (day.failure) return <Badge tone="danger">{day.failure === 'infeasible' ? 'Impossible' : 'No plan found'}</Badge>;
  if (day.plan === 'none') return <Badge>Not solved</Badge>;
  if (day.plan === 'outdated') return <Badge tone="warning">Outdated</Badge>;
  if (summary?.disagreeing)
    return <Badge tone="warning">{plural(summary.disagreeing, 'night stay')} elsewhere the day before</Badge>;
  return (
    <>
      <Badge tone="good">Planned</Badge> {day.version !== null && <Badge>Version {day.version}</Badge>}
    </>
  );
}

function DemandGauge({ demand, clock }: { demand?: Demand; clock: Clock }): ReactNode {
  if (!demand?.peak) return '–';
  const { peak, supply, at } = demand;
  const isShort = peak > supply;
  return (
    <div
      className="demand"
      data-short={isShort}
      title={`${peak} on the ground at ${clock.format(at)}, and ${plural(supply, 'place')} on stands that fit`}
    >
      <span>
        {peak} <span className="muted">/ {supply}</span>
        {isShort && <TriangleAlert aria-label="Too few stands" />}
      </span>
      <span className="demand-bar" style={{ backgroundSize: `${Math.min(100, (100 * peak) / supply)}% 100%` }} />
    </div>
  );
}
