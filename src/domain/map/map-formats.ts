/** The row of apt.dat that starts an airport, a seaplane base or a heliport: its elevation, two flags, code and name. */
export const APT_DAT_HEADER = /^[ \t]*(?:1|16|17)[ \t]+-?[\d.]+[ \t]+\d+[ \t]+\d+[ \t]+(\S+)[ \t]*(.*)$/gm;

export function looksLikeAptDat(start: string): boolean {
  const hasRunway = /^[ \t]*(100?|10[12])[ \t]+\S+[ \t]+\S+[ \t]/m.test(start);
  return /^\s{0,9}[IA][ \t]*[\r\n]+\d{3,4}\b/.test(start) || (hasRunway && start.search(APT_DAT_HEADER) >= 0);
}

/** Whether a dropped file is meant as a map rather than a schedule or a scenario, by its name or by how it starts. */
export function looksLikeMap(fileName: string, start: string): boolean {
  if (/(\.(osm|geojson[ls]?|pbf)|apt\.dat)(\.(gz|bz2))?$/i.test(fileName)) return true;
  const isMapJson =
    /^\s*[[{]/.test(start) && /"(elements|osm3s|features|aeroway)"\s*:|"Feature(Collection)?"/.test(start);
  return isMapJson || /<osm[\s>]/.test(start) || looksLikeAptDat(start);
}

export const OVERPASS_SITE = 'overpass-turbo.eu';

/** Finds the aerodrome by its ICAO code, and takes every aeroway within 6 km of it. */
export function overpassQuery(icao: string): string {
  return [
    '[out:json][timeout:120];',
    `nwr[aeroway=aerodrome][icao="${icao.replace(/[^A-Z\d]/gi, '').toUpperCase()}"];`,
    'nwr(around:6000)[aeroway];',
    'out geom;',
  ].join('\n');
}
