/**
 * The words that headers are made of, under the ideas they stand for. A key with several ideas gives its words
 * all of them: STA is a scheduled arrival time.
 */
const WORDS = {
  arrival:
    'arr arrival arrivals arrive arrives arriving inbound inb in ankunft ankunfts arrivee arrivees llegada llegadas chegada ' +
    'chegadas arrivo arrivi aankomst prilet 到达 进港 到港 进机位 入位',
  departure:
    'dep dept depart departs departure departures departing outbound outb out abflug abflugs salida salidas partida partidas ' +
    'partenza partenze vertrek odlet 出发 出港 离港 出机位 离位',
  scheduled:
    'sched schedule scheduled sch schd sked skd crs published cleared coordinated slot soll programada programado 计划',
  planned: 'plan planned geplant geplante planmassig prevue prevu programmee programme prevista previsto gepland',
  estimated: 'est estimated estimate expected exp revised target erwartet estimada estimee 预计',
  actual: 'act actual real reelle ist 实际',
  utc: 'utc gmt zulu',
  time: 'time times hhmm timestamp zeit uhrzeit heure hora horario ora orario tijd cas 时间 时刻',
  date: 'date datum fecha data 日期',
  year: 'year yr jahr annee ano',
  month: 'month mon monat mois mes',
  day: 'day tag jour dia',
  week: 'week weekly',
  weekdays: 'days weekday weekdays dow doop dop frequency freq pattern verkehrstage 班期',
  on: 'on',
  off: 'off',
  interval: 'interval',
  later: 'overnight overmidnight offset change variation plus',
  valid: 'valid validity effective eff period',
  start: 'start begin first',
  end: 'end until till thru last discontinue discontinued disc expiry',
  flight: 'flight flights flt fl flug vol vuelo voo volo vlucht let letu 航班',
  callsign: 'callsign ident',
  number: 'no nr num number nbr nummer numero cislo n 号',
  id: 'id ref reference 记录号',
  turn: 'turn turnaround rotation visit 转场',
  next: 'next onward linked link',
  previous: 'prev previous',
  main: 'main master operating operated operational op',
  codeshare: 'codeshare codeshares marketing mkt 共享',
  airline:
    'airline airlines airl al carrier operator prefix fluggesellschaft compagnie aerolinea compania companhia empresa aerea ' +
    'cia compagnia maatschappij 航空公司 航司',
  registration: 'reg regn rego registration tail kennzeichen immatriculation immat matricula registratie 机号 注册号',
  aircraft: 'aircraft ac acft plane airplane flugzeug avion aeronave 飞机',
  type: 'type types typ tipo model',
  'aircraft type': 'equipment equip eqp eqpt eqt equipamento subtype fleet acttype 机型 型号',
  size: 'size sizes body wtc 机体类别',
  category: 'category cat class',
  origin:
    'origin source orig org ori adep herkunft provenance origen origem procedencia origine herkomst 始发站 始发地 上线',
  destination: 'destination destinations dest dst des ades ziel destino destinazione bestemming 目的地 目的站 下线',
  from: 'from von',
  to: 'to nach',
  airport: 'airport apt arpt port city route routing flughafen aeroport aerodromo aeropuerto aeroporto 机场',
  station: 'station stn',
  direction: 'direction dir ad da io movement mvt richtung sens movimiento movimento 进出港',
  remark: 'remark remarks comment comments note notes',
  status: 'status state states statut estado situacao 状态',
  cancelled: 'cancelled canceled cancellation cancel cnl',
  gate: 'gate gates porte puerta portao flugsteig 登机口',
  stand: 'stand stands bay parking position pos spot standplatz poste posicion 停机位 机位',
  needs: 'needs requires requirements',
  offers: 'offers tags features',
  pier: 'pier concourse terminal zone area schengen 终端厅 航站楼 区域',
  capacity: 'capacity places',
  remote: 'remote 远近机位属性',
  contact: 'contact bridge jetbridge jetway airbridge',
  blocks: 'blocks blocked blocking',
  timing: 'timingdetails',
  code: 'code desig designator iata icao',
  '': 'local locale lokal loc lt of de do du at the by is name sub unique reporting public max maximum allowed assigned operation ops',
  'scheduled arrival time': 'sta sibt',
  'scheduled departure time': 'std sobt',
  'scheduled time': 'sto stt',
  'estimated arrival time': 'eta eibt',
  'estimated departure time': 'etd eobt tobt',
  'actual arrival time': 'ata aibt',
  'actual departure time': 'atd aobt',
  'arrival time': 'inblock inblocks onblock onblocks blockin blockon blockson onchocks chox chockson gatein',
  'departure time': 'offblock offblocks blockoff blocksoff blockout offchocks chocksoff pushback gateout',
  'runway arrival time': 'landing touchdown wheelson sldt eldt aldt 落地',
  'runway departure time': 'takeoff airborne wheelsoff stot etot atot 起飞',
} as const;

type Split<Text extends string> = Text extends `${infer First} ${infer Rest}` ? First | Split<Rest> : Text;
export type Idea = Exclude<Split<keyof typeof WORDS>, ''>;

export const VOCABULARY: ReadonlyMap<string, Idea[]> = new Map(
  Object.entries(WORDS).flatMap(([ideas, words]) =>
    words.split(' ').map((word): [string, Idea[]] => [word.toUpperCase(), ideas.split(' ').filter(Boolean) as Idea[]]),
  ),
);
