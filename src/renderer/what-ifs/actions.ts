import type { DayState } from '../../domain/contract/state.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { lowerVisibility } from '../../domain/edits/separation-edits.ts';
import { LOW_VISIBILITY } from '../../domain/model/separation-presets.ts';
import { call, inTurn, notify, solveIfOutdated } from '../state/index.ts';
import { askForName, askToConfirm } from '../ui/index.ts';

export async function branchDay(dayId: number): Promise<void> {
  const name = await askForName({
    title: 'New what-if',
    message: 'A copy of this day with its own layout, rules, pins and plan. The day itself stays as it is.',
    action: 'Create',
  });
  if (name !== undefined && (await call('createWhatIf', { dayId, name }))) solveIfOutdated();
}

/** Branches the day into fog, and solves it. */
export async function tryLowVisibility({ id, scenario }: DayState): Promise<void> {
  const change = lowerVisibility(scenario.airport);
  if (!change) return notify('The separations here are already as long as in low visibility.');
  const edits: Edit[] = [{ kind: 'setLayout', ...change }];
  if (await inTurn(() => call('createWhatIf', { dayId: id, name: LOW_VISIBILITY.name, edits }))) solveIfOutdated();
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
