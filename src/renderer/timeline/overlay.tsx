import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Resource } from '../../domain/model/scenario.ts';
import { isRemote } from '../../domain/model/stay.ts';
import { KIND_OF_TASK, taskKey } from '../../domain/model/tasks.ts';
import { findUse, hasMoved, refOf } from '../../domain/plan/moves.ts';
import { nameResource } from '../../domain/rules/rule.ts';
import { describeAircraft, taskTitle } from '../inspector/wording.ts';
import { useApp } from '../state/index.ts';
import type { Board, Pointing } from './board.ts';
import { type Band, type Camera, overlapsView, xOf } from './camera.ts';
import { rowRefusal } from './drop.ts';
import type { Bar } from './picture.ts';

type Of<Kind extends Pointing['kind']> = { board: Board } & Extract<Pointing, { kind: Kind }>;

const TIP_WIDTH = 300;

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
  const { use, delay } = bar;
  const { clock } = picture.schedule;
  const now = findUse(picture.schedule, refOf(use));
  const fault = useApp(({ faults }) => faults.find(({ tasks }) => tasks.some((task) => taskKey(task) === bar.key)));
  return (
    <Tip camera={camera} x={x} beside={bar} className="delayed">
      <strong>{use.flight.id}</strong>
      <span className="muted">{describeAircraft(use.flight)}</span>
      <span>
        {taskTitle(use.task)} on {nameResource(use)}, {clock.format(use.start)}–{clock.format(use.end)}
      </span>
      <span>{[delay > 0 ? `${formatDuration(delay)} late` : 'On time', ...stateOf(bar)].join(' · ')}</span>
      {now && hasMoved(use, picture.schedule) && (
        <strong>
          Now on {now.resource.id} at {clock.format(now.start)}: it moves when the pointer leaves
        </strong>
      )}
      {fault && <span className="fault">{fault.message}</span>}
    </Tip>
  );
}

function stateOf({ pin, isMoved, use }: Bar): string[] {
  const states = [
    pin?.resource !== undefined && `pinned to ${use.resource.id}`,
    pin?.start !== undefined && 'time pinned',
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

function describeResource(resource: Resource): string {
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

function Dragged({ board: { camera, picture }, bar, row, drop, x, y }: Of<'drag'>): ReactElement {
  const { use } = bar;
  const isHome = row.resource?.id === use.resource.id;
  const height = isHome ? bar.height : 18;
  const top = isHome ? bar.top : Math.max(row.top + 3, Math.min(y - height / 2, row.top + row.height - height - 3));
  const inView = picture.rows.filter((other) => overlapsView(camera, other));
  return (
    <>
      {inView.map((other) => {
        const reason = other.resource && rowRefusal(picture.schedule.scenario.airport, other, use);
        return (
          reason && (
            <div key={other.key} className="veil" style={{ top: other.top - camera.scrollTop, height: other.height }}>
              {other.group.kind === KIND_OF_TASK[use.task] && <span>{reason}</span>}
            </div>
          )
        );
      })}
      <div className="drag-origin" style={span(camera, use.start, use.end, bar.top, bar.height)} />
      <div
        className={`drag-preview hue-${bar.hue} ${drop.isRefused ? 'refused' : ''}`}
        style={span(camera, drop.start, drop.start + use.end - use.start, top, height)}
      >
        {height > 12 && use.flight.id}
      </div>
      <Tip camera={camera} x={x} beside={{ top, height }} className={drop.isRefused ? 'refused' : ''}>
        {drop.caption}
      </Tip>
    </>
  );
}

function DrawnClosure({ board: { camera, picture }, row, closure: { resource, from, to } }: Of<'close'>): ReactElement {
  const { clock } = picture.schedule;
  return (
    <>
      <div className="closure" style={span(camera, from, to, row.top, row.height)} />
      <Tip camera={camera} x={xOf(camera, from)} beside={row}>
        Close {resource} from {clock.format(from)} to {clock.format(to)}
      </Tip>
    </>
  );
}
