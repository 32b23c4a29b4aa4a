import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { formatDuration } from '../../domain/model/clock.ts';
import type { TimeWindow } from '../state/index.ts';
import type { ChartSpec, Trace } from './chart-specs.ts';

const COUNT_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000, 100_000, 1_000_000];
const DURATION_STEPS = [
  1,
  10,
  30,
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * 60),
  ...COUNT_STEPS.map((hours) => hours * 3600),
];

export interface PlotEvents {
  /** The time under the pointer; undefined once it leaves. */
  onPoint(time: number | undefined): void;
  /** Makes dragging over a span possible. */
  onSpan?(span: TimeWindow): void;
}

/** Draws the chart into the element, at its size and in the theme's colours. */
export function createPlot(element: HTMLElement, spec: ChartSpec, { onPoint, onSpan }: PlotEvents): uPlot {
  const style = getComputedStyle(element);
  const token = (name: string): string => style.getPropertyValue(name);
  const traces = inDrawingOrder(spec.traces);
  const most = traces.reduce((top, { values }) => values.reduce((a, b) => Math.max(a, b), top), 1);
  const axis: uPlot.Axis = {
    stroke: token('--text-muted'),
    font: `11px ${token('--font')}`,
    grid: { stroke: token('--border'), width: 1 },
    ticks: { show: false },
    gap: 4,
  };
  const options: uPlot.Options = {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [8, 24, 0, 0],
    legend: { show: false },
    cursor: {
      y: false,
      points: { show: false },
      drag: { x: onSpan !== undefined, setScale: false, dist: 6 },
      bind: { dblclick: () => null },
    },
    // The whole day sets the height, so that it holds still under panning.
    scales: { x: { time: false }, y: { range: [0, most * 1.05] } },
    axes: [
      { ...axis, size: 20, space: 50, incrs: spec.steps, values: (_plot, times) => times.map(spec.formatTime) },
      {
        ...axis,
        size: spec.isDuration ? 48 : 32,
        space: 20,
        incrs: spec.isDuration ? DURATION_STEPS : COUNT_STEPS,
        values: (_plot, values) => values.map(spec.isDuration ? roundDuration : String),
      },
    ],
    series: [{}, ...traces.map(({ shape, colour }) => seriesOf(shape, token(colour)))],
    hooks: {
      setCursor: [
        (plot) => onPoint((plot.cursor.left ?? -1) < 0 ? undefined : plot.posToVal(plot.cursor.left ?? 0, 'x')),
      ],
      setSelect: [
        (plot) => {
          const { left, width } = plot.select;
          if (width > 0) onSpan?.({ from: plot.posToVal(left, 'x'), to: plot.posToVal(left + width, 'x') });
          plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
        },
      ],
    },
  };
  return new uPlot(options, [spec.times, ...traces.map(({ values }) => values)], element);
}

/** Each area is drawn up to the top of its stack, the tallest first; lines go over them. */
function inDrawingOrder(traces: readonly Trace[]): Trace[] {
  const stacked: Trace[] = [];
  for (const area of traces.filter(({ shape }) => shape === 'area')) {
    const below = stacked.at(0)?.values;
    stacked.unshift({ ...area, values: area.values.map((value, index) => value + (below?.[index] ?? 0)) });
  }
  return [...stacked, ...traces.filter(({ shape }) => shape !== 'area')];
}

function seriesOf(shape: Trace['shape'], colour: string): uPlot.Series {
  const steps = { paths: uPlot.paths.stepped?.({ align: 1 }), points: { show: false } };
  if (shape === 'area') return { ...steps, fill: colour, width: 0 };
  return shape === 'line' ? { ...steps, stroke: colour, width: 2 } : { ...steps, stroke: colour, dash: [4, 3] };
}

function roundDuration(seconds: number): string {
  if (seconds === 0) return '0';
  if (seconds % 3600 === 0) return `${seconds / 3600} h`;
  return seconds % 60 === 0 ? formatDuration(seconds) : `${seconds} s`;
}
