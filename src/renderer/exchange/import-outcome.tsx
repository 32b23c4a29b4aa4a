import { type ReactElement, useState } from 'react';
import {
  describeDifference,
  describeFlights,
  describeLayout,
  describeMovements,
  describeRows,
} from '../../domain/contract/import-summary.ts';
import type {
  Difference,
  ImportOptions,
  ImportPreview,
  ImportReport,
  ImportResult,
  Remark,
  Setting,
} from '../../domain/contract/importing.ts';
import { blockTimesOf, isParked } from '../../domain/model/block-times.ts';
import { Clock } from '../../domain/model/clock.ts';
import type { Flight } from '../../domain/model/scenario.ts';
import type { Role } from '../../domain/model/stay.ts';
import { capitalise } from '../../domain/model/words.ts';
import { gatesByFlight, towsByFlight } from '../../domain/plan/plan.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { needsOf } from '../../domain/rules/permissions.ts';
import { Badge, Button, Notice, Select, type Tab, Tabs } from '../ui/index.ts';
import { DATE_ORDER_OPTIONS } from './import-choices.tsx';
import { PlainTable } from './plain-table.tsx';

/** Where in the dialog a question is answered. */
const WHERE_TO_ANSWER: Partial<Record<Setting, string>> = {
  date: 'Choose another date, or a new day to import into.',
  until: 'Choose another date under Until.',
  station: 'Type its code under Station.',
  timeZone: 'Choose it under Time zone.',
  columns: 'Say what each column holds under Read as.',
  shape: 'Choose which under Shape, or mark the column that says so.',
  sheet: 'Set the shape of all but one to Not read.',
};

interface ImportOutcomeProps {
  preview: ImportPreview;
  fileNotes: Remark[];
  options: ImportOptions;
  onChoose(changes: ImportOptions): void;
}

/** The day as understood, or the question that stands in its way. */
export function ImportOutcome({
  preview: { outcome, obstacle },
  fileNotes,
  options,
  onChoose,
}: ImportOutcomeProps): ReactElement {
  return (
    <section className="import-outcome" aria-label="Result">
      {outcome ? (
        <Findings {...{ outcome, fileNotes, options, onChoose }} />
      ) : (
        obstacle && <Obstacle {...obstacle} {...{ options, onChoose }} />
      )}
    </section>
  );
}

