import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { partsOfStay } from '../../domain/edits/stay-moves.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Resource } from '../../domain/model/scenario.ts';
import { isRemote } from '../../domain/model/stay.ts';
import { KIND_OF_TASK, taskKey } from '../../domain/model/tasks.ts';
import { findUse, hasMoved, refOf } from '../../domain/plan/moves.ts';
import { flightLabel, partLabel } from '../../domain/reports/names.ts';
import { labelClosures } from '../../domain/reports/wording.ts';
import { nameResource } from '../../domain/rules/rule.ts';
import { HandoverTip } from '../delays/index.ts';
import { describeAircraft, titleOf } from '../inspector/wording.ts';
import { useApp } from '../state/index.ts';
import type { Board, Pointing } from './board.ts';
import { type Band, type Camera, overlapsView, xOf } from './camera.ts';
import { NOTICEABLE } from './colours.ts';
import { type Landing, rowRefusal } from './drop.ts';
import { type Bar, findBar } from './picture.ts';

type Of<Kind extends Pointing['kind']> = { board: Board } & Extract<Pointing, { kind: Kind }>;

const TIP_WIDTH = 300;
const TALLEST_PREVIEW = 18;

/** What follows the pointer: tooltips, the dragged bar, the rows that refuse it, and a closure being drawn. */
export function Overlay({ board }: { board: Board }): ReactElement {
  const pointing = useStore(board.pointing);
  return (
    <div className="timeline-overlay" aria-hidden>
      {pointing?.kind === 'hover' && <BarTip board={board} {...pointing} />}
      {pointing?.kind === 'label' && <RowTip board={board} {...pointing} />}
      {pointing?.kind === 'drag' && <Dragged board={board} {...pointing} />}
      {pointing?.kind === 'close' && <DrawnClosure board={board} {...pointing} />}
    </div>
  );
}

interface TipProps {
  camera: Camera;
  x: number;
  /** What the tip must not cover. */
  beside: Band;
  className?: string;
  children: ReactNode;
}

function Tip({ camera, x, beside, className = '', children }: TipProps): ReactElement {
  const top = beside.top - camera.scrollTop;
  const across = x > camera.width - TIP_WIDTH ? { right: Math.max(4, camera.width - x) } : { left: Math.max(4, x) };
  const down = top > camera.height / 2 ? { bottom: camera.height - top + 6 } : { top: top + beside.height + 6 };
  return (
    <div className={`timeline-tip ${className}`} style={{ ...across, ...down, maxWidth: TIP_WIDTH }}>
      {children}
    </div>
  );
}

function BarTip({ board: { camera, picture }, bar, x }: Of<'hover'>): ReactElement {
  const { use, delay, next } = bar;
  const from = partsOfStay(picture.schedule, use)[use.part - 1];
  const { clock } = picture.schedule;
  const now = findUse(picture.schedule, refOf(use));
  const fault = useApp(({ faults }) => faults.find(({ tasks }) => tasks.some((task) => taskKey(task) === bar.key)));
  return (
    <Tip camera={camera} x={x} beside={bar} className="delayed">
      <strong>{flightLabel(use.flight)}</strong>
      <span className="muted">{describeAircraft(use.flight)}</span>
      <span>
        {titleOf(use)} on {nameResource(use)}, {clock.format(use.start)} to {clock.format(use.end)}
      </span>
      {from && (
        <span>
          Towed from {from.resource.id} at {clock.format(from.end)}
        </span>
      )}
      {next && (
        <span>
          Towed to {next.resource.id} at {clock.format(use.end)}
        </span>
      )}
      <span>{[delay >= NOTICEABLE ? `${formatDuration(delay)} late` : 'On time', ...stateOf(bar)].join(' · ')}</span>
      {now && hasMoved(use, picture.schedule) && (
        <strong>
          Now on {now.resource.id} at {clock.format(now.start)}: it moves when the pointer leaves
        </strong>
      )}
      {use.flight.note && <em>{use.flight.note}</em>}
      <HandoverTip use={use} />
      {fault && <span className="fault">{fault.message}</span>}
    </Tip>
  );
}

