import type { ReactElement } from 'react';
import { formatDuration } from '../../domain/clock.ts';
import { type Figures, figuresOf } from '../../domain/figures.ts';
import type { Schedule } from '../../domain/schedule.ts';
import { Badge } from '../ui/index.ts';

interface Figure {
  label: string;
  of(figures: Figures): number;
  format(value: number): string;
  /** The sign of a change for the better; 0 where neither is. */
  better: -1 | 0 | 1;
}

const FIGURES: readonly Figure[] = [
  { label: 'Total delay', of: ({ totalDelay }) => totalDelay, format: formatDuration, better: -1 },
  {
    label: 'On time',
    of: ({ onTimeShare }) => Math.floor(100 * onTimeShare),
    format: (share) => `${share}%`,
    better: 1,
  },
  { label: 'Worst delay', of: ({ worstDelay }) => worstDelay, format: formatDuration, better: -1 },
  { label: 'Remote uses', of: ({ remoteUses }) => remoteUses, format: String, better: -1 },
  { label: 'Flights', of: ({ flights }) => flights, format: String, better: 0 },
];

export interface Side {
  name: string;
  schedule: Schedule;
  /** Whether its plan was made for it as it now stands. */
  isPlanned: boolean;
}

export function FiguresTable({ from, to }: { from: Side; to: Side }): ReactElement {
  const [was, is] = [from, to].map(({ schedule }) => figuresOf(schedule));
  return (
    <table className="compare-figures" aria-label="Figures side by side">
      <thead>
        <tr>
          <td />
          <SideHeading side={from} />
          <SideHeading side={to} />
          <th scope="col">Change</th>
        </tr>
      </thead>
      <tbody>
        {FIGURES.map((figure) => (
          <tr key={figure.label}>
            <th scope="row">{figure.label}</th>
            <td>{figure.format(figure.of(was))}</td>
            <td>{figure.format(figure.of(is))}</td>
            <td>
              <Change amount={figure.of(is) - figure.of(was)} format={figure.format} better={figure.better} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function SideHeading({ side }: { side: Side }): ReactElement {
  return (
    <th scope="col" className="truncate" title={side.name}>
      {side.name}
    </th>
  );
}

export function Change({
  amount,
  format,
  better,
}: { amount: number } & Pick<Figure, 'format' | 'better'>): ReactElement {
  if (amount === 0) return <span className="muted">same</span>;
  const tone = better === 0 ? 'neutral' : Math.sign(amount) === better ? 'good' : 'danger';
  return <Badge tone={tone}>{(amount > 0 ? '+' : '−') + format(Math.abs(amount))}</Badge>;
}
