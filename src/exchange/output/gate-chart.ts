import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { ChartRange } from '../../domain/contract/exporting.ts';
import { isRemote } from '../../domain/model/stay.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { flightDelay, ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { type ChartPage, type ChartRow, chartPages } from './chart-pages.ts';
import { Lettering } from './lettering.ts';

/** In points, on A4 landscape. */
const PAGE = { left: 28, right: 814, title: 38, axis: 70, top: 76, bottom: 552, legend: 570 };
const CHART_LEFT = PAGE.left + 62;
const ROW_HEIGHT = { least: 19, most: 28 };
const GREYS = { late: '#c4c4c4', hour: '#777777', quarter: '#dddddd', rule: '#999999' };
const LINE_HEIGHT = 6.8;
/** Of a name at its smallest. */
const LETTER_WIDTH = 4.4;
const PIN_CORNER = 5;
const LABEL_WIDTH = 34;
const QUARTER = 900;

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The gates over time, in black, white and grey. The warnings are about names that no font could print. */
export async function writeGateChart(
  schedule: Schedule,
  range: ChartRange,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const pages = chartPages(schedule, range, Math.floor((PAGE.bottom - PAGE.top) / ROW_HEIGHT.least));
  const info = { Title: `Gate chart: ${schedule.scenario.name}`, Creator: 'Apron' };
  const doc = new PDFDocument({ size: 'A4', layout: 'landscape', margin: 0, autoFirstPage: false, info });
  const lettering = new Lettering(doc);
  for (const [i, page] of pages.entries()) {
    doc.addPage();
    new PagePainter(doc, lettering, schedule, page).paint(`Page ${i + 1} of ${pages.length}`);
  }
  doc.end();
  const names = listSome([...lettering.spelledOut]);
  const warnings = names
    ? [`No font on this machine has all the letters of ${names}; the chart gives their Unicode numbers.`]
    : [];
  return { bytes: await buffer(doc), warnings };
}

class PagePainter {
  private readonly doc: PDFKit.PDFDocument;
  private readonly lettering: Lettering;
  private readonly schedule: Schedule;
  private readonly page: ChartPage;
  private readonly rowHeight: number;

  constructor(doc: PDFKit.PDFDocument, lettering: Lettering, schedule: Schedule, page: ChartPage) {
    this.doc = doc;
    this.lettering = lettering;
    this.schedule = schedule;
    this.page = page;
    this.rowHeight = Math.min(ROW_HEIGHT.most, (PAGE.bottom - PAGE.top) / page.rows.length);
  }

  paint(pageNumber: string): void {
    const bottom = PAGE.top + this.page.rows.length * this.rowHeight;
    this.paintTitle();
    this.paintTimeGrid(bottom);
    for (const [i, row] of this.page.rows.entries()) this.paintRow(row, PAGE.top + i * this.rowHeight, i === 0);
    this.line(PAGE.left, bottom, PAGE.right, bottom, 0.8, 'black');
    this.paintLegend();
    this.lettering.write(pageNumber, PAGE.right, PAGE.legend + 7, { size: 8, align: 'right' });
  }

  private paintTitle(): void {
    const { scenario, clock } = this.schedule;
    const hours = `${clock.format(this.page.from)} to ${clock.format(this.page.to)}`;
    const date = clock.toLocal(0).toFormat('cccc d LLLL yyyy');
    this.lettering.write(scenario.airport.name, PAGE.left, PAGE.title, { size: 14, isBold: true, width: 520 });
    this.lettering.write(`Gate chart: ${scenario.name}`, PAGE.left, PAGE.title + 14, { size: 9, width: 520 });
    this.lettering.write(hours, PAGE.right, PAGE.title, { size: 14, isBold: true, align: 'right' });
    this.lettering.write(`${date}, local time`, PAGE.right, PAGE.title + 14, { size: 9, align: 'right' });
  }

  private paintTimeGrid(bottom: number): void {
    const { from, to } = this.page;
    const labelEvery = to - from <= 12 * QUARTER ? QUARTER : 4 * QUARTER;
    for (let time = Math.ceil(from / QUARTER) * QUARTER; time <= to; time += QUARTER) {
      const x = this.xOf(time);
      const isHour = time % (4 * QUARTER) === 0;
      this.line(x, PAGE.top - (isHour ? 3 : 0), x, bottom, isHour ? 0.5 : 0.3, isHour ? GREYS.hour : GREYS.quarter);
      if (time % labelEvery !== 0) continue;
      this.lettering.write(this.schedule.clock.format(time), x, PAGE.axis, {
        size: 8,
        isBold: isHour,
        align: 'center',
      });
    }
  }

  private paintRow({ gate, place, stays }: ChartRow, top: number, isFirst: boolean): void {
    if (place === 0 || isFirst) {
      this.line(PAGE.left, top, PAGE.right, top, isFirst ? 0.8 : 0.4, isFirst ? 'black' : GREYS.rule);
      const [width, middle] = [CHART_LEFT - PAGE.left - 4, top + this.rowHeight / 2];
      this.lettering.write(gate.id, PAGE.left, middle + (isRemote(gate) ? 0 : 3), { size: 9, isBold: true, width });
      if (isRemote(gate)) this.lettering.write('remote', PAGE.left, middle + 7, { size: 6 });
    }
    for (const { resource, from, to } of this.schedule.scenario.day.closures) {
      if (resource === gate.id && from < this.page.to && to > this.page.from)
        this.paintClosure(this.boxOf(from, to, top));
    }
    for (const [i, stay] of stays.entries()) {
      const box = this.boxOf(stay.start, stay.end, top);
      const delay = flightDelay(this.schedule.byFlight.get(stay.flight.id) ?? []);
      const isPinned = this.isPinned(stay);
      this.paintBar(box, delay >= ON_TIME_MARGIN, isPinned);
      const inside = { ...box, width: box.width - (isPinned ? PIN_CORNER : 0) };
      this.labelStay(
        stay,
        delay,
        inside.width >= LABEL_WIDTH ? inside : this.roomBeside(box, stays[i - 1], stays[i + 1]),
      );
    }
  }

