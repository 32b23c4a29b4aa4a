import { CalendarRange, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Snapshot } from '../../domain/contract/state.ts';
import { CommandButton } from '../shell/command-button.tsx';
import { airportInView } from './navigation.ts';

export function DayStepper({ snapshot }: { snapshot: Snapshot }): ReactElement | null {
  if (!snapshot.day || (airportInView(snapshot)?.days.length ?? 0) < 2) return null;
  return (
    <div className="day-stepper">
      <CommandButton command="previousDay" icon={ChevronLeft} />
      <CommandButton command="showOverview" icon={CalendarRange} />
      <CommandButton command="nextDay" icon={ChevronRight} />
    </div>
  );
}
