import type { Shape } from '../../domain/contract/import-fields.ts';
import type { Remark } from '../../domain/contract/importing.ts';

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** Cells as text, whatever the file's format. `rows[0]` is the spreadsheet's row 1. */
export interface Sheet {
  file: string;
  name?: string;
  rows: string[][];
}

export interface Row {
  /** As a spreadsheet or an editor numbers it. */
  number: number;
  cells: string[];
  /** Why the reader could make nothing of it. */
  fault?: string;
  /** The date that heads its part of the sheet, or names the sheet. */
  heading?: string;
}

/** A header and the data rows under it. */
export interface Table {
  file: string;
  sheet?: string;
  /** Names it in messages. */
  label: string;
  headers: string[];
  rows: Row[];
  /** The lines above the header, which may say "Arrivals" or "All times UTC". */
  titles: string[];
  /** The numbers of the rows below the header that hold no data: totals, footers and headings. */
  asides: number[];
  /** Set where the format fixes it. */
  shape?: Shape;
}

export interface Source {
  tables: Table[];
  notes: Remark[];
}
