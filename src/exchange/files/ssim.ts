import { DAY } from '../cells/dates.ts';
import { refuseTooManyRows } from '../limits.ts';
import type { Row, Table } from './table.ts';

const RECORD_LENGTH = 200;
const HEADERS = [
  'Airline',
  'Flight',
  'Valid from',
  'Valid to',
  'Weekdays',
  'Week interval',
  'Origin',
  'STD',
  'Destination',
  'STA',
  'Aircraft type',
  'Onward flight',
  'Layover',
  'Operating flight',
];
const LEG_START = /^3[ A-Z][A-Z\d]{2}[ A-Z][ \d]{3}\d{5}[A-Z]\d\d[A-Z]{3}\d\d/im;
/** In place of a period's first or last date. */
const OPEN_DATE = '00XXX00';
/** The segment record that names the flight which operates a marketed leg. */
const OPERATED_AS = '050';

export function isSsim(text: string): boolean {
  const start = text.slice(0, 20_000);
  return /^\s*1AIRLINE STANDARD SCHEDULE/i.test(start) || LEG_START.test(start);
}

/** Turns the leg records of an IATA SSIM chapter 7 file into a table of legs in local time. */
export function readSsim(text: string, file: string): Table {
  const lines = recordsOf(text.toUpperCase());
  refuseTooManyRows(lines.length, file);
  const rows: Row[] = [];
  let timeMode: string | undefined;
  for (const [i, line] of lines.entries()) {
    const number = i + 1;
    if (line[0] === '2') timeMode = line[1];
    else if (line[0] === '3') rows.push({ number, ...readLeg(line, timeMode) });
    else if (line[0] === '4' && at(line, 31, 33) === OPERATED_AS) {
      rows.at(-1)?.cells.splice(HEADERS.length - 1, 1, at(line, 40, 47));
    } else if (/^(?![0145]).*\w/.test(line) && !line.startsWith('```')) {
      rows.push({ number, cells: [], fault: 'is not an SSIM record: those start with a digit from 0 to 5' });
    }
  }
  return { file, label: file, headers: HEADERS, rows, titles: [], asides: [], shape: 'legs' };
}

/** The standard's records are 200 characters long and need no line ends. */
function recordsOf(text: string): string[] {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  return lines.length > 1 ? lines : (text.match(new RegExp(`.{1,${RECORD_LENGTH}}`, 'g')) ?? []);
}

/** By the standard's own positions, which count from 1 and include both ends. */
function at(record: string, from: number, to = from): string {
  return record.slice(from - 1, to).trim();
}

function readLeg(record: string, timeMode: string | undefined): Omit<Row, 'number'> {
  const refuse = (fault: string): Omit<Row, 'number'> => ({ cells: [], fault });
  if (timeMode !== 'L' && timeMode !== 'U') return refuse('no carrier record above it says if times are local or UTC');
  const departure = readTime(at(record, 44, 47), at(record, 48, 52), timeMode);
  const arrival = readTime(at(record, 58, 61), at(record, 66, 70), timeMode);
  if (!departure || !arrival) return refuse('its times or UTC offsets are not in columns 40 to 70');
  const days = statedDays(record) ?? -Math.floor((arrival.utc - departure.utc - 1) / DAY);
  const cells = [
    at(record, 3, 5),
    at(record, 6, 9) + at(record, 2),
    at(record, 15, 21).replace(OPEN_DATE, ''),
    at(record, 22, 28).replace(OPEN_DATE, ''),
    at(record, 29, 35),
    at(record, 36),
    at(record, 37, 39),
    writeTime(departure, 0),
    at(record, 55, 57),
    writeTime(arrival, days),
    at(record, 73, 75),
    at(record, 138, 144) && at(record, 138, 144) + at(record, 146),
    at(record, 145),
    '',
  ];
  return { cells };
}

/** Both date variations count from the flight's first departure, and the period is this leg's own. */
function statedDays(record: string): number | undefined {
  const [departure, arrival] = [193, 194].map((position) => at(record, position).replace('A', '-1'));
  const days = Number(arrival) - Number(departure);
  return arrival === '' || Number.isNaN(days) ? undefined : days;
}

interface LegTime {
  utc: number;
  offset: number;
  offsetText: string;
}

function readTime(time: string, offsetText: string, timeMode: 'L' | 'U'): LegTime | undefined {
  if (!/^(([01]\d|2[0-3])[0-5]\d|2400)$/.test(time) || !/^[+-][01]\d[0-5]\d$/.test(offsetText)) return undefined;
  const secondsOf = (hhmm: string): number => Number(hhmm.slice(0, 2)) * 3600 + Number(hhmm.slice(2)) * 60;
  const offset = (offsetText[0] === '-' ? -1 : 1) * secondsOf(offsetText.slice(1));
  return { utc: secondsOf(time) - (timeMode === 'L' ? offset : 0), offset, offsetText };
}

/** `02:30+0400 +1` */
function writeTime({ utc, offset, offsetText }: LegTime, days: number): string {
  const local = utc + offset + days * DAY;
  const shift = Math.floor(local / DAY);
  return `${new Date(local * 1000).toISOString().slice(11, 16)}${offsetText} ${shift < 0 ? '' : '+'}${shift}`;
}
