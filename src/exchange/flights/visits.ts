import type { Field } from '../../domain/contract/import-fields.ts';
import type { Pairing } from '../../domain/contract/importing.ts';
import { plainNumber, splitList, squash } from '../cells/text.ts';
import {
  airlineCode,
  airportCode,
  type Designator,
  flightSharedIn,
  parseDesignator,
  parseDesignators,
  parseYesNo,
  type Side,
  saysCancelled,
  splitAircraft,
  splitFlightRemark,
} from '../cells/words.ts';
import { sidedField } from '../columns/header-meaning.ts';
import { type MappedTable, sampleRows } from '../columns/mapped-table.ts';
import type { Row } from '../files/table.ts';
import { shareOf } from '../tally.ts';

/** One arrival or departure at the station. */
export interface Movement {
  mapped: MappedTable;
  row: Row;
  side: Side;
  /** In-block or off-block, in the day's seconds. */
  time: number;
  /** Whether it is part of the chosen day by itself, rather than by its other half. */
  belongs: boolean;
  isCancelled: boolean;
  flight?: Designator;
  /** Other flight numbers of the same movement. */
  aliases: Designator[];
  /** Its row says that another airline's flight operates it. */
  isMarketed: boolean;
  onward?: Designator;
  /** Whole days on the ground before the onward flight. */
  layover: number;
  /** Each is the empty text where the file does not say. */
  airline: string;
  registration: string;
  aircraftType: string;
  /** Where it comes from or goes to. */
  airport: string;
  stand: string;
  /** The file's own name for a turn. */
  turnName: string;
}

/** An aircraft's stay: one movement, or an arrival and then a departure. */
export interface Visit {
  movements: Movement[];
  pairedBy?: Pairing;
  /** Half of a turn that was too long. */
  isSplit?: boolean;
  /** For a departure alone: when it is taken to have come on stand. */
  since?: number;
  /** For an arrival alone: until when it is taken to keep its stand. */
  until?: number;
  /** Where the file has a row for each part of the stay: the tows between them, and those rows. */
  tows?: ListedTow[];
  partRows?: Row[];
}

/** A tow as a file gives it. The stand is the empty text if the file does not name it. */
export interface ListedTow {
  start?: number;
  to: string;
}

const LONGEST_TEXT = 200;

export function describeMovement(mapped: MappedTable, row: Row, side: Side, time: number, belongs: boolean): Movement {
  const text = (...fields: Field[]): string => mapped.text(row, ...fields).slice(0, LONGEST_TEXT);
  const airline = airlineCode(text('airline'));
  const own = text(sidedField('flight', side));
  const written = mapped.has('timing') ? { flight: own, remark: '' } : splitFlightRemark(own || text('flight'));
  const listed = parseDesignators(written.flight, airline);
  // In a turn's one flight column, `XY12/13` is the arrival and the departure; elsewhere a list is codeshares.
  const isPair = mapped.shape === 'turns' && own === '';
  const flight = isPair && side === 'departure' ? listed.at(-1) : listed[0];
  const operating = parseDesignators(text('operatingFlight') || flightSharedIn(text('status')), airline);
  const marketed = splitList(text('codeshares')).flatMap((item) => parseDesignators(item));
  const saysMarketed = parseYesNo(text('codeshares')) ?? /^(is)?codeshared?$/i.test(text('codeshares'));
  const isFlagged = parseYesNo(text('cancelled')) ?? text('cancelled') !== '';
  const status = text(sidedField('status', side), 'status');
  const aircraft = splitAircraft(text('aircraftType'));
  const registration = text('registration') || aircraft.registration;

  const movement: Movement = {
    mapped,
    row,
    side,
    time,
    belongs,
    isCancelled: isFlagged || isCancelCode(mapped, status) || saysCancelled(`${status} ${written.remark}`),
    flight,
    aliases: [...(isPair ? [] : listed.slice(1)), ...operating, ...marketed].filter((alias) => alias.airline),
    isMarketed:
      saysMarketed || operating.some((main) => main.number !== flight?.number || main.airline !== flight?.airline),
    onward: parseDesignator(text('onwardFlight'), flight?.airline),
    layover: Number(text('layover')) || 0,
    airline: airline || (flight?.airline ?? ''),
    registration: /^(0+|UNKNOW)$/.test(squash(registration)) ? '' : registration,
    aircraftType: plainNumber(aircraft.model),
    airport: airportCode(text(side === 'arrival' ? 'origin' : 'destination', 'otherAirport')),
    stand: plainNumber(text(sidedField('stand', side), 'stand')),
    turnName: mapped.shape === 'turns' ? mapped.verbatim(row, 'id') : '',
  };
  return mapped.has('timing') ? asExported(movement) : movement;
}

/** Among remarks, C may be a charter; and as most rows' status, it is "confirmed". */
function isCancelCode(mapped: MappedTable, status: string): boolean {
  if (!/^(C|X|CX)$/i.test(status) || !/stat/i.test(mapped.header('status'))) return false;
  return /X/i.test(status) || shareOf(sampleRows(mapped.table), (row) => mapped.text(row, 'status') === status) < 0.5;
}

/** Apron's own sheets hold the planner's own words, which need no tidying. */
function asExported(movement: Movement): Movement {
  const { mapped, row, side } = movement;
  const text = (field: Field): string => mapped.verbatim(row, field).slice(0, LONGEST_TEXT);
  const name = text(sidedField('flight', side));
  return {
    ...movement,
    flight: name === '' ? undefined : { ...movement.flight, name },
    airline: text('airline'),
    airport: text(side === 'arrival' ? 'origin' : 'destination'),
    stand: text('stand'),
  };
}

export function sideOf({ movements }: Visit, side: Side): Movement | undefined {
  return movements.find((movement) => movement.side === side);
}
