import { useApp, useCommand } from '../state/index.ts';
import { askToDelayBank } from './flight-actions.tsx';

/** Answers the commands about flights. */
export function FlightDialogs(): null {
  const hasFlights = useApp(({ schedule }) => (schedule?.byFlight.size ?? 0) > 0);
  useCommand('delayBank', askToDelayBank, hasFlights);
  return null;
}
