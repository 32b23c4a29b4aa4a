import type { ReactElement } from 'react';
import { useDelays } from '../delays/index.ts';
import { Inspector } from '../inspector/inspector.tsx';
import { MapPane, useIsMapAlone } from '../map/index.ts';
import { useApp } from '../state/index.ts';
import { Timeline } from '../timeline/timeline.tsx';
import { BottomPanel } from './bottom-panel.tsx';
import { Callout } from './callout.tsx';
import { FiguresBar } from './figures-bar.tsx';

export function DayPage(): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const isMapAlone = useIsMapAlone();
  useDelays();
  if (!schedule) return null;
  const { clock, scenario } = schedule;
  return (
    <>
      <FiguresBar schedule={schedule} />
      <div className="day">
        {!isMapAlone && (
          <div className="timeline-frame">
            <Timeline key={`${clock.date} ${clock.timeZone}`} />
            <Callout schedule={schedule} />
          </div>
        )}
        <MapPane schedule={schedule}>{isMapAlone && <Callout schedule={schedule} />}</MapPane>
        <Inspector />
      </div>
      <BottomPanel scenario={scenario} />
    </>
  );
}
