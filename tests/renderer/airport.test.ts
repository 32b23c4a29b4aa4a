import { afterEach, beforeEach, expect, test } from 'vitest';
import { RULE_PRESETS } from '../../src/domain/model/presets.ts';
import { seriousViolations } from '../support/accessibility.ts';
import { type App, startApp } from '../support/app.ts';
import { cellOf, openDialog, rowNames, typeInto, typeKeys } from '../support/editing.ts';
import { quietMorning } from '../support/morning.ts';

let app: App;
let dayId: number;

beforeEach(async () => {
  const scenario = { ...quietMorning(), pins: [{ flight: 'XY10', task: 'gate', resource: 'A1' } as const] };
  app = await startApp({ scenario, settings: { autoSolve: false } });
  dayId = (await app.settled()).day.id;
});

afterEach(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

const day = () => app.call('readDay', { dayId });
const airport = async () => (await day()).scenario.airport;
const showTab = (name: string) => app.page.getByRole('tab', { name }).click();
const openAirport = () => app.page.getByRole('navigation', { name: 'Library' }).getByTitle('Example').click();

test("renaming a gate and a size carries through to the day's pins, plan and flights", async () => {
  const { page } = app;
  const hostile = `<img src=x onerror=alert(1)>'; DROP TABLE`;
  await openAirport();
  await typeInto(page, 'A1', 'id', `${hostile}\n`);
  await showTab('Aircraft sizes');
  await typeInto(page, 'narrow', 'id', '__proto__\n{End}a320, b738\n');
  await expect.poll(async () => (await airport()).sizes[1]).toMatchObject({ id: '__proto__', types: ['A320', 'B738'] });
  expect(await seriousViolations(page)).toEqual([]);

  const { scenario, plan } = await day();
  expect(scenario.pins).toEqual([{ flight: 'XY10', task: 'gate', resource: hostile }]);
  expect(scenario.day.flights[0].size).toBe('__proto__');
  expect(plan.assignments).toContainEqual(expect.objectContaining({ flight: 'XY10', resource: hostile }));
  await showTab('Gates');
  expect(await cellOf(page, hostile, 'size:__proto__').getByRole('checkbox').isChecked()).toBe(true);
  expect(await page.locator('img').count()).toBe(0);
});

test('every property of gates, runways and separations is set from the keyboard, and the plan is marked outdated', async () => {
  const { page } = app;
  await openAirport();
  await page.getByRole('grid', { name: 'Gates' }).focus();
  await typeKeys(page, `${'{ArrowRight}'.repeat(4)} {ArrowRight}2\t15\tpier A, Schengen\n{ArrowRight}\n`);
  const blocks = page.getByRole('dialog', { name: 'Neighbours that A1 blocks' });
  await blocks.waitFor();
  await typeKeys(page, '\n');
  await blocks.getByRole('group', { name: 'Blocked by' }).getByLabel('regional').press('Space');
  expect(await seriousViolations(page)).toEqual([]);
  await typeKeys(page, '\n');
  await expect
    .poll(async () => (await airport()).gates[0])
    .toEqual({
      id: 'A1',
      capacity: 2,
      cost: 900,
      remote: false,
      offers: ['pier A', 'Schengen'],
      blocks: [{ gate: 'A2', when: ['narrow', 'wide'] }],
    });
  await page.getByText('1 plan outdated').waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await showTab('Runways');
  await openDialog(page, 'Add runways…', 'Add runways');
  await typeKeys(page, '04-22\n');
  await typeInto(page, '04-22', 'only', 't\n');
  await showTab('Separations');
  await typeInto(page, 'narrow takeoff', 'then:wide landing', '75 s\n');
  await expect
    .poll(async () => (await airport()).separations)
    .toContainEqual({ lead: 'takeoff', leadSize: 'narrow', trail: 'landing', trailSize: 'wide', seconds: 75 });
  expect((await airport()).runways).toEqual([{ id: '09/27' }, { id: '04-22', only: 'takeoff' }]);
  expect(await seriousViolations(page)).toEqual([]);
});

test('removing something in use says what depends on it, and can be undone', async () => {
  const { page } = app;
  await openAirport();
  await typeInto(page, 'A1', 'id', '{Delete}');
  const question = page.getByRole('dialog', { name: 'Remove gate A1?' });
  expect(await question.textContent()).toMatch(/XY10.*must move from gate A1.*1 pin will be removed/);
  await question.getByRole('button', { name: 'Remove' }).click();
  await expect.poll(async () => (await day()).scenario.pins).toEqual([]);
  await typeKeys(page, '{ControlOrMeta+z}');
  await expect.poll(() => rowNames(page, 'Gates')).toContain('A1');

  await showTab('Aircraft sizes');
  await typeInto(page, 'wide', 'id', '{Delete}');
  expect(await page.getByRole('dialog', { name: 'Cannot remove size wide' }).textContent()).toContain('ZZ7');
  expect((await airport()).sizes).toHaveLength(3);
});

test("a what-if's layout and rules are its own", async () => {
  const { page } = app;
  const before = await day();
  const whatIf = (await app.call('createWhatIf', { dayId, name: 'New pier' })).day;
  const changed = async () => (await app.call('readDay', { dayId: whatIf.id })).scenario;
  await page.getByRole('navigation', { name: 'Library' }).getByTitle('New pier').waitFor();

  const layout = await openDialog(page, 'Layout', 'Layout');
  const adding = await openDialog(page, 'Add gates…', 'Add gates');
  await typeKeys(page, 'A8-A10\n');
  expect(await adding.getByRole('alert').textContent()).toBe('The airport already has A8');
  await typeKeys(page, '{ControlOrMeta+a}C1-C24\n');
  await expect.poll(async () => (await changed()).airport.gates).toHaveLength(9 + 24);
  await typeInto(page, 'C1', 'id', 'oops{Escape}');
  expect(await seriousViolations(page)).toEqual([]);
  await layout.getByRole('button', { name: 'Done' }).click();

  const rules = await openDialog(page, 'Rules', 'Rules');
  await rules.getByLabel('Preset').selectOption({ label: 'Classic' });
  await rules.getByLabel('Gate buffer').fill('7.5');
  await rules.getByLabel('Circling limit').fill('');
  expect(await seriousViolations(page)).toEqual([]);
  await typeKeys(page, '\n');
  await expect
    .poll(async () => (await changed()).rules)
    .toEqual({ ...RULE_PRESETS[1].rules, gateBuffer: 450, circlingLimit: null });
  expect((await day()).scenario).toEqual(before.scenario);
});
