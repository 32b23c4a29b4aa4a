import { squash } from '../cells/text.ts';

export const BODIES = ['regional', 'narrow', 'wide'] as const;
export type Body = (typeof BODIES)[number];

export interface Family {
  body: Body;
  /** The ICAO aerodrome code letter, by wingspan. */
  letter: string;
}

/** Patterns over IATA codes, ICAO codes and model names, less maker and punctuation. The first that fits wins. */
const FAMILIES: [body: Body, letter: string, types: string][] = [
  ['wide', 'F', 'A38.* 38[08F] B?748.* B?7478.* 74[HN] A124 A4F A225 B?77[89] B?777[89X]'],
  ['wide', 'E', 'A3[345].* 3[345]. B?7[478]. B?7[478]7.+'],
  ['wide', 'D', 'A30.* A310.* AB[346FXY] 31[023FXY] B?76. B?767.+ MD11.* M1[1FM] DC10.* D1[01CFMXY] L101.* L1[015F]'],
  ['wide', 'D', 'IL(76|86|96).* IL[79W] I9[3FMXY] A400M? C17'],
  ['narrow', 'D', 'B?75. B?757.+ B?70[37F] DC8.* D8. T204 TU204.* T20 T154 TU154.* TU5 IL6.? C130 LOH'],
  ['narrow', 'C', 'A31[89].* A32.* A(19|20|21)N 31[89ABNW] 32. A22[013].* 22[013] BCS[13] CS[13](00)?'],
  ['narrow', 'C', 'B?73. B?737.+ B3[789X]M 7M[789J] 7S[789] B?71[27].* B?72. B?727.+'],
  ['narrow', 'C', 'MD[89].* M[89]\\d DC9.* D9. C?919 MC2[13].* YK42? YK2'],
  ['regional', 'C', '(E|ERJ)?1[79][05].* E[79][05WL] E75[LS] E?2(75|90|95) E[27]J EMJ'],
  ['regional', 'C', 'CRJ?[9KX].* CRJ1000 ARJ(21.*)? AJ27 C?909 C27 SU9.? SSJ.* AN(24|26|72|148) AN[467] A148'],
  ['regional', 'C', 'AT[4-7RDFZ].? ATR.* DH[1-4789].? DHC[78].* DASH[78].* Q[1-4]00 S20 SB20 ATP'],
  ['regional', 'C', 'F(27|28|50|70|100) 100 B46[123] 14[1236FXYZ] BAE146.* AR[178] RJ(70|85|1H|100)'],
  ['regional', 'C', 'GL(F[56]|EX|5T|7T) G(5[05]|6[05]|70)0? GJ[56] GLOBAL.* CCX FA[78]X? DF[78]'],
  ['regional', 'B', 'CRJ?[127A].* CRJ CL.+ CC[JS] 60[45] 850 (E|ERJ|EMB)?1[1234][05].* ER[34DJ] E45X EM[2B]'],
  ['regional', 'B', 'SF3.? S34 SAAB.* JS?[34][12] D[23]28 D[23]8 J328 FRJ B190 BE.+ B350 KINGAIR.* SW[34M]'],
  ['regional', 'B', 'DH[6T] DHC6.* L4T L410 SH[36].? BN[2IT].? PC(6|12|24) PL2 PA\\d+ P28. P180 P212 TBM.*'],
  ['regional', 'B', 'C?208.? C[1-7]\\d\\d C(25.|56X|68A) CN. CJ[1-8L] CITATION.* CARAVAN.* SR2[02] DA[46][02]'],
  ['regional', 'B', 'LJ.+ LRJ LEARJET.* GLF[2-4] G[1-4]\\d0? GIV GRJ GJ[2-4] FA\\d+ F(2TH|900) DF[1-59L] FALCON.*'],
  ['regional', 'B', 'E(35L|5[05]P|545|550) EP[13] PHENOM.* LEGACY.* H25.? HDJT S76 S92 A1[0-8]9 AW1\\d9 EC\\d\\d'],
];
const PATTERNS = FAMILIES.map(([body, letter, types]) => ({
  body,
  letter,
  pattern: new RegExp(`^(${types.replaceAll(' ', '|')})$`),
}));
const MAKERS = [
  ...['AIRBUSINDUSTRIE', 'AIRBUS', 'BOEING', 'EMBRAER', 'BOMBARDIER', 'CANADAIR', 'MCDONNELLDOUGLAS', 'CESSNA'],
  ...['DEHAVILLANDCANADA', 'DEHAVILLAND', 'COMAC', 'SUKHOI', 'PILATUS', 'DASSAULT', 'GULFSTREAM', 'ANTONOV'],
];

/** The built-in table of aircraft types. */
export function familyOf(type: string): Family | undefined {
  // A flight plan adds the wake category: `B738/M`.
  const name = squash(type.replace(/\/[LMHJ]$/i, '')).replace(/^FOKKER/, 'F');
  const model = name.slice(MAKERS.find((maker) => name.startsWith(maker))?.length);
  return PATTERNS.find(({ pattern }) => pattern.test(model));
}
