import type { Field } from '../../domain/contract/import-fields.ts';
import type { Remark } from '../../domain/contract/importing.ts';
import type { Airport, Flight } from '../../domain/model/scenario.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { tagReader } from '../cells/tags.ts';
import { cleanText, isBlank, plainNumber, squash } from '../cells/text.ts';
import { readSectors, type Sector } from '../cells/traffic-kinds.ts';
import { SIDES, type Side } from '../cells/words.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { sidedTag } from '../layout/stand-offers.ts';
import { memoised } from '../tally.ts';
import { isCargo } from './payload.ts';
import { type Movement, sideOf, type Visit } from './visits.ts';

type Needs = Pick<Flight, 'needs' | 'arrivalNeeds' | 'departureNeeds'>;

/** The columns that say what a flight needs. */
const NEED_FIELDS: Field[] = [
  'load',
  ...(['needs', 'arrivalNeeds', 'departureNeeds', 'terminal', 'arrivalTerminal', 'departureTerminal'] as const),
  ...(['sector', 'arrivalSector', 'departureSector'] as const),
];

/** The stands that will do for a sector, the most fitting first. */
const STANDS_FOR: Record<Sector, Sector[]> = {
  domestic: ['domestic', 'Schengen'],
  international: ['international'],
  Schengen: ['Schengen'],
  'non-Schengen': ['non-Schengen', 'international'],
};

/** `T2`, `Terminal 2` and `2` are one terminal. */
function terminalKey(name: string): string {
  return squash(plainNumber(name))
    .replace(/^(TERMINAL|TERM|终端厅|航站楼|ТЕРМИНАЛ)(?=.)/, '')
    .replace(/^T?0*(?=\d)/, '');
}

/**
 * Turns what the files say of a flight's terminal, sector and load into the tags that the airport's stands offer for
 * them. What no stand is marked for is no need, since no stand could then be given; `note` lists it.
 */
export class StandNeeds {
  private readonly airport: Airport;
  /** The stands are still to be proposed, and will offer whatever the flights need. */
  private readonly isOpen: boolean;
  private readonly hasCargoStands: boolean;
  private readonly offered: Map<string, string>;
  private readonly terminals: Map<string, string>;
  private readonly unmatched = new Set<string>();
  private readonly unreadable = new Set<string>();

  constructor(airport: Airport, visits: readonly Visit[], isOpen: boolean) {
    const tags = [...new Set(airport.gates.flatMap(({ offers = [] }) => offers))];
    this.airport = airport;
    this.isOpen = isOpen;
    this.offered = new Map(tags.map((tag) => [squash(tag), tag]));
    this.terminals = new Map(tags.map((tag) => [terminalKey(tag), tag]));
    this.hasCargoStands = isOpen ? visits.some(isCargo) : this.offered.has('CARGO');
  }

  /** Undefined where the file says nothing of needs. */
  of(visit: Visit): Needs | undefined {
    const { movements } = visit;
    const isExported = movements[0].mapped.has('timing');
    const common = [...this.written(movements, 'needs'), ...(isExported ? [] : this.forLoad(visit))];
    if (common.length === 0 && !movements.some(({ mapped }) => mapped.has(...NEED_FIELDS))) return undefined;

    const [arrival, departure] = SIDES.map((side) => {
      const movement = sideOf(visit, side);
      const written = this.written(isExported ? movements : movement ? [movement] : [], `${side}Needs`);
      if (!movement || isCargo(visit)) return written;
      return [...written, ...this.forTerminal(movement), ...this.forSector(movement)];
    });
    if (isExported) return { needs: common, arrivalNeeds: arrival, departureNeeds: departure };
    const shared = movements.length < 2 ? [...arrival, ...departure] : arrival.filter((tag) => departure.includes(tag));
    const needs = [...new Set([...common, ...shared])];
    const rest = (tags: string[]): string[] => tags.filter((tag) => !needs.includes(tag));
    return { needs, arrivalNeeds: rest(arrival), departureNeeds: rest(departure) };
  }

  note(notes: Remark[]): void {
    if (this.unreadable.size > 0) {
      const text = `Not known as domestic, international or Schengen, so those flights may be given any stand: ${listSome([...this.unreadable])}.`;
      notes.push({ text });
    }
    if (this.unmatched.size === 0) return;
    notes.push({
      text: `No stand is marked ${listSome([...this.unmatched].sort())}, so flights of that kind may be given any stand. A stand list with such a column, or a tag on the stands, would keep them apart.`,
    });
  }

  private readonly tagsIn = memoised((mapped: MappedTable) =>
    memoised((field: Field) => tagReader(mapped, field, this.airport)),
  );

  private written(movements: readonly Movement[], field: Field): string[] {
    return [
      ...new Set(movements.flatMap(({ mapped, row }) => (mapped.has(field) ? this.tagsIn(mapped)(field)(row) : []))),
    ];
  }

  private tag(name: string): string | undefined {
    return this.isOpen ? name : this.offered.get(squash(name));
  }

  private forLoad(visit: Visit): string[] {
    const tag = this.hasCargoStands ? this.tag(isCargo(visit) ? 'cargo' : 'passenger') : undefined;
    return tag ? [tag] : [];
  }

  private forTerminal({ mapped, row, side }: Movement): string[] {
    const key = terminalKey(mapped.text(row, `${side}Terminal`, 'terminal')).slice(0, 100);
    if (key === '') return [];
    const tag = this.isOpen ? `Terminal ${key}` : this.terminals.get(key);
    if (!tag) this.unmatched.add(`Terminal ${key}`);
    return tag ? [tag] : [];
  }

  private forSector(movement: Movement): string[] {
    const sector = this.sectorOf(movement);
    if (!sector) return [];
    const tag = this.sectorTag(sector, movement.side);
    // Where only the international stands are marked, a domestic flight may use them all.
    if (!tag && !(sector === 'domestic' && this.sectorTag('international', movement.side))) this.unmatched.add(sector);
    return tag ? [tag] : [];
  }

  private sectorTag(sector: Sector, side: Side): string | undefined {
    if (this.isOpen) return sector;
    return STANDS_FOR[sector].map((kind) => this.tag(sidedTag(kind, side)) ?? this.tag(kind)).find(Boolean);
  }

  /** Undefined for a flight that is several at once, which may use the stands of either. */
  private sectorOf({ mapped, row, side }: Movement): Sector | undefined {
    const field = mapped.text(row, `${side}Sector`) === '' ? 'sector' : (`${side}Sector` as const);
    const sectors = mapped.columnsOf(field).flatMap((column) => {
      const cell = cleanText(row.cells[column] ?? '');
      const read = readSectors(cell, mapped.table.headers[column]);
      if (!read && !isBlank(cell)) this.unreadable.add(`"${cell.slice(0, 30)}"`);
      return read?.opposite ?? (read?.named.length === 1 ? read.named : []);
    });
    // Of "International" and "Schengen" columns, the second says more.
    return sectors.find((sector) => sector.includes('Schengen')) ?? sectors[0];
  }
}
