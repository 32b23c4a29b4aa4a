import { type PointerEvent, type ReactElement, useLayoutEffect, useRef } from 'react';
import { useApp } from '../../state/index.ts';
import type { Board } from '../../timeline/board.ts';
import { LABEL_WIDTH, shifted, xOf } from '../../timeline/camera.ts';
import { targetAt } from '../../timeline/targets.ts';
import { useMapState, useMapView } from './map-state.ts';

/** The map's time, on the timeline. */
export function TimeCursor({ board }: { board: Board }): ReactElement | false {
  const hasMap = useApp((state) => state.schedule?.scenario.airport.map !== undefined);
  return useMapView() === 'beside' && hasMap && <Cursor board={board} />;
}

function Cursor({ board }: { board: Board }): ReactElement {
  const line = useRef<HTMLDivElement>(null);
  const minute = useMapState(({ time }) => Math.floor(time / 60) * 60);

  useLayoutEffect(() => {
    function place(): void {
      const x = xOf(board.camera, useMapState.getState().time);
      const visibility = x >= 0 && x <= board.camera.width ? 'visible' : 'hidden';
      if (line.current) Object.assign(line.current.style, { translate: `${LABEL_WIDTH + x}px`, visibility });
    }
    board.onLook = place;
    place();
    const stop = useMapState.subscribe(({ time }, previous) => {
      const { from, to } = board.camera;
      const isLeaving = time !== previous.time && (time < from || time > to);
      if (isLeaving) board.look(shifted(board.camera, time - from - (to - from) / 8));
      else place();
    });
    return () => {
      board.onLook = undefined;
      stop();
    };
  }, [board]);

  function grab(event: PointerEvent): void {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function drag(event: PointerEvent): void {
    const { from, to } = board.camera;
    const time = Math.max(from, Math.min(to, targetAt(board, event).time));
    if (event.currentTarget.hasPointerCapture(event.pointerId)) useMapState.setState({ time, isPlaying: false });
  }

  return (
    <div ref={line} className="time-cursor" aria-hidden>
      <span onPointerDownCapture={grab} onPointerMove={drag}>
        {board.picture.schedule.clock.format(minute)}
      </span>
    </div>
  );
}
