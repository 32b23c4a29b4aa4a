import { type ReactElement, useEffect } from 'react';
import type { StressReport } from '../../domain/contract/robustness.ts';
import { taskKey } from '../../domain/model/tasks.ts';
import { refOf } from '../../domain/plan/moves.ts';
import type { Use } from '../../domain/plan/schedule.ts';
import { useApp } from '../state/index.ts';
import type { Board } from '../timeline/board.ts';
import { overlapsView, xOf } from '../timeline/camera.ts';
import type { Drawing } from '../timeline/paint-layer.ts';
import type { Bar } from '../timeline/picture.ts';
import { type RealDay, realDayOf, useDelayState } from './delay-state.ts';

/** The timeline marks a handover from the first chance, and more boldly from the second. The panel lists milder ones too. */
const MARKED = { from: 0.2, boldFrom: 1 / 3 };

/** Paints fragile handovers on the timeline or, when looking back, the real times. */
export function DelayMarks({ board }: { board: Board }): null {
  const report = useDelayState((state) => (state.isStale ? null : state.report));
  const actuals = useDelayState((state) => (state.isLookingBack ? state.actuals : null));
  useEffect(() => {
    if (!actuals && !report) return;
    const chances = report && chancesOf(report);
    board.decorate((drawing) => {
      const bars = drawing.picture.rows.flatMap((row) =>
        row.group.kind === 'gates' && overlapsView(drawing.camera, row) ? row.bars : [],
      );
      if (actuals) paintRealDay(drawing, bars, realDayOf(drawing.picture.schedule, actuals));
      else if (chances) paintHandovers(drawing, bars, chances);
    });
    return () => board.decorate(undefined);
  }, [board, report, actuals]);
  return null;
}

/** By the key of the part that comes, its worst chance. */
function chancesOf({ handovers }: StressReport): Map<string, number> {
  return new Map(
    handovers
      .filter(({ chance }) => chance >= MARKED.from)
      .toReversed()
      .map(({ coming, chance }) => [taskKey(coming), chance]),
  );
}

/** A diamond just before the aircraft that comes: hollow, or filled where it is worse. */
function paintHandovers({ pen, camera, inks }: Drawing, bars: Bar[], chances: Map<string, number>): void {
  pen.lineWidth = 1.25;
  for (const { key, use, top, height } of bars) {
    const chance = chances.get(key);
    if (chance === undefined || use.start < camera.from || use.start > camera.to) continue;
    const [x, y, radius] = [Math.round(xOf(camera, use.start)) - 3, top + height / 2, 3.5];
    const isBold = chance >= MARKED.boldFrom;
    pen.beginPath();
    for (const [across, down] of [
      [-1, 0],
      [0, -1],
      [1, 0],
      [0, 1],
    ])
      pen.lineTo(x + radius * across, y + 1.25 * radius * down);
    pen.closePath();
    pen.fillStyle = inks[isBold ? '--danger' : '--surface'];
    pen.strokeStyle = inks[isBold ? '--danger' : '--warning'];
    pen.fill();
    pen.stroke();
  }
}

/** A line along each bar's foot from its real in-block to its off-block, and a box where two aircraft met. */
function paintRealDay({ pen, camera, inks }: Drawing, bars: Bar[], { parts, conflicts }: RealDay): void {
  const barOf = new Map(bars.map((bar) => [bar.use, bar]));
  const across = (start: number, end: number): [number, number] => {
    const left = Math.round(xOf(camera, start));
    return [left, Math.max(2, Math.round(xOf(camera, end)) - left)];
  };
  pen.fillStyle = inks['--text'];
  for (const { use, start, end } of parts) {
    const bar = barOf.get(use);
    if (!bar || end < camera.from || start > camera.to) continue;
    const [left, width] = across(start, end);
    const foot = bar.top + bar.height;
    pen.fillRect(left, foot - 2, width, 2);
    for (const x of [left, left + width - 1]) pen.fillRect(x, foot - 5, 1, 5);
  }
  Object.assign(pen, { fillStyle: inks['--danger'], strokeStyle: inks['--danger'], lineWidth: 1.5 });
  for (const { comer, seconds } of conflicts) {
    const bar = barOf.get(comer.use);
    if (!bar) continue;
    const [left, width] = across(comer.start, comer.start + seconds);
    pen.globalAlpha = 0.35;
    pen.fillRect(left, bar.top, width, bar.height);
    pen.globalAlpha = 1;
    pen.strokeRect(left, bar.top, width, bar.height);
  }
}

/** Lines for the tip of a bar. */
export function HandoverTip({ use }: { use: Use }): ReactElement | null {
  const { report, isStale, actuals, isLookingBack } = useDelayState();
  const schedule = useApp((state) => state.schedule);
  if (schedule && actuals && isLookingBack) {
    const real = realDayOf(schedule, actuals).parts.find((part) => part.use === use);
    const { clock } = schedule;
    return real ? (
      <strong>
        On the day: {clock.format(real.start)} to {clock.format(real.end)}
      </strong>
    ) : null;
  }
  const key = taskKey(refOf(use));
  const worst = isStale
    ? undefined
    : report?.handovers.find(({ leaving, coming }) => [leaving, coming].some((part) => taskKey(part) === key));
  return worst ? <span>{worst.sentence}</span> : null;
}
