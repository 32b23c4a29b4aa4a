import { assignField, type Field } from '../../domain/contract/import-fields.ts';
import { type Column, GROUND_RANKS } from '../columns/claims.ts';
import { guessColumns, isGuess } from '../columns/guess-columns.ts';
import { sideNamedBy, VAGUE } from '../columns/header-meaning.ts';
import { TIME_FIELDS } from '../columns/mapped-table.ts';
import type { Table } from '../files/table.ts';

/** A field for each column, with the doubt that their names alone cast on it. */
export interface Mapping {
  columns: readonly Field[];
  doubt: number;
}

/** What a plainly worse name costs: more than a close call, so that only a far better day makes up for it. */
export const WORSE_NAME = 20;
/** Ranks that differ by less say nothing: they come from a code or a date in the header. */
const SAME_RANK = 2;
const MOST_RIVALS = 3;
/** The fields that decide which movements a day has, and when. */
const DECIDING: readonly Field[] = [...TIME_FIELDS, 'date', 'arrivalDate', 'departureDate', 'direction'];

/** The first guess, and the other ways to fill the fields that decide the day. */
export function rivalColumns(table: Table): Mapping[] {
  const { columns, claims } = guessColumns(table);
  let mappings: Mapping[] = [{ columns, doubt: 0 }];
  for (const field of DECIDING) {
    const holder = claims[columns.indexOf(field)];
    if (!holder) continue;
    const others = claims.filter((other) => other.field === field && columns[other.index] === 'ignore');
    const changes = others
      .filter(({ ground }) => ground !== 'headerAlone')
      .map((other) => ({ index: other.index, field, doubt: doubtOfName(other, holder) }))
      .sort((a, b) => a.doubt - b.doubt)
      .slice(0, MOST_RIVALS);
    const doubtWithout = doubtOfLeavingOut(holder, claims, columns);
    if (doubtWithout !== undefined) changes.push({ index: holder.index, field: 'ignore', doubt: doubtWithout });
    mappings = mappings.flatMap((mapping) => [
      mapping,
      ...changes.map((change) => ({
        columns: assignField(mapping.columns, change.index, change.field),
        doubt: mapping.doubt + change.doubt,
      })),
    ]);
  }
  return [...mappings, ...otherKindOfTime(claims, columns), ...timesSwapped(claims, columns)];
}

/** Known words beside unknown ones may name the better column or another thing, so they tie with what they would beat. */
function doubtOfName(rival: Column, holder: Column): number {
  const rankOf = ({ rank, ground }: Column): number => rank - GROUND_RANKS[ground];
  const gap = rankOf(rival) - rankOf(holder);
  if (rival.ground === holder.ground) return gap < SAME_RANK ? 0 : WORSE_NAME + gap / 2;
  return rival.ground === 'words' && gap <= -SAME_RANK ? 0 : WORSE_NAME + Math.max(0, gap / 2);
}

/** A column that was only guessed at may be about something else altogether. */
function doubtOfLeavingOut(holder: Column, claims: Column[], columns: Field[]): number | undefined {
  if (holder.ground === 'flag') return -WORSE_NAME;
  if (holder.ground === 'headerAlone' || holder.rank < VAGUE) return undefined;
  if (holder.field === 'direction') return isGuess(holder) ? WORSE_NAME : undefined;
  const isTime = (field: Field): boolean => TIME_FIELDS.some((time) => time === field);
  const isBesideSureTime = claims.some((other) => isTime(columns[other.index]) && other.rank < VAGUE);
  return isTime(holder.field) && isBesideSureTime ? 0 : undefined;
}

/** One time column in place of an arrival's and a departure's, or those two in place of one. */
function otherKindOfTime(claims: Column[], columns: Field[]): Mapping[] {
  const fields: Field[] = columns.includes('time') ? ['arrivalTime', 'departureTime'] : ['time'];
  const best = fields.flatMap((field) =>
    claims
      .filter((column) => column.field === field && column.ground !== 'headerAlone')
      .sort((a, b) => a.rank - b.rank)
      .slice(0, 1),
  );
  if (best.length < fields.length) return [];
  const rest = columns.map((field) => (TIME_FIELDS.some((time) => time === field) ? 'ignore' : field));
  return [
    { columns: best.reduce((all, { index, field }) => assignField(all, index, field), rest), doubt: 2 * WORSE_NAME },
  ];
}

/** "Start" and "End" are a stay's arrival and departure, but a leg's departure and arrival. */
function timesSwapped(claims: Column[], columns: Field[]): Mapping[] {
  const [start, end] = (['arrivalTime', 'departureTime'] as const).map((field) => claims[columns.indexOf(field)]);
  const areVague = [start, end].every((column) => column && sideNamedBy([column.header]) === undefined);
  const hasRoute = columns.includes('route') || (columns.includes('origin') && columns.includes('destination'));
  if (!areVague || !hasRoute) return [];
  return [{ columns: columns.with(start.index, 'departureTime').with(end.index, 'arrivalTime'), doubt: 0 }];
}
