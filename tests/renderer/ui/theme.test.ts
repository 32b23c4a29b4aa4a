import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const [light, dark] = readFileSync('src/renderer/ui/theme.css', 'utf8').split('[data-theme="dark"]');
const SURFACES = ['bg', 'surface', 'surface-raised', 'surface-sunken', 'hover', 'selected'];
const TONES = ['accent', 'good', 'warning', 'danger'];
const PAIRS = [
  ...['text', 'text-muted', ...TONES].flatMap((text) => SURFACES.map((surface) => [text, surface])),
  ...TONES.flatMap((tone) => [tone, 'text', 'text-muted'].map((text) => [text, `${tone}-soft`])),
  ['on-accent', 'accent'],
  ['on-accent', 'danger'],
];

function luminance(theme: string, token: string): number {
  const [, ...channels] = new RegExp(`--${token}: #(..)(..)(..);`).exec(theme);
  const [red, green, blue] = channels
    .map((hex) => Number.parseInt(hex, 16) / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each([
  ['light', light],
  ['dark', dark],
])('every text colour of the %s theme meets WCAG AA on every surface', (_name, theme) => {
  const weak = PAIRS.filter((pair) => {
    const [darker, lighter] = pair.map((token) => luminance(theme, token) + 0.05).sort((a, b) => a - b);
    return lighter / darker < 4.5;
  });
  expect(weak).toEqual([]);
});
