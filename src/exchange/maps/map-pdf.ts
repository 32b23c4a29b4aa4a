import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { MapPrint } from '../../domain/contract/map-calls.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { Lettering } from '../output/lettering.ts';
import { startsWith } from '../unicode.ts';

/** In points, on A4 landscape. */
const PAGE = { left: 28, right: 814, title: 38, top: 48, bottom: 548, legend: 563, credit: 577 };
const SWATCH = 8;
const JPEG = [0xff, 0xd8];

/** The screen draws the picture, so that what is printed is what was seen. */
export function writeMapPdf({ title, caption, credit, legend, jpeg }: MapPrint): Promise<Uint8Array> {
  const picture = Buffer.from(jpeg, 'base64');
  if (!startsWith(picture, JPEG)) throw InputError.at('', 'The picture of the map is not a JPEG.');
  const doc = new PDFDocument({
    size: 'A4',
    layout: 'landscape',
    margin: 0,
    info: { Title: `Map: ${title}`, Creator: 'Apron' },
  });
  const lettering = new Lettering(doc);
  const width = PAGE.right - PAGE.left;
  lettering.write(title, PAGE.left, PAGE.title, { size: 13, isBold: true, width: width / 2 });
  lettering.write(caption, PAGE.right, PAGE.title, { size: 10, align: 'right', width: width / 2 - SWATCH });
  doc.image(picture, PAGE.left, PAGE.top, { fit: [width, PAGE.bottom - PAGE.top], align: 'center', valign: 'center' });
  doc
    .rect(PAGE.left, PAGE.top, width, PAGE.bottom - PAGE.top)
    .lineWidth(0.5)
    .stroke('black');
  const step = Math.min(110, width / legend.length);
  for (const [i, { label, colour }] of legend.entries()) {
    const x = PAGE.left + i * step;
    doc.rect(x, PAGE.legend - SWATCH + 1, SWATCH, SWATCH).fillAndStroke(colour, 'black');
    lettering.write(label, x + SWATCH + 4, PAGE.legend, { size: 8, width: step - 2 * SWATCH });
  }
  lettering.write(credit, PAGE.left, PAGE.credit, { size: 8, width: width / 2 });
  lettering.write('Routes are not kept clear of each other. Not for navigation.', PAGE.right, PAGE.credit, {
    size: 8,
    align: 'right',
  });
  doc.end();
  return buffer(doc);
}
