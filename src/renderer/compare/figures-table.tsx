import type { ReactElement } from 'react';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { figuresOf } from '../../domain/reports/figures.ts';
import { headlinesFor } from '../../domain/reports/headlines.ts';
import { ForecastRows } from '../delays/index.ts';
import { Change } from './change.tsx';

export function FiguresTable({ from, to }: { from: Schedule; to: Schedule }): ReactElement {
  const [was, is] = [figuresOf(from), figuresOf(to)];
  const heading = ({ scenario: { name } }: Schedule): ReactElement => (
    <th scope="col" className="truncate" title={name}>
      {name}
    </th>
  );
  return (
    <table className="compare-figures" aria-label="Figures side by side">
      <thead>
        <tr>
          <td />
          {heading(from)}
          {heading(to)}
          <th scope="col">Change</th>
        </tr>
      </thead>
      <tbody>
        {headlinesFor(from.scenario, to.scenario).map(({ label, of, write, isBetterHigher }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{write(of(was))}</td>
            <td>{write(of(is))}</td>
            <td>
              <Change by={of(is) - of(was)} write={write} isBetterHigher={isBetterHigher} />
            </td>
          </tr>
        ))}
        <ForecastRows />
        <tr>
          <th scope="row">Flights</th>
          <td>{was.flights.toLocaleString('en')}</td>
          <td>{is.flights.toLocaleString('en')}</td>
          <td />
        </tr>
      </tbody>
    </table>
  );
}
