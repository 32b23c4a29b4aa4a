import { DATE_ORDERS, type Remark } from '../../domain/contract/importing.ts';
import { listOf, listSome } from '../../domain/reports/wording.ts';
import { DAY } from '../cells/dates.ts';
import { squash } from '../cells/text.ts';
import { ANY_STYLE, isBareNumber, parseStamp, type Stamp } from '../cells/times.ts';
import { designatorKey } from '../cells/words.ts';
import type { Ledger } from './ledger.ts';
import type { Visit } from './visits.ts';

/** A flight is moved by less than this; rows that are further apart are the same number flown again. */
const LONGEST_RETIMING = 6 * 3600;

const DETAILS: Record<string, (visit: Visit) => string> = {
  time: ({ movements }) => movements.map(({ time }) => time).join(),
  'aircraft type': ({ movements }) => squash(movements[0].aircraftType),
  registration: ({ movements }) => squash(movements[0].registration),
  stand: ({ movements }) => squash(movements[0].stand),
  cancellation: ({ movements }) => movements.map(({ isCancelled }) => isCancelled).join(),
};

/** Of several rows for one flight, keeps the latest where the file says which that is. Other disagreements are noted. */
export function settleUpdates(visits: readonly Visit[], ledger: Ledger, notes: Remark[]): Visit[] {
  const outdated = new Set<Visit>();
  const [updated, merged, doubled]: string[][] = [[], [], []];
  let repeats = 0;
  for (const versions of versionsOfEachFlight(visits)) {
    const latest = latestOf(versions);
    for (const version of latest ? versions : []) if (version !== latest) outdated.add(version);
    if (!versions.some(({ movements }) => movements.some(({ belongs }) => belongs))) continue;
    for (const version of versions) if (outdated.has(version)) ledger.record(version.movements[0].row, 'merged');

    const disputed = Object.keys(DETAILS).filter(
      (name) => new Set(versions.map(DETAILS[name]).filter(Boolean)).size > 1,
    );
    if (disputed.length === 0) {
      repeats += latest ? 0 : versions.length - 1;
      continue;
    }
    const rows = listOf(versions.map(({ movements }) => movements[0].row.number).sort((a, b) => a - b));
    const flown = new Set(versions.filter(({ movements }) => !movements[0].isCancelled).map(DETAILS.time));
    const list = latest ? updated : disputed.includes('time') ? (flown.size > 1 ? doubled : []) : merged;
    list.push(`${versions[0].movements[0].flight?.name} (rows ${rows}: ${listOf(disputed)})`);
  }
  const unsaid = 'and the file does not say which is the latest';
  const note = (flights: string[], text: string, more: Partial<Remark> = {}): void => {
    if (flights.length > 0)
      notes.push({ text: `Rows for one flight disagree, ${text}: ${listSome(flights, 4)}.`, ...more });
  };
  note(updated, 'and the latest update was taken');
  note(merged, `${unsaid}, so the first that is not cancelled was taken`);
  note(doubled, `${unsaid}, so each time was kept as a flight`, { isWarning: true });
  const rows = visits.filter(({ movements }) => movements.some(({ belongs }) => belongs)).length;
  if (repeats > 2 && repeats > rows / 4) {
    const text = `${repeats} of the day's ${rows} rows repeat another, and were merged. The rows may be of several days, with a date that was not read.`;
    notes.push({ text, isWarning: true });
  }
  return visits.filter((visit) => !outdated.has(visit));
}

function versionsOfEachFlight(visits: readonly Visit[]): Visit[][] {
  const byFlight = Map.groupBy(visits, ({ movements: [{ flight, side, airport, mapped }] }) =>
    flight?.number === undefined || mapped.has('timing', 'part')
      ? undefined
      : `${side} ${designatorKey(flight)} ${airport}`,
  );
  byFlight.delete(undefined);
  return [...byFlight.values()].flatMap((own) => {
    const groups: Visit[][] = [];
    for (const visit of own.sort((a, b) => a.movements[0].time - b.movements[0].time)) {
      const group = groups.at(-1);
      if (group && isVersionOf(group[0], visit)) group.push(visit);
      else groups.push([visit]);
    }
    return groups.filter(({ length }) => length > 1);
  });
}

function isVersionOf({ movements: [first, leaves] }: Visit, { movements: [later] }: Visit): boolean {
  const isNextPart = leaves !== undefined && later.time >= leaves.time && later.stand !== first.stand;
  return later.time - first.time <= LONGEST_RETIMING && !isNextPart;
}

/** Undefined if two share the last place, or if it depends on whether dates have the day or the month first. */
function latestOf(versions: Visit[]): Visit | undefined {
  const texts = versions.map(({ movements: [{ mapped, row }] }) => mapped.text(row, 'updated'));
  const winners = DATE_ORDERS.flatMap((order) => {
    const ages = texts.map((text) => {
      if (isBareNumber(text)) return Number(text.replace(',', '.'));
      const stamp: Stamp | undefined = text === '' ? { day: -Infinity } : parseStamp(text, { ...ANY_STYLE, order });
      return stamp ? (stamp.day ?? 0) * DAY + (stamp.seconds ?? 0) - (stamp.offset ?? 0) : Number.NaN;
    });
    const last = ages.reduce((a, b) => Math.max(a, b));
    if (Number.isNaN(last)) return [];
    return [ages.indexOf(last) === ages.lastIndexOf(last) ? versions[ages.indexOf(last)] : undefined];
  });
  return new Set(winners).size === 1 ? winners[0] : undefined;
}
