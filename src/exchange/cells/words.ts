import { isBlank, plainNumber, splitList, squash } from './text.ts';

export const SIDES = ['arrival', 'departure'] as const;
export type Side = (typeof SIDES)[number];

const ARRIVAL =
  /^(A|ARR|ARRIV[A-Z]*|I|IN|INB|INBOUND|LANDING|LDG|AN|ANKUNFT|LLEGADAS?|CHEGADAS?|POUSO|AANKOMST|进港?|到达|到港)$/;
const DEPARTURE =
  /^(D|DEP|DEPART[A-Z]*|O|OUT|OUTB|OUTBOUND|TAKEOFF|AB|ABFLUG|SALIDAS?|PARTIDAS?|PARTENZ[AE]|DECOLAGEM|VERTREK|出港?|出发|离港)$/;
const YES = /^(Y|YES|TRUE|T|X|1|JA|J|OUI|SI|SIM|是)$/;
const NO = /^(N|NO|FALSE|F|0|NEIN|NEE|NON|NAO|否)$/;
const CANCELLED =
  /(?<!not |un)cancel|\b(cnx|cnl|cncl|cxl|cxld|cxd|cxx|canx|canc?)\b|ann?ul|gestrichen|storn|取消|отмен|欠航/i;
const DESIGNATOR = /^([A-Z]{3}|[A-Z][A-Z\d]|\d[A-Z])[ -]*(\d{1,4}[A-Z]?)\.?$/;

export function parseSide(text: string): Side | undefined {
  const word = squash(text);
  if (ARRIVAL.test(word)) return 'arrival';
  return DEPARTURE.test(word) ? 'departure' : undefined;
}

export function parseYesNo(text: string): boolean | undefined {
  const word = squash(plainNumber(text));
  if (YES.test(word)) return true;
  return NO.test(word) ? false : undefined;
}

export function saysCancelled(status: string): boolean {
  return CANCELLED.test(status.normalize('NFKC'));
}

/** `EWR` from `Newark, NJ (EWR)`; a name without a code stays as it is. */
export function airportCode(text: string): string {
  const place = (text.startsWith('[') ? splitList(text).join(', ') : text).normalize('NFKC');
  const code = /^([a-z]{3})\.?$/i.exec(place) ?? /\(([A-Z]{3,4})\)|^([A-Z]{3}) [-–] /.exec(place);
  return (code?.[1] ?? code?.[2])?.toUpperCase() ?? place;
}

export function airlineCode(text: string): string {
  return /^[A-Z\d]{2,3}$/.test(squash(text)) ? squash(text) : text;
}

export interface Designator {
  /** As people write it: `KL714`. */
  name: string;
  airline?: string;
  number?: number;
}

/** `KL 714`, or `0714` beside an airline. Anything else is kept as a name. */
export function parseDesignator(cell: string, airline = ''): Designator | undefined {
  if (isBlank(cell)) return undefined;
  const text = plainNumber(cell.normalize('NFKC')).toUpperCase();
  if (/^\d{1,5}[A-Z]?$/.test(text)) {
    const name = `${airline}${airline.length > 3 ? ' ' : ''}${text.replace(/^0+(?=\d)/, '')}`;
    return { name, airline: airline || undefined, number: Number.parseInt(text, 10) };
  }
  const [, prefix, digits = ''] = DESIGNATOR.exec(text) ?? [];
  return prefix ? { name: prefix + digits, airline: prefix, number: Number.parseInt(digits, 10) } : { name: cell };
}

/** The same for `KL0714` and `KL 714`. */
export function designatorKey({ name, airline, number }: Designator): string {
  return number === undefined ? squash(name) : `${airline ?? ''} ${number}${/\D?$/.exec(name)?.[0]}`;
}

/** The flights of `XY12/13` or `KL1401, AF8373`; a single one for any other text. */
export function parseDesignators(cell: string, airline = ''): Designator[] {
  const whole = parseDesignator(cell, airline);
  if (!whole || whole.number !== undefined) return whole ? [whole] : [];
  const parts = splitList(cell.replaceAll('/', ','));
  const carrier = parseDesignator(parts[0] ?? '', airline)?.airline;
  const flights = parts.flatMap((part) => parseDesignator(part, carrier) ?? []);
  return flights.length > 0 && flights.every(({ number }) => number !== undefined) ? flights : [whole];
}

/** True for a remote stand, false for one at the terminal. */
export function parseRemote(text: string): boolean | undefined {
  if (/remote|\bbus|hardstand|apron|远/i.test(text)) return true;
  return /contact|bridge|jetway|pier|terminal|近/i.test(text) ? false : undefined;
}
