export interface Fleet {
  airline: string;
  code: string;
  size: 'regional' | 'narrow' | 'wide';
  /** Each type with its seats. A freighter has none. */
  types: Record<string, number>;
  /** Where it flies, with the minutes that a flight there takes. */
  routes: Record<string, number>;
  /** The shortest and longest scheduled turn, in minutes. */
  turn: [number, number];
}

/** Aircraft that spend the night here, and fly out and back all day. */
export interface BasedFleet extends Fleet {
  aircraft: number;
}

/** Aircraft that come from elsewhere and go back. */
export interface VisitingFleet extends Fleet {
  /** Waves of arrivals: the hour of the middle, the minutes either side, and the number of aircraft. */
  waves: [number, number, number][];
}

export const HOME = { ABY: 45, BRK: 50, CLW: 55, DNM: 60, ELS: 65, FRW: 70, GLN: 40, HVN: 75, KST: 55, LMR: 80 };
const NEAR = { MRV: 85, NOV: 95, OST: 105, PLM: 130, QRN: 90, RVA: 115, SOL: 140, TRE: 100, VAL: 120 };
const FAR = { UMA: 420, WKO: 480, XAN: 540, YRA: 510, ZEN: 600 };

const KESTREL = { airline: 'Kestrel Air', code: 'KQ' };
const AIRBUSES = { A319: 144, A320: 174, A321: 212 };
const BOEINGS = { B738: 189, B38M: 197 };

// biome-ignore format: one fleet a line reads as a table
export const BASED: BasedFleet[] = [
  { ...KESTREL, size: 'narrow', types: AIRBUSES, routes: HOME, turn: [45, 65], aircraft: 12 },
  { ...KESTREL, size: 'narrow', types: AIRBUSES, routes: NEAR, turn: [50, 75], aircraft: 8 },
  { airline: 'Fenwick Link', code: 'FW', size: 'regional', types: { AT76: 70, E175: 82, CRJ9: 90 }, routes: HOME, turn: [30, 45], aircraft: 8 },
  { airline: 'Zephyr', code: 'ZP', size: 'narrow', types: BOEINGS, routes: HOME, turn: [35, 45], aircraft: 3 },
];

// biome-ignore format: one fleet a line reads as a table
export const VISITING: VisitingFleet[] = [
  // The long-haul fleet lands at dawn and waits for its afternoon departures, which is what tows are for.
  { ...KESTREL, size: 'wide', types: { A333: 288, B789: 296 }, routes: FAR, turn: [420, 540], waves: [[6.5, 50, 4]] },
  { airline: 'Tamarind Airways', code: 'TD', size: 'wide', types: { B77W: 354, A359: 315 }, routes: FAR, turn: [100, 130], waves: [[9.75, 45, 3], [16.75, 40, 2], [20.5, 30, 2]] },
  { airline: 'Zephyr', code: 'ZP', size: 'narrow', types: BOEINGS, routes: HOME, turn: [35, 45], waves: [[14.5, 420, 52]] },
  { airline: 'Fenwick Link', code: 'FW', size: 'regional', types: { AT76: 70, E175: 82 }, routes: HOME, turn: [30, 45], waves: [[8, 30, 5], [14.5, 300, 12]] },
  { airline: 'Solano', code: 'SX', size: 'narrow', types: { B738: 186, A20N: 180 }, routes: NEAR, turn: [40, 60], waves: [[14.5, 420, 44]] },
  { airline: 'Nightjar Cargo', code: 'NJ', size: 'wide', types: { B763: 0, B77L: 0 }, routes: NEAR, turn: [120, 170], waves: [[2, 60, 2], [22, 20, 1]] },
];
