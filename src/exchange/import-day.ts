import type { ImportOptions, ImportReport, ImportResult, Remark, StandUse } from '../domain/contract/importing.ts';
import { applyEdits } from '../domain/edits/apply-edit.ts';
import { InputError } from '../domain/model/input-error.ts';
import { parseScenario } from '../domain/model/parse-scenario.ts';
import { defaultAirport, RULE_PRESETS } from '../domain/model/presets.ts';
import { type Airport, type Rules, SCENARIO_VERSION, type Scenario } from '../domain/model/scenario.ts';
import { tasksOf } from '../domain/model/visit.ts';
import { listSome } from '../domain/reports/wording.ts';
import { refusal } from '../domain/rules/permissions.ts';
import { checkMapping } from './columns/check-mapping.ts';
import { isSchedule } from './columns/map-tables.ts';
import type { MappedTable } from './columns/mapped-table.ts';
import { Ledger } from './flights/ledger.ts';
import { type ImportedFlight, makeFlights, typeReadings } from './flights/make-flights.ts';
import { readTraffic } from './flights/read-traffic.ts';
import { withTypeSizes } from './flights/sizes.ts';
import { standsInFile } from './flights/stands.ts';
import { compareDays } from './flights/update-day.ts';
import { ImportQuestion } from './import-question.ts';
import { withGateLists } from './layout/gate-list.ts';
import { proposeLayout } from './layout/propose-layout.ts';

/** What the files are imported into. With nothing, a layout is proposed. */
export interface ImportBase {
  airport?: Airport;
  rules?: Rules;
  /** For a proposed layout. */
  airportName?: string;
  /** A day to bring up to date, whose airport and rules then count. */
  day?: Scenario;
}

/** Makes a day from mapped tables. Throws `ImportQuestion` where a choice is needed, and `InputError` where none helps. */
export function importDay(tables: readonly MappedTable[], base: ImportBase, options: ImportOptions): ImportResult {
  const notes: Remark[] = [];
  const ledger = new Ledger();
  checkMapping(tables, notes);
  const schedules = tables.filter(isSchedule);
  const gateLists = tables.filter(({ shape }) => shape === 'gates');
  const given = base.day?.airport ?? base.airport;
  const rules = base.day?.rules ?? base.rules ?? RULE_PRESETS[0].rules;

  const fixed = { date: base.day?.day.date ?? options.date, timeZone: given?.timeZone ?? options.timeZone };
  const { clock, visits, cancelled, ...facts } = readTraffic(schedules, { ...options, ...fixed }, ledger, notes);

  const start = given ?? bareAirport(base.airportName || facts.station || 'Imported airport', clock.timeZone);
  const listed = withGateLists(withChosenSizes(start, options), gateLists, ledger, notes);
  const imported = makeFlights([...visits, ...cancelled], { airport: listed, clock, before: base.day }, notes);
  const flying = imported.filter(({ isCancelled }) => !isCancelled);
  const airport = given ? listed : proposeLayout(listed, flying, rules);
  noteFlightsWithoutGate(flying, airport, notes);

  const importedDay = {
    date: clock.date,
    flights: flying.map(({ flight }) => flight),
    closures: base.day?.day.closures ?? [],
    cancelled: imported.filter(({ isCancelled }) => isCancelled).map(({ flight }) => flight),
  };
  // A gate list alone leaves a day's flights as they are.
  const day = base.day && schedules.length === 0 ? base.day.day : importedDay;
  const name = base.day?.name ?? clock.toLocal(0).toFormat('cccc d LLLL');
  const fresh: Scenario = { version: SCENARIO_VERSION, name, airport, day, rules, pins: [] };
  const { pins = [], difference } = base.day ? compareDays(base.day, fresh) : {};

  const use = options.stands ?? defaultStandUse(schedules);
  const stands = use === 'ignore' ? [] : standsInFile(flying, airport, notes);
  const standPins = use === 'pins' ? stands.map(({ flight, task, resource }) => ({ flight, task, resource })) : [];
  const scenario = parseScenario(applyEdits({ ...fresh, pins }, [{ kind: 'pin', pins: standPins }]));

  const report: ImportReport = {
    ...facts,
    rows: ledger.counts([...schedules, ...gateLists].map(({ table }) => table)),
    rejected: ledger.rejected,
    types: typeReadings(flying),
    listedGates: gateLists.flatMap(({ table }) => table.rows).filter((row) => ledger.isImported(row)).length,
    stands: flying.some(({ stand }) => stand !== '') ? { use, count: stands.length } : undefined,
    notes,
    difference,
  };
  return { scenario, stands, report };
}

function bareAirport(name: string, timeZone: string): Airport {
  return { ...defaultAirport(name, timeZone), runways: [], lanes: [], gates: [] };
}

function withChosenSizes(airport: Airport, { typeSizes = [] }: ImportOptions): Airport {
  const known = airport.sizes.map(({ id }) => id);
  if (known.length === 0) throw InputError.at(airport.name, 'has no aircraft sizes; add one to its layout first');
  const stray = typeSizes.find(({ size }) => !known.includes(size));
  if (stray)
    throw new ImportQuestion('typeSizes', '', `unknown size "${stray.size}"; the airport has ${known.join(', ')}`);
  return withTypeSizes(airport, typeSizes);
}

/** A plan that Apron exported comes back with its gates fixed; anyone else's stands are there to be improved on. */
function defaultStandUse(schedules: readonly MappedTable[]): StandUse {
  return schedules.some((mapped) => mapped.has('timing')) ? 'pins' : 'baseline';
}

function noteFlightsWithoutGate(imported: readonly ImportedFlight[], airport: Airport, notes: Remark[]): void {
  const stranded = imported.filter(
    ({ flight }) =>
      tasksOf(flight).includes('gate') && airport.gates.every((gate) => refusal(airport, gate, flight, 'gate')),
  );
  if (stranded.length === 0) return;
  const names = listSome(stranded.map(({ flight }) => flight.id));
  notes.push({
    text: `No gate takes the size or offers the needs of ${names}. The day cannot be planned until one does.`,
  });
}
