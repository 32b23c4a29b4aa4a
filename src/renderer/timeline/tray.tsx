import './tray.css';
import { GripVertical } from 'lucide-react';
import { type PointerEvent, type ReactElement, useMemo } from 'react';
import type { Use } from '../../domain/plan/schedule.ts';
import { waitingUse } from '../../domain/plan/waiting.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { whyNoStandIn } from '../../domain/reports/stand-reasons.ts';
import { openDayOf, reveal, useApp } from '../state/index.ts';
import { Badge } from '../ui/index.ts';
import type { Board } from './board.ts';
import { dragging } from './gestures.ts';
import { followPress } from './press.ts';

/** The flight table lists any more. */
const MOST_SHOWN = 100;

/** The flights without a stand. It stays in view while the rows scroll, so that any stand is one drag away. */
export function Tray({ board }: { board: Board }): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const selected = useApp((state) => state.selected);
  const hasPlan = useApp((state) => (state.streamed ?? openDayOf(state)?.plan ?? null) !== null);
  const waiting = useMemo(() => {
    if (!schedule?.withoutStand.length || !hasPlan) return [];
    const whyNoStand = whyNoStandIn(schedule);
    return schedule.withoutStand
      .map((flight) => waitingUse(schedule.scenario, flight))
      .sort((a, b) => a.start - b.start)
      .slice(0, MOST_SHOWN)
      .map((use) => ({ use, reason: whyNoStand(use.flight).text }));
  }, [schedule, hasPlan]);
  if (!schedule || waiting.length === 0) return null;
  const { clock, withoutStand } = schedule;

  function press(event: PointerEvent<HTMLElement>, use: Use): void {
    if (event.button !== 0 || board.isPressed) return;
    function drag(): ReturnType<typeof dragging> {
      board.revealHours(use);
      return dragging(board, use);
    }
    // The button's own click selects the flight, as Enter does.
    void followPress(board, event.nativeEvent, { element: event.currentTarget, drag, click() {} });
  }

  return (
    <section className="tray" aria-label="Flights without a stand">
      <h2>
        No stand <Badge tone="warning">{withoutStand.length}</Badge>
      </h2>
      <ul>
        {waiting.map(({ use, reason }) => (
          <li key={use.flight.id}>
            <button
              type="button"
              title={reason}
              aria-pressed={selected.includes(use.flight.id)}
              onPointerDown={(event) => press(event, use)}
              onClick={() => reveal({ flight: use.flight.id, task: 'gate' })}
            >
              <GripVertical aria-hidden />
              <strong className="truncate">{flightLabel(use.flight)}</strong>
              <span>
                {clock.format(use.start)} to {clock.format(use.end)}
              </span>
              <span className="truncate muted">{reason}</span>
            </button>
          </li>
        ))}
        {withoutStand.length > MOST_SHOWN && (
          <li className="muted">and {withoutStand.length - MOST_SHOWN} more, in the flight table</li>
        )}
      </ul>
    </section>
  );
}