function Obstacle({
  text,
  setting,
  answers,
  options,
  onChoose,
}: Remark & Pick<ImportOutcomeProps, 'options' | 'onChoose'>): ReactElement {
  const advice = answers ? 'Which is right?' : setting && WHERE_TO_ANSWER[setting];
  return (
    <div className="stack" role="status">
      <Notice tone="warning">
        {`${text.replace(/^[a-z]+(?= )/, capitalise).replace(/\.$/, '')}.`}
        {advice && <strong>{`\n${advice}`}</strong>}
      </Notice>
      {answers && (
        <div className="import-answers">
          {answers.map(({ text: label, table, choice }) => (
            <Button key={label} onClick={() => onChoose({ tables: options.tables?.with(table, choice) })}>
              {capitalise(label)}
            </Button>
          ))}
        </div>
      )}
      {setting === 'dateOrder' && (
        <div className="row">
          {DATE_ORDER_OPTIONS.map(({ value, label }) => (
            <Button key={value} onClick={() => onChoose({ dateOrder: value })}>
              {label}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

function Findings({
  outcome,
  fileNotes,
  options,
  onChoose,
}: Omit<ImportOutcomeProps, 'preview'> & { outcome: ImportResult }): ReactElement {
  const { report, scenario } = outcome;
  const { difference, types, rejected, rows } = report;
  const [chosenTab, setTab] = useState<string>();
  const notes = [...fileNotes, ...report.notes.filter(({ isWarning }) => !isWarning)];
  const warnings = report.notes.filter(({ isWarning }) => isWarning).map(({ text }) => text);
  const unknownTypes = types.filter(({ isAssumed }) => isAssumed).length;
  const warn = (count: number): ReactElement | false =>
    count > 0 && <Badge tone="warning">{count.toLocaleString('en')}</Badge>;

  const rejections = (
    <PlainTable
      label="Rejected rows"
      items={rejected}
      total={rows.rejected}
      columns={{ Table: ({ table }) => table, Row: ({ row }) => row, Why: ({ cause }) => cause }}
    />
  );
  const tabs: Tab[] = [
    difference && { id: 'changes', label: 'Changes', content: <Changes {...difference} /> },
    report.days.length > 1 && { id: 'days', label: 'Days', content: <Days days={report.days} /> },
    {
      id: 'flights',
      label: report.until ? 'First day' : 'Flights',
      content: <Flights outcome={outcome} flights={scenario.day.flights} />,
    },
    rows.rejected > 0 && { id: 'rejected', label: 'Rejected', badge: warn(rows.rejected), content: rejections },
    scenario.day.cancelled.length > 0 && {
      id: 'cancelled',
      label: 'Cancelled',
      content: <Flights outcome={outcome} flights={scenario.day.cancelled} />,
    },
    types.length > 0 && {
      id: 'types',
      label: 'Aircraft types',
      badge: warn(unknownTypes),
      content: <Types {...{ outcome, options, onChoose }} />,
    },
  ].flatMap((tab) => tab || []);

  return (
    <>
      <div className="import-summary" role="status">
        <strong>{describeFlights(report)}</strong>
        <p>{describeRows(report)}</p>
        <p>{describeMovements(report, scenario).join('. ')}</p>
        <p>{difference ? describeDifference(difference) : `Layout: ${describeLayout(report, scenario)}`}</p>
      </div>
      {warnings.length > 0 && <Notice tone="warning">{warnings.join('\n')}</Notice>}
      {notes.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do too.
        <ul className="import-notes" aria-label="What was assumed" tabIndex={0}>
          {[...notes.entries()].map(([position, { text }]) => (
            <li key={position}>{text}</li>
          ))}
        </ul>
      )}
      <Tabs
        label="Details"
        tabs={tabs}
        value={tabs.find(({ id }) => id === chosenTab)?.id ?? tabs[0].id}
        onChange={setTab}
      />
    </>
  );
}

function Days({ days }: Pick<ImportReport, 'days'>): ReactElement {
  return (
    <PlainTable
      label="Days to import"
      items={days}
      columns={{
        Date: ({ date }) => <strong>{new Clock(date, 'UTC').toLocal(0).toFormat('ccc d LLL yyyy')}</strong>,
        Flights: ({ flights }) => flights,
        Day: ({ isUpdated }) => (isUpdated ? <Badge tone="warning">exists: will be updated</Badge> : 'new'),
      }}
    />
  );
}

function Flights({
  outcome: { scenario, stands, tows },
  flights,
}: {
  outcome: ImportResult;
  flights: Flight[];
}): ReactElement {
  const clock = Clock.of(scenario);
  const gates = gatesByFlight(stands);
  const timeOf = (flight: Flight, which: 'inBlock' | 'offBlock'): ReactElement | string => {
    const seconds = blockTimesOf(scenario.airport, flight)[which];
    if (seconds !== undefined) return clock.format(seconds);
    return <span className="muted">{isParked(scenario.airport, flight) ? 'parked' : 'towed'}</span>;
  };
  const towed = towsByFlight({ assignments: stands, tows });
  const halves = (arrival: unknown, departure: unknown): string | undefined =>
    arrival === departure ? arrival?.toString() : `${arrival ?? '–'} → ${departure ?? '–'}`;
  const needsFor = (flight: Flight, role: Role): string | undefined => needsOf(flight, [role]).join(', ') || undefined;
  const columns: Record<string, (flight: Flight) => ReactElement | string | undefined> = {
    Flight: (flight) => <strong title={flight.id}>{flightLabel(flight).split(' (')[0]}</strong>,
    'In-block': (flight) => timeOf(flight, 'inBlock'),
    'Off-block': (flight) => timeOf(flight, 'offBlock'),
    From: ({ origin }) => origin,
    To: ({ destination }) => destination,
    Reg: ({ registration }) => registration,
    Type: ({ aircraftType }) => aircraftType,
    Size: ({ size }) => size,
    Stand: ({ id }) => [gates.get(id), ...(towed.get(id) ?? []).map(({ to }) => to)].join(' → '),
    Pax: ({ arrivalPassengers, departurePassengers }) => halves(arrivalPassengers, departurePassengers),
    Needs: (flight) => halves(needsFor(flight, 'arrival'), needsFor(flight, 'departure')),
  };
  const filled = Object.entries(columns).filter(([, render]) => flights.some(render));
  return <PlainTable label="Flights as understood" items={flights} columns={Object.fromEntries(filled)} />;
}

function Types({
  outcome,
  options,
  onChoose,
}: Pick<ImportOutcomeProps, 'options' | 'onChoose'> & { outcome: ImportResult }): ReactElement {
  const sizes = outcome.scenario.airport.sizes.map(({ id }) => ({ value: id, label: id }));
  const choose = (type: string, size: string): void =>
    onChoose({ typeSizes: [...(options.typeSizes ?? []).filter((other) => other.type !== type), { type, size }] });
  return (
    <PlainTable
      label="Aircraft types and their sizes"
      items={outcome.report.types}
      columns={{
        Type: ({ type }) => <strong>{type}</strong>,
        Flights: ({ flights }) => flights,
        Size: ({ type, size }) => (
          <Select
            label={`Size of ${type}`}
            hideLabel
            options={sizes}
            value={size}
            onChange={(chosen) => choose(type, chosen)}
          />
        ),
        Known: ({ isAssumed }) => (isAssumed ? <Badge tone="warning">unknown: size assumed</Badge> : 'yes'),
      }}
    />
  );
}

function Changes({ added, changed, removed, pinsDropped }: Difference): ReactElement {
  const lists = Object.entries({ 'Pin dropped': pinsDropped, Removed: removed, Changed: changed, Added: added });
  const items = lists.flatMap(([kind, lines]) => lines.map((line) => ({ kind, line })));
  if (items.length === 0) return <p className="muted import-more">The files hold the same flights as the day.</p>;
  return (
    <PlainTable
      label="Changes to the day"
      items={items}
      columns={{ Change: ({ kind }) => <strong>{kind}</strong>, Flight: ({ line }) => line }}
    />
  );
}
