import type { Snapshot } from '../../domain/contract/state.ts';
import { call, notify, readIncomingFile, runCommand, saveFile, solveIfOutdated, useCommand } from '../state/index.ts';
import { askForDay } from './new-day.tsx';
import { askForSample } from './samples.tsx';

export function useLibraryCommands({ day, airport, airports }: Snapshot): void {
  const airportId = day?.airportId ?? airport?.id ?? airports[0]?.id;
  useCommand('newDay', () => (airportId === undefined ? runCommand('newAirport') : askForDay(airportId)));
  useCommand('openSample', askForSample);
  useCommand('openScenario', chooseScenario);
  useCommand('saveScenario', () => day && saveScenario(day.id), day !== null);
}

function chooseScenario(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,application/json' });
  input.onchange = () => input.files?.[0] && openScenario(input.files[0]);
  input.click();
}

export async function openScenario(chosen: File): Promise<void> {
  const file = await readIncomingFile(chosen).catch((error: Error) => notify(error.message, 'error'));
  if (file && (await call('openScenarioFile', { file }))) solveIfOutdated();
}

async function saveScenario(dayId: number): Promise<void> {
  const file = await call('scenarioFile', { dayId });
  if (file && (await saveFile(file))) notify('The scenario is saved.');
}
