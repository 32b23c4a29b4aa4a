import { useEffect } from 'react';
import { isSolving, openDayOf, tryCall, useApp, useCommand } from '../state/index.ts';
import { hardenForFree, learnDelays, loadActuals } from './actions.ts';
import { askToPayForMore } from './cost-curve.tsx';
import { NOTHING_KNOWN, PANEL, useDelayState } from './delay-state.ts';

/** A run of drags is simulated once, after the last. */
const SIMULATE_AFTER_MS = 300;

/** Keeps the open day's delays, forecast and actual times read, and answers the commands about them. */
export function useDelays(): void {
  const dayId = useApp((state) => openDayOf(state)?.id);
  const airportId = useApp((state) => openDayOf(state)?.airportId);
  const plan = useApp((state) => (state.isPlanned && !isSolving(state) ? openDayOf(state)?.plan : undefined));
  const compared = useApp((state) => state.compared?.day);
  const withFixes = useApp((state) => state.panel === PANEL);
  const delays = useDelayState((state) => state.delays);
  const isIdle = useDelayState((state) => state.work === null);

  useCommand('harden', hardenForFree, isIdle && Boolean(plan));
  useCommand('hardenMore', () => dayId !== undefined && askToPayForMore(dayId), isIdle && Boolean(plan));
  useCommand('learnDelays', learnDelays, isIdle);
  useCommand('lookBack', loadActuals, isIdle);

  useEffect(() => {
    useDelayState.setState({ ...NOTHING_KNOWN, work: useDelayState.getState().work });
    if (dayId === undefined || airportId === undefined) return;
    return latestOnly(0, async () => {
      const [learnt, actuals] = await Promise.all([
        tryCall('readDelays', { airportId }),
        tryCall('readActuals', { dayId }),
      ]);
      return () =>
        useDelayState.setState({ delays: learnt.ok ? learnt.value : null, actuals: actuals.ok ? actuals.value : null });
    });
  }, [dayId, airportId]);

  useEffect(() => useDelayState.setState({ isStale: true }), [plan, delays]);

  useEffect(() => {
    const { isStale, report } = useDelayState.getState();
    if (dayId === undefined || !plan || (!isStale && report && !withFixes)) return;
    return latestOnly(SIMULATE_AFTER_MS, async () => {
      const reply = await tryCall('stressDay', { dayId, withFixes });
      return () =>
        useDelayState.setState({
          report: reply.ok ? reply.value : null,
          failure: reply.ok ? null : reply.message,
          isStale: false,
        });
    });
  }, [dayId, plan, delays, withFixes]);

  useEffect(() => {
    useDelayState.setState({ compared: null });
    if (!compared) return;
    return latestOnly(0, async () => {
      const reply = await tryCall('stressDay', { dayId: compared.id, withFixes: false });
      return () => useDelayState.setState({ compared: reply.ok ? reply.value : null });
    });
  }, [compared, delays]);
}

/** For an effect: asks after a wait, and shows the answer unless the effect has been cleaned up by then. */
function latestOnly(waitMs: number, ask: () => Promise<() => void>): () => void {
  let isWanted = true;
  const timer = setTimeout(async () => {
    const show = await ask();
    if (isWanted) show();
  }, waitMs);
  return () => {
    isWanted = false;
    clearTimeout(timer);
  };
}
