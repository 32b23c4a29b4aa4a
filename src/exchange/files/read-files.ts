import type { Remark } from '../../domain/contract/importing.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { refuseOversize, refuseTooManyTables } from '../limits.ts';
import { startsWith } from '../unicode.ts';
import { gunzip, unzip } from './archives.ts';
import { decodeText } from './code-pages.ts';
import { readDelimited } from './delimited.ts';
import { findTables } from './find-tables.ts';
import { isOds, readOds, readXls } from './other-workbooks.ts';
import { isSsim, readSsim } from './ssim.ts';
import type { Sheet, Source, SourceFile, Table } from './table.ts';
import { readWorkbook } from './workbook.ts';

const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 3, 4];
const XLS = [0xd0, 0xcf, 0x11, 0xe0];
const PDF = [0x25, 0x50, 0x44, 0x46];
const WORKBOOK_PART = /\.(xml|rels)$/i;
const TEXT_FILE = /^(?!__MACOSX|.*readme).*\.(csv|tsv|txt|ssim|ssi|dat)$/i;
const FORMATS_READ = 'CSV, TSV, XLSX, XLS, ODS and SSIM chapter 7';
/** Text that would pass for a table of one column, by how it starts. */
const OTHER_TEXTS: [start: RegExp, format: string][] = [
  [/^\s*(\{\s*"|\[\s*\{|<[?!a-z][^>]*>\s*<)/i, 'JSON, XML or a web page'],
  [/^(S[ACHIM][LRQA]|W[CI]R) *\r?\n(.*\n){0,2}[SW]\d\d *\r?$/m, 'a slot message (SSIM chapter 6), which is not read'],
  [/^[AS]SM *\r?\n(UTC|LT) *\r?$/m, 'a schedule message (SSM or ASM), which is not read'],
];

interface ReadOptions {
  /** For text that is not Unicode; guessed if absent. */
  encoding?: string;
  /** `share` runs from 0 to 1 over all the files. */
  onProgress?(name: string, share: number): void;
}

interface Reading {
  encoding?: string;
  notes: Remark[];
  report(share: number): void;
}

/** Finds the tables in schedule files. A file's content decides its format, never its name. */
export async function readFiles(
  files: readonly SourceFile[],
  { encoding, onProgress }: ReadOptions = {},
): Promise<Source> {
  const source: Source = { tables: [], notes: [] };
  for (const [index, file] of files.entries()) {
    const report = (share: number): void => onProgress?.(file.name, (index + share) / files.length);
    report(0);
    refuseOversize(file.bytes.length, file.name);
    const tables = await readFile(startsWith(file.bytes, GZIP) ? gunzip(file) : file, {
      encoding,
      notes: source.notes,
      report,
    });
    const filled = tables.filter((table) => table.rows.length > 0);
    if (filled.length === 0) throw InputError.at(file.name, 'holds no rows of data');
    refuseTooManyTables(filled.length, file.name);
    source.tables.push(...filled);
  }
  return source;
}

async function readFile(file: SourceFile, reading: Reading): Promise<Table[]> {
  if (startsWith(file.bytes, XLS)) return tablesIn(await readXls(file.bytes, file.name));
  if (!startsWith(file.bytes, ZIP)) return readText(file, reading);
  const texts = Object.entries(unzip(file, TEXT_FILE));
  if (texts.length > 0) return texts.flatMap(([name, bytes]) => readText({ name, bytes }, reading));
  const parts = unzip(file, WORKBOOK_PART);
  return tablesIn(await (isOds(parts) ? readOds : readWorkbook)(parts, file.name));
}

function tablesIn(sheets: Sheet[]): Table[] {
  return sheets.flatMap((sheet) => findTables(sheet, sheets.length > 1 ? `${sheet.file}, ${sheet.name}` : sheet.file));
}

function readText(file: SourceFile, { encoding, notes, report }: Reading): Table[] {
  const refusal = (format: string): InputError => InputError.at(file.name, `is ${format}; Apron reads ${FORMATS_READ}`);
  if (startsWith(file.bytes, PDF)) throw refusal('a PDF');
  const text = decodeText(file, encoding, notes);
  if (isSsim(text)) return [readSsim(text, file.name)];
  const [, format] = OTHER_TEXTS.find(([start]) => start.test(text.slice(0, 1000))) ?? [];
  if (format) throw refusal(format);
  return findTables({ file: file.name, rows: readDelimited(text, file.name, report) }, file.name);
}
