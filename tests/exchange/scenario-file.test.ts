import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../src/domain/contract/file-size.ts';
import { decodePlan, decodeScenario, encodePlan, encodeScenario } from '../../src/exchange/scenario-file.ts';

const text = readFileSync('tests/fixtures/classic/case-1.json', 'utf8').replace(/"name": "/, '"name": "Žofín 東 ');
const scenario = decodeScenario(Buffer.from(text), 'day.json');

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 with a byte-order mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
])('a scenario in %s opens as the same day', (_, bytes) => {
  expect(decodeScenario(bytes, 'day.json')).toEqual(scenario);
});

test.each([
  ['{\n  "version": 1\n  "name": "x"\n}', 'line 3, column 3: is not valid JSON: unexpected "\\""'],
  ['{\r\n  "a": [1, 2,]\r\n}', 'line 2, column 14: is not valid JSON: remove the comma before this ]'],
  ['{\n  // a remark\n}', 'line 2, column 3: is not valid JSON: comments are not allowed'],
  ['{\n  "a": oops\n}', 'line 2, column 8'],
  ['{"a": [1,', 'it ends too early'],
  [' \n', 'is empty'],
])('the syntax error in %j is named by line and column', (broken, message) => {
  expect(() => decodeScenario(Buffer.from(broken), 'day.json')).toThrow(message);
});

test('a fault in the content names the file and the path', () => {
  const misspelt = Buffer.from(text.replace('"arrival"', '"arival"'));
  expect(() => decodeScenario(misspelt, 'day.json')).toThrow('day.json: day.flights[0].arival: unknown key');
});

test('a legacy code page is refused by line, not read with a wrong letter', () => {
  expect(() => decodeScenario(Buffer.from('{\n"name": "Zürich"}', 'latin1'), 'day.json')).toThrow(
    /line 2, .*save the file as UTF-8/,
  );
});

test('a file past the size limit is refused', () => {
  expect(() => decodeScenario(new Uint8Array(MAX_FILE_BYTES + 1), 'day.json')).toThrow('more than 100 MB');
});

test('a scenario and a plan read back as they were written', () => {
  const plan = {
    status: 'feasible',
    objective: 5,
    bound: 0,
    assignments: [{ flight: '__proto__', task: 'gate', resource: '"', start: -1 }],
  };
  expect(decodeScenario(Buffer.from(encodeScenario(scenario)), 'day.json')).toEqual(scenario);
  expect(decodePlan(Buffer.from(encodePlan(plan)), 'plan.json')).toEqual(plan);
});
