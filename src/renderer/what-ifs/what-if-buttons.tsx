import { Check, GitBranch, GitCompareArrows } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DayState } from '../../domain/contract/state.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import { compareWith, runCommand, showPanel, useApp, useCommand } from '../state/index.ts';
import { Button } from '../ui/index.ts';
import { adoptWhatIf, branchDay, tryLowVisibility } from './actions.ts';
import { askToClose } from './closures.tsx';
import { askToFreeze } from './freeze.tsx';

const HOUR = 3600;

/** Branches a day; compares or adopts a what-if. It also answers the commands that what-ifs are made of. */
export function WhatIfButtons({ day }: { day: DayState }): ReactElement {
  const isCompared = useApp((state) => state.comparedWith !== null);
  const isPlanned = useApp((state) => state.isPlanned);
  useCommand('newWhatIf', () => branchDay(day.id));
  const { airport, rules } = day.scenario;
  useCommand('lowVisibility', () => tryLowVisibility(day), airport.runways.length > 0 && !isStandsOnly(rules));
  useCommand('closeResource', () => askToClose(undefined, hourInView()));
  useCommand('freezeBefore', () => askToFreeze(hourInView()), isPlanned);

  function toggleComparison(): void {
    compareWith(isCompared ? null : day.parentId);
    showPanel(isCompared ? '' : 'compare');
  }

  if (day.parentId === null) {
    return (
      <Button variant="quiet" icon={GitBranch} onClick={() => runCommand('newWhatIf')}>
        What-if
      </Button>
    );
  }
  return (
    <>
      <Button variant="quiet" icon={GitCompareArrows} aria-pressed={isCompared} onClick={toggleComparison}>
        Compare
      </Button>
      <Button variant="quiet" icon={Check} onClick={() => adoptWhatIf(day.id)}>
        Adopt
      </Button>
    </>
  );
}

function hourInView(): number {
  const { from = 0, to = 0 } = useApp.getState().window ?? {};
  return Math.round((from + to) / 2 / HOUR) * HOUR;
}
