import type { Use } from '../../domain/plan/schedule.ts';
import { shorterLabels } from '../../domain/reports/names.ts';

/** Type sizes in pixels: of a bar's label, and of the name painted on a bar that is too small for one. */
export const TYPE = { label: 11, small: 9 };

/** One of a bar's names, and its width at a type size of one pixel. */
export interface Lettering {
  text: string;
  width: number;
}

const MEASURED_AT = 100;
const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
const letterWidths = new Map<string, number>();
const names = new WeakMap<Use, Lettering[]>();

function letterWidth(letter: string): number {
  if (letterWidths.size === 0) ruler.font = `${MEASURED_AT}px ${getComputedStyle(document.body).fontFamily}`;
  const width = letterWidths.get(letter) ?? ruler.measureText(letter).width / MEASURED_AT;
  letterWidths.set(letter, width);
  return width;
}

/** The whole name, the first flight number, its digits and its airline, as far as it has them. */
export function namesOf(use: Use): Lettering[] {
  const known =
    names.get(use) ??
    shorterLabels(use).map((text) => ({
      text,
      width: [...text].reduce((sum, letter) => sum + letterWidth(letter), 0),
    }));
  names.set(use, known);
  return known;
}
