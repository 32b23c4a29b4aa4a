import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { Lettering } from './lettering.ts';

/** In points, on A4 landscape. */
export const PAGE = { left: 28, right: 814, title: 34, top: 72, bottom: 556, foot: 574 };
export const GREYS = { bar: '#e2e2e2', late: '#b4b4b4', hour: '#8c8c8c', quarter: '#dddddd', rule: '#999999' };

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One page: what its title calls it, what stands opposite, and how its body is drawn. */
export interface Sheet {
  kind: string;
  hours: string;
  paint(): void;
}

/** A PDF whose pages share a title and are numbered. */
export class Paper {
  readonly doc: PDFKit.PDFDocument;
  readonly lettering: Lettering;

  constructor(title: string) {
    const info = { Title: title, Creator: 'Apron' };
    this.doc = new PDFDocument({ size: 'A4', layout: 'landscape', margin: 0, autoFirstPage: false, info });
    this.lettering = new Lettering(this.doc);
  }

  print(
    sheets: readonly Sheet[],
    titles: { airport: string; plan: string; date: string; edition?: string },
  ): Promise<Uint8Array> {
    const { doc, lettering } = this;
    for (const [i, { kind, hours, paint }] of sheets.entries()) {
      doc.addPage();
      lettering.write(titles.airport, PAGE.left, PAGE.title, { size: 14, isBold: true, width: 520 });
      const subtitle = titles.plan ? `${kind}: ${titles.plan}` : kind;
      lettering.write(subtitle, PAGE.left, PAGE.title + 14, { size: 9, width: 520 });
      lettering.write(hours, PAGE.right, PAGE.title, { size: 14, isBold: true, align: 'right' });
      lettering.write(titles.date, PAGE.right, PAGE.title + 14, { size: 9, align: 'right' });
      if (titles.edition)
        lettering.write(titles.edition, PAGE.right, PAGE.title - 16, { size: 9, isBold: true, align: 'right' });
      paint();
      lettering.write(`Page ${i + 1} of ${sheets.length}`, PAGE.right, PAGE.foot, { size: 8, align: 'right' });
    }
    doc.end();
    return buffer(doc);
  }

  line(x1: number, y1: number, x2: number, y2: number, width: number, colour: string): void {
    this.doc.lineWidth(width).moveTo(x1, y1).lineTo(x2, y2).stroke(colour);
  }
}
