import { SizeTable, withTypeSizes } from '../domain/aircraft/size-table.ts';
import {
  hasOwnRunways,
  type ImportedDay,
  type ImportOptions,
  type ImportReport,
  type ImportResult,
  type Remark,
  type StandUse,
} from '../domain/contract/importing.ts';
import { applyEdits } from '../domain/edits/apply-edit.ts';
import type { Clock } from '../domain/model/clock.ts';
import { InputError } from '../domain/model/input-error.ts';
import { parseScenario } from '../domain/model/parse-scenario.ts';
import { defaultAirport, RULE_PRESETS, withScope } from '../domain/model/presets.ts';
import { type Airport, type Rules, SCENARIO_VERSION, type Scenario } from '../domain/model/scenario.ts';
import { checkMapping } from './columns/check-mapping.ts';
import { isSchedule } from './columns/map-tables.ts';
import type { MappedTable } from './columns/mapped-table.ts';
import { Ledger } from './flights/ledger.ts';
import { type ImportedFlight, makeFlights, noteGuesses, typeReadings } from './flights/make-flights.ts';
import { noteHeadCounts } from './flights/payload.ts';
import { readTraffic, type Traffic, visitsByDay } from './flights/read-traffic.ts';
import { StandNeeds } from './flights/stand-needs.ts';
import { ListedStands } from './flights/stands.ts';
import { compareDays, sumDifferences } from './flights/update-day.ts';
import { ImportQuestion } from './import-question.ts';
import { withGateLists } from './layout/gate-list.ts';
import { proposeLayout } from './layout/propose-layout.ts';
import { noteShortages } from './layout/shortages.ts';
import { noteFoldedSizes, withListedSizes } from './layout/size-classes.ts';
import { demandOf } from './layout/stand-demand.ts';
import { withoutUnusedWakeSizes, withWakeSizes } from './layout/wake-sizes.ts';
import { checkDay } from './readings/check-day.ts';

/** What the files are imported into. With nothing, a layout is proposed. */
export interface ImportBase {
  airport?: Airport;
  rules?: Rules;
  /** For a proposed layout. */
  airportName?: string;
  /** A day to bring up to date, whose date, airport and rules then count. */
  day?: Scenario;
  /** Days that the airport has already. Those on the imported dates are brought up to date. */
  days?: Scenario[];
}

/**
 * Makes a day from mapped tables, and with `options.until` the days after it, on one layout. Throws `ImportQuestion`
 * where a choice is needed, and `InputError` where none helps.
 */
export function importDay(tables: readonly MappedTable[], base: ImportBase, options: ImportOptions): ImportResult {
  const notes: Remark[] = [];
  const ledger = new Ledger();
  checkMapping(tables, notes);
  const schedules = tables.filter(isSchedule);
  const gateLists = tables.filter(({ shape }) => shape === 'gates');
  const given = base.day?.airport ?? base.airport;
  const existing = new Map((base.day ? [base.day] : (base.days ?? [])).map((day) => [day.day.date, day]));
  const rules = rulesFor(base, options, base.day);

  const dates = base.day && { date: base.day.day.date, until: undefined };
  const timeZone = given?.timeZone ?? options.timeZone;
  const traffic = readTraffic(schedules, { ...options, ...dates, timeZone }, ledger, notes);
  const { days, dayCount, visits, ...facts } = traffic;

  const start =
    given ?? withListedSizes(bareAirport(base.airportName, facts.station, days.clock.timeZone), gateLists, notes);
  if (given) noteFoldedSizes(given, gateLists, notes);
  const withStands = withGateLists(withChosenSizes(start, options), gateLists, ledger, notes, facts.station);
  const listed = given ? withStands : withChosenSizes(withWakeSizes(withStands), options);
  const needs = new StandNeeds(listed, visits, !given && listed.gates.length === 0);
  const flightsByDay = visitsByDay(traffic).map((own, day) => {
    const clock = days.clockOf(day);
    return makeFlights(own, {
      airport: listed,
      needs,
      clock,
      midnight: days.startOf(day),
      before: existing.get(clock.date),
    });
  });
  const flying = eachStayOnce(flightsByDay, traffic).filter(({ isCancelled }) => !isCancelled);
  const demand = demandOf(flying, listed, rules);
  const flights = flightsByDay.flat().map(({ flight }) => flight);
  const airport = given ? listed : proposeLayout(withoutUnusedWakeSizes(listed, flights), demand, notes);

  const use = options.stands ?? defaultStandUse(schedules);
  const stands = new ListedStands();
  const made = flightsByDay.map((imported, day) => {
    const clock = days.clockOf(day);
    const before = existing.get(clock.date);
    const fresh = scenarioOf(imported, clock, { airport, rules: rulesFor(base, options, before), before });
    // A gate list alone leaves a day's flights as they are.
    if (before && schedules.length === 0) fresh.day = before.day;
    const { difference, ...kept } = before ? compareDays(before, fresh) : { difference: undefined };
    return { difference, day: withListedPlan({ ...fresh, ...kept }, use === 'ignore' ? [] : imported, use, stands) };
  });

  noteGuesses(flying, notes);
  noteHeadCounts(schedules, notes);
  needs.note(notes);
  noteShortages(demand, { airport, rules, days }, notes);
  stands.note(notes);
  const [first, ...laterDays] = made.map(({ day }) => day);
  const standCounts = { count: countFlights(made, 'stands'), towed: countFlights(made, 'tows') };
  const rows = ledger.counts([...schedules, ...gateLists].map(({ table }) => table));
  const report: ImportReport = {
    ...facts,
    until: dayCount > 1 ? days.clockOf(dayCount - 1).date : undefined,
    days: made.map(({ day: { scenario }, difference }) => ({
      date: scenario.day.date,
      flights: scenario.day.flights.length,
      isUpdated: difference !== undefined,
    })),
    flights: countKinds(flying),
    rows,
    rejected: ledger.rejected,
    types: typeReadings(flying),
    listedGates: gateLists.flatMap(({ table }) => table.rows).filter((row) => ledger.isImported(row)).length,
    stands: flying.some(({ stand }) => stand !== '') ? { use, ...standCounts } : undefined,
    notes: [...checkDay(visits, rows), ...notes],
    difference: sumDifferences(made.map(({ day, difference }) => [day.scenario.day.date, difference])),
  };
  return { ...first, laterDays, report };
}

