import type { Field } from '../../domain/contract/import-fields.ts';
import { squash } from '../cells/text.ts';
import { SIDES, type Side } from '../cells/words.ts';
import { ideasAmong, ideasIn, QUALIFIERS } from './header-words.ts';
import { type Idea, VOCABULARY } from './vocabulary.ts';

export interface Meaning {
  /** What the column may hold. Where there are several, or `ignore` is among them, its cells decide. */
  fields: Field[];
  /** Of two columns for one field, the lower wins. */
  rank: number;
  /** "From", "End" and "On" may be the times of anything. */
  isVague: boolean;
  /** Estimated or actual times, or times at the runway. */
  isOffSchedule: boolean;
}

const MOST_NOUNS = 5;
const VAGUE_NOUNS: readonly Idea[] = ['from', 'to', 'start', 'end', 'on', 'off'];
/** A header with one of these is not about this row's own flight, time or aircraft, whatever its other words say. */
const DIVERTING_NOUNS: readonly Idea[] = [
  'aside',
  'ground',
  'minutes',
  'duration',
  'previous',
  'next',
  'codeshare',
  'shared',
  'status',
  'cancelled',
];

/** A header's other ideas, in alphabetical order, and what they make it. The first pattern that fits wins. */
const READINGS: [nouns: RegExp, fields: Field[], rank?: number][] = [
  [/^date time$/, ['time'], -1],
  [/^(day |direction |flight |gate )?time$/, ['time']],
  [/^date( direction| flight| service)?$/, ['date']],
  [/^year$/, ['year']],
  [/^month$/, ['month']],
  [/^day month$/, ['day']],
  [/^day$/, ['date', 'day', 'weekdays', 'ignore'], 1],
  [/^(day week|(main |week )?weekdays)$/, ['weekdays', 'ignore']],
  [/^interval week$/, ['weekInterval']],
  [/^((date |day )?later( weekdays)?|day next)$/, ['daysLater', 'ignore']],
  [/^(date )?(from|start|valid)( valid)?$/, ['validFrom', 'origin', 'arrivalTime', 'ignore'], 1],
  [/^(date )?(to|end)( valid)?$/, ['validTo', 'destination', 'departureTime', 'ignore'], 1],
  [/^(date )?(gate )?(from|start) time$/, ['arrivalTime', 'ignore'], 1],
  [/^(date )?(end (gate )?time|time to)$/, ['departureTime', 'ignore'], 1],
  [/^duration( flight)?( minutes)?( time)?$/, ['duration', 'ignore']],
  [/^layover$/, ['layover', 'ignore']],
  [/^(date )?(end )?(number )?(time )?updated$/, ['updated', 'ignore']],
  [/^flight( number)?$/, ['flight']],
  [/^flight id$/, ['flight'], 0.5],
  [/^airline flight( main)? number$/, ['flight'], 1],
  [/^number service$/, ['flight'], 2],
  [/^on$/, ['daysLater', 'arrivalTime', 'ignore'], 1],
  [/^off$/, ['departureTime', 'ignore'], 1],
  [/^callsign$/, ['flight'], 3],
  [/^number$/, ['flight', 'ignore'], 2.5],
  [/^flight next( number)?$/, ['onwardFlight']],
  [/^(airline )?(flight )?main( number)?$/, ['operatingFlight', 'airline', 'ignore'], 1],
  [/^flight shared$/, ['operatingFlight'], 1],
  [/^(codeshare( flight)?( number| status)?|shared)$/, ['codeshares']],
  [/^(aircraft )?(id |number )?turn$/, ['id']],
  [/^id$/, ['id', 'ignore'], 1],
  [/^airline( flight)?$/, ['airline', 'ignore']],
  [/^(aircraft )?(id |number )?registration$/, ['registration']],
  [/^aircraft type$/, ['aircraftType']],
  [/^aircraft main type$/, ['aircraftType'], 1],
  [/^aircraft( id| number)?$/, ['aircraftType', 'registration', 'ignore'], 1],
  [/^(flight )?type$/, ['sector', 'direction', 'aircraftType', 'remote', 'load', 'ignore'], 1],
  [/^(aircraft |gate )?(category )?size( stand)?$/, ['size']],
  [/^(aircraft )?wingspan$/, ['size', 'ignore'], 1],
  [/^(aircraft category|category (gate|stand))$/, ['size', 'ignore'], 1],
  [/^(gate|stand) type$/, ['remote', 'size', 'sector', 'load', 'ignore'], 1],
  [/^(airport )?(destination origin|from to|next previous|end next)$/, ['otherAirport']],
  [/^(airport )?(origin|from|previous)( station)?$/, ['origin']],
  [/^(airport )?(destination|to|next)( station)?$/, ['destination']],
  [/^airport( direction)?$/, ['otherAirport'], 1],
  [/^station$/, ['station']],
  [/^direction( flight| type)?$/, ['direction', 'otherAirport', 'ignore']],
  [/^(flight )?status$/, ['status']],
  [/^remark$/, ['status'], 2],
  [/^cancelled( flight)?$/, ['cancelled']],
  [/^(aircraft |gate )?(id |number )?stand$/, ['stand']],
  [/^gate( id| number)?$/, ['stand'], 1],
  [/^destination (gate|stand)$/, ['arrivalStand'], 1],
  [/^(gate origin|origin stand)$/, ['departureStand'], 1],
  [/^(number )?part( turn)?$/, ['part', 'ignore']],
  [/^tows$/, ['tows', 'ignore']],
  [/^(number )?passengers$/, ['passengers', 'ignore']],
  [/^(aircraft |capacity |number )?seats$/, ['seats', 'ignore']],
  [/^(id |number )?terminal$/, ['terminal']],
  [/^(flight |gate )?sector( stand| type)?$/, ['sector', 'ignore']],
  [/^(cargo( flight| gate| passengers| stand)?|service( type)?|(gate |stand )?use)$/, ['load', 'ignore']],
  [/^flight offers$/, ['tags']],
  [/^needs$/, ['needs']],
  [/^(offers|pier)$/, ['offers']],
  [/^capacity$/, ['capacity']],
  [/^(contact |contact gate )?remote( stand)?$|^contact( gate| stand)?$/, ['remote']],
  [/^blocks( gate| stand)?$/, ['blocks']],
  [/^timing$/, ['timing']],
  [/^memo$/, ['note']],
];

