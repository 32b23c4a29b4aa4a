import type { Field } from '../../domain/contract/import-fields.ts';
import type { DateOrder, ImportOptions } from '../../domain/contract/importing.ts';
import type { DayNumber } from '../cells/dates.ts';
import { plainNumber } from '../cells/text.ts';
import { isBareNumber, numberStyleOf, parseStamp, type Stamp, type StampStyle } from '../cells/times.ts';
import { parseYesNo, type Side } from '../cells/words.ts';
import { sidedField } from '../columns/header-meaning.ts';
import { ideasAmong } from '../columns/header-words.ts';
import { type MappedTable, TIME_FIELDS } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { ImportQuestion } from '../import-question.ts';
import { memoised } from '../tally.ts';
import { badCell } from './ledger.ts';
import { RowPeriods } from './row-periods.ts';

export type Time = Stamp & { seconds: number };

const NO_MOVEMENT = /^(ron|n\/?s|night ?stop|o\/?n|overnight|tow(ed)?( (in|on|off|out|away))?)$/i;
const TITLE_SAYS_UTC = /\btimes?\b.{0,20}\b(utc|gmt|zulu)\b(?! ?[+-])|\b(utc|gmt|zulu) times?\b/i;

/** Reads the times of one table's rows. Each method throws `RowFault` for a cell that it cannot read. */
export class RowTimes {
  readonly periods: RowPeriods;
  private readonly mapped: MappedTable;
  private readonly stampReaders = new Map<Field, (text: string) => Stamp | undefined>();

  constructor(mapped: MappedTable, order: DateOrder, near: DayNumber, times: ImportOptions['times']) {
    this.mapped = mapped;
    this.periods = new RowPeriods(mapped, order, near);
    for (const field of TIME_FIELDS.filter((candidate) => mapped.has(candidate))) {
      const texts = mapped.distinct(field);
      const style = { order, near, numbers: numberStyleOf(texts) };
      refuseOtherNumbers(mapped, field, texts, style);
      const offset = (times ? times === 'utc' : isInUtc(mapped, field)) ? 0 : undefined;
      const read = (text: string): Stamp | undefined => {
        const stamp = parseStamp(text, style);
        return stamp && { offset, ...stamp };
      };
      this.stampReaders.set(field, memoised(read));
    }
  }

  /** The side's time, with its own date if it has one. Undefined for an empty cell. */
  time(row: Row, side: Side): Time | undefined {
    const own = sidedField('time', side);
    const field = this.mapped.shape !== 'turns' && this.mapped.text(row, own) === '' ? 'time' : own;
    const text = this.mapped.text(row, field);
    if (text === '' || NO_MOVEMENT.test(text)) return undefined;
    const stamp = this.stampReaders.get(field)?.(text);
    if (stamp?.seconds === undefined)
      throw badCell(this.mapped, row, field, stamp ? 'has no time of day' : 'is not a time');
    const { seconds, offset, daysLater, dayOfMonth } = stamp;
    const day = stamp.day ?? this.periods.day(row, sidedField('date', side));
    return { seconds, offset, daysLater, day: day ?? this.periods.nearestDay(row, dayOfMonth) };
  }

  /** From a column such as "Overnight" or "Arr day". */
  daysLater(row: Row): number | undefined {
    const text = plainNumber(this.mapped.text(row, 'daysLater'));
    if (text === '') return undefined;
    const days = /^[+-]?\d$/.test(text) ? Number(text) : Number(parseYesNo(text));
    if (Number.isNaN(days)) throw badCell(this.mapped, row, 'daysLater', 'is not a number of days');
    return days;
  }
}

export function isInUtc(mapped: MappedTable, field: Field): boolean {
  const header = mapped.header(field);
  // "GMT+1" names the local zone.
  if (ideasAmong(header).has('utc') && !/(utc|gmt) ?[+-]/i.test(header)) return true;
  const saysUtc = (title: string): boolean => TITLE_SAYS_UTC.test(title) && !/local/i.test(title);
  return !/\b(local|lt)\b/i.test(header) && mapped.table.titles.some(saysUtc);
}

/** Minutes since midnight and decimal hours pass for clock times six times in ten; whole and quarter hours nearly always. */
function refuseOtherNumbers(mapped: MappedTable, field: Field, texts: string[], style: StampStyle): void {
  const numbers = texts.filter(isBareNumber);
  const areHours =
    numbers.length > 2 &&
    texts.every((text) => /^\d\d?([.,](0|25|5|75))?$/.test(text)) &&
    style.numbers !== 'dayFraction';
  const odd = areHours ? numbers : numbers.filter((text) => parseStamp(text, style) === undefined);
  if (odd.length < 2 || odd.length < 0.2 * numbers.length) return;
  const cause = `"${mapped.header(field)}" holds numbers such as ${odd[0]}, which are not clock times; write them as HH:MM`;
  throw new ImportQuestion('columns', mapped.table.label, cause);
}
