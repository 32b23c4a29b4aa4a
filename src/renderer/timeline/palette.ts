import { HUES, type Hue } from './colours.ts';

const SHADES = ['--edge', '--quiet-edge', '--tint', '--pale'] as const;
const INKS = [
  '--text',
  '--text-muted',
  '--accent',
  '--surface',
  '--warning',
  '--danger',
  '--danger-soft',
  '--moved',
  '--overdue-ink',
  '--buffer',
  '--tow',
  '--tow-line',
] as const;

export interface Palette {
  hues: Record<Hue, Record<(typeof SHADES)[number], string>>;
  inks: Record<(typeof INKS)[number], string>;
  family: string;
}

/** A canvas knows no style sheet, so the theme's colours are read off an element beside it. */
export function readPalette(canvas: HTMLCanvasElement): Palette {
  const probe = document.createElement('span');
  canvas.after(probe);
  const read = (names: readonly string[], className: string): Record<string, string> => {
    probe.className = className;
    const colours = names.map((name) => {
      probe.style.color = `var(${name})`;
      return [name, getComputedStyle(probe).color];
    });
    return Object.fromEntries(colours);
  };
  const hues = Object.fromEntries(HUES.map((hue) => [hue, read(SHADES, `hue-${hue}`)]));
  const palette = { hues, inks: read(INKS, ''), family: getComputedStyle(probe).fontFamily };
  probe.remove();
  return palette as Palette;
}
