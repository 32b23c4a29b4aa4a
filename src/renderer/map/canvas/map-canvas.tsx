import '../map.css';
import { Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { IconButton } from '../../ui/index.ts';
import { zoomed } from './camera.ts';
import { type Handlers, listen, ZOOM_STEP } from './gestures.ts';
import { type Scene, Surface } from './surface.ts';

const LONGEST_SCALE_BAR = 90;

interface MapCanvasProps {
  /** For a screen reader: what it is, and its keys. */
  label: string;
  credit: string;
  scene: Scene;
  handlers(surface: Surface): Handlers;
  onReady?(surface: Surface): void;
  /** Laid over the map. */
  children?: ReactNode;
}

/** A map that pans and zooms, with its scale and its credit. */
export function MapCanvas({ label, credit, scene, handlers, onReady, children }: MapCanvasProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [surface, setSurface] = useState<Surface>();
  const currentHandlers = useEffectEvent(handlers);
  const create = useEffectEvent((element: HTMLElement) => {
    const created = new Surface(element, scene);
    onReady?.(created);
    return created;
  });

  useLayoutEffect(() => {
    if (!host.current) return;
    const [created, life] = [create(host.current), new AbortController()];
    listen(created, () => currentHandlers(created), life.signal);
    setSurface(created);
    return () => {
      life.abort();
      created.destroy();
    };
  }, []);
  useLayoutEffect(() => surface?.show(scene), [surface, scene]);

  return (
    <div className="map-canvas">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles its own keys */}
      <div ref={host} className="map-surface" role="application" aria-label={label} tabIndex={0} />
      {children}
      {surface && (
        <div className="map-zoom">
          <IconButton
            icon={ZoomIn}
            label="Zoom the map in"
            onClick={() => surface.look(zoomed(surface.camera, ZOOM_STEP))}
          />
          <IconButton
            icon={ZoomOut}
            label="Zoom the map out"
            onClick={() => surface.look(zoomed(surface.camera, 1 / ZOOM_STEP))}
          />
          <IconButton icon={Maximize2} label="Show the whole airport" onClick={() => surface.showWhole()} />
        </div>
      )}
      <div className="map-footer">
        {surface && <ScaleBar surface={surface} />}
        <span className="map-credit">{credit}</span>
      </div>
    </div>
  );
}

/** The longest round distance that fits. */
export function scaleBarFor(scale: number): { pixels: number; label: string } {
  const power = 10 ** Math.floor(Math.log10(LONGEST_SCALE_BAR / scale));
  const metres = power * ([5, 2].find((digit) => digit * power * scale <= LONGEST_SCALE_BAR) ?? 1);
  return { pixels: metres * scale, label: metres < 1000 ? `${metres} m` : `${metres / 1000} km` };
}

function ScaleBar({ surface }: { surface: Surface }): ReactElement {
  const { pixels, label } = scaleBarFor(useStore(surface.scale));
  return (
    <span className="map-scale" style={{ width: pixels }}>
      {label}
    </span>
  );
}
