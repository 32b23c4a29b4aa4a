import type { IncomingFile } from '../../domain/contract/library-calls.ts';
import { describeSource, formatExpected } from '../../domain/delays/wording.ts';
import { plural } from '../../domain/model/words.ts';
import { call, inTurn, notify, openDayOf, readIncomingFile, showPanel, useApp } from '../state/index.ts';
import { askToConfirm } from '../ui/index.ts';
import { type DelayState, PANEL, useDelayState } from './delay-state.ts';

type Day = NonNullable<ReturnType<typeof openDayOf>>;

/** Shows what is under way. Its result counts only if the same day is still open. */
async function onOpenDay(work: string, run: (day: Day) => Promise<Partial<DelayState> | undefined>): Promise<void> {
  const day = openDayOf(useApp.getState());
  if (!day) return;
  useDelayState.setState({ work });
  const changes = await run(day).finally(() => useDelayState.setState({ work: null }));
  if (changes && openDayOf(useApp.getState())?.id === day.id) useDelayState.setState(changes);
}

function chooseFiles(use: (files: IncomingFile[]) => Promise<void>): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () =>
    Promise.all([...(input.files ?? [])].map(readIncomingFile)).then(use, (error: Error) =>
      notify(error.message, 'error'),
    );
  input.click();
}

export function learnDelays(): void {
  chooseFiles((files) =>
    onOpenDay('Learning from the history…', async ({ airportId }) => {
      showPanel(PANEL);
      const delays = await call('learnDelays', { airportId, files });
      if (delays) notify(`Learnt from ${describeSource(delays)}.`);
      return delays && { delays };
    }),
  );
}

export async function forgetDelays(): Promise<void> {
  const message = 'The default applies again, on all its days. Undo does not bring back what was learnt.';
  if (!(await askToConfirm({ title: "Forget this airport's delays?", message, action: 'Forget', danger: true })))
    return;
  await onOpenDay('Forgetting…', async ({ airportId }) =>
    (await call('forgetDelays', { airportId })) === null ? { delays: null } : undefined,
  );
}

export function loadActuals(): void {
  chooseFiles((files) =>
    onOpenDay('Reading the actual times…', async ({ id }) => {
      showPanel(PANEL);
      const actuals = await call('loadActuals', { dayId: id, files });
      return actuals && { actuals, isLookingBack: true };
    }),
  );
}

export function forgetActuals(): Promise<void> {
  return onOpenDay('Forgetting…', async ({ id }) =>
    (await call('forgetActuals', { dayId: id })) === null ? { actuals: null, isLookingBack: false } : undefined,
  );
}

/** Takes a point of the curve that has been tried. The timeline marks what moved, as after a solve. */
export async function adoptHardening(dayId: number, step: number): Promise<boolean> {
  const { schedule } = useApp.getState();
  const isAdopted = (await inTurn(() => call('adoptHardening', { dayId, step }))) !== undefined;
  if (isAdopted && schedule && openDayOf(useApp.getState())?.id === dayId)
    useApp.setState({ before: { schedule, labels: ['Harden'], isSettled: true } });
  return isAdopted;
}

export function hardenForFree(): Promise<void> {
  return onOpenDay('Hardening…', async ({ id, baselineVersion }) => {
    const option = await call('tryHardening', { dayId: id, step: 0 });
    if (option?.changed === 0) {
      const kept = baselineVersion === undefined ? '' : ' Flights that are as published stay as they are.';
      notify(`No plan of this cost with fewer expected conflicts was found.${kept}`);
    } else if (option && (await adoptHardening(id, 0))) {
      const [before, after] = [option.before, option.after].map(({ expectedConflicts }) =>
        formatExpected(expectedConflicts),
      );
      notify(
        `Hardened at no extra cost: ${plural(option.changed, 'flight')} changed, and expected conflicts fall from ${before} to ${after}.`,
      );
    }
    return undefined;
  });
}
