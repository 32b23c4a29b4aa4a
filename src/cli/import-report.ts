import { SHAPE_LABELS } from '../domain/contract/import-fields.ts';
import {
  describeDifference,
  describeFlights,
  describeLayout,
  describeMovements,
  describeRows,
} from '../domain/contract/import-summary.ts';
import type { Difference, ImportReport, ImportResult, Remark, Setting } from '../domain/contract/importing.ts';
import { plural } from '../domain/model/words.ts';
import type { MappedTable } from '../exchange/columns/mapped-table.ts';

export const FLAG_HINTS: Record<Setting, string> = {
  date: '--date YYYY-MM-DD',
  until: '--until YYYY-MM-DD',
  scope: '--scope airport or --scope stands',
  station: '--station CODE',
  timeZone: '--time-zone ZONE',
  dateOrder: '--date-order day-first or --date-order month-first',
  times: '--times local or --times utc',
  undated: '--undated past-midnight or --undated same-day',
  minTurn: '--min-turn MINUTES',
  maxStay: '--max-stay MINUTES',
  mergeLookalikes: '--merge-lookalikes',
  stands: '--stands pins or --baseline PLAN',
  typeSizes: '--type TYPE=SIZE',
  columns: '--map FIELD=COLUMN',
  shape: '--shape arrivals, --shape departures or --map direction=COLUMN',
  sheet: '--sheet NAME',
  encoding: '--encoding NAME',
};

interface Destination {
  out: string;
  until?: string;
  baseline?: string;
  isProposed: boolean;
}

export function printImport(
  tables: readonly MappedTable[],
  { scenario, laterDays, report }: ImportResult,
  fileNotes: readonly Remark[],
  destination: Destination,
): void {
  const notes = [...report.notes, ...typeNotes(report), ...standNotes(report, destination)];
  const { cancelled } = scenario.day;
  const lines = [
    ...tables.filter(({ shape }) => shape !== 'skip').flatMap(describeTable),
    '',
    describeRows(report),
    ...report.rejected.map(({ table, row, cause }) => `  rejected: ${table}, row ${row}: ${cause}`),
    ...describeMovements(report, scenario),
    ...(cancelled.length > 0 ? [`Cancelled and left out: ${cancelled.map(({ id }) => id).join(', ')}`] : []),
    describeFlights(report),
    `${destination.isProposed ? 'Proposed layout' : 'Layout'}: ${describeLayout(report, scenario)}`,
    ...(report.difference ? differenceLines(report.difference) : []),
    '',
    ...notes.filter(({ isWarning }) => !isWarning).map((note) => `Note: ${withFlag(note)}`),
    `Wrote ${destination.until ? `${plural(laterDays.length + 1, 'day')} to ` : ''}${destination.out}`,
  ];
  console.log(lines.join('\n'));
  for (const note of [...fileNotes, ...notes.filter(({ isWarning }) => isWarning)])
    console.error(`warning: ${withFlag(note)}`);
  if (report.rows.rejected > 0) console.error(`warning: rejected ${plural(report.rows.rejected, 'row')}, listed above`);
}

function withFlag({ text, setting }: Remark): string {
  return setting ? `${text} To change that: ${FLAG_HINTS[setting]}.` : text;
}

function describeTable({ table, shape, columns }: MappedTable): string[] {
  const used = columns.flatMap((field, i) => (field === 'ignore' ? [] : `${field}=${table.headers[i]}`));
  const unused = table.headers.filter((_, i) => columns[i] === 'ignore');
  return [
    `${table.label}: ${plural(table.rows.length, 'row')}, ${SHAPE_LABELS[shape].toLowerCase()}`,
    `  ${used.join(', ')}`,
    ...(unused.length > 0 ? [`  not used: ${unused.join(', ')}`] : []),
  ];
}

function differenceLines(difference: Difference): string[] {
  const { added, changed, removed, pinsDropped } = difference;
  const lists = Object.entries({ added, changed, removed, 'pin dropped': pinsDropped });
  return [
    `Against the day: ${describeDifference(difference)}`,
    ...lists.flatMap(([label, items]) => items.map((item) => `  ${label}: ${item}`)),
  ];
}

function typeNotes({ types }: ImportReport): Remark[] {
  const assumed = types.filter(({ isAssumed }) => isAssumed);
  const readings = assumed.map(({ type, size, flights }) => `${type} (${plural(flights, 'flight')}) taken as ${size}`);
  return assumed.length > 0 ? [{ text: `Unknown aircraft types: ${readings.join(', ')}.`, setting: 'typeSizes' }] : [];
}

function standNotes({ stands }: ImportReport, { baseline }: Destination): Remark[] {
  if (!stands || stands.use === 'ignore') return [];
  const flights = `${plural(stands.count, 'flight')}${stands.towed > 0 ? ` (${stands.towed} towed)` : ''}`;
  if (stands.use === 'pins') return [{ text: `The stand is pinned for ${flights}.` }];
  if (baseline) return [{ text: `The stands of ${flights} are in ${baseline}, for solve --from.` }];
  return [{ text: `The stands given for ${flights} are not in the scenario.`, setting: 'stands' }];
}