/** What "arrival" or "departure" in a header makes of a field. A leg's arrival airport is its destination. */
const SIDED: Partial<Record<Field, Record<Side, Field>>> = {
  time: { arrival: 'arrivalTime', departure: 'departureTime' },
  arrivalTime: { arrival: 'arrivalTime', departure: 'departureTime' },
  departureTime: { arrival: 'arrivalTime', departure: 'departureTime' },
  date: { arrival: 'arrivalDate', departure: 'departureDate' },
  flight: { arrival: 'arrivalFlight', departure: 'departureFlight' },
  status: { arrival: 'arrivalStatus', departure: 'departureStatus' },
  stand: { arrival: 'arrivalStand', departure: 'departureStand' },
  passengers: { arrival: 'arrivalPassengers', departure: 'departurePassengers' },
  seats: { arrival: 'arrivalSeats', departure: 'departureSeats' },
  terminal: { arrival: 'arrivalTerminal', departure: 'departureTerminal' },
  sector: { arrival: 'arrivalSector', departure: 'departureSector' },
  needs: { arrival: 'arrivalNeeds', departure: 'departureNeeds' },
  otherAirport: { arrival: 'destination', departure: 'origin' },
  station: { arrival: 'destination', departure: 'origin' },
  day: { arrival: 'daysLater', departure: 'ignore' },
};

export function sidedField(field: Field, side: Side | undefined): Field {
  return (side && SIDED[field]?.[side]) ?? field;
}

