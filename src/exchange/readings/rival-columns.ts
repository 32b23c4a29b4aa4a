import { assignField, type Field } from '../../domain/contract/import-fields.ts';
import { byStrength, type Column, isGuess, isTimeField } from '../columns/claims.ts';
import { guessColumns } from '../columns/guess-columns.ts';
import { sidedField, sideOfHeader } from '../columns/header-meaning.ts';
import { FLIGHT_FIELDS, TIME_FIELDS } from '../columns/mapped-table.ts';
import type { Table } from '../files/table.ts';

/** A field for each column, with the doubt that their names alone cast on it. */
export interface Mapping {
  columns: readonly Field[];
  doubt: number;
}

/** The first guess: each column's claim, and the field that it got. */
type Guess = ReturnType<typeof guessColumns>;

/** What a plainly worse name costs: more than a close call, so that only a far better day makes up for it. */
const WORSE_NAME = 20;
/** Ranks that differ by less say nothing: they come from a code or a date in the header. */
const SAME_RANK = 2;
const MOST_RIVALS = 3;
const MOST_MAPPINGS = 50;
/** The fields that decide which movements a day has, and when. */
const DECIDING: readonly Field[] = [...TIME_FIELDS, 'date', 'arrivalDate', 'departureDate', 'direction'];

/** The first guess, and the other ways to fill the fields that decide the day. */
export function rivalColumns(table: Table): Mapping[] {
  const guess = guessColumns(table);
  let mappings: Mapping[] = [{ columns: guess.columns, doubt: 0 }, ...otherKindOfTime(guess), ...timesSwapped(guess)];
  for (const field of [...DECIDING, ...FLIGHT_FIELDS]) {
    const holder = holderOf(field, guess);
    // Columns that are plainly named as flights are one flight's numbers, and any will do.
    if (!holder || !(DECIDING.includes(field) || isGuess(holder))) continue;
    const changes = [
      ...losersOf(field, guess).map((rival) => ({ index: rival.index, field, doubt: doubtOfName(rival, holder) })),
      ...leavingOut(holder, guess).map((doubt) => ({ index: holder.index, field: 'ignore' as const, doubt })),
    ];
    const changed = mappings
      .filter(({ columns }) => columns[holder.index] === field)
      .flatMap(({ columns, doubt }) =>
        changes.map((change) => ({
          columns: assignField(columns, change.index, change.field),
          doubt: doubt + change.doubt,
        })),
      );
    mappings = [...mappings, ...changed.sort((a, b) => a.doubt - b.doubt)].slice(0, MOST_MAPPINGS);
  }
  return mappings;
}

function holderOf(field: Field, { columns, claims }: Guess): Column | undefined {
  return claims[columns.indexOf(field)];
}

/** The best of the columns whose cells support a claim to the field, and which did not get it. */
function losersOf(field: Field, { columns, claims }: Guess): Column[] {
  return claims
    .filter((column) => column.field === field && column.ground !== 'headerAlone' && columns[column.index] === 'ignore')
    .sort(byStrength)
    .slice(0, MOST_RIVALS);
}

/** Known words beside unknown ones may name the better column or another thing, so they tie with what they would beat. */
function doubtOfName(rival: Column, holder: Column): number {
  const gap = rival.rank - holder.rank;
  const grounds = `${rival.ground} for ${holder.ground}`;
  const isTie =
    (rival.ground === holder.ground && gap < SAME_RANK) ||
    (grounds === 'words for header' && gap <= -SAME_RANK) ||
    (grounds === 'header for words' && rival.rank <= 0) ||
    (grounds === 'cells for words' && !isTimeField(holder.field) && holder.field !== 'date');
  return isTie ? 0 : WORSE_NAME + Math.max(0, gap / 2);
}

/** The doubt of doing without a column, if it may be about something else altogether. */
function leavingOut(holder: Column, guess: Guess): number[] {
  if (holder.field === 'direction') return [holder.ground === 'flag' ? -WORSE_NAME : WORSE_NAME];
  const isBesideSureTime = TIME_FIELDS.some((field) => holderOf(field, guess)?.ground === 'header');
  if (!isTimeField(holder.field) || !isGuess(holder) || !isBesideSureTime) return [];
  const side = holder.field === 'arrivalTime' ? 'arrival' : 'departure';
  const isBackedUp = holder.rank < 0 || guess.columns.includes(sidedField('flight', side));
  return [isBackedUp ? WORSE_NAME : 0];
}

/** One time column in place of an arrival's and a departure's, or those two in place of one. */
function otherKindOfTime(guess: Guess): Mapping[] {
  const [holder] = TIME_FIELDS.flatMap((field) => holderOf(field, guess) ?? []).sort(byStrength);
  const fields: Field[] = guess.columns.includes('time') ? ['arrivalTime', 'departureTime'] : ['time'];
  const rivals = fields.flatMap((field) => holderOf(field, guess) ?? losersOf(field, guess).slice(0, 1));
  if (!holder || rivals.length < fields.length) return [];
  const rest = guess.columns.map((field) => (isTimeField(field) ? 'ignore' : field));
  const columns = rivals.reduce((all, { index, field }) => assignField(all, index, field), rest);
  // Two times say more than one that is as well named.
  const doubts = rivals.map((rival) => doubtOfName(rival, holder));
  return [
    { columns, doubt: Math.max(...doubts, fields.length === 1 && rivals[0].ground === holder.ground ? WORSE_NAME : 0) },
  ];
}

/** "Start" and "End" are a stay's arrival and departure, but a leg's departure and arrival. */
function timesSwapped(guess: Guess): Mapping[] {
  const { columns } = guess;
  const [start, end] = [holderOf('arrivalTime', guess), holderOf('departureTime', guess)];
  const hasRoute = columns.includes('route') || (columns.includes('origin') && columns.includes('destination'));
  if (!start || !end || !hasRoute || sideOfHeader(start.header) || sideOfHeader(end.header)) return [];
  return [{ columns: columns.with(start.index, 'departureTime').with(end.index, 'arrivalTime'), doubt: 0 }];
}
