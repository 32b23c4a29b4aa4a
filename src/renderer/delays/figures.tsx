import type { ReactElement } from 'react';
import type { Forecast } from '../../domain/contract/robustness.ts';
import { formatExpected, formatRange } from '../../domain/delays/wording.ts';
import { Change } from '../compare/change.tsx';
import { showPanel } from '../state/index.ts';
import { PANEL, useDelayState } from './delay-state.ts';

interface Figure {
  label: string;
  mean(forecast: Forecast): number;
  range(forecast: Forecast): [number, number];
  unit: string;
}

const FIGURES: Figure[] = [
  { label: 'Expected conflicts', mean: (f) => f.expectedConflicts, range: (f) => f.conflictRange, unit: '' },
  { label: 'Waiting for a stand', mean: (f) => f.expectedWaitingMinutes, range: (f) => f.waitingRange, unit: ' min' },
];

function Value({ figure, forecast }: { figure: Figure; forecast: Forecast | null }): ReactElement {
  if (!forecast) return <>–</>;
  const [low, high] = figure.range(forecast);
  return (
    <>
      {formatExpected(figure.mean(forecast))}
      {figure.unit}{' '}
      <small className="forecast-range" title={`${formatRange([low, high])}${figure.unit} on 8 days in 10`}>
        {low}–{high}
      </small>
    </>
  );
}

/** Entries for the list of headline figures. */
export function ForecastFigures(): ReactElement[] {
  const report = useDelayState((state) => state.report);
  const isStale = useDelayState((state) => state.isStale);
  return FIGURES.map((figure) => (
    <div key={figure.label} className="forecast-figure" data-stale={isStale}>
      <dt>
        <button type="button" onClick={() => showPanel(PANEL)}>
          {figure.label}
        </button>
      </dt>
      <dd>
        <Value figure={figure} forecast={report} />
      </dd>
    </div>
  ));
}

/** Rows for the table in Compare. */
export function ForecastRows(): ReactElement[] {
  const is = useDelayState((state) => (state.isStale ? null : state.report));
  const was = useDelayState((state) => state.compared);
  return FIGURES.map((figure) => (
    <tr key={figure.label}>
      <th scope="row">{figure.label}</th>
      <td>
        <Value figure={figure} forecast={was} />
      </td>
      <td>
        <Value figure={figure} forecast={is} />
      </td>
      <td>
        {is && was && (
          <Change
            by={Math.round(10 * (figure.mean(is) - figure.mean(was))) / 10}
            write={(by) => formatExpected(by) + figure.unit}
          />
        )}
      </td>
    </tr>
  ));
}
