import { SizeTable } from '../../domain/aircraft/size-table.ts';
import type { Remark } from '../../domain/contract/importing.ts';
import type { Airport, Gate } from '../../domain/model/scenario.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { plainNumber, splitList } from '../cells/text.ts';
import { parseRemote, parseYesNo } from '../cells/words.ts';
import { ideasAmong } from '../columns/header-words.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { badCell, type Ledger, RowFault } from '../flights/ledger.ts';
import { ImportQuestion } from '../import-question.ts';
import { refuseTooManyGates } from '../limits.ts';
import { offersReader } from './stand-offers.ts';
import { fitReader, sizesThatFit } from './stand-sizes.ts';
import { typeRules, withoutTypeRules } from './type-rules.ts';

/** What a remote stand costs, in seconds of delay. */
export const REMOTE_COST = 1800;
const LONGEST_ID = 200;

/** The airport with the listed gates. One that it has already keeps what the list does not speak of. */
export function withGateLists(
  airport: Airport,
  lists: readonly MappedTable[],
  ledger: Ledger,
  notes: Remark[],
  station?: string,
): Airport {
  const gates = new Map(airport.gates.map((gate) => [gate.id, gate]));
  const taken = new Set([...airport.runways, ...airport.lanes].map(({ id }) => id));
  const table = new SizeTable(airport);
  const typesByGate = new Map<Gate, string[]>();
  const unsized: string[] = [];
  const unknownTypes = new Set<string>();

  for (const mapped of lists) {
    const isHere = stationFilter(mapped, station);
    refuseTooManyGates(mapped.table.rows.filter(isHere).length, mapped.table.label);
    const [offersOf, fitOf, isRemoteIn] = [
      offersReader(mapped, airport),
      fitReader(mapped),
      remoteReader(mapped, notes),
    ];
    ledger.readRows(mapped.table, (row) => {
      if (!isHere(row)) return ledger.record(row, 'otherStation');
      const id = plainNumber(mapped.text(row, 'stand')).slice(0, LONGEST_ID);
      if (id === '') throw new RowFault('names no gate');
      if (taken.has(id)) throw new RowFault(`"${id}" is already the name of a runway, a lane or a gate in the list`);
      const [offers, blocked, fit] = [offersOf(row), splitList(mapped.text(row, 'blocks')), fitOf(row)];
      const sizes = sizesThatFit(fit, table, mapped, row);
      const gate: Gate = {
        ...gates.get(id),
        id,
        ...(sizes && { sizes }),
        ...capacityOf(mapped, row),
        ...positionOf(isRemoteIn(row), gates.get(id)),
        ...(offers.length > 0 && { offers }),
        ...(blocked.length > 0 && { blocks: blocked.map((name) => ({ gate: plainNumber(name) })) }),
      };
      gates.set(id, gate);
      taken.add(id);
      if (!gate.sizes && mapped.has('size') && mapped.text(row, 'size', 'aircraftType') === '') unsized.push(id);
      if (fit.types.length > 0)
        typesByGate.set(
          gate,
          fit.types.filter((type) => !table.ofWord(type)).map((type) => type.slice(0, LONGEST_ID)),
        );
      for (const word of [...fit.sizes, ...fit.types]) {
        if (!table.ofWord(word) && !table.ofType(word)) unknownTypes.add(word.slice(0, 20));
      }
      ledger.record(row, 'imported');
    });
  }
  if (unsized.length > 0)
    notes.push({ text: `The gate list gives no size for ${listSome(unsized)}: any aircraft may be put there.` });
  if (unknownTypes.size > 0) {
    const text = `Unknown aircraft types in the gate list say nothing of a gate's size: ${listSome([...unknownTypes])}.`;
    notes.push({ text, setting: 'typeSizes' });
  }
  const relisted = new Set([...typesByGate.keys()].map(({ id }) => id));
  const added = typeRules(typesByGate, table);
  if (added.length > 0)
    notes.push({
      text: 'A type that the gate list names is kept off the gates that do not name it, by stand rules. Other types go by their size.',
    });
  const standRules = [...withoutTypeRules(airport.standRules ?? [], relisted), ...added];
  return {
    ...airport,
    gates: [...gates.values()].map((gate) => withoutLooseBlocks(gate, gates, notes)),
    ...((airport.standRules || added.length > 0) && { standRules }),
  };
}

/** One list may hold several airports' stands. */
function stationFilter(mapped: MappedTable, station: string | undefined): (row: Row) => boolean {
  const airports = [...new Set(mapped.distinct('station').map((code) => code.toUpperCase()))];
  if (airports.length < 2) return () => true;
  // In the United States, an ICAO code is the IATA code after a K.
  const code = airports.find((candidate) => candidate === station || candidate === `K${station}`);
  if (code) return (row) => mapped.text(row, 'station').toUpperCase() === code;
  const cause = `its stands are at several airports, and one must be the station; they are at ${listSome(airports)}`;
  throw new ImportQuestion('station', mapped.table.label, cause);
}

function capacityOf(mapped: MappedTable, row: Row): Pick<Gate, 'capacity'> {
  const text = plainNumber(mapped.text(row, 'capacity'));
  if (text === '') return {};
  if (!/^[1-9]\d{0,2}$/.test(text)) throw badCell(mapped, row, 'capacity', 'is not a number of aircraft');
  return { capacity: Number(text) };
}

/** Under "Bridge", a count or a kind of bridge is a yes as well. Undefined where a row does not say. */
function remoteReader(mapped: MappedTable, notes: Remark[]): (row: Row) => boolean | undefined {
  const ideas = ideasAmong(mapped.header('remote'));
  const asksForBridge = ideas.has('contact') && !ideas.has('remote');
  const isRemote = (text: string): boolean | undefined => {
    const answer = parseYesNo(text);
    if (answer !== undefined) return answer !== asksForBridge;
    return parseRemote(text) ?? (asksForBridge || /^C$/i.test(text) ? false : undefined);
  };
  const cells = mapped.distinct('remote');
  const unclear = cells.filter((text) => isRemote(text) === undefined).map((text) => `"${text.slice(0, 20)}"`);
  if (unclear.length > 0) {
    const text = `${mapped.table.label}: ${listSome(unclear)} under "${mapped.header('remote')}" is neither remote nor contact, so those stands were not marked as remote.`;
    notes.push({ text, setting: 'columns' });
  }
  // Where only the bridges are marked, an empty cell is none.
  const ofEmpty = asksForBridge && cells.length > 0 && !cells.some(isRemote) ? true : undefined;
  return (row) => (mapped.text(row, 'remote') === '' ? ofEmpty : isRemote(mapped.text(row, 'remote')));
}

function positionOf(isRemote: boolean | undefined, before: Gate | undefined): Pick<Gate, 'cost' | 'remote'> {
  if (isRemote) return { remote: true, cost: before?.remote ? before.cost : before?.cost || REMOTE_COST };
  return isRemote === false && (before?.cost || before?.remote) ? { remote: false, cost: 0 } : {};
}

function withoutLooseBlocks(gate: Gate, gates: ReadonlyMap<string, Gate>, notes: Remark[]): Gate {
  const isLoose = (block: { gate: string }): boolean => !gates.has(block.gate) || block.gate === gate.id;
  const loose = gate.blocks?.filter(isLoose).map((block) => block.gate) ?? [];
  if (loose.length === 0) return gate;
  notes.push({ text: `Gate ${gate.id} cannot block ${listSome(loose)}: the airport has no such neighbour.` });
  return { ...gate, blocks: gate.blocks?.filter((block) => !isLoose(block)) };
}
