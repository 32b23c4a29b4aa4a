import type { DataGroup, DataItem } from 'vis-timeline/esnext';
import type { Clock } from '../../domain/model/clock.ts';
import type { Closure, Resource } from '../../domain/model/scenario.ts';
import { isParking } from '../../domain/model/stay.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { NOTICEABLE } from './colours.ts';
import type { Bar, Row } from './picture.ts';

/** What vis-timeline is given for one thing. `look` is equal whenever the drawing would be. */
export interface Entry<Data> {
  id: string;
  look: string;
  build(): Data;
}

const TALLEST_LINE = 24;

/** Users' text reaches the page only as `textContent`. */
type Part = [className: string, text: string];

function element(className: string, parts: Part[]): HTMLElement {
  const whole = Object.assign(document.createElement('div'), { className });
  for (const [className, textContent] of parts) {
    whole.append(Object.assign(document.createElement('span'), { className, textContent }));
  }
  return whole;
}

function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

export function rowEntry(row: Row): Entry<DataGroup> {
  const { key: id, group, resource, top, height } = row;
  const className = resource ? 'resource' : classes('heading', row.isCollapsed && 'collapsed');
  const parts: Part[] = [
    ['name', resource?.id ?? group.name],
    ['note', resource ? noteOn(resource) : String(group.resources.length)],
  ];
  return {
    id,
    look: JSON.stringify([className, parts, top, height]),
    build() {
      const content = element('row-label', parts);
      content.style.height = `${height}px`;
      if (resource) content.style.lineHeight = `${Math.min(height, TALLEST_LINE)}px`;
      if (resource) content.dataset.resource = resource.id;
      return { id, className, content, order: top };
    },
  };
}

function noteOn({ only, capacity = 1 }: Resource): string {
  if (only) return `${only}s`;
  return capacity > 1 ? `×${capacity}` : '';
}

/** The symbols before a bar's name. */
export function marksOf({ isFaulty, pin, use }: Bar): string[] {
  const marks = {
    fault: isFaulty,
    pin: pin?.resource !== undefined,
    clock: pin?.start !== undefined,
    note: use.task === 'gate' && use.flight.note,
  };
  return Object.entries(marks).flatMap(([mark, isShown]) => (isShown ? [mark] : []));
}

export function barEntry(bar: Bar, name: string, row: Row, clock: Clock): Entry<DataItem> {
  const { key: id, use, delay } = bar;
  const item = {
    id,
    group: row.key,
    start: clock.toEpochMs(use.start),
    end: clock.toEpochMs(use.end),
    className: 'bar',
    style: `margin-top: ${bar.top - row.top}px; height: ${bar.height}px; line-height: ${bar.height}px`,
  };
  const parts = marksOf(bar).map((mark): Part => [`mark ${mark}`, '']);
  parts.push([classes('name', parts.length > 0 && 'yields'), name]);
  if (row.group.kind === 'runways') parts.push([`mark ${use.task}`, '']);
  if (delay >= NOTICEABLE) parts.push(['delay', `+${Math.round(delay / 60)}`]);
  if (isParking(use)) parts.push(['aside', 'parked']);
  if (bar.next) parts.push(['aside', `→ ${bar.next.resource.id}`]);
  return {
    id,
    look: JSON.stringify([item, parts]),
    build() {
      const content = element('bar-label', parts);
      Object.assign(content.dataset, { flight: use.flight.id, task: use.task, part: use.part, on: use.resource.id });
      return withContent(item, content);
    },
  };
}

export function closureEntry(closure: Closure, row: Row, clock: Clock): Entry<DataItem> {
  const { from, to } = closure;
  const id = `closure:${from}:${to}:${row.key}`;
  const item = {
    id,
    group: row.key,
    start: clock.toEpochMs(from),
    end: clock.toEpochMs(to),
    className: 'closure',
    style: `height: ${row.height}px`,
  };
  const parts: Part[] = [
    ['name', row.resource ? 'Closed ' : `${nameClosed(row, closure)} closed `],
    ['times', `${clock.format(from)}–${clock.format(to)}`],
  ];
  return { id, look: JSON.stringify([item.style, parts]), build: () => withContent(item, element('bar-label', parts)) };
}

/** On a collapsed group's heading, which of its rows are closed for these hours. */
function nameClosed({ closures, group }: Row, { from, to }: Closure): string {
  const ids = closures.filter((other) => other.from === from && other.to === to).map(({ resource }) => resource);
  return ids.length > 1 && ids.length === group.resources.length ? 'All' : listSome(ids, 2);
}

/** vis-timeline takes an element as content, though its types name only strings. */
function withContent(item: Omit<DataItem, 'content'>, content: HTMLElement): DataItem {
  return { ...item, content: content as unknown as string };
}
