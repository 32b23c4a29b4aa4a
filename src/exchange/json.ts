import { visit } from 'jsonc-parser';
import { InputError } from '../domain/model/input-error.ts';
import { refuseOversize } from './limits.ts';
import { decodeUnicode } from './unicode.ts';

/** Reads a JSON file and hands its value to `parse`. Every `InputError` names the file. */
export function decodeJson<Value>(bytes: Uint8Array, fileName: string, parse: (value: unknown) => Value): Value {
  refuseOversize(bytes.length, fileName);
  const value = parseJson(textOf(bytes, fileName), fileName);
  try {
    return parse(value);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ place, cause }) => ({ place: place ? `${fileName}: ${place}` : fileName, cause })),
    );
  }
}

function textOf(bytes: Uint8Array, fileName: string): string {
  const text = decodeUnicode(bytes);
  if (text !== undefined) return text;
  const garbled = new TextDecoder().decode(bytes);
  const place = placeIn(garbled, Math.max(0, garbled.indexOf('\uFFFD')), fileName);
  throw InputError.at(place, 'is not UTF-8 or UTF-16 text; save the file as UTF-8');
}

function parseJson(text: string, fileName: string): unknown {
  if (text.trim() === '') throw InputError.at(fileName, 'is empty');
  try {
    return JSON.parse(text);
  } catch {
    const position = faultPosition(text);
    throw InputError.at(placeIn(text, position, fileName), `is not valid JSON: ${describeFault(text, position)}`);
  }
}

/** Where the first syntax error begins. V8's own errors do not all say. */
function faultPosition(text: string): number {
  let position = text.length;
  const stopHere = (_: unknown, offset: number): never => {
    position = offset;
    throw new SyntaxError();
  };
  try {
    visit(text, { onError: stopHere }, { disallowComments: true });
  } catch {
    // Stopped at the fault, or by nesting too deep for the stack.
  }
  return position;
}

function describeFault(text: string, position: number): string {
  const found = text[position];
  if (found === undefined) return 'it ends too early; is the file cut short?';
  if (found === '/') return 'comments are not allowed';
  if ('}]'.includes(found) && text.slice(0, position).trimEnd().endsWith(',')) {
    return `remove the comma before this ${found}`;
  }
  return `unexpected ${JSON.stringify(found)}; is a comma, a quote or a bracket missing?`;
}

function placeIn(text: string, position: number, fileName: string): string {
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  return `${fileName}, line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** Indented JSON that gives each entry of a list one line, so that a day of 700 flights reads and compares well. */
export function encodeJson(value: unknown): string {
  return `${layOutJson(value, '')}\n`;
}

function layOutJson(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Array.isArray(value)
    ? value.map((item) => JSON.stringify(item))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${JSON.stringify(key)}: ${layOutJson(item, inner)}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return lines.length === 0 ? `${open}${close}` : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
}