function rulesFor(
  { airport, rules = RULE_PRESETS[0].rules }: ImportBase,
  { scope }: ImportOptions,
  before?: Scenario,
): Rules {
  const fitting = before || (airport && hasOwnRunways(airport)) ? undefined : 'stands';
  const chosen = scope === 'fitting' ? fitting : scope;
  return chosen ? withScope(before?.rules ?? rules, chosen) : (before?.rules ?? rules);
}

function bareAirport(name: string | undefined, station: string | undefined, timeZone: string): Airport {
  return {
    ...defaultAirport(name || station || 'Imported airport', timeZone),
    ...(station && { station }),
    runways: [],
    lanes: [],
    gates: [],
  };
}

function withChosenSizes(airport: Airport, { typeSizes = [] }: ImportOptions): Airport {
  const known = airport.sizes.map(({ id }) => id);
  if (known.length === 0) throw InputError.at(airport.name, 'has no aircraft sizes; add one to its layout first');
  // A stand list may have brought other sizes than the usual three.
  const table = new SizeTable(airport);
  const choices = typeSizes.map(({ type, size }) => ({ type, size: table.ofWord(size) ?? size }));
  const stray = choices.find(({ size }) => !known.includes(size));
  if (stray)
    throw new ImportQuestion('typeSizes', '', `unknown size "${stray.size}"; the airport has ${known.join(', ')}`);
  return withTypeSizes(airport, choices);
}

/** A stay across midnight as its first day has it, each with that day's midnight. */
function eachStayOnce(byDay: ImportedFlight[][], { days }: Traffic): (ImportedFlight & { midnight: number })[] {
  return byDay.flatMap((flights, day) =>
    flights
      .filter(({ visit }) => day === 0 || visit.days.first === day)
      .map((imported) => ({ ...imported, midnight: days.startOf(day) })),
  );
}

function scenarioOf(
  imported: readonly ImportedFlight[],
  clock: Clock,
  { airport, rules, before }: { airport: Airport; rules: Rules; before?: Scenario },
): Scenario {
  const day = {
    date: clock.date,
    flights: imported.filter(({ isCancelled }) => !isCancelled).map(({ flight }) => flight),
    closures: before?.day.closures ?? [],
    cancelled: imported.filter(({ isCancelled }) => isCancelled).map(({ flight }) => flight),
  };
  const name = before?.name ?? clock.toLocal(0).toFormat('cccc d LLLL');
  return { ...before, version: SCENARIO_VERSION, name, airport, day, rules, pins: [], towPins: undefined };
}

/** A plan that Apron exported comes back with its gates fixed; anyone else's stands are there to be improved on. */
function defaultStandUse(schedules: readonly MappedTable[]): StandUse {
  return schedules.some((mapped) => mapped.has('timing')) ? 'pins' : 'baseline';
}

function withListedPlan(
  scenario: Scenario,
  imported: readonly ImportedFlight[],
  use: StandUse,
  listed: ListedStands,
): ImportedDay {
  const flying = imported.filter(({ isCancelled }) => !isCancelled);
  const { stands, tows, towPins } = listed.planFor(flying, scenario);
  const pins = stands.map(({ flight, task, resource }) => ({ flight, task, resource }));
  const pinned =
    use === 'pins'
      ? applyEdits(scenario, [
          { kind: 'pin', pins },
          { kind: 'pinTows', pins: towPins },
        ])
      : scenario;
  return { scenario: parseScenario(pinned), stands, tows };
}

function countFlights(made: { day: ImportedDay }[], list: 'stands' | 'tows'): number {
  return made.reduce((sum, { day }) => sum + new Set(day[list].map(({ flight }) => flight)).size, 0);
}

function countKinds(imported: readonly ImportedFlight[]): ImportReport['flights'] {
  const count = (test: (flight: ImportedFlight) => boolean): number => imported.filter(test).length;
  return {
    all: imported.length,
    arrivalOnly: count(({ flight: { first, last } }) => last === 'gate' && first !== 'gate'),
    departureOnly: count(({ flight: { first, last } }) => first === 'gate' && last !== 'gate'),
    overMidnight: count(({ visit }) => visit.days.first < visit.days.last || visit.since !== undefined),
  };
}
