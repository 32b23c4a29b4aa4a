import { DATE_ORDERS, type DateOrder, type Remark } from '../../domain/contract/importing.ts';
import { type DayNumber, isoDate, monthNumber, parseWeekdays, splitRange, weekdayOf } from '../cells/dates.ts';
import { cleanText, plainNumber } from '../cells/text.ts';
import { ANY_STYLE, parseDay } from '../cells/times.ts';
import { meaningOf } from '../columns/header-meaning.ts';
import { DATE_FIELDS, type MappedTable, sampleRows, TIME_FIELDS } from '../columns/mapped-table.ts';
import { ImportQuestion } from '../import-question.ts';

const FIELDS = [...DATE_FIELDS, ...TIME_FIELDS];
/** The dates in a cell that might read both ways: all in digits, and not led by the year. */
const NUMERIC_DATES =
  /(?<![\d/.:-])(?:\d\d?[/. -]{1,3}\d\d?[/. -]{1,3}(?:\d{4}|\d\d)|\d\d? ?\/ ?\d\d?|\d{4}20\d\d)(?![\d:])/g;

const SHORTEST_RUN = 4;

interface Evidence {
  mapped: MappedTable;
  /** What its dates or headers settle. */
  order?: DateOrder;
  /** A date that reads differently in the two orders. */
  doubtful?: string;
  /** The order in which its dates are consecutive days. */
  unbroken?: DateOrder;
}

/** Whether each table writes the day or the month first: by its own dates, its headers, or the other files' dates. */
export function dateOrders(
  tables: readonly MappedTable[],
  chosen: DateOrder | undefined,
  notes: Remark[],
): DateOrder[] {
  if (chosen) return tables.map(() => chosen);
  const evidence = tables.map(weigh);
  const settled = [...new Set(evidence.flatMap(({ order }) => order ?? []))];
  return evidence.map(({ mapped, order, doubtful, unbroken }) => {
    if (order || doubtful === undefined) return order ?? 'day-first';
    const isDotted = /\d\.\d\d?\.\d\d/.test(doubtful);
    const clues: [DateOrder | undefined, string][] = [
      [unbroken, 'that makes its dates consecutive days'],
      [isDotted ? 'day-first' : undefined, 'dotted dates are'],
      [settled.length === 1 ? settled[0] : undefined, 'the other tables are'],
    ];
    const [assumed, reason] = clues.find(([clue]) => clue) ?? [];
    if (!assumed) throw ambiguous(mapped, doubtful);
    notes.push({
      text: `${mapped.table.label}: "${doubtful}" was read ${assumed}, as ${reason}.`,
      setting: 'dateOrder',
    });
    return assumed;
  });
}

function weigh(mapped: MappedTable): Evidence {
  const headings = new Set(mapped.table.rows.flatMap(({ heading }) => heading ?? []));
  const cells = [...FIELDS.flatMap((field) => mapped.distinct(field)), ...(headings.size > 1 ? headings : [])];
  const texts = new Set(
    cells.flatMap((cell) =>
      (splitRange(cell) ?? [cell]).flatMap((end) => end.normalize('NFKC').match(NUMERIC_DATES) ?? []),
    ),
  );
  let [dayFirst, monthFirst] = [0, 0];
  let doubtful: string | undefined;
  for (const text of texts) {
    const asDayFirst = parseDay(text, { ...ANY_STYLE, order: 'day-first' });
    const asMonthFirst = parseDay(text, { ...ANY_STYLE, order: 'month-first' });
    if (asDayFirst === asMonthFirst) continue;
    if (asMonthFirst === undefined) dayFirst++;
    else if (asDayFirst === undefined) monthFirst++;
    else doubtful ??= text;
  }
  // A slip or two among many dates is a bad row; more is a file that mixes both orders.
  if (Math.min(dayFirst, monthFirst) > 0.25 * Math.max(dayFirst, monthFirst)) {
    throw new ImportQuestion(
      'dateOrder',
      mapped.table.label,
      'some of its dates have the day first and some the month',
    );
  }
  if (dayFirst === monthFirst)
    return {
      mapped,
      order: orderInHeaders(mapped) ?? orderInOtherColumns(mapped),
      doubtful,
      unbroken: orderOfRun([...texts]),
    };
  return { mapped, order: dayFirst > monthFirst ? 'day-first' : 'month-first' };
}

function orderInHeaders(mapped: MappedTable): DateOrder | undefined {
  const words = [...FIELDS.map((field) => mapped.header(field)), ...mapped.table.titles].join(' ');
  if (/(dd|tt|jj)\W?mm\W?[yja]{2}|\bd\/m\/y/i.test(words)) return 'day-first';
  return /mm\W?dd\W?yy|\bm\/d\/y/i.test(words) ? 'month-first' : undefined;
}

function onlyOrder(fits: (dayOf: (text: string) => DayNumber | undefined) => boolean): DateOrder | undefined {
  const fitting = DATE_ORDERS.filter((order) => fits((text) => parseDay(text, { ...ANY_STYLE, order })));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** A column of months or of weekdays' names agrees with the dates in one order only. */
function orderInOtherColumns(mapped: MappedTable): DateOrder | undefined {
  const rows = sampleRows(mapped.table);
  const agrees = (cell: string, day: DayNumber | undefined, isMonth: boolean): boolean => {
    if (day === undefined) return false;
    if (isMonth) return monthNumber(plainNumber(cell)) === Number(isoDate(day).slice(5, 7));
    // Numbered weeks start on Sunday or on Monday, so only names count.
    return /^\p{L}+$/u.test(cell) && parseWeekdays(cell)?.join() === String(weekdayOf(day));
  };
  const clues = mapped.table.headers.flatMap((header, column) => {
    const fields = meaningOf(header)?.fields ?? [];
    return fields.includes('month') || fields.includes('weekdays') ? { column, isMonth: fields.includes('month') } : [];
  });
  return onlyOrder((dayOf) =>
    clues.some(({ column, isMonth }) =>
      rows.every((row) => agrees(cleanText(row.cells[column] ?? ''), dayOf(mapped.text(row, ...FIELDS)), isMonth)),
    ),
  );
}

/** 3/1, 3/2, 3/3 and 3/4 are days in a row, rather than the third of four months. */
function orderOfRun(texts: string[]): DateOrder | undefined {
  return onlyOrder((dayOf) => {
    const days = [...new Set(texts.flatMap((text) => dayOf(text) ?? []))].sort((a, b) => a - b);
    return days.length >= SHORTEST_RUN && days.every((day, i) => day === days[0] + i);
  });
}

function ambiguous(mapped: MappedTable, text: string): ImportQuestion {
  const { label, rows } = mapped.table;
  const row = rows.find((candidate) => FIELDS.some((field) => mapped.text(candidate, field).includes(text)));
  const cause = `the date "${text}" is ambiguous: nothing in the file says whether the day or the month comes first`;
  return new ImportQuestion('dateOrder', row ? `${label}, row ${row.number}` : label, cause);
}
