import type { ReactElement } from 'react';
import type { Task } from '../../domain/model/tasks.ts';
import { reveal } from '../state/index.ts';
import { Button } from '../ui/index.ts';

export function FlightLink({ flight, task = 'gate' }: { flight: string; task?: Task }): ReactElement {
  return (
    <Button variant="link" className="flight-link" onClick={() => reveal({ flight, task })}>
      {flight}
    </Button>
  );
}
