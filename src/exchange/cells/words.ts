import { isBlank, plainNumber, splitList, squash } from './text.ts';

export const SIDES = ['arrival', 'departure'] as const;
export type Side = (typeof SIDES)[number];

const ARRIVAL =
  /^(A|ARR|ARRIV[A-Z]*|I|IN|INB|INBOUND|LANDING|LDG|LND|LANDUNG|AN|ANKUNFT|LLEGADAS?|CHEGADAS?|POUSO|AANKOMST|PRILET|PRZYLOT|ANKOMST|GELIS|ПРИЛЕТ|ПРИБЫТИЕ|进港?|到达|到港|到着|도착)$/;
const DEPARTURE =
  /^(D|DEP|DEPART[A-Z]*|O|OUT|OUTB|OUTBOUND|TAKEOFF|TKOF|AB|ABFLUG|SALIDAS?|PARTIDAS?|PARTENZ[AE]|DECOLAGEM|V|VERTREK|ODLET|ODLOT|WYLOT|A[VF]GANG|GIDIS|ВЫЛЕТ|ОТПРАВЛЕНИЕ|出港?|出发|离港|出発|출발)$/;
const YES = /^(Y|YES|TRUE|T|X|1|JA|J|OUI|SI|SIM|是)$/;
const NO = /^(N|NO|FALSE|F|0|NEIN|NEE|NON|NAO|否)$/;
const CANCELLED =
  /(?<!not |un)cancel|ann?ul|gestrichen|storn|odwołan|zrušen|[iİ]ptal|inställ|innstilt|kanseller|aflyst|peruttu|取消|отмен|欠航|결항/i;
const CANCELLED_SHORT = /\b(cnx|cnl|cncl|cxl|cxld|cxd|cxx|canx|canc?|no[ -]?op|not operating)\b/i;
const SHARED_WITH =
  /\b(?:code[ -]?shared?|c\/s|op(?:erated|\.)? (?:by|as))\b.*?\b((?:[A-Z][A-Z\d]|\d[A-Z]) ?\d{1,4})\b/i;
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
  const text = status.normalize('NFKC');
  return CANCELLED.test(text) || CANCELLED_SHORT.test(text);
}

/** The word alone and in full, which means the same in any column: `CNX` and `CAN` are airports too. */
export function isCancelledWord(cell: string): boolean {
  return cell.length < 16 && /^\s*\p{L}+\s*$/u.test(cell) && CANCELLED.test(cell);
}

/** The flight in a remark such as `Operated by KL1234`. */
export function flightSharedIn(remark: string): string {
  return SHARED_WITH.exec(remark)?.[1] ?? '';
}

/** `XY12 CNL` or `XY12 (cancelled)` as the flight and the remark. */
export function splitFlightRemark(cell: string): { flight: string; remark: string } {
  const [, flight = cell, remark = ''] = /^(.*\d[A-Z]?)[ (*-]+(\p{L}{3,})[)*]*$/u.exec(cell) ?? [];
  return saysCancelled(remark) ? { flight, remark } : { flight: cell, remark: '' };
}

/** Flight trackers write `B738 (EI-DCL)`. */
export function splitAircraft(cell: string): { model: string; registration: string } {
  const [, model = '', registration = ''] =
    /^(.*?)(?: ?\(([A-Z\d]{1,3}-[A-Z\d]{2,5}|[NJH][A-Z\d]{3,5})\))?$/.exec(cell) ?? [];
  return { model, registration };
}

/** `EWR` from `Newark, NJ (EWR)`; a name without a code stays as it is. */
export function airportCode(text: string): string {
  const place = (text.startsWith('[') ? splitList(text).join(', ') : text).normalize('NFKC');
  const code = /^([a-z]{3})\.?$/i.exec(place) ?? /\(([A-Z]{3,4})\)|^([A-Z]{3}) [-–] /.exec(place);
  return (code?.[1] ?? code?.[2])?.toUpperCase() ?? place;
}

/** The two ends of `YOW / MCO`, `YOW-MCO`, `YOWMCO` or `Ottawa (YOW) to Orlando (MCO)`, past any stops between. */
export function splitRoute(text: string): [origin: string, destination: string] | undefined {
  const codes = /^([A-Z]{3})([A-Z]{3})$|^([A-Z]{3,4}) ?[-/_ ] ?(?:[A-Z]{3,4} ?[-/_ ] ?)*([A-Z]{3,4})$/.exec(text);
  const stops = codes ? codes.slice(1).filter(Boolean) : text.split(/ ?(?:-*>|[→–➔✈]) ?| to /);
  return stops.length > 1 && stops.every(Boolean) ? [stops[0], stops[stops.length - 1]] : undefined;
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
  if (
    /remote|\bbus|hard ?stand|apron|open|off.?(gate|pier)|(no|non|without).?(contact|(jet|air|aero)?.?bridge)|远|^R$/i.test(
      text,
    )
  )
    return true;
  return /contact|connected|bridge|jetway|finger|pier|terminal|nose.?in|walk|\b(P[BL]B|gate)\b|近|廊桥/i.test(text)
    ? false
    : undefined;
}
