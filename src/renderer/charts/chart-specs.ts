import type { SolveProgress } from '../../domain/contract/solving.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import type { SolvedPlan } from '../../domain/plan/plan.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { type DelayCause, delayByCause, gateUse, runwayMovements, tugUse } from '../../domain/reports/day-series.ts';
import type { TimeWindow } from '../state/index.ts';

export interface Trace {
  label: string;
  /** A token of the theme. */
  colour: string;
  /** Areas are stacked, in order. */
  shape: 'area' | 'line' | 'dashes';
  values: number[];
}

/** What a chart shows. Each value holds from its time until the next. */
export interface ChartSpec {
  title: string;
  times: number[];
  traces: Trace[];
  /** Shown in place of a chart with no times. */
  absence: string;
  /** Values are durations, and not counts. */
  isDuration?: boolean;
  /** The times' axis: its usable steps, and its labels. */
  steps: number[];
  formatTime(time: number): string;
  /** The main fact about the values at these indexes. */
  summarise(indexes: number[]): string;
}

const CLOCK_STEPS = [1, 5, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 10_080, 43_200, 525_600].map(
  (minutes) => minutes * 60,
);

function overTheDay({ clock }: Schedule): Pick<ChartSpec, 'steps' | 'formatTime'> {
  return { steps: CLOCK_STEPS, formatTime: (time) => clock.format(time) };
}

function highest(indexes: readonly number[], valueAt: (index: number) => number): number {
  return indexes.reduce((best, index) => (valueAt(index) > valueAt(best) ? index : best));
}

function movementsChart(schedule: Schedule): ChartSpec {
  const { times, values } = runwayMovements(schedule);
  const total = (index: number): number => values.landing[index] + values.takeoff[index];
  return {
    ...overTheDay(schedule),
    title: 'Runway movements per 15 min',
    absence: 'No flight uses a runway.',
    times,
    traces: [
      { label: 'Landings', colour: '--series-1', shape: 'area', values: values.landing },
      { label: 'Takeoffs', colour: '--series-2', shape: 'area', values: values.takeoff },
    ],
    summarise(indexes) {
      const peak = highest(indexes, total);
      return `Peak: ${total(peak)} from ${schedule.clock.format(times[peak])}`;
    },
  };
}

function gatesChart(schedule: Schedule): ChartSpec {
  const { times, values } = gateUse(schedule);
  const { inUse, remote, available } = values;
  return {
    ...overTheDay(schedule),
    title: 'Gates in use',
    absence: 'No flight uses a gate.',
    times,
    traces: [
      { label: 'In use', colour: '--series-3', shape: 'area', values: inUse },
      { label: 'Remote', colour: '--series-4', shape: 'area', values: remote },
      { label: 'Available', colour: '--text', shape: 'dashes', values: available },
    ],
    summarise(indexes) {
      const peak = highest(indexes, (index) => inUse[index] + remote[index]);
      const others = remote[peak] > 0 ? ` and ${remote[peak]} remote` : '';
      return `Peak: ${inUse[peak]} of ${available[peak]}${others} at ${schedule.clock.format(times[peak])}`;
    },
  };
}

function tugsChart(schedule: Schedule): ChartSpec {
  const { times, values } = tugUse(schedule);
  const tugs = schedule.scenario.rules.towing?.tugs;
  const fleet: Trace[] =
    tugs === undefined ? [] : [{ label: 'Tugs', colour: '--text', shape: 'dashes', values: times.map(() => tugs) }];
  return {
    ...overTheDay(schedule),
    title: 'Tugs in use',
    absence: 'No aircraft is towed.',
    times,
    traces: [{ label: 'Towing', colour: '--series-2', shape: 'area', values: values.inUse }, ...fleet],
    summarise(indexes) {
      const peak = highest(indexes, (index) => values.inUse[index]);
      if (values.inUse[peak] === 0) return '';
      return `Peak: ${values.inUse[peak]}${tugs === undefined ? '' : ` of ${tugs}`} at ${schedule.clock.format(times[peak])}`;
    },
  };
}

/** The charts that can say something about such a day. */
export function chartsOf(schedule: Schedule): ChartSpec[] {
  const { rules } = schedule.scenario;
  const ofStands = rules.towing ? [gatesChart, tugsChart] : [gatesChart];
  return (isStandsOnly(rules) ? ofStands : [movementsChart, ...ofStands, delayChart]).map((chart) => chart(schedule));
}

const CAUSES: { cause: DelayCause; label: string; colour: string }[] = [
  { cause: 'runways', label: 'Runway', colour: '--series-1' },
  { cause: 'lanes', label: 'Lane', colour: '--series-2' },
  { cause: 'gates', label: 'Gate', colour: '--series-3' },
  { cause: 'inbound', label: 'Running late', colour: '--series-4' },
  { cause: 'closure', label: 'Closure', colour: '--series-5' },
  { cause: 'choice', label: 'Pinned or held', colour: '--series-6' },
];

function delayChart(schedule: Schedule): ChartSpec {
  const { times, values } = delayByCause(schedule);
  const traces = CAUSES.map(({ cause, ...look }): Trace => ({ ...look, shape: 'area', values: values[cause] })).filter(
    (trace) => trace.values.some((value) => value > 0),
  );
  return {
    ...overTheDay(schedule),
    title: 'Delay by hour and cause',
    absence: 'No flight is delayed.',
    isDuration: true,
    times,
    traces,
    summarise(indexes) {
      const sums = traces.map((trace) => indexes.reduce((sum, index) => sum + trace.values[index], 0));
      const total = sums.reduce((sum, other) => sum + other, 0);
      if (total === 0) return 'None in these hours';
      const main = highest([...sums.keys()], (position) => sums[position]);
      return `${formatDuration(total)}; ${traces[main].label.toLowerCase()} ${Math.round((100 * sums[main]) / total)}%`;
    },
  };
}

/** Progress leaves out bounds that come in quick succession, so the saved plan has the last word. */
export function solverChart(progress: readonly SolveProgress[], saved: SolvedPlan | null): ChartSpec {
  const found = progress.flatMap(({ elapsed, objective, bound }) =>
    objective === undefined ? [] : [{ elapsed, objective, bound }],
  );
  const points = found.toSorted((a, b) => a.elapsed - b.elapsed);
  const told = points.at(-1);
  const last =
    told && saved?.objective === told.objective ? { ...told, bound: Math.max(told.bound, saved.bound) } : told;
  // A little further, so that the latest values show as a line too.
  if (last) points.push(last, { ...last, elapsed: last.elapsed * 1.1 + 0.1 });
  return {
    title: 'Solver',
    absence: 'Solve, and see the cost fall towards the least it can be.',
    isDuration: true,
    times: points.map(({ elapsed }) => elapsed),
    traces: [
      { label: 'Cost', colour: '--series-1', shape: 'line', values: points.map(({ objective }) => objective) },
      { label: 'Least possible', colour: '--text', shape: 'dashes', values: points.map(({ bound }) => bound) },
    ],
    steps: [0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 300, 600, 1800],
    formatTime: (seconds) => `${Number(seconds.toFixed(1))} s`,
    summarise: () => (last ? `Cost ${formatDuration(last.objective)}, at least ${formatDuration(last.bound)}` : ''),
  };
}

/** The indexes whose values show in the window. */
export function indexesIn(times: readonly number[], { from, to }: TimeWindow): number[] {
  return [...times.keys()].filter((index) => times[index] < to && times[index + 1] > from);
}
