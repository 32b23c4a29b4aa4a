import { splitList, squash } from './text.ts';
import { parseYesNo } from './words.ts';

/** Which border controls a flight's passengers go through. Each is also the tag that a stand offers for it. */
export const SECTORS = ['domestic', 'international', 'Schengen', 'non-Schengen'] as const;
export type Sector = (typeof SECTORS)[number];

/** What a flight carries. Each is also the tag that a stand offers for it. */
export const LOADS = ['passenger', 'cargo'] as const;
export type Load = (typeof LOADS)[number];

const SECTOR_WORDS: Record<Sector, RegExp> = {
  domestic: /^(D|DOM|DOMESTI[CQ][A-Z]*|NA[TCZ]IONALE?|INLAND|国内)$/,
  international: /^(I|INT|INTL|INTERNA[TCZ]IONALE?|国际|国際|地区)$/,
  Schengen: /^(S|SCH|SCHENGEN)$/,
  'non-Schengen': /^(NS|N(ON?|ICHT)SCH(ENGEN)?|EXTRASCHENGEN)$/,
};
const EITHER = /^(DI|ID|BOTH|MIXED|SWING|FLEX|混合)$/;
const LOAD_WORDS: Record<Load, RegExp> = {
  passenger: /^(PAX|PASSENGERS?|PASSAGIERE?|客运|客机)$/,
  cargo: /^(CARGO|CGO|FREIGHT(ER)?|FRACHT|FRET|CARGA|MAIL|货运|货机)$/,
};
/** IATA's service types. Those for positioning, test and state flights say nothing of the load. */
const SERVICE_TYPES: Record<Load, RegExp> = { passenger: /^[JSQGBRCOL]$/, cargo: /^[FVMAH]$/ };

function itemsOf(cell: string): string[] {
  return splitList(cell.replace(/[/&+]| and /gi, ',')).map(squash);
}

/** The sector that a header names, which makes its column one of yes and no: "International". */
function sectorNamedBy(header: string): Sector | undefined {
  const text = squash(header);
  if (/NON?SCHENGEN/.test(text)) return text.split('SCHENGEN').length > 2 ? undefined : 'non-Schengen';
  if (text.includes('SCHENGEN')) return 'Schengen';
  const [isDomestic, isInternational] = [/DOM|国内/.test(text), /INT|国际/.test(text)];
  return isDomestic === isInternational ? undefined : isDomestic ? 'domestic' : 'international';
}

/** The sectors in a cell such as `D`, `D, I` or `Non-Schengen`. Undefined if it holds anything else. */
export function parseSectors(cell: string): Sector[] | undefined {
  const items = itemsOf(cell).map((item) =>
    EITHER.test(item) ? SECTORS.slice(0, 2) : SECTORS.filter((sector) => SECTOR_WORDS[sector].test(item)),
  );
  return items.length > 0 && items.every(({ length }) => length > 0) ? [...new Set(items.flat())] : undefined;
}

/**
 * The sectors in a cell, which may be a yes or a no to its header. Not being international makes a flight domestic,
 * but says only what a stand lacks, so `opposite` comes apart from `named`.
 */
export function readSectors(cell: string, header: string): { named: Sector[]; opposite?: Sector } | undefined {
  const [asked, answer] = [sectorNamedBy(header), parseYesNo(cell)];
  if (asked && answer !== undefined)
    return answer ? { named: [asked] } : { named: [], opposite: SECTORS[SECTORS.indexOf(asked) ^ 1] };
  const named = parseSectors(cell);
  return named && { named: /SCHENGEN/.test(squash(header)) && EITHER.test(squash(cell)) ? SECTORS.slice(2) : named };
}

/** The loads in a cell such as `Cargo` or `Pax/Cargo`. Undefined if it names none. */
export function parseLoads(cell: string): Load[] | undefined {
  const loads = LOADS.filter((load) => itemsOf(cell).some((item) => LOAD_WORDS[load].test(item)));
  return loads.length > 0 ? loads : undefined;
}

export function parseServiceType(cell: string): Load | undefined {
  return LOADS.find((load) => SERVICE_TYPES[load].test(squash(cell)));
}

/** Whether a column is one of yes and no to "Cargo". */
export function asksForCargo(header: string): boolean {
  return /CARGO|FREIGHT|FRACHT|货/.test(squash(header)) && !/PAX|PASSENGER|客/.test(squash(header));
}
