import type { DateOrder, Remark } from '../../domain/importing.ts';
import { splitRange } from '../cells/dates.ts';
import { ANY_STYLE, parseDay } from '../cells/times.ts';
import { DATE_FIELDS, type MappedTable, TIME_FIELDS } from '../columns/mapped-table.ts';
import { Question } from '../question.ts';

const FIELDS = [...DATE_FIELDS, ...TIME_FIELDS];
/** The dates in a cell that might read both ways: all in digits, and not led by the year. */
const NUMERIC_DATES =
  /(?<![\d/.:-])(?:\d\d?[/. -]{1,3}\d\d?[/. -]{1,3}(?:\d{4}|\d\d)|\d\d? ?\/ ?\d\d?|\d{4}20\d\d)(?![\d:])/g;

interface Evidence {
  mapped: MappedTable;
  /** What its dates or headers settle. */
  order?: DateOrder;
  /** A date that reads differently in the two orders. */
  doubtful?: string;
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
  return evidence.map(({ mapped, order, doubtful }) => {
    if (order || doubtful === undefined) return order ?? 'day-first';
    const isDotted = /\d\.\d\d?\.\d\d/.test(doubtful);
    if (settled.length !== 1 && !isDotted) throw ambiguous(mapped, doubtful);
    const assumed = isDotted ? 'day-first' : settled[0];
    const reason = isDotted ? 'dotted dates are' : 'the other tables are';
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
    throw new Question('dateOrder', mapped.table.label, 'some of its dates have the day first and some the month');
  }
  if (dayFirst === monthFirst) return { mapped, order: orderInHeaders(mapped), doubtful };
  return { mapped, order: dayFirst > monthFirst ? 'day-first' : 'month-first' };
}

function orderInHeaders(mapped: MappedTable): DateOrder | undefined {
  const words = [...FIELDS.map((field) => mapped.header(field)), ...mapped.table.titles].join(' ');
  if (/(dd|tt|jj)\W?mm\W?[yja]{2}|\bd\/m\/y/i.test(words)) return 'day-first';
  return /mm\W?dd\W?yy|\bm\/d\/y/i.test(words) ? 'month-first' : undefined;
}

function ambiguous(mapped: MappedTable, text: string): Question {
  const { label, rows } = mapped.table;
  const row = rows.find((candidate) => FIELDS.some((field) => mapped.text(candidate, field).includes(text)));
  const cause = `the date "${text}" is ambiguous: nothing in the file says whether the day or the month comes first`;
  return new Question('dateOrder', row ? `${label}, row ${row.number}` : label, cause);
}
