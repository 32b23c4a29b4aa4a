import { ChartColumn } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { EmptyState } from '../ui/index.ts';
import { Chart } from './chart.tsx';
import { chartsOf, solverChart } from './chart-specs.ts';
import { useCalm } from './use-calm.ts';

const WHOLE_DAY = { from: 0, to: 86_400 };

export function ChartsPanel(): ReactElement {
  const schedule = useCalm('schedule');
  const window = useCalm('window') ?? WHOLE_DAY;
  const progress = useCalm('progress');
  const day = useCalm('snapshot')?.day;
  const saved = day?.planIsCurrent ? day.plan : null;
  const [alone, setAlone] = useState<string>();
  const ofDay = useMemo(() => (schedule ? chartsOf(schedule) : []), [schedule]);
  const ofSolver = useMemo(() => solverChart(progress, saved), [progress, saved]);

  if (!schedule?.uses.length) {
    return (
      <EmptyState icon={ChartColumn} title="No plan to chart yet">
        Solve the day to see its gates and tugs in use, runway movements and delay.
      </EmptyState>
    );
  }
  const all = [...ofDay, ofSolver];
  const enlarged = all.find(({ title }) => title === alone)?.title;
  return (
    <div className="charts">
      {all
        .filter(({ title }) => title === (enlarged ?? title))
        .map((spec) => (
          <Chart
            key={spec.title}
            spec={spec}
            window={spec === ofSolver ? undefined : window}
            isAlone={enlarged !== undefined}
            onToggleAlone={() => setAlone(enlarged ? undefined : spec.title)}
          />
        ))}
    </div>
  );
}