function stateOf({ pin, isMoved, use }: Bar): string[] {
  const states = [
    pin?.resource !== undefined && `pinned to ${use.resource.id}`,
    pin?.start !== undefined && (use.part > 0 ? 'tow time pinned' : 'time pinned'),
    isMoved && 'moved by the last solve',
  ];
  return states.filter((state) => state !== false);
}

function RowTip({ board: { camera }, row }: Of<'label'>): ReactElement | undefined {
  return (
    row.resource && (
      <Tip camera={camera} x={0} beside={{ top: row.top, height: 20 }} className="delayed">
        <strong>{row.resource.id}</strong>
        <span>{describeResource(row.resource)}</span>
      </Tip>
    )
  );
}

export function describeResource(resource: Resource): string {
  const { sizes, capacity = 1, offers, blocks } = resource;
  const sentences = [
    `Takes ${sizes?.join(', ') ?? 'every size'}.`,
    capacity > 1 && `Holds ${capacity} aircraft.`,
    isRemote(resource) && 'Remote.',
    offers?.length && `Offers ${offers.join(', ')}.`,
    blocks?.length && `Can block ${blocks.map(({ gate }) => gate).join(', ')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function span(camera: Camera, from: number, to: number, top: number, height: number): CSSProperties {
  const left = xOf(camera, from);
  return { left, width: Math.max(4, xOf(camera, to) - left), top: top - camera.scrollTop, height };
}

function Dragged({ board: { camera, picture }, use, bar, row, drop, x, y }: Of<'drag'>): ReactElement {
  const inView = picture.rows.filter((other) => overlapsView(camera, other));

  /** On its own row a bar keeps its place. On another it follows the pointer, or takes the first place. */
  function bandOf(landing: Landing): Band | undefined {
    const own = landing.resource === landing.use.resource.id && findBar(picture, refOf(landing.use));
    if (own) return own;
    const there =
      landing.use === use ? row : picture.rows.find(({ resource }) => resource && resource.id === landing.resource);
    if (!there) return undefined;
    const height = Math.min(TALLEST_PREVIEW, there.height - 3);
    const wanted = landing.use === use ? y - height / 2 : there.top;
    const margin = Math.min(3, (there.height - height) / 2);
    return { top: Math.max(there.top + margin, Math.min(wanted, there.top + there.height - height - margin)), height };
  }

  return (
    <>
      {inView.map((other) => {
        const reason = other.resource && rowRefusal(picture.schedule.scenario, other, use);
        return (
          reason && (
            <div key={other.key} className="veil" style={{ top: other.top - camera.scrollTop, height: other.height }}>
              {other.group.kind === KIND_OF_TASK[use.task] && <span>{reason}</span>}
            </div>
          )
        );
      })}
      {bar && <div className="drag-origin" style={span(camera, use.start, use.end, bar.top, bar.height)} />}
      {drop.landings.map((landing) => {
        const band = bandOf(landing);
        return (
          band && (
            <div
              key={taskKey(refOf(landing.use))}
              className={`drag-preview hue-${bar?.hue ?? 'grey'} ${drop.isRefused ? 'refused' : ''}`}
              style={{
                ...span(camera, landing.start, landing.end, band.top, band.height),
                lineHeight: `${band.height}px`,
              }}
            >
              {band.height > 12 && partLabel(landing.use)}
            </div>
          )
        );
      })}
      <Tip camera={camera} x={x} beside={{ top: y - 10, height: 20 }} className={drop.isRefused ? 'refused' : ''}>
        {drop.caption}
      </Tip>
    </>
  );
}

function DrawnClosure({ board: { camera, picture }, rows, closures, y }: Of<'close'>): ReactElement {
  const [{ from, to }] = closures;
  const [first, last] = [rows[0], rows[rows.length - 1]];
  return (
    <>
      <div className="closure" style={span(camera, from, to, first.top, last.top + last.height - first.top)} />
      <Tip camera={camera} x={xOf(camera, from)} beside={{ top: y - 10, height: 20 }}>
        Close {labelClosures(closures, picture.schedule.clock)}
      </Tip>
    </>
  );
}
