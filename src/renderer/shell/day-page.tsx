import type { ReactElement } from 'react';
import { Inspector } from '../inspector/inspector.tsx';
import { useApp } from '../state/index.ts';
import { Timeline } from '../timeline/timeline.tsx';
import { BottomPanel } from './bottom-panel.tsx';
import { Callout } from './callout.tsx';
import { FiguresBar } from './figures-bar.tsx';

export function DayPage(): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  if (!schedule) return null;
  const { clock, scenario } = schedule;
  return (
    <>
      <FiguresBar schedule={schedule} />
      <div className="day">
        <div className="timeline-frame">
          <Timeline key={`${clock.date} ${clock.timeZone}`} />
          <Callout schedule={schedule} />
        </div>
        <Inspector />
      </div>
      <BottomPanel scenario={scenario} />
    </>
  );
}
