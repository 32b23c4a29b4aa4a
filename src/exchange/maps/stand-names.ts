import { distance } from '../../domain/map/plane.ts';
import type { StandPurpose, SurveyedStand } from '../../domain/map/survey.ts';
import type { FoundStand } from './found-airport.ts';

const LONGEST_NAME = 20;

const CARGO = /cargo|freight|\bfret\b|fracht|carga|\bfed ?ex\b|\b(ups|dhl)\b/i;
const NOT_FOR_AIRLINES = new RegExp(
  [
    'hang[ae]r|maintenance|\\bmro\\b|wartung|run.?up|engine|de.?ic(e|ing)|compass|wash|fuel|hold(ing)?\\b|\\bbay ?\\d*$',
    'general.aviation|\\bga\\b|\\bgat\\b|\\bfbo\\b|executive|business|private|aero.?club|flying|tie.?down|heli|glider',
    'military|air.force|\\bang\\b|guard|\\braf\\b|police|crash|fire|emergency|unused|disused|closed',
  ].join('|'),
  'i',
);

/** What the name of a stand or an apron gives away. */
export function purposeInName(name: string): StandPurpose | undefined {
  const words = name.replaceAll('_', ' ');
  return NOT_FOR_AIRLINES.test(words) ? 'other' : CARGO.test(words) ? 'cargo' : undefined;
}

export function soundsRemote(name: string): boolean {
  return /remote|hard.?stand|\bramp\b|\bapron\b|\bpad\b|\bron\b|overnight/i.test(name) && !/gate/i.test(name);
}

const TERMINAL = /\b(?:terminal|term\.?) ?(\d{1,2}[A-Z]?|[A-Z])(?![\p{L}\d])[\s,:-]*/iu;
const FILLER =
  /\b(gates?|stands?|parking|position|spot|ramp|start|apron|concourse|pier|terminal|porte|puerta|no\.)(?![\p{L}])/giu;
/** `B12`, `22`, `2A`, `C 10` */
const NUMBER = /^(?:(\p{L}{1,2})[ -]?)?(\d{1,4}\p{L}{0,2})(?![\p{L}\d])/u;

/** `22` for "22 - Delta", `B12` for "Terminal 1 Gate B12", `Cargo 9` for "Cargo Ramp 9". */
function shorten(label: string): { name: string; terminal?: string } {
  const plain = label.replace(/[_\s\p{C}]+/gu, ' ').split(';')[0];
  const terminal = TERMINAL.exec(plain)?.[1].toUpperCase();
  const afterGate = /\b(?:gate|stand) ?(?=\p{L}{0,2}[ -]?\d)(.*)/iu.exec(plain)?.[1];
  const core = (afterGate && !purposeInName(plain) ? afterGate : plain.replace(TERMINAL, '').replace(FILLER, ''))
    .replace(/\s*[([].*/, '')
    .replace(/\s+/g, ' ')
    .replace(/^[\s#,:-]+|[\s,:-]+$/g, '');
  const [whole, letters = '', digits] = NUMBER.exec(core) ?? [];
  if (!whole) return { name: clipped(core || (terminal ?? '')), terminal };
  // A short remainder tells one of a stand's positions from another; a long one is a remark.
  const variant = /^[ -]?(\p{L}?\d{0,2})$/u.exec(core.slice(whole.length))?.[1];
  return { name: `${letters}${digits}${variant ? `-${variant}` : ''}`.toUpperCase(), terminal };
}

/** Cuts the words short, and keeps the number that follows them. */
function clipped(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  const number = / \d{1,4}\p{L}?$/u.exec(name)?.[0] ?? '';
  return (
    name
      .slice(0, LONGEST_NAME + 1 - number.length)
      .replace(/ \S*$/, '')
      .slice(0, LONGEST_NAME) + number
  ).toWellFormed();
}

/** Gives each stand a short name of its own and its pier, and sorts them by name. */
export function nameStands(found: readonly FoundStand[]): {
  stands: SurveyedStand[];
  unnamed: number;
  repeated: number;
} {
  const stands = found.map((stand) => ({ stand, ...shorten(stand.label.slice(0, 200)) }));
  const unnamed = stands.filter(({ name }) => name === '');
  for (const [i, stand] of inRows(unnamed).entries()) stand.name = `Stand ${i + 1}`;
  for (const alike of Map.groupBy(stands, ({ name }) => name).values()) {
    if (new Set(alike.map(({ terminal }) => terminal)).size === 1) continue;
    for (const stand of alike) if (stand.terminal) stand.name = `T${stand.terminal}-${stand.name}`;
  }

  // Of stands with one name, the one that a schedule would mean by it keeps it.
  const claim = ({ stand: { purpose, isRemote, code = 'C' } }: (typeof stands)[number]): string =>
    `${Number(purpose === 'airline')}${Number(!isRemote)}${code}`;
  const taken = new Set(stands.map(({ name }) => name));
  const repeats = [...Map.groupBy(stands, ({ name }) => name).values()].flatMap((alike) =>
    alike.sort((a, b) => claim(b).localeCompare(claim(a))).slice(1),
  );
  for (const stand of repeats) {
    let count = 2;
    while (taken.has(`${stand.name}-${count}`)) count++;
    stand.name += `-${count}`;
    taken.add(stand.name);
  }

  const named = stands.map(({ stand, name, terminal }): SurveyedStand => {
    const letters = /^(?:T\w+-)?(\p{L}{1,2})\d/u.exec(name)?.[1];
    const pier = letters ? `Pier ${letters}` : terminal ? `Terminal ${terminal}` : stand.pier;
    return { ...stand, name, label: stand.label.slice(0, 200), pier: stand.isRemote ? undefined : pier };
  });
  const byName = new Intl.Collator('en', { numeric: true }).compare;
  return { stands: named.sort((a, b) => byName(a.name, b.name)), unnamed: unnamed.length, repeated: repeats.length };
}

/** From the westernmost, always on to the nearest, so that neighbours get neighbouring numbers. */
function inRows<Item extends { stand: FoundStand }>(items: readonly Item[]): Item[] {
  const rest = items.toSorted((a, b) => a.stand.place.at[0] - b.stand.place.at[0]);
  const ordered = rest.splice(0, 1);
  while (rest.length > 0) {
    const metres = rest.map(({ stand }) => distance(stand.place.at, ordered[ordered.length - 1].stand.place.at));
    ordered.push(...rest.splice(metres.indexOf(Math.min(...metres)), 1));
  }
  return ordered;
}
