import { squash } from '../model/squash.ts';

export const BODIES = ['regional', 'narrow', 'wide'] as const;
export type Body = (typeof BODIES)[number];

export interface Family {
  body: Body;
  /** In metres. Where one code covers several models, the widest's. */
  wingspan: number;
  /** Of 7 t or less, though its wingspan does not show it. */
  isLight?: boolean;
}

/** Patterns over IATA codes, ICAO codes and model names, less maker and punctuation. The first that fits wins. */
const FAMILIES: [body: Body, wingspan: number, types: string][] = [
  ['wide', 79.8, 'A38.* 38[08F] A225'],
  ['wide', 73.3, 'A124 AN124.* A4F B?77[89] B?777[89X]'],
  ['wide', 68.4, 'B?748.* B?7478.* 74[HN] C5M?'],
  ['wide', 60.9, 'B?77[23] B?777200(ER)? B?777300'],
  ['wide', 64.8, 'A35.* 35. B?7[47]. B?7[47]7.+'],
  ['wide', 64, 'A?33[89] A330([89]00.*|NEO) A?34[056] A340[56]00'],
  ['wide', 60.3, 'A3[34].* 3[34]. B?78. B?787.+ IL96.* I9[3FMXY]'],
  ['wide', 51.9, 'B?76[47WV] B?767400.* MD11.* M1[1FM] DC10.* D1[01CFMXY] L101.* L1[015F] IL(76|86).* IL[79W] C17'],
  ['wide', 47.6, 'B?76. B?767.+'],
  ['wide', 44.8, 'A30.* A310.* AB[346FXY] 31[023FXY] A3ST A400M?'],
  ['narrow', 45.3, 'B?70[37F] DC8.* D8. IL6.?'],
  ['narrow', 41.8, '75[TW] T204 TU2[01]4.* T20 C130.* C30J L100 LOH C160 K35R KC135.*'],
  ['narrow', 38.1, 'B?75. B?757.+ T154 TU154.* TU5 AN12 ANF IL18 P8'],
  ['narrow', 35.9, 'B3[789X]M 7M[1789J] B?737MAX.* MC2[13].*'],
  ['narrow', 28.9, 'B?73[1-5] B?737[1-5]00 B?71[27].* DC9.* D9.'],
  ['narrow', 35.8, 'A31[89].* A32.* A(19|20|21)N 31[89ABNW] 32. B?73. B?737.+ 7S[789] BBJ.? C?919'],
  ['narrow', 35.1, 'A22[013].* 22[013] BCS[13] CS[13](00)? YK42? YK2 E390 K?C390'],
  ['narrow', 32.9, 'B?72. B?727.+ MD[89].* M[89]\\d'],
  ['regional', 35.1, 'E?2(75|90|95) (E|ERJ)?1[79][05]E2 FA10X'],
  ['regional', 31.9, 'AN7[24]? ATP GL[78]T GA[78]C G[78]00 GJ[78] GLOBAL[78].*'],
  ['regional', 30.4, 'GLF6 G650.* GJ6 AN(24|26|32) AN[46] F(27|50)'],
  ['regional', 26.3, '(E|ERJ)?170.* E70 E75S CRJ?[KX] CRJ1000 B46[123] 14[1236FXYZ] BAE146.* AR[178] RJ(70|85|1H|100)'],
  ['regional', 26.3, 'DH8[AB] DH[12] C295 CN35 CN235 CS5 GA[45]C FA[678]X? DF[678] FALCON[678]X F28'],
  ['regional', 24.9, 'CRJ?9.* AT4.? ATR42.* S20 SB20 SAAB2000'],
  ['regional', 27.4, 'AT[5-7RDFZ].? ATR.* DH8C DH3 ARJ(21.*)? AJ27 C?909 C27'],
  ['regional', 28.9, '(E|ERJ)?1[79][05].* E[79][05WL] E75L E[27]J EMJ SU9.? SSJ.* AN148 A148 C27J F(70|100) 100'],
  ['regional', 28.9, 'DH[4789].? DHC[78].* DASH[78].* Q[1-4]00 GL(F5|EX|5T|6T) G(5[05]|60)0? GA6C GJ5 GLOBAL.* CCX'],
  ['regional', 14.9, 'C1[578]\\d[A-Z]? C2(0[5-7]|10) C3[0-4]\\d C4[0-2]\\d C5(0[01]|10|25) C25M CJ[1M] CN1 SKYHAWK'],
  ['regional', 14.9, 'PA\\d+ P28. P32. P46T M[67]00 M20. P68 P180 P212 TBM.* SR2[02]T? S22T SF50 DA[246][02] DV20'],
  ['regional', 14.9, 'BE(3[356]|5[58]|40|4W|76) PRM1 LJ[2-6]\\d E50P EP1 PHENOM100.* HDJT EA50 EPIC KODI BN[2I].?'],
  ['regional', 14.9, 'S76 A1[0-6]9 AW1[0-6]9 EC\\d\\d H1[2-7][05] AS[356]\\d R(22|44|66) B(06|407|412|429)'],
  ['regional', 23.8, 'CRJ?[57A].* CRJ GLF[2-4] G[34]\\d0? GIV GRJ GJ[2-4] SH[36].? C408 SKYCOURIER'],
  ['regional', 22.1, 'CRJ?[12].* CL.+ CHALLENGER.* CC[JS] 60[45] 850 (E|ERJ|EMB)?1[1234][05].* ER[34DJ] E45X EM[2B]'],
  ['regional', 22.1, 'SF3.? S34 SAAB.* D[23]28 D[23]8 J328 FRJ C(680|68A|7[05]0) CJ[678L] CITATION.* C212 CS2 S92'],
  ['regional', 22.1, 'FA\\d+ F(2TH|900) DF[1-59L] FALCON.* E(35L|545|550) LEGACY.* PRAETOR.* L4T L410 DH[6T] DHC6.*'],
  ['regional', 19.2, 'JS?[34][12] B190 BE.+ B350 KINGAIR.* SW[34M] PC(6|12|24) PL2 C?208.? CARAVAN.* G[12]\\d0 GALX'],
  [
    'regional',
    19.2,
    'C(25.|441|5[56].|650) CN. CJ[2-5] LJ.+ LRJ LEARJET.* E55P EP3 PHENOM.* H25.? HA4T HAWKER.* AW?189',
  ],
];
const PATTERNS = FAMILIES.map(([body, wingspan, types]) => ({
  family: { body, wingspan },
  pattern: new RegExp(`^(${types.replaceAll(' ', '|')})$`),
}));
const LIGHT_TYPES =
  /^(C?208.?|CARAVAN.*|PC(6|12)|PL2|BE(9.|10|20|T)|KINGAIR.*|DH[6T]|DHC6.*|L4T|L410|D228|D28|C25[AB]|C441)$/;
