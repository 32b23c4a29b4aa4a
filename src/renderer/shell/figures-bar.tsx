import { Pin } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { baselineOf } from '../../domain/contract/state.ts';
import { plural } from '../../domain/model/words.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { figuresOf, flightDelay } from '../../domain/reports/figures.ts';
import { headlinesFor } from '../../domain/reports/headlines.ts';
import { labelsIn } from '../../domain/reports/names.ts';
import { labelPin, labelTowPin } from '../../domain/reports/wording.ts';
import { Change } from '../compare/change.tsx';
import { ForecastFigures } from '../delays/index.ts';
import { FlightLink } from '../inspector/flight-link.tsx';
import { editDay, openDayOf, reveal, useApp, useCommand } from '../state/index.ts';
import { Button, Menu, type MenuItem } from '../ui/index.ts';
import { commandItem } from './command-items.ts';
import { PlanStatus } from './plan-status.tsx';
import { ScopeSwitch } from './scope-switch.tsx';

const PINS_LISTED = 12;

/** The plan's figures, with how each differs from the compared plan or else from the plan before the last change. */
export function FiguresBar({ schedule }: { schedule: Schedule }): ReactElement {
  const isPlanned = useApp((state) => state.isPlanned);
  const baseline = useApp(
    useShallow((state) => {
      const day = openDayOf(state);
      return day ? baselineOf(day) : undefined;
    }),
  );
  const other = useApp(({ compared, before }) => (compared?.day.planIsCurrent ? compared : before)?.schedule);
  const figures = useMemo(() => figuresOf(schedule, baseline), [schedule, baseline]);
  const reference = useMemo(() => other && figuresOf(other), [other]);
  const hasPlan = isPlanned || schedule.uses.length > 0;

  return (
    <section className="figures" aria-label="The plan's figures">
      <ScopeSwitch scenario={schedule.scenario} />
      <dl data-stale={!isPlanned}>
        {headlinesFor(schedule.scenario).map((figure) => (
          <div key={figure.label}>
            <dt>
              {figure.label}{' '}
              {figure.label === 'Worst delay' && <LatestFlight schedule={schedule} delay={figures.worstDelay} />}
            </dt>
            <dd>
              {hasPlan ? figure.write(figure.of(figures)) : '–'}
              {isPlanned && reference && <Change {...figure} by={figure.of(figures) - figure.of(reference)} />}
            </dd>
          </div>
        ))}
        <ForecastFigures />
        <div>
          <dt>Gate changes</dt>
          <dd>{hasPlan && baseline ? figures.gateChanges : '–'}</dd>
        </div>
        <div>
          <dt>Flights</dt>
          <dd>{figures.flights.toLocaleString('en')}</dd>
        </div>
      </dl>
      <Pins schedule={schedule} />
      <PlanStatus />
    </section>
  );
}

function LatestFlight({ schedule, delay }: { schedule: Schedule; delay: number }): ReactElement | null {
  const [flight] = (delay > 0 && [...schedule.byFlight].find(([, visit]) => flightDelay(visit) === delay)) || [];
  return flight === undefined ? null : <FlightLink flight={flight} />;
}

function Pins({ schedule: { scenario, clock } }: { schedule: Schedule }): ReactElement | null {
  const labelOf = useMemo(() => labelsIn(scenario), [scenario]);
  const shown = <Pinning extends { flight: string }>(pin: Pinning): Pinning => ({
    ...pin,
    flight: labelOf(pin.flight),
  });
  const pins = [
    ...scenario.pins.map((pin) => ({ task: pin, label: () => labelPin(shown(pin), clock) })),
    ...(scenario.towPins ?? []).map((pin) => ({
      task: { flight: pin.flight, task: 'gate' as const },
      label: () => labelTowPin(shown(pin), clock),
    })),
  ];
  useCommand('unpinAll', () => editDay('Remove all pins', [{ kind: 'unpinAll' }]), pins.length > 0);
  if (pins.length === 0) return null;
  const items = (): MenuItem[] => [
    ...pins.slice(-PINS_LISTED).map(({ task, label }) => ({ label: label(), onSelect: () => reveal(task) })),
    pins.length > PINS_LISTED && { label: `and ${pins.length - PINS_LISTED} more`, disabled: true, onSelect() {} },
    'separator',
    commandItem('unpinAll'),
  ];
  return (
    <Menu items={items}>
      <Button icon={Pin}>{plural(pins.length, 'pin')}</Button>
    </Menu>
  );
}
