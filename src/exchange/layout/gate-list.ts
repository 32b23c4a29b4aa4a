import type { Remark } from '../../domain/contract/importing.ts';
import type { Airport, Gate } from '../../domain/model/scenario.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { plainNumber, splitList } from '../cells/text.ts';
import { parseRemote, parseYesNo } from '../cells/words.ts';
import { namesContactStands } from '../columns/header-meaning.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { badCell, type Ledger, RowFault } from '../flights/ledger.ts';
import { SizeTable } from '../flights/sizes.ts';
import { refuseTooManyGates } from '../limits.ts';
import { offersReader } from './stand-offers.ts';

/** What a remote stand costs, in seconds of delay. */
export const REMOTE_COST = 1800;
const LONGEST_ID = 200;

/** The airport with the listed gates. One that it has already keeps what the list does not speak of. */
export function withGateLists(
  airport: Airport,
  lists: readonly MappedTable[],
  ledger: Ledger,
  notes: Remark[],
): Airport {
  const gates = new Map(airport.gates.map((gate) => [gate.id, gate]));
  const taken = new Set([...airport.runways, ...airport.lanes].map(({ id }) => id));
  const sizes = new SizeTable(airport);
  const unknownTypes = new Set<string>();

  for (const mapped of lists) {
    refuseTooManyGates(mapped.table.rows.length, mapped.table.label);
    const offersOf = offersReader(mapped, airport);
    ledger.readRows(mapped.table, (row) => {
      const id = plainNumber(mapped.text(row, 'stand')).slice(0, LONGEST_ID);
      if (id === '') throw new RowFault('names no gate');
      if (taken.has(id)) throw new RowFault(`"${id}" is already the name of a runway, a lane or a gate in the list`);
      const [offers, blocked] = [offersOf(row), splitList(mapped.text(row, 'blocks'))];
      gates.set(id, {
        ...gates.get(id),
        id,
        ...sizesOf(mapped, row, sizes, unknownTypes),
        ...capacityOf(mapped, row),
        ...costOf(mapped, row, gates.get(id)),
        ...(offers.length > 0 && { offers }),
        ...(blocked.length > 0 && { blocks: blocked.map((name) => ({ gate: plainNumber(name) })) }),
      });
      taken.add(id);
      ledger.record(row, 'imported');
    });
  }
  if (unknownTypes.size > 0) {
    const text = `Unknown aircraft types in the gate list were passed over: ${listSome([...unknownTypes])}.`;
    notes.push({ text, setting: 'typeSizes' });
  }
  return { ...airport, gates: [...gates.values()].map((gate) => withoutLooseBlocks(gate, gates, notes)) };
}

/** One size, or the largest of some types, is the largest that fits; a list of sizes is exactly those. */
function sizesOf(mapped: MappedTable, row: Row, sizes: SizeTable, unknownTypes: Set<string>): Pick<Gate, 'sizes'> {
  const itemsOf = (field: 'size' | 'aircraftType'): string[] => splitList(mapped.text(row, field).replaceAll('/', ','));
  const named = itemsOf('size').map((word) => {
    const size = sizes.ofWord(word) ?? sizes.ofType(word);
    if (size === undefined) throw badCell(mapped, row, 'size', 'is not a size');
    return size;
  });
  if (named.length > 1) return { sizes: [...new Set(named)] };
  for (const type of named.length > 0 ? [] : itemsOf('aircraftType')) {
    const size = sizes.ofType(type) ?? sizes.ofWord(type);
    if (size === undefined) unknownTypes.add(type.slice(0, 20));
    else named.push(size);
  }
  return named.length > 0 ? { sizes: sizes.upTo(named) } : {};
}

function capacityOf(mapped: MappedTable, row: Row): Pick<Gate, 'capacity'> {
  const text = plainNumber(mapped.text(row, 'capacity'));
  if (text === '') return {};
  if (!/^[1-9]\d{0,2}$/.test(text)) throw badCell(mapped, row, 'capacity', 'is not a number of aircraft');
  return { capacity: Number(text) };
}

function costOf(mapped: MappedTable, row: Row, before: Gate | undefined): Pick<Gate, 'cost'> {
  const text = mapped.text(row, 'remote');
  if (text === '') return {};
  const answer = parseYesNo(text);
  const isRemote = answer === undefined ? parseRemote(text) : answer !== namesContactStands(mapped.header('remote'));
  if (isRemote === undefined) throw badCell(mapped, row, 'remote', 'is neither remote nor contact');
  if (isRemote) return { cost: before?.cost || REMOTE_COST };
  return before?.cost ? { cost: 0 } : {};
}

function withoutLooseBlocks(gate: Gate, gates: ReadonlyMap<string, Gate>, notes: Remark[]): Gate {
  const isLoose = (block: { gate: string }): boolean => !gates.has(block.gate) || block.gate === gate.id;
  const loose = gate.blocks?.filter(isLoose).map((block) => block.gate) ?? [];
  if (loose.length === 0) return gate;
  notes.push({ text: `Gate ${gate.id} cannot block ${listSome(loose)}: the airport has no such neighbour.` });
  return { ...gate, blocks: gate.blocks?.filter((block) => !isLoose(block)) };
}
