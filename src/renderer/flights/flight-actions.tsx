import { SizeTable } from '../../domain/aircraft/size-table.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { copiesOf, outgrownPins, overtakenPins } from '../../domain/edits/flight-edits.ts';
import { tidyFlight } from '../../domain/model/block-times.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import { isSame } from '../../domain/model/is-same.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { nameOrCount, plural } from '../../domain/model/words.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { type RepeatedNumber, repeatedNumbers } from '../../domain/reports/repeated-numbers.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { editDay, notify, revealFlight, selectFlights, useApp } from '../state/index.ts';
import { ask } from '../ui/index.ts';
import { type BankDelay, BankDialog, DelayDialog } from './delay-dialogs.tsx';
import { FlightDialog } from './flight-dialog.tsx';
import { NO_SIZES } from './flight-fields.ts';

function shownScenario(): Scenario | undefined {
  return useApp.getState().schedule?.scenario;
}

/** Selects the flights. A single one is also brought into view on the timeline. */
function showFlights(ids: string[]): void {
  if (ids.length === 1) revealFlight(ids[0]);
  else selectFlights(ids);
}

const PAUSE_MS = 150;

/** For running down a table: the timeline jumps to the flight that the planner stops at, not to each on the way. */
export function showFlightsOnPause(ids: string[]): void {
  selectFlights(ids);
  setTimeout(() => useApp.getState().selected === ids && showFlights(ids), PAUSE_MS);
}

/** Says which flight numbers the edit just shown has given twice. */
function warnOfRepeats(before: Scenario | undefined): void {
  const [old, now] = [before, shownScenario()].map((scenario) => (scenario ? repeatedNumbers(scenario) : []));
  const count = (repeats: RepeatedNumber[]): number => repeats.flatMap(({ flights }) => flights).length;
  const fresh = now.filter(({ message }) => !old.some((other) => other.message === message));
  if (count(now) > count(old))
    notify(
      `Check the flight number: ${listSome(
        fresh.map(({ message }) => message),
        2,
      )}.`,
    );
}

export async function writeNote(flight: Flight, note: string): Promise<void> {
  const label = `${note ? 'Write a' : 'Remove the'} note on ${flightLabel(flight)}`;
  await editDay(label, [{ kind: 'updateFlight', id: flight.id, flight: tidyFlight({ ...flight, note }) }]);
}

export async function addFlights(flights: Flight[]): Promise<boolean> {
  const ids = flights.map(({ id }) => id);
  const before = shownScenario();
  const saving = editDay(`Add ${nameOrCount('flight', ids)}`, [{ kind: 'addFlights', flights }]);
  warnOfRepeats(before);
  selectFlights(ids);
  return saving;
}

export async function duplicateFlights(ids: readonly string[]): Promise<void> {
  const scenario = shownScenario();
  const originals = scenario?.day.flights.filter(({ id }) => ids.includes(id)) ?? [];
  if (scenario && originals.length > 0) await addFlights(copiesOf(scenario, originals));
}

/** Edits these flights as one undo step. A pinned time that a flight can no longer make moves, and an outgrown pin goes. */
export async function editFlights(label: string, ids: readonly string[], edits: Edit[]): Promise<void> {
  const before = shownScenario();
  if (!before) return;
  const after = applyEdits(before, edits);
  const [pins, unpinning] = [overtakenPins(after, ids), outgrownPins(after, ids)];
  const moving: Edit[] = pins.length > 0 ? [{ kind: 'pin', pins }] : [];
  const saving = editDay(label, [...edits, ...moving, ...unpinning]);
  warnOfRepeats(before);
  if (!(await saving)) return;
  if (pins.length > 0) notify(`${plural(pins.length, 'pinned time')} could no longer be made, and moved too.`);
  if (unpinning.length > 0) notify('A pin was removed, since its place does not take the new size.');
  warnOfUnknownTypes(before, edits);
}

function warnOfUnknownTypes({ airport, day }: Scenario, edits: readonly Edit[]): void {
  const old = new Map(day.flights.map((flight) => [flight.id, flight]));
  const sizes = new SizeTable(airport);
  const unknown = edits
    .filter((edit) => edit.kind === 'updateFlight')
    .find(
      ({ id, flight: { aircraftType: type, size } }) =>
        type && type !== old.get(id)?.aircraftType && size === old.get(id)?.size && !sizes.ofType(type),
    );
  if (!unknown) return;
  const { aircraftType, size } = unknown.flight;
  notify(
    `Apron does not know the type ${aircraftType}, so ${flightLabel(unknown.flight)} is still ${size}. List it under the layout's aircraft sizes.`,
  );
}

const VERBS = { cancelFlights: 'Cancel', reinstateFlights: 'Reinstate', removeFlights: 'Delete' };

export async function changeFlights(kind: keyof typeof VERBS, ids: readonly string[]): Promise<void> {
  if (ids.length > 0) await editDay(`${VERBS[kind]} ${nameOrCount('flight', ids)}`, [{ kind, ids: [...ids] }]);
}

async function delayFlights(ids: readonly string[], seconds: number): Promise<void> {
  const label = `${seconds < 0 ? 'Bring forward' : 'Delay'} ${nameOrCount('flight', ids)} by ${formatDuration(Math.abs(seconds))}`;
  if (seconds !== 0) await editFlights(label, ids, [{ kind: 'delayFlights', ids: [...ids], seconds }]);
}

export async function askToDelay(ids: readonly string[]): Promise<void> {
  const seconds = await ask<number | undefined>((answer) => <DelayDialog ids={ids} answer={answer} />);
  if (seconds !== undefined) await delayFlights(ids, seconds);
}

export async function askToDelayBank(): Promise<void> {
  const scenario = shownScenario();
  if (!scenario) return;
  const delay = await ask<BankDelay | undefined>((answer) => <BankDialog scenario={scenario} answer={answer} />);
  if (delay) await delayFlights(delay.ids, delay.seconds);
}

export async function askToEditFlight(id: string): Promise<void> {
  const original = shownScenario()?.day.flights.find((flight) => flight.id === id);
  const flight = original && (await askForFlight(original));
  if (!flight || isSame(flight, original)) return;
  const saving = editFlights(`Edit flight ${flight.id}`, [flight.id], [{ kind: 'updateFlight', id, flight }]);
  selectFlights([flight.id]);
  await saving;
}

export async function askToAddFlight(): Promise<void> {
  const flight = await askForFlight();
  if (flight) await addFlights([flight]);
}

async function askForFlight(original?: Flight): Promise<Flight | undefined> {
  const scenario = shownScenario();
  if (scenario?.airport.sizes.length === 0) notify(NO_SIZES);
  else if (scenario) return ask((answer) => <FlightDialog scenario={scenario} original={original} answer={answer} />);
  return undefined;
}
