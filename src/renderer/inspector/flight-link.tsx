import type { ReactElement } from 'react';
import type { Task } from '../../domain/model/tasks.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { reveal, useApp } from '../state/index.ts';
import { Button } from '../ui/index.ts';

export function FlightLink({ flight, task = 'gate' }: { flight: string; task?: Task }): ReactElement {
  const known = useApp(({ schedule }) => schedule?.byFlight.get(flight)?.[0]?.flight);
  return (
    <Button variant="link" className="flight-link" onClick={() => reveal({ flight, task })}>
      {known ? flightLabel(known) : flight}
    </Button>
  );
}
