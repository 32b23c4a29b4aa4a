import { PlaneLanding } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CommandName } from '../../domain/contract/commands.ts';
import { Button, EmptyState } from '../ui/index.ts';
import { commandItem } from './command-items.ts';

const WAYS_IN: CommandName[] = ['importSchedule', 'importMap', 'newAirport', 'openScenario', 'openSample'];

export function Welcome({ isLibraryEmpty }: { isLibraryEmpty: boolean }): ReactElement {
  const actions = WAYS_IN.map(commandItem).map(({ label, onSelect }, index) => (
    <Button key={label} variant={index === 0 ? 'primary' : undefined} onClick={onSelect}>
      {label}
    </Button>
  ));
  return (
    <EmptyState icon={PlaneLanding} title={isLibraryEmpty ? 'Plan your first day' : 'No day is open'} actions={actions}>
      {isLibraryEmpty ? 'Drop' : 'Choose a day in the library, or drop'} a schedule here as CSV, Excel or SSIM. You can
      also make your airport from a map, lay one out and type its flights in, or look round a sample.
    </EmptyState>
  );
}
