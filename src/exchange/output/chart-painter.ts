import { beginsStay, endsStay, isRemote, isStandsOnly, rolesOf } from '../../domain/model/stay.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import type { ChartPage, ChartRow } from './chart-pages.ts';
import type { ChartWords } from './chart-words.ts';
import { type Box, GREYS, PAGE, type Paper } from './paper.ts';

const CHART_LEFT = PAGE.left + 56;
const ROW_HEIGHT = { least: 24, most: 29 };
export const ROWS_PER_PAGE = Math.floor((PAGE.bottom - PAGE.top) / ROW_HEIGHT.least);
const PIN_CORNER = 5;
/** How far a towed end of a bar points out or in. */
const POINT = 4;
/** A bar's words need about this much. */
const LABEL_WIDTH = 46;
const QUARTER = 900;

interface BarLook {
  fill: string;
  isTowedOn?: boolean;
  isTowedOff?: boolean;
  isPinned?: boolean;
}

/** Draws one page of the gate chart, below its title. */
export class ChartPainter {
  private readonly paper: Paper;
  private readonly schedule: Schedule;
  private readonly words: ChartWords;
  private readonly page: ChartPage;
  private readonly rowHeight: number;

  constructor(paper: Paper, schedule: Schedule, words: ChartWords, page: ChartPage) {
    this.paper = paper;
    this.schedule = schedule;
    this.words = words;
    this.page = page;
    this.rowHeight = Math.min(ROW_HEIGHT.most, (PAGE.bottom - PAGE.top) / page.rows.length);
  }

  paint(warning: string): void {
    const { rows } = this.page;
    const bottom = PAGE.top + rows.length * this.rowHeight;
    this.paintTimeGrid(bottom);
    for (const [i, row] of rows.entries()) this.paintRow(row, PAGE.top + i * this.rowHeight);
    for (const y of [PAGE.top, bottom]) this.paper.line(PAGE.left, y, PAGE.right, y, 0.8, 'black');
    this.paintLegend();
    this.paper.lettering.write(warning, PAGE.left, PAGE.foot + 11, { size: 8, isBold: true });
  }

  private paintTimeGrid(bottom: number): void {
    const { from, to } = this.page;
    const labelEvery = (to - from <= 12 * QUARTER ? 1 : 2) * QUARTER;
    for (let time = Math.ceil(from / QUARTER) * QUARTER; time <= to; time += QUARTER) {
      const x = this.xOf(time);
      const isHour = time % (4 * QUARTER) === 0;
      this.paper.line(
        x,
        PAGE.top - (isHour ? 3 : 0),
        x,
        bottom,
        isHour ? 0.5 : 0.3,
        isHour ? GREYS.hour : GREYS.quarter,
      );
      if (time % labelEvery !== 0) continue;
      const text = this.schedule.clock.toLocal(time).toFormat('HH:mm');
      this.paper.lettering.write(text, x, PAGE.top - 6, { size: isHour ? 8 : 6.5, isBold: isHour, align: 'center' });
    }
  }

  private paintRow({ gate, name, stays, closures }: ChartRow, top: number): void {
    const { lettering } = this.paper;
    this.paper.line(PAGE.left, top, PAGE.right, top, 0.4, GREYS.rule);
    const [width, middle] = [CHART_LEFT - PAGE.left - 3, top + this.rowHeight / 2];
    const isMarked = isRemote(gate) && !/remote/i.test(name);
    lettering.write(name, PAGE.left, middle + (isMarked ? 0 : 3), { size: 9, isBold: true, width });
    if (isMarked) lettering.write('remote', PAGE.left, middle + 7, { size: 6 });

    for (const { from, to } of closures) {
      if (from < this.page.to && to > this.page.from) this.paintClosure(this.boxOf(from, to, top));
    }
    const boxes = stays.map(({ start, end }) => this.boxOf(start, end, top));
    const looks = stays.map((stay) => this.lookOf(stay));
    for (const [i, box] of boxes.entries()) this.paintBar(box, looks[i]);

    // Words may run on past a short bar as far as the next. At the page's edge they stand before it, if there is room.
    let writtenTo = CHART_LEFT;
    for (const [i, box] of boxes.entries()) {
      const [start, end] = [box.x + (looks[i].isTowedOn ? POINT : 0), boxes[i + 1]?.x ?? PAGE.right + 14];
      const isBefore = end - start < LABEL_WIDTH && box.x - writtenTo >= LABEL_WIDTH + 4;
      const room = isBefore ? { x: box.x - 2, width: box.x - writtenTo - 6 } : { x: start + 2, width: end - start - 3 };
      // Without room, the page before or after has the rest of the bar, and its words.
      const isCutOff = stays[i].start < this.page.from || stays[i].end > this.page.to;
      const written =
        room.width < LABEL_WIDTH / 2 && isCutOff ? 0 : this.label(stays[i], { ...box, ...room }, isBefore);
      writtenTo = Math.max(box.x + box.width, isBefore ? 0 : room.x + written);
    }
  }

