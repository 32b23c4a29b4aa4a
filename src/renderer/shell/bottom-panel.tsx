import { ChevronDown } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactElement, useState } from 'react';
import type { Scenario } from '../../domain/model/scenario.ts';
import { ChartsPanel } from '../charts/index.ts';
import { ComparePanel } from '../compare/index.ts';
import { DelaysPanel } from '../delays/index.ts';
import { FlightsPanel } from '../flights/index.ts';
import { useIsMapAlone } from '../map/index.ts';
import { ProblemCount, ProblemsPanel } from '../problems/problems-panel.tsx';
import { PublishedBadge, PublishedPanel } from '../publishing/index.ts';
import { StandRulesPanel } from '../stand-rules/index.ts';
import { changeSettings, showPanel, useApp } from '../state/index.ts';
import { TimelineTools } from '../timeline/tools.tsx';
import { IconButton, type Tab, Tabs } from '../ui/index.ts';

const TABS: Tab[] = [
  { id: 'problems', label: 'Problems', badge: <ProblemCount />, content: <ProblemsPanel /> },
  { id: 'flights', label: 'Flights', content: <FlightsPanel /> },
  { id: 'standRules', label: 'Stand rules', content: <StandRulesPanel /> },
  { id: 'delays', label: 'Delays', content: <DelaysPanel /> },
  { id: 'charts', label: 'Charts', content: <ChartsPanel /> },
  { id: 'compare', label: 'Compare', content: <ComparePanel /> },
  { id: 'published', label: 'Published', badge: <PublishedBadge />, content: <PublishedPanel /> },
];

const LOWEST = 140;
const SHARE_OF_WINDOW = 0.32;
/** Pixels always left for the header, the figures and some rows. */
const KEPT_ABOVE = 240;
const KEY_STEP = 40;

function withinReach(height: number): number {
  return Math.round(Math.max(LOWEST, Math.min(height, window.innerHeight - KEPT_ABOVE)));
}

export function BottomPanel({ scenario }: { scenario: Scenario }): ReactElement {
  const isMapAlone = useIsMapAlone();
  const panel = useApp((state) => state.panel);
  const saved = useApp((state) => state.snapshot?.settings.panelHeight);
  const [dragged, setDragged] = useState<number>();
  const isOpen = TABS.some(({ id }) => id === panel);
  const height = withinReach(dragged ?? saved ?? SHARE_OF_WINDOW * window.innerHeight);

  async function save(panelHeight: number): Promise<void> {
    await changeSettings({ panelHeight });
    setDragged(undefined);
  }

  function drag(event: PointerEvent): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId)) setDragged(window.innerHeight - event.clientY);
  }

  function nudge({ key }: KeyboardEvent): void {
    const step = Number(key === 'ArrowUp') - Number(key === 'ArrowDown');
    if (step !== 0) void save(withinReach(height + step * KEY_STEP));
  }

  return (
    <section className="bottom-panel" aria-label="Details" style={{ height: isOpen ? height : undefined }}>
      {isOpen && (
        <hr
          aria-label="Panel height"
          aria-valuenow={height}
          aria-valuemax={withinReach(Infinity)}
          tabIndex={0}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={drag}
          onPointerUp={() => save(height)}
          onKeyDown={nudge}
        />
      )}
      <Tabs
        label="Details"
        tabs={TABS}
        value={panel}
        onChange={showPanel}
        actions={
          <>
            {isOpen && <IconButton icon={ChevronDown} label="Hide the panel" onClick={() => showPanel('')} />}
            {!isMapAlone && <TimelineTools scenario={scenario} />}
          </>
        }
      />
    </section>
  );
}