  /** A short bar's name stands after it or before it, and only runs across it where neither side has room. */
  private roomBeside(box: Box, before: Use | undefined, after: Use | undefined): Box {
    const [end, next] = [box.x + box.width, this.xOf(after?.start ?? this.page.to)];
    const width = 1.4 * LABEL_WIDTH;
    if (next - end >= LABEL_WIDTH) return { ...box, x: end, width: Math.min(width, next - end) };
    const isFreeBefore =
      box.x - this.xOf(before?.end ?? this.page.from) >= (next - box.x < LABEL_WIDTH ? 1 : 2) * width;
    return isFreeBefore ? { ...box, x: box.x - width, width } : { ...box, width: next - box.x };
  }

  private labelStay({ flight, start, end }: Use, delay: number, room: Box): void {
    const { clock } = this.schedule;
    const late = delay >= ON_TIME_MARGIN ? `+${Math.round(delay / 60)} ` : '';
    const tow = (isTowed: boolean): string => (isTowed && flight.first !== flight.last ? 'T' : '');
    const times =
      `${tow(flight.first === 'gate')} ${clock.format(start)}–${clock.format(end)} ${tow(flight.last === 'gate')}`.trim();
    const details = room.width > 2 * LABEL_WIDTH ? `${times}  ${flight.aircraftType ?? flight.size}` : times;
    const name = late + flight.id;
    // Where a turn's name is too long for one line, its two flights take a line each, before the times if need be.
    const isTooLong = name.length * LETTER_WIDTH > room.width;
    const names = (isTooLong && /^(.+?\/)(.+)$/.exec(name)?.slice(1)) || [name];
    const lines = [...names, details].slice(0, Math.floor(room.height / LINE_HEIGHT));
    const step = Math.min(1.15 * LINE_HEIGHT, room.height / lines.length);
    for (const [i, text] of lines.entries()) {
      const isBold = text !== details;
      const y = room.y + room.height / 2 + (i + 0.8 - lines.length / 2) * step;
      this.lettering.write(text, room.x + 2, y, { size: (isBold ? 1 : 0.85) * step, isBold, width: room.width - 4 });
    }
  }

  private isPinned({ flight }: Use): boolean {
    return this.schedule.scenario.pins.some((pin) => pin.task === 'gate' && pin.flight === flight.id);
  }

  private paintBar({ x, y, width, height }: Box, isLate: boolean, isPinned: boolean): void {
    this.doc
      .lineWidth(0.7)
      .rect(x, y, width, height)
      .fillAndStroke(isLate ? GREYS.late : 'white', 'black');
    const corner = Math.min(PIN_CORNER, width);
    if (isPinned) this.doc.polygon([x + width - corner, y], [x + width, y], [x + width, y + corner]).fill('black');
  }

  private paintClosure({ x, y, width, height }: Box): void {
    this.doc.save().rect(x, y, width, height).clip();
    for (let left = x - height; left < x + width; left += 4)
      this.line(left, y + height, left + height, y, 0.5, 'black');
    this.doc.restore().lineWidth(0.4).rect(x, y, width, height).stroke('black');
  }

  private paintLegend(): void {
    const entries: [string, (box: Box) => void][] = [
      ['On time', (box) => this.paintBar(box, false, false)],
      [`${ON_TIME_MARGIN / 60} min or more late (+min)`, (box) => this.paintBar(box, true, false)],
      ['Pinned', (box) => this.paintBar(box, false, true)],
      ['Closed', (box) => this.paintClosure(box)],
      [
        'Towed in or away',
        ({ x, y, width }) => this.lettering.write('T', x + width, y + 7, { size: 8, isBold: true, align: 'right' }),
      ],
    ];
    let x = PAGE.left;
    for (const [label, paintSample] of entries) {
      paintSample({ x, y: PAGE.legend, width: 18, height: 9 });
      this.lettering.write(label, x + 22, PAGE.legend + 7, { size: 8 });
      x += 22 + this.doc.widthOfString(label) + 16;
    }
    if (this.lettering.spelledOut.size === 0) return;
    this.lettering.write('‹4E1C›: the Unicode number of a letter that no font had', x, PAGE.legend + 7, { size: 8 });
  }

  private xOf(time: number): number {
    const { from, to } = this.page;
    return CHART_LEFT + Math.min(1, Math.max(0, (time - from) / (to - from))) * (PAGE.right - CHART_LEFT);
  }

  private boxOf(from: number, to: number, top: number): Box {
    return { x: this.xOf(from), y: top + 1.5, width: this.xOf(to) - this.xOf(from), height: this.rowHeight - 3 };
  }

  private line(x1: number, y1: number, x2: number, y2: number, width: number, colour: string): void {
    this.doc.lineWidth(width).moveTo(x1, y1).lineTo(x2, y2).stroke(colour);
  }
}
