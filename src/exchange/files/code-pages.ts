import { analyse } from 'chardet';
import type { Remark } from '../../domain/contract/importing.ts';
import { ImportQuestion } from '../import-question.ts';
import { shareOf } from '../tally.ts';
import { decodeUnicode } from '../unicode.ts';
import type { SourceFile } from './table.ts';

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 1024 * 1024;
/** Read as Latin-1: a cell, or a part of one, with a byte outside ASCII. */
const FOREIGN_CELL = /[^\t\r\n,;"]{0,40}[\x80-\xff][^\t\r\n,;"]{0,200}/g;

/** Letters that everyday text in a double-byte code page is made of, by their first byte. */
const DOUBLE_BYTE_PAGES = [
  { encoding: 'euc-kr', everyday: /[\xb0-\xc8][\xa1-\xfe]/ },
  { encoding: 'gb18030', everyday: /[\xa1\xa3\xa8\xb0-\xd7][\xa1-\xfe]/ },
  { encoding: 'shift_jis', everyday: /[\x81-\x83\x88-\x9f\xe0-\xea][\x40-\xfc]/ },
  { encoding: 'big5', everyday: /[\xa1\xa4-\xc6][\x40-\xfe]/ },
];

/** Letters that the Western page would show as signs such as ³ and ¿ inside a word. */
const POLISH_LETTER = /[a-z][\xa3\xa5\xaf\xb3\xb9\xbf][a-z]/i;
const MANY_SYLLABLES = 20;
const USUAL_HANGUL =
  '가간게결경계고공광구국규기김나날내노니다대도동드라란로류리마명목무물미발번베보부비사산상서선성소수스승시아안양어에여연예오' +
  '요우운울원유은의이인일입자장적전정제조종주중지진착천청출카코크타탑태터트파편포하한항해행현호화황';

/** A file marks Unicode, but never its code page: that is a guess, so a note shows a word as it was read. */
export function decodeText({ name, bytes }: SourceFile, encoding: string | undefined, notes: Remark[]): string {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return unicode;
  if (encoding !== undefined) return decoderFor(encoding).decode(bytes);
  const guess = guessEncoding(bytes);
  const isMixed = guess === 'utf-8';
  const text = isMixed ? decodeMixed(bytes) : new TextDecoder(guess).decode(bytes);
  const word = /[^\s,;"]{0,12}[^\p{ASCII}][^\s,;"]{0,12}/u.exec(text)?.[0];
  const reading = `It was read as ${isMixed ? `UTF-8 mixed with ${WESTERN}` : guess}, which gives "${word}".`;
  notes.push({ text: `${name} is not valid UTF-8. ${reading}`, setting: 'encoding' });
  return text;
}

/** UTF-8 into which another program has written a few letters in its own code page. */
function decodeMixed(bytes: Uint8Array): string {
  const western = new TextDecoder(WESTERN);
  const letter = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(letter, (found) => {
      const encoded = Buffer.from(found, 'latin1');
      return encoded.length > 1 ? encoded.toString('utf8') : western.decode(encoded);
    });
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new ImportQuestion('encoding', '', `"${encoding}" is not an encoding; try windows-1250, gbk or shift_jis`);
  }
}

function guessEncoding(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 40);
  const latin1 = Buffer.from(bytes.subarray(start, start + SAMPLE_BYTES)).toString('latin1');
  const cells = [...new Set(latin1.match(FOREIGN_CELL))];
  const sample = Buffer.from(cells.join(' '), 'latin1');
  const doubleByte = DOUBLE_BYTE_PAGES.find(
    ({ encoding, everyday }) =>
      fitsDoubleBytes(cells.join(' '), everyday) && (encoding !== 'euc-kr' || readsAsKorean(sample)),
  );
  return doubleByte?.encoding ?? (isMostlyUtf8(sample) ? 'utf-8' : guessSingleBytePage(sample));
}

/** Korean's bytes lie within Chinese's, so a few Chinese letters also fit it, but as syllables that are seldom used. */
function readsAsKorean(sample: Buffer): boolean {
  const syllables = [...new Set(new TextDecoder('euc-kr').decode(sample).match(/\p{Script=Hangul}/gu))];
  return syllables.length >= MANY_SYLLABLES || shareOf(syllables, (syllable) => USUAL_HANGUL.includes(syllable)) > 0.5;
}

function isMostlyUtf8(sample: Buffer): boolean {
  const text = sample.toString('utf8');
  const damaged = text.match(/\uFFFD/g)?.length ?? 0;
  return (text.match(/[^\0-\x7f\uFFFD]/g)?.length ?? 0) >= 2 * damaged;
}

/** Accented Latin letters stand alone among ASCII ones; double-byte letters come in runs. */
function fitsDoubleBytes(latin1: string, everyday: RegExp): boolean {
  const letters = latin1.match(/[\x80-\xff][\s\S]?/g) ?? [];
  const inRuns = (latin1.match(/(?:[\x80-\xff][\x40-\xff]){2,}/g) ?? []).join('').length / 2;
  const usual = letters.filter((letter) => everyday.test(letter)).length;
  return inRuns >= 0.7 * letters.length && usual >= 0.95 * letters.length;
}

function guessSingleBytePage(sample: Buffer): string {
  const high = sample.filter((byte) => byte >= 0xc0).length;
  const ascii = sample.toString('latin1').match(/[a-z]/gi)?.length ?? 0;
  const pages = high > ascii ? /^(windows-125[1356]|KOI8-R|ISO-8859-7)$/ : /^(windows-125[024]|ISO-8859-[129])$/;
  // The statistics of a few words say little, and then the commonest page is the better bet.
  const best = sample.length > 200 ? analyse(sample).find(({ name }) => pages.test(name))?.name : undefined;
  if (best === undefined && high > ascii) return 'windows-1251';
  if (best === undefined) return POLISH_LETTER.test(sample.toString('latin1')) ? 'windows-1250' : WESTERN;
  return best === 'ISO-8859-2' ? 'windows-1250' : new TextDecoder(best).encoding;
}