/** Undefined for a header with any unknown word: "Arrival delay" must not pass for an arrival time. */
export function meaningOf(header: string): Meaning | undefined {
  const ideas = ideasIn(header);
  return ideas && meaningOfIdeas(ideas, nounsOf(ideas));
}

/** What some of a header's words mean, the most words first. Only the cells can bear that out. */
export function partialMeaningsOf(header: string): Meaning[] {
  const ideas = ideasAmong(header);
  const nouns = nounsOf(ideas);
  if (nouns.length > MOST_NOUNS || isAboutSomethingElse(header)) return [];
  if (ideas.has('updated')) return [{ fields: ['updated'], rank: 0, isVague: false, isOffSchedule: false }];
  const subsets = Array.from({ length: 2 ** nouns.length }, (_, bits) => nouns.filter((_, i) => (bits >> i) & 1));
  const isQualified = [...ideas].some((idea) => QUALIFIERS.has(idea));
  return subsets
    .filter((some) => some.length > 0 || isQualified)
    .sort((a, b) => b.length - a.length)
    .flatMap((some) => meaningOfIdeas(ideas, some) ?? []);
}

export function isAboutSomethingElse(header: string): boolean {
  const ideas = ideasAmong(header);
  return DIVERTING_NOUNS.some((noun) => ideas.has(noun));
}

function nounsOf(ideas: Set<Idea>): Idea[] {
  return [...ideas].filter((idea) => !QUALIFIERS.has(idea)).sort();
}

function meaningOfIdeas(ideas: Set<Idea>, nouns: Idea[]): Meaning | undefined {
  const sides = SIDES.filter((side) => ideas.has(side));
  const [, fields, rank = 0] = READINGS.find(([pattern]) => pattern.test(nouns.join(' '))) ?? [];
  const plain = nouns.length === 0 ? fieldsOfQualifiers(ideas, sides) : fields;
  const bareCodeRank = nouns.length === 0 && sides.length === 0 && ideas.has('code') ? 5 : 0;
  if (!plain) return undefined;
  return {
    fields: plain.map((field) => sidedField(field, sides.length === 1 ? sides[0] : undefined)),
    rank: [...ideas].reduce((sum, idea) => sum + (QUALIFIERS.get(idea) ?? 0), rank + bareCodeRank),
    isVague: nouns.some((noun) => VAGUE_NOUNS.includes(noun)),
    isOffSchedule: ideas.has('estimated') || ideas.has('actual') || ideas.has('runway'),
  };
}

/** "Arr/Dep", "Arrival", "Scheduled" or "IATA" with no noun. */
function fieldsOfQualifiers(ideas: Set<Idea>, sides: Side[]): Field[] | undefined {
  if (sides.length === 2) return ['direction', 'time', 'ignore'];
  if (sides.length === 1) return ['time', 'flight', 'otherAirport', 'date', 'ignore'];
  if (ideas.has('code')) return ['direction', 'size', 'aircraftType', 'flight', 'ignore'];
  return ideas.size > 0 ? ['time', 'ignore'] : undefined;
}

export function isUnderstood(header: string): boolean {
  return meaningOf(header) !== undefined;
}

/** The one side that a header speaks of, if it speaks of just one. */
export function sideOfHeader(header: string): Side | undefined {
  const ideas = ideasAmong(header);
  const sides = SIDES.filter((side) => ideas.has(side));
  return sides.length === 1 ? sides[0] : undefined;
}

/** The one side that titles or names speak of, if they speak of just one. */
export function sideNamedBy(texts: readonly string[]): Side | undefined {
  const words = texts.flatMap((text) => text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/\p{L}+/gu) ?? []);
  // In a sentence, "in" and "out" are mere prepositions.
  const ideas = words
    .filter((word) => words.length === 1 || !/^(in|out)$/i.test(word))
    .flatMap((word) => VOCABULARY.get(squash(word)) ?? []);
  const sides = SIDES.filter((side) => ideas.includes(side));
  return sides.length === 1 ? sides[0] : undefined;
}
