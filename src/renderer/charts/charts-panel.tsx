import { ChartColumn } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { EmptyState } from '../ui/index.ts';
import { Chart } from './chart.tsx';
import { delayChart, gatesChart, movementsChart, solverChart } from './chart-specs.ts';
import { useCalm } from './use-calm.ts';

const WHOLE_DAY = { from: 0, to: 86_400 };

export function ChartsPanel(): ReactElement {
  const schedule = useCalm('schedule');
  const window = useCalm('window') ?? WHOLE_DAY;
  const progress = useCalm('progress');
  const day = useCalm('snapshot')?.day;
  const saved = day?.planIsCurrent ? day.plan : null;
  const [alone, setAlone] = useState<string>();
  const ofDay = useMemo(
    () => (schedule ? [movementsChart, gatesChart, delayChart].map((chart) => chart(schedule)) : []),
    [schedule],
  );
  const ofSolver = useMemo(() => solverChart(progress, saved), [progress, saved]);

  if (!schedule?.uses.length) {
    return (
      <EmptyState icon={ChartColumn} title="No plan to chart yet">
        Solve the day to see its runway movements, gate use and delay.
      </EmptyState>
    );
  }
  return (
    <div className="charts">
      {[...ofDay, ofSolver]
        .filter(({ title }) => title === (alone ?? title))
        .map((spec) => (
          <Chart
            key={spec.title}
            spec={spec}
            window={spec === ofSolver ? undefined : window}
            isAlone={alone !== undefined}
            onToggleAlone={() => setAlone(alone ? undefined : spec.title)}
          />
        ))}
    </div>
  );
}
