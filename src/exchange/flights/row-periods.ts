import type { Field } from '../../domain/contract/import-fields.ts';
import type { DateOrder } from '../../domain/contract/importing.ts';
import { type DayNumber, dayNumber, isoDate, monthNumber, parseWeekdays, splitRange } from '../cells/dates.ts';
import { cleanText, isBlank, plainNumber } from '../cells/text.ts';
import { parseDay } from '../cells/times.ts';
import { parseYesNo } from '../cells/words.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { memoised } from '../tally.ts';
import { badCell, RowFault } from './ledger.ts';

/** The dates on which a row operates. Without `from` and `to`, any date. */
export interface Period {
  from?: DayNumber;
  to?: DayNumber;
  weekdays?: number[];
  weekInterval?: number;
}

const HALF_A_YEAR = 182;

/** Reads the dates of one table's rows. Each method throws `RowFault` for a cell that it cannot read. */
export class RowPeriods {
  private readonly mapped: MappedTable;
  private readonly near: DayNumber;
  /** By the day that a date without a year is near to. */
  private readonly dayReader: (near: DayNumber) => (text: string) => DayNumber | undefined;
  private readonly weekdaysOf = memoised(parseWeekdays);

  constructor(mapped: MappedTable, order: DateOrder, near: DayNumber) {
    this.mapped = mapped;
    this.near = near;
    this.dayReader = memoised((day) => memoised((text) => parseDay(text, { order, near: day, numbers: 'hhmm' })));
  }

  period(row: Row): Period {
    const date = this.day(row, 'date') ?? this.splitDate(row);
    if (date !== undefined) return { from: date, to: date };
    const range = splitRange(this.mapped.text(row, 'validFrom'));
    // In `30MAR` to `25OCT`, the period is the latest to have started, and its end follows its start.
    const from = this.day(row, 'validFrom', this.near - HALF_A_YEAR + 1, range?.[0]);
    const to = this.day(row, range ? 'validFrom' : 'validTo', (from ?? this.near) + HALF_A_YEAR, range?.[1]);
    if ((to ?? Infinity) < (from ?? -Infinity)) throw new RowFault('its period ends before it starts');
    const weekInterval = Number(this.mapped.text(row, 'weekInterval')) || undefined;
    return { from, to, weekdays: this.weekdays(row), weekInterval };
  }

  day(row: Row, field: Field, near = this.near, text = this.mapped.text(row, field)): DayNumber | undefined {
    const day = text === '' ? undefined : this.dayReader(near)(text);
    if (text !== '' && day === undefined) throw badCell(this.mapped, row, field, 'is not a date');
    return day;
  }

  /** The date with that day of the month that is nearest to the row's own, or else to the chosen one. */
  nearestDay(row: Row, dayOfMonth: number | undefined): DayNumber | undefined {
    if (dayOfMonth === undefined) return undefined;
    const near = this.day(row, 'date') ?? this.splitDate(row) ?? this.near;
    const outwards = Array.from({ length: 63 }, (_, i) => near + (i % 2 ? -1 : 1) * Math.ceil(i / 2));
    return outwards.find((day) => Number(isoDate(day).slice(8)) === dayOfMonth);
  }

  headingDay({ heading }: Row): DayNumber | undefined {
    return heading === undefined ? undefined : this.dayReader(this.near)(heading);
  }

  private splitDate(row: Row): DayNumber | undefined {
    if (!this.mapped.has('day')) return undefined;
    const [year, month, day] = (['year', 'month', 'day'] as const).map((field) =>
      plainNumber(this.mapped.text(row, field)),
    );
    const date = dayNumber(Number(year || isoDate(this.near).slice(0, 4)), monthNumber(month), Number(day));
    if (date === undefined) throw new RowFault(`year "${year}", month "${month}" and day "${day}" are not a date`);
    return date;
  }

  /** From one cell, or from a column for each day with a mark in it. */
  private weekdays(row: Row): number[] | undefined {
    const { mapped } = this;
    const columns = mapped.columnsOf('weekdays');
    if (columns.length > 1) {
      return columns.flatMap((column, position) => {
        const mark = cleanText(row.cells[column] ?? '');
        const isMarked =
          /^[●•✓✔*]$/.test(mark) ||
          (!isBlank(mark) && !/^[N0]$/i.test(mark) && (mark.length === 1 || parseYesNo(mark) !== false));
        return isMarked ? (this.weekdaysOf(mapped.table.headers[column]) ?? position + 1) : [];
      });
    }
    const text = mapped.text(row, 'weekdays');
    const weekdays = text === '' ? undefined : this.weekdaysOf(text);
    if (text !== '' && !weekdays?.length) throw badCell(mapped, row, 'weekdays', 'names no days of the week');
    return weekdays;
  }
}
