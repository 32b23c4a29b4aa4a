import { ChevronDown, Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Settings } from '../../domain/contract/state.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import {
  changeSettings,
  isSolving,
  runCommand,
  solve,
  solveIfOutdated,
  stopSolve,
  useApp,
  useCommand,
} from '../state/index.ts';
import { Button, Menu } from '../ui/index.ts';
import { commandItem } from './command-items.ts';

const TIME_LIMITS = [3, 10, 30, 60, 300];

export function SolveButton({ settings: { autoSolve, timeLimit } }: { settings: Settings }): ReactElement {
  const isRunning = useApp(isSolving);
  const hasFlights = useApp(({ schedule }) => (schedule?.byFlight.size ?? 0) > 0);
  useCommand('solve', () => solve('full'), hasFlights);
  useCommand('solveFresh', () => solve('fresh'), hasFlights);
  useCommand('stopSolve', stopSolve, isRunning);

  return (
    <div className="solve-button">
      <Button
        variant="primary"
        icon={isRunning ? Square : Play}
        disabled={!hasFlights}
        onClick={() => runCommand(isRunning ? 'stopSolve' : 'solve')}
      >
        {isRunning ? 'Stop' : 'Solve'}
      </Button>
      <Menu
        align="end"
        items={() => [
          commandItem('solveFresh'),
          'separator',
          {
            label: 'Re-solve after each edit',
            checked: autoSolve,
            onSelect: () => changeSettings({ autoSolve: !autoSolve }).then(solveIfOutdated),
          },
          'separator',
          ...TIME_LIMITS.map((seconds) => ({
            label: `Solve for up to ${formatDuration(seconds)}`,
            checked: seconds === timeLimit,
            onSelect: () => changeSettings({ timeLimit: seconds }),
          })),
        ]}
      >
        <Button variant="primary" icon={ChevronDown} className="icon-only" aria-label="Solver settings" />
      </Menu>
    </div>
  );
}
