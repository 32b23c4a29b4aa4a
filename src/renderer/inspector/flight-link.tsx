import type { ReactElement } from 'react';
import type { Task } from '../../domain/model/tasks.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { reveal, revealFlight, useApp } from '../state/index.ts';
import { Button } from '../ui/index.ts';

export function FlightLink({ flight, task }: { flight: string; task?: Task }): ReactElement {
  const known = useApp(({ schedule }) => schedule?.byFlight.get(flight)?.[0]?.flight);
  return (
    <Button
      variant="link"
      className="flight-link"
      onClick={() => (task ? reveal({ flight, task }) : revealFlight(flight))}
    >
      {known ? flightLabel(known) : flight}
    </Button>
  );
}
