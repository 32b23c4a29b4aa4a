import { HUES } from '../../timeline/colours.ts';

/** Each has a `hue-` class, in the timeline's style sheet or the map's. */
const MAP_HUES = [...HUES, 'none', 'step-1', 'step-2', 'step-3', 'step-4'] as const;
export type MapHue = (typeof MAP_HUES)[number];

const INKS = ['land', 'pavement', 'taxiway', 'centre-line', 'runway', 'building', 'aircraft'] as const;
const SHARED = ['text', 'text-muted', 'surface', 'accent', 'on-accent', 'danger', 'tow'] as const;

export interface Palette {
  hues: Record<MapHue, { edge: string; tint: string }>;
  inks: Record<(typeof INKS)[number] | (typeof SHARED)[number], string>;
  family: string;
}

/** A canvas knows no style sheet, so the theme's colours are read off an element. */
export function readPalette(): Palette {
  const probe = document.body.appendChild(document.createElement('span'));
  const read = (name: string, className = ''): string => {
    probe.className = className;
    probe.style.color = `var(--${name})`;
    return getComputedStyle(probe).color;
  };
  const palette = {
    hues: Object.fromEntries(
      MAP_HUES.map((hue) => [hue, { edge: read('edge', `hue-${hue}`), tint: read('tint', `map-hue hue-${hue}`) }]),
    ),
    inks: Object.fromEntries([
      ...INKS.map((ink) => [ink, read(`map-${ink}`)]),
      ...SHARED.map((ink) => [ink, read(ink)]),
    ]),
    family: getComputedStyle(probe).fontFamily,
  };
  probe.remove();
  return palette as Palette;
}

/** Paper is white whatever the screen's theme. No frame is drawn in between. */
export function readPaperPalette(): Palette {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = 'light';
  const palette = readPalette();
  dataset.theme = theme;
  return palette;
}