const MAKERS = [
  ...['AIRBUSINDUSTRIE', 'AIRBUS', 'BOEING', 'EMBRAER', 'BOMBARDIER', 'CANADAIR', 'MCDONNELLDOUGLAS', 'CESSNA'],
  ...['DEHAVILLANDCANADA', 'DEHAVILLAND', 'COMAC', 'SUKHOI', 'PILATUS', 'DASSAULT', 'GULFSTREAM', 'ANTONOV'],
  ...['LOCKHEED', 'ILYUSHIN', 'TUPOLEV', 'MITSUBISHI', 'BEECHCRAFT', 'PIPER', 'CIRRUS', 'DIAMOND'],
];
/** Airlines sell these under flight numbers. The codes are IATA's. */
const SURFACE_VEHICLE = /^(BUS|TRN|TRS|RFS|LCH|LMO|HOV|ICE|TGV|(HIGHSPEED)?TRAIN|RAIL|COACH|FERRY|TRUCK|SURFACE.*)$/;

/** The built-in table of aircraft types. */
export function familyOf(type: string): Family | undefined {
  // A flight plan adds the wake category: `B738/M`.
  const name = squash(type.replace(/\/[LMHJ]$/i, ''))
    .replace(/^FOKKER/, 'F')
    .replace(/^CESSNA(?=\d)/, 'C');
  const model = name.slice(MAKERS.find((maker) => name.startsWith(maker))?.length);
  const family = PATTERNS.find(({ pattern }) => pattern.test(model))?.family;
  return family && LIGHT_TYPES.test(model) ? { ...family, isLight: true } : family;
}

export function isSurfaceVehicle(type: string): boolean {
  return SURFACE_VEHICLE.test(squash(type));
}
