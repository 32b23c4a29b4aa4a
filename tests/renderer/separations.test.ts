import { expect, test } from 'vitest';
import { withBlockTimes } from '../../src/domain/model/block-times.ts';
import { separationTable } from '../../src/domain/rules/sharing.ts';
import { seriousViolations } from '../support/accessibility.ts';
import { choose, openDesk } from '../support/desk.ts';
import { cellOf, typeInto } from '../support/editing.ts';
import { at, quietMorning } from '../support/morning.ts';

test('a preset fills the table, and follows the wake category that the planner chooses', async () => {
  const app = await openDesk({ scenario: quietMorning(), settings: { autoSolve: false } });
  const { page } = app;
  const dayId = (await app.settled()).day.id;
  const airport = async () => (await app.call('readDay', { dayId })).scenario.airport;
  const gap = async (lead, trail) => separationTable(await airport())('landing', lead, 'landing', trail);
  await page.getByRole('navigation', { name: 'Library' }).getByTitle('Example').click();
  await page.getByRole('tab', { name: 'Separations' }).click();
  await page.getByRole('button', { name: 'ICAO', pressed: true }).waitFor();
  expect(await cellOf(page, 'regional landing', 'wake').textContent()).toBe('lower medium (guessed)');

  await page.getByRole('button', { name: 'RECAT-EU' }).click();
  await expect.poll(() => gap('wide', 'narrow')).toBe(100);
  await typeInto(page, 'regional landing', 'wake', 'light\n');
  await expect.poll(() => gap('wide', 'regional')).toBe(210);
  expect((await airport()).sizes[0].wake).toBe('light');
  expect(await seriousViolations(page)).toEqual([]);

  await typeInto(page, 'wide landing', 'then:narrow landing', '3\n');
  await page.getByText("These are the airport's own values").waitFor();
});

test('low visibility is a what-if in one step, and one undo takes it back', async () => {
  const scenario = quietMorning();
  // Two landings 80 s apart: just enough in clear weather.
  scenario.day.flights = [0, 80].map((after) =>
    withBlockTimes(scenario.airport, { id: `XY${after}`, size: 'narrow' }, { inBlock: at(8) + after }),
  );
  const app = await openDesk({ scenario });
  const { day } = await app.settled();
  expect(day.plan.objective).toBe(0);

  await choose(app.page, 'Plan', 'What if visibility is low');
  const fog = await app.settled((snapshot) => snapshot.day.parentId === day.id && snapshot.day.planIsCurrent);
  expect(fog.day.scenario.name).toBe('Low visibility');
  const [first, second] = fog.day.plan.assignments.filter(({ task }) => task === 'landing');
  expect(Math.abs(second.start - first.start)).toBe(120);
  expect((await app.call('readDay', { dayId: day.id })).scenario).toEqual(day.scenario);

  await app.page.keyboard.press('ControlOrMeta+z');
  const undone = await app.settled((snapshot) => snapshot.day?.id === day.id);
  expect(undone.airports[0].days[0].whatIfs).toEqual([]);
});
