import type { DayState } from '../../domain/contract/state.ts';
import { call, notify, solveIfOutdated } from '../state/index.ts';
import { askForName, askToConfirm } from '../ui/index.ts';

export async function branchDay(dayId: number): Promise<void> {
  const name = await askForName({
    title: 'New what-if',
    message: 'A copy of this day with its own layout, rules, pins and plan. The day itself stays as it is.',
    action: 'Create',
  });
  if (name !== undefined && (await call('createWhatIf', { dayId, name }))) solveIfOutdated();
}

export async function adoptWhatIf(dayId: number): Promise<void> {
  const whatIf = await call('readDay', { dayId });
  if (!whatIf || !(await agreesToLayout(whatIf)) || !(await call('adoptWhatIf', { dayId }))) return;
  notify(`“${whatIf.scenario.name}” is now the day's plan. Undo takes that back.`);
  solveIfOutdated();
}

/** A day shares its airport's layout, so adopting another layout reaches the airport's other days. */
async function agreesToLayout({ airportId, parentId, scenario: { airport } }: DayState): Promise<boolean> {
  const day = parentId === null ? undefined : await call('readDay', { dayId: parentId });
  if (!day || JSON.stringify(day.scenario.airport) === JSON.stringify(airport)) return true;
  const impact = await call('layoutImpact', { airportId, change: { airport } });
  return (
    impact !== undefined &&
    askToConfirm({
      title: 'Adopt its layout too?',
      message: `This what-if has its own layout. Adopting it changes ${day.scenario.airport.name} for all its days.`,
      details: impact.consequences,
      action: 'Adopt',
    })
  );
}
