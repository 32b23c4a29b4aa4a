import { create } from 'zustand';
import type { AirportEntry, DayEntry, Snapshot } from '../../domain/contract/state.ts';
import { call, inTurn, openDayOf, solveIfOutdated, useApp, useCommand, viewOf } from '../state/index.ts';

export type AirportTab = 'days' | 'closures' | 'layout';

/** By airport, the tab that the planner last chose. */
export const useAirportTabs = create<Record<number, AirportTab>>(() => ({}));

export function airportInView({ day, airport, airports }: Snapshot): AirportEntry | undefined {
  return airports.find(({ id }) => id === (day?.airportId ?? airport?.id));
}

/** The nearest day on a later date, or an earlier. Of several on one date, the first is the one that others agree with. */
function dayBeside(snapshot: Snapshot | null, direction: 1 | -1): DayEntry | undefined {
  const date = snapshot?.day?.scenario.day.date;
  if (!snapshot || date === undefined) return undefined;
  const days = airportInView(snapshot)?.days ?? [];
  const nearest = direction > 0 ? days.find((day) => day.date > date) : days.findLast((day) => day.date < date);
  return days.find((day) => day.date === nearest?.date);
}

/** The hours and rows in view stay in view, so that days can be flicked through and compared by eye. */
async function step(direction: 1 | -1): Promise<void> {
  await inTurn(async () => {
    const state = useApp.getState();
    const next = openDayOf(state) && dayBeside(state.snapshot, direction);
    if (!next) return;
    await call('saveView', { dayId: next.id, view: { ...viewOf(state), selected: [], comparedWith: undefined } });
    await call('openDay', { dayId: next.id });
  });
  solveIfOutdated();
}

export async function openDay(dayId: number): Promise<void> {
  await call('openDay', { dayId });
  solveIfOutdated();
}

export async function showAirport(airportId: number, tab: AirportTab): Promise<void> {
  useAirportTabs.setState({ [airportId]: tab });
  await call('openAirport', { airportId });
}

export function useDayCommands(snapshot: Snapshot): void {
  const { id: airportId = 0, days = [] } = airportInView(snapshot) ?? {};
  useCommand('previousDay', () => step(-1), dayBeside(snapshot, -1) !== undefined);
  useCommand('nextDay', () => step(1), dayBeside(snapshot, 1) !== undefined);
  useCommand('showOverview', () => showAirport(airportId, 'days'), days.length > 0);
  useCommand('editClosures', () => showAirport(airportId, 'closures'), airportId !== 0);
  useCommand(
    'planDays',
    () => showAirport(airportId, 'days').then(() => call('planDays', { airportId })),
    days.length > 0,
  );
}
