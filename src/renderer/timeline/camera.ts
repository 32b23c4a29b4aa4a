import { blockTimesOf } from '../../domain/model/block-times.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import { stepsOf } from '../../domain/model/visit.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { waitingUse } from '../../domain/plan/waiting.ts';
import type { TimeWindow } from '../state/index.ts';

export const LABEL_WIDTH = 116;
export const AXIS_HEIGHT = 24;

const HOUR = 3600;
const DAY = 24 * HOUR;
const NARROWEST = 600;
const WIDEST = 31 * DAY;

/** What the plot, right of the labels and under the axis, looks at. Sizes are in pixels. */
export interface Camera extends TimeWindow {
  scrollTop: number;
  width: number;
  height: number;
}

/** A stretch of the rows, in pixels from the top of the first. */
export interface Band {
  top: number;
  height: number;
}

export function secondsPerPixel({ from, to, width }: Camera): number {
  return (to - from) / width;
}

export function xOf(camera: Camera, time: number): number {
  return (time - camera.from) / secondsPerPixel(camera);
}

export function timeAt(camera: Camera, x: number): number {
  return camera.from + x * secondsPerPixel(camera);
}

/** Whether a band of the rows is in view, or within `spare` pixels of it. */
export function overlapsView(camera: Camera, { top, height }: Band, spare = 0): boolean {
  return top + height > camera.scrollTop - spare && top < camera.scrollTop + camera.height + spare;
}

export function shifted({ from, to }: TimeWindow, seconds: number): TimeWindow {
  return { from: from + seconds, to: to + seconds };
}

/** Moves only if nothing of the stretch is in view, and then to its middle or, for a long one, its start. */
export function showing(camera: Camera, { from, to }: TimeWindow, band: Band): Camera {
  const [span, margin] = [camera.to - camera.from, 8 * secondsPerPixel(camera)];
  const isInTime = to > camera.from + margin && from < camera.to - margin;
  // A stay from the night before is met at its end, which is this day's business.
  const middle =
    from < 0 && to > 0
      ? Math.max((from + to) / 2, Math.min(to, DAY / 2) - span / 3)
      : Math.min((from + to) / 2, from + span / 3);
  const isInHeight = band.top >= camera.scrollTop && band.top + band.height <= camera.scrollTop + camera.height;
  return {
    ...camera,
    ...(!isInTime && { from: middle - span / 2, to: middle + span / 2 }),
    ...(!isInHeight && { scrollTop: band.top - camera.height / 2 }),
  };
}

/** A factor above 1 shows more time. `anchor` stays where it is on the screen. */
export function zoomed({ from, to }: TimeWindow, factor: number, anchor = (from + to) / 2): TimeWindow {
  const span = Math.min(WIDEST, Math.max(NARROWEST, (to - from) * factor));
  const start = anchor - ((anchor - from) * span) / (to - from);
  return { from: start, to: start + span };
}

/** Shows all the spans with a little air around them; a working day if there are none. */
export function windowAround(spans: readonly { start: number; end: number }[]): TimeWindow {
  if (spans.length === 0) return { from: 6 * HOUR, to: 18 * HOUR };
  const from = spans.reduce((first, { start }) => Math.min(first, start), Infinity);
  const to = spans.reduce((last, { end }) => Math.max(last, end), -Infinity);
  return zoomed({ from, to }, 1.08);
}

/** Every flight. Of a stay that runs into other days, only this day's hours count. */
export function wholeDay({ uses, unplaced, withoutStand, scenario }: Schedule): TimeWindow {
  const waiting = unplaced.map(({ step }) => ({ start: step.earliest, end: step.earliest + step.duration }));
  const stays = [...uses, ...withoutStand.map((flight) => waitingUse(scenario, flight))];
  const today = new Set(stays.filter(({ start, end }) => start < DAY && end > 0).map(({ flight }) => flight));
  const clip = (time: number): number => Math.max(0, Math.min(DAY, time));
  const clipped = stays.map((use) => (today.has(use.flight) ? { start: clip(use.start), end: clip(use.end) } : use));
  return windowAround([...clipped, ...waiting]);
}

/** A short day whole; of a long one, from when it gets busy, as many hours as leave a typical visit readable. */
export function firstWindow(schedule: Schedule): TimeWindow {
  const { airport, day, rules } = schedule.scenario;
  const whole = wholeDay(schedule);
  const visits = day.flights.map((flight) => stepsOf(airport, flight).reduce((sum, step) => sum + step.duration, 0));
  // With no runways and lanes to read, there is room for more hours.
  const span = Math.max((isStandsOnly(rules) ? 8 : 5) * HOUR, 6 * quantile(visits, 0.5));
  if (day.flights.length === 0) return whole;
  if (whole.to - whole.from <= 1.5 * span) return { ...whole, to: Math.max(whole.to, whole.from + 3 * HOUR) };
  // Departures count too: after a night, they are the first rush.
  const movements = day.flights.flatMap((flight) =>
    [flight.arrival, blockTimesOf(airport, flight).offBlock ?? []].flat(),
  );
  const ofTheDay = movements.filter((time) => time > 0);
  const busy = quantile(ofTheDay.length > 0 ? ofTheDay : movements, 0.07);
  const from = Math.floor(busy / HOUR) * HOUR - HOUR / 4;
  return { from, to: from + span };
}

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? 0;
}
