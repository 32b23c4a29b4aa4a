import { squash } from '../cells/text.ts';

/**
 * The words that headers are made of, under the ideas they stand for. A key with several ideas gives its words
 * all of them: STA is a scheduled arrival time.
 */
const WORDS = {
  arrival:
    'arr arrival arrivals arrive arrives arriving inbound inb in ankunft ankunfts arrivee arrivees llegada ' +
    'llegadas chegada chegadas arrivo arrivi aankomst prilet an przylot przyloty ankomst gelis 到达 进港 到港 进机位 ' +
    '入位 прилет прибытие прилета прибытия 到着 도착',
  departure:
    'dep dept depart departs departure departures departing outbound outb out abflug abflugs salida salidas ' +
    'partida partidas partenza partenze vertrek odlet ab odlot odloty wylot avgang afgang gidis 出发 出港 离港 出机位 ' +
    '离位 вылет вылета отправление отправления 出発 출발',
  scheduled:
    'sched schedule scheduled sch schd sked skd crs published cleared coordinated slot soll programada ' +
    'programado filed programmato 计划 расписанию расписание 定刻',
  planned:
    'plan planned timetable original geplant geplante planmassig prevue prevu programmee programme prevista previsto gepland ' +
    'planowany planowana planlanan planlagt план плановое 예정 계획',
  estimated:
    'est new latest estimated estimate expected exp revised target erwartet estimada estimee stimato verwacht 预计 ' +
    'расчетное 予定 예상',
  actual: 'act actual real reelle ist effettivo tatsachlich 实际 факт фактическое',
  utc: 'utc inutc gmt ingmt zulu',
  time:
    'time times clock tm hhmm timestamp zeit uhrzeit heure hora horario ora orario tijd cas ts epoch unix horaire ' +
    'godzina czas tid saat saati 时间 时刻 время 時刻 時間 시간 시각',
  date: 'date dt datum fecha data dato tarih 日期 дата 日付 날짜 일자',
  year: 'year yr jahr annee ano anno',
  month: 'month mon monat mois mes',
  day: 'day tag jour dia',
  week: 'week weekly',
  weekdays: 'days weekday weekdays dow doop dop frequency freq pattern verkehrstage jours dias 班期',
  on: 'on',
  off: 'off',
  interval: 'interval',
  layover: 'layover',
  duration: 'duration elapsed dauer duree duracion duracao durata 时长',
  minutes: 'minutes minute mins min',
  ground: 'ground dwell stay turntime',
  updated: 'updated update modified revision version snapshot scraped fetched retrieved extracted asof 更新',
  // A header with one of these is about something else, whatever its other words say.
  aside:
    'delay delayed late taxi taxiing boarding board checkin open opens close closes closing belt baggage bag crew ' +
    'created booking booked search report reported available availability distance walk walking length height ' +
    'weight price fare cost country region timezone tz diverted alternate connecting connection transfer',
  later: 'overnight overmidnight offset change variation plus',
  valid: 'valid validity effective eff period',
  start: 'start begin first',
  end: 'end until till thru last discontinue discontinued disc expiry',
  flight:
    'flight flights flt fl flug vol vuelo voo volo vlucht let letu rejs rejsu lotu ucus sefer 航班 рейс рейса ' +
    '便名 편명',
  callsign: 'callsign ident',
  number: 'no nr num count number nbr nummer numero cislo n 号 номер',
  id: 'id ref reference 记录号',
  turn: 'turn turnaround rotation visit 转场',
  next: 'next onward linked link',
  previous: 'prev previous',
  main: 'main master operating operated operational op',
  codeshare: 'codeshare codeshares marketing mkt cs 共享',
  shared: 'codeshared',
  service: 'service svc serv',
  airline:
    'airline airlines airl al carrier operator prefix fluggesellschaft compagnie aerolinea compania companhia ' +
    'empresa aerea cia compagnia maatschappij przewoznik havayolu 航空公司 航司 авиакомпания 航空会社 항공사',
  registration:
    'reg regn rego registration tail kennzeichen immatriculation immat matricula registratie rejestracja ' +
    'immatricolazione 机号 注册号 бортовой 機体番号 등록기호',
  aircraft:
    'aircraft ac acft plane airplane flugzeug avion aeronave aereo aeromobile vliegtuig appareil samolot ' +
    'samolotu letadla ucak 飞机 вс',
  type: 'type types series variant typ tipo model modelo tipi тип 类型',
  'aircraft type': 'equipment equip eqp eqpt eqt equipamento subtype fleet acttype 机型 型号 機種 機材 기종',
  size: 'size sizes body wtc wake 机体类别',
  wingspan: 'wingspan span width spannweite envergure envergadura 翼展',
  category: 'category cat class adg 等级',
  origin:
    'origin source orig org ori adep herkunft provenance origen origem procedencia origine herkomst ' +
    'provenienza 始发站 始发地 上线 откуда 出発地 출발지',
  destination:
    'destination destinations dest dst des ades ziel destino destinazione bestemming 目的地 目的站 下线 куда 行先 목적지 ' +
    '도착지',
  from: 'from von',
  to: 'to nach',
  airport:
    'airport apt arpt port city route routing flughafen aeroport aerodromo aeropuerto aeroporto escale ' +
    'kierunek 机场 аэропорт',
  station: 'station stn',
  direction:
    'direction dir mov ad da io movement mvt richtung sens movimiento movimento adid richting 进出港 направление 発着',
  remark:
    'remark remarks comment comments note notes bemerkung bemerkungen remarque remarques observaciones ' +
    'observacoes opmerking uwagi примечание 备注 備考 비고',
  status: 'status state states statut estado situacao stato durum 状态 статус 현황',
  cancelled: 'cancelled canceled cancellation cancel cnl',
  gate: 'gate gates porte puerta portao flugsteig 登机口 выход 탑승구',
  stand:
    'stand stands bay parking position pos spot standplatz poste posicion puesto posicao piazzola ' +
    'opstelplaats stanowisko stani 停机位 机位 стоянка スポット 주기장',
  needs: 'needs requires requirements',
  offers: 'offers tags features',
  pier: 'pier concourse zone area 区域',
  terminal: 'terminal term 终端厅 航站楼 терминал ターミナル 터미널',
  sector: 'sector domestic dom international intl int schengen nonschengen 国际国内属性 国际国内 国内国际',
  cargo: 'cargo freight freighter fracht 货机',
  passengers: 'passengers passenger pax passagiere passagers pasajeros passageiros passeggeri 人数 旅客 旅客人数',
  seats: 'seats seat sitze sieges asientos assentos posti 座位 座位数',
  part: 'part',
  tows: 'tows',
  use: 'use usage',
  capacity: 'capacity places',
  remote: 'remote hardstand 远机位 远近机位属性',
  contact: 'contact bridge bridges jetbridge jetbridges jetway airbridge aerobridge pbb plb finger 廊桥 靠桥',
  blocks: 'blocks blocked blocking conflicts excludes',
  timing: 'timingdetails',
  memo: 'plannersnote plannernote',
  code: 'code desig designator iata icao',
  '':
    'flag indicator allocated local locale lokal loc lt of de do du at the by is name sub unique reporting public max maximum allowed ' +
    'assigned operation ops sigla 是否 di del по',
  'scheduled arrival time': 'sta sibt stoa',
  'scheduled departure time': 'std sobt stod',
  'scheduled time': 'sto stt',
  'estimated arrival time': 'eta eibt etoa',
  'estimated departure time': 'etd eobt tobt etod',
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
    words.split(' ').map((word): [string, Idea[]] => [squash(word), ideas.split(' ').filter(Boolean) as Idea[]]),
  ),
);
