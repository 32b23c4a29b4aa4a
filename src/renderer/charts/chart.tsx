import { Maximize2, Minimize2 } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import type uPlot from 'uplot';
import { formatDuration } from '../../domain/model/clock.ts';
import { setWindow, type TimeWindow } from '../state/index.ts';
import { IconButton } from '../ui/index.ts';
import { type ChartSpec, indexesIn } from './chart-specs.ts';
import { createPlot } from './plot.ts';

interface ChartProps {
  spec: ChartSpec;
  /** The timeline's window, for a chart that follows it. Dragging over such a chart zooms the timeline. */
  window?: TimeWindow;
  isAlone: boolean;
  onToggleAlone(): void;
}

export function Chart({ spec, window, isAlone, onToggleAlone }: ChartProps): ReactElement {
  const { title, times, traces } = spec;
  const [pointed, setPointed] = useState<number>();
  const span = window ?? { from: 0, to: times.at(-1) ?? 1 };
  const shown = indexesIn(times, span);
  const summary = shown.length > 0 ? spec.summarise(shown) : '';
  const at = pointed === undefined ? -1 : times.findLastIndex((time) => time <= pointed);
  const formatValue = spec.isDuration ? formatDuration : String;

  return (
    <section className="chart" aria-label={title}>
      <div className="row">
        <h2 className="truncate spacer">{title}</h2>
        <IconButton
          small
          icon={isAlone ? Minimize2 : Maximize2}
          label={isAlone ? 'Show all charts' : `Enlarge “${title}”`}
          onClick={onToggleAlone}
        />
      </div>
      {times.length === 0 ? (
        <p className="chart-absence muted">{spec.absence}</p>
      ) : (
        <>
          <p className="truncate muted">
            {at < 0 ? summary || 'None in these hours' : `From ${spec.formatTime(times[at])}`}
          </p>
          <Canvas
            spec={spec}
            span={span}
            label={`${title}. ${summary}`}
            canZoom={window !== undefined}
            onPoint={setPointed}
          />
          <ul className="chart-legend">
            {traces.map(({ label, colour, shape, values }) => (
              <li key={label}>
                <i data-shape={shape} style={{ color: `var(${colour})` }} />
                {label} {at >= 0 && <b>{formatValue(values[at])}</b>}
              </li>
            ))}
          </ul>
        </>
      )}
    </section>
  );
}

interface CanvasProps {
  spec: ChartSpec;
  span: TimeWindow;
  label: string;
  canZoom: boolean;
  onPoint(time: number | undefined): void;
}

function Canvas({ spec, span: { from, to }, label, canZoom, onPoint }: CanvasProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const showSpan = useEffectEvent(() => plot.current?.setScale('x', { min: from, max: to }));

  useEffect(() => {
    const element = host.current as HTMLDivElement;
    function draw(): void {
      plot.current?.destroy();
      plot.current = createPlot(element, spec, { onPoint, onSpan: canZoom ? setWindow : undefined });
      showSpan();
    }
    draw();
    const resizing = new ResizeObserver(() =>
      plot.current?.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    resizing.observe(element);
    const theming = new MutationObserver(draw);
    theming.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => {
      resizing.disconnect();
      theming.disconnect();
      plot.current?.destroy();
      plot.current = undefined;
    };
  }, [spec, canZoom, onPoint]);

  useEffect(() => plot.current?.setScale('x', { min: from, max: to }), [from, to]);

  return <div ref={host} className="chart-canvas" role="img" aria-label={label} />;
}
