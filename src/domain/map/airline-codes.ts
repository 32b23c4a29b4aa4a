// Maps give an airline's ICAO code, and schedules mostly its IATA code.
const PAIRS = `
  AAL AA  AAR OZ  AAY G4  ACA AC  AEA UX  AEE A3  AFL SU  AFR AF  AIC AI  AMX AM  ANA NH  ANZ NZ  ARG AR  ASA AS  ASH YV
  ASL JU  AUA OS  AVA AV  AWE US  AWI ZW  AXM AK  AZA AZ  AZU AD  BAW BA  BBC BG  BEE BE  BEL SN  BTI BT  CAL CI  CCA CA
  CEB 5J  CES MU  CFE CJ  CFG DE  CHH HU  CLH CL  CLX CV  CMP CM  COA CO  CPA CX  CQH 9C  CSA OK  CSC 3U  CSH FM  CSN CZ
  CSZ ZH  CTN OU  CXA MF  DAH AH  DAL DL  DLH LH  EDV 9E  EDW WK  EIN EI  EJU EC  ELY LY  ENY MQ  ETD EY  ETH ET  EVA BR
  EWG EW  EXS LS  EZS DS  EZY U2  FDB FZ  FDX FX  FFT F9  FIN AY  FJI FJ  GFA GF  GIA GA  GJS G7  GLO G3  GTI 5Y  HAL HA
  HOP A5  HVN VN  IBE IB  IBS I2  ICE FI  IGO 6E  ITY AZ  JAL JL  JBU B6  JIA OH  JJA 7C  JST JQ  JZA QK  KAC KU  KAL KE
  KLC WA  KLM KL  KQA KQ  LAN LA  LGL LG  LNI JT  LOG LM  LOT LO  MAS MH  MAU MK  MEA ME  MSR MS  MXY MX  NAX DY  NKS NK
  NOZ DY  NWA NW  OMA WY  PAL PR  PDT PT  PGT PC  PIA PK  POE PD  QFA QF  QLK QF  QTR QR  QXE QX  RAM AT  RJA RJ  ROT RO
  ROU RV  RPA YX  RYR FR  SAA SA  SAS SK  SBI S7  SCX SY  SEJ SG  SIA SQ  SKW OO  SVA SV  SWA WN  SWG WG  SWR LX  SXS XQ
  TAM JJ  TAP TP  TAR TU  TGW TR  THA TG  THY TK  TOM BY  TRA HV  TRS FL  TSC TS  TUI X3  TVF TO  TVS QS  UAE EK  UAL UA
  UPS 5X  VIR VS  VIV VB  VJC VJ  VLG VY  VOE V7  VOI Y4  VOZ VA  VRD VX  WIF WF  WJA WS  WZZ W6`;

const IATA_BY_ICAO = new Map([...PAIRS.matchAll(/(\w{3}) (\w{2})/g)].map(([, icao, iata]) => [icao, iata]));

/** The code itself, and the airline's IATA code if it is one of the larger ones. */
export function airlineCodes(code: string): string[] {
  const iata = IATA_BY_ICAO.get(code);
  return iata ? [code, iata] : [code];
}
