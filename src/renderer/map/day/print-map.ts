import type { Schedule } from '../../../domain/plan/schedule.ts';
import { call, saveFile } from '../../state/index.ts';
import { fitted, viewOf } from '../canvas/camera.ts';
import { paintGround } from '../canvas/ground.ts';
import { scaleBarFor } from '../canvas/map-canvas.tsx';
import { readPaperPalette } from '../canvas/palette.ts';
import { Pen } from '../canvas/pen.ts';
import { StandLayer } from '../canvas/stand-layer.ts';
import type { Surface } from '../canvas/surface.ts';
import type { DayPicture } from './day-picture.ts';

/** The page's picture, in pixels that make its names 7 points high, at about 300 dots an inch. */
const SHEET = { width: 1258, height: 800, density: 2.6 };

/** What is in view, at the time cursor, as a PDF. */
export async function printMap(surface: Surface, picture: DayPicture, time: number): Promise<void> {
  const { schedule, colours } = picture.sources;
  const { width, height, density } = SHEET;
  const camera = fitted({ ...surface.camera, width, height }, viewOf(surface.camera), Infinity);
  const canvas = document.createElement('canvas');
  const pen = new Pen(canvas, camera, readPaperPalette(), density);
  const scene = picture.at(time, {});
  paintGround(pen, scene.ground);
  const stands = document.createElement('canvas');
  new StandLayer(new Pen(stands, camera, pen.palette, density), scene.stands);
  pen.onScreen();
  pen.context.drawImage(stands, 0, 0, width, height);
  scene.overlay?.(pen);
  const { pixels, label } = scaleBarFor(camera.scale);
  pen.write(label, [16 + pixels / 2, height - 24], pen.palette.inks.text);
  pen.context.fillRect(16, height - 16, pixels, 2);

  const file = await call('printMap', {
    title: titleOf(schedule),
    caption: `${schedule.clock.toLocal(time).toFormat('ccc d LLL yyyy, HH:mm')} · ${colours.title}`,
    credit: schedule.scenario.airport.map?.credit ?? '',
    legend: colours.legend.map(({ label, hue }) => ({ label, colour: hexOf(pen.palette.hues[hue].tint) })),
    jpeg: canvas.toDataURL('image/jpeg', 0.92).split(',')[1],
  });
  if (file) await saveFile(file);
}

function titleOf({ scenario: { name, airport } }: Schedule): string {
  return name.includes(airport.name) ? name : `${airport.name}, ${name}`;
}

/** A style sheet's colour can be in any notation; a pixel of it has just one. */
function hexOf(colour: string): string {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