  /** Gives the width of the longest line. */
  private label(stay: Use, { x, y, width, height }: Box, isRightAligned: boolean): number {
    const step = (height - 1.5) / 3;
    const widths = this.words.bar(stay).map((wordings, line) => {
      const style = { size: step * (line === 0 ? 1.08 : 0.9), isBold: line === 0, width };
      const align = isRightAligned ? 'right' : undefined;
      const text = this.paper.lettering.firstThatFits(wordings, style);
      return this.paper.lettering.write(text, x, y + (line + 0.95) * step, { ...style, align });
    });
    return Math.max(...widths);
  }

  private lookOf(stay: Use): BarLook {
    const { flight, position, part, start, end } = stay;
    const { pins, towPins = [] } = this.schedule.scenario;
    const isParking = rolesOf(flight, position)[0] === 'parking';
    return {
      fill: isParking ? 'white' : this.words.minutesLate(stay) > 0 ? GREYS.late : GREYS.bar,
      isTowedOn: !beginsStay(position) && start >= this.page.from,
      isTowedOff: !endsStay(position) && end <= this.page.to,
      isPinned:
        part === 0
          ? pins.some((pin) => pin.task === 'gate' && pin.flight === flight.id)
          : towPins.some((pin) => pin.flight === flight.id && pin.tows[part - 1]?.to !== undefined),
    };
  }

  private paintBar({ x, y, width, height }: Box, { fill, isTowedOn, isTowedOff, isPinned }: BarLook): void {
    const { doc } = this.paper;
    const point = Math.min(POINT, width / 2);
    const [right, middle, bottom] = [x + width, y + height / 2, y + height];
    const shoulder = right - (isTowedOff ? point : 0);
    doc
      .lineWidth(0.5)
      .polygon(
        [x, y],
        [shoulder, y],
        [right, middle],
        [shoulder, bottom],
        [x, bottom],
        [x + (isTowedOn ? point : 0), middle],
      )
      .fillAndStroke(fill, fill === 'white' ? GREYS.hour : fill);
    // The line gives the exact time on stand, also where the words run past the bar.
    this.paper.line(x, bottom, right, bottom, 1.3, 'black');
    if (x !== CHART_LEFT) this.paper.line(x, y, x, bottom, 0.5, 'black');
    // Grey, since words may run across it.
    if (isTowedOff) doc.polygon([shoulder, y], [right, middle], [shoulder, bottom]).fill(GREYS.hour);
    if (isTowedOn) doc.polygon([x, y], [x + point, middle], [x, bottom]).fill(GREYS.hour);
    const corner = Math.min(PIN_CORNER, shoulder - x);
    if (isPinned) doc.polygon([shoulder - corner, y], [shoulder, y], [shoulder, y + corner]).fill('black');
  }

  private paintClosure({ x, y, width, height }: Box): void {
    const { doc } = this.paper;
    doc.save().rect(x, y, width, height).clip();
    for (let left = x - height; left < x + width; left += 4)
      this.paper.line(left, y + height, left + height, y, 0.4, GREYS.hour);
    doc.restore().lineWidth(0.4).rect(x, y, width, height).stroke('black');
  }

  private paintLegend(): void {
    const { scenario, tows } = this.schedule;
    const { lettering } = this.paper;
    const bar = (look: Partial<BarLook>) => (box: Box) => this.paintBar(box, { fill: GREYS.bar, ...look });
    const entries: [isUsed: boolean, label: string, paintSample: (box: Box) => void][] = [
      [true, 'Flight; origin, on and off stand, destination; aircraft', bar({})],
      [!isStandsOnly(scenario.rules), `${ON_TIME_MARGIN / 60} min or more late (+min)`, bar({ fill: GREYS.late })],
      [tows.length > 0, 'Towed from or to another stand (→)', bar({ isTowedOn: true, isTowedOff: true })],
      [tows.length > 0, 'Parking', bar({ fill: 'white' })],
      [scenario.pins.length + (scenario.towPins?.length ?? 0) > 0, 'Pinned', bar({ isPinned: true })],
      [scenario.day.closures.length > 0, 'Closed', (box) => this.paintClosure(box)],
    ];
    let x = PAGE.left;
    for (const [, label, paintSample] of entries.filter(([isUsed]) => isUsed)) {
      paintSample({ x, y: PAGE.foot - 7, width: 18, height: 8 });
      x += 34 + lettering.write(label, x + 22, PAGE.foot, { size: 7.5 });
    }
    if (lettering.spelledOut.size === 0) return;
    const key = '‹4E1C›: the Unicode number of a letter that no font had';
    lettering.write(key, PAGE.right, PAGE.foot + 11, { size: 7.5, align: 'right' });
  }

  private xOf(time: number): number {
    const { from, to } = this.page;
    return CHART_LEFT + Math.min(1, Math.max(0, (time - from) / (to - from))) * (PAGE.right - CHART_LEFT);
  }

  private boxOf(from: number, to: number, top: number): Box {
    return { x: this.xOf(from), y: top + 1.2, width: this.xOf(to) - this.xOf(from), height: this.rowHeight - 3 };
  }
}
