import type { ImportOptions, ImportPreview, ImportResult } from '../../domain/contract/importing.ts';
import type { MapPiece, MapPrint } from '../../domain/contract/map-calls.ts';
import type { Delays } from '../../domain/delays/delays-file.ts';
import type { ActualTimes } from '../../domain/delays/replay.ts';
import type { MapReading } from '../../domain/map/survey.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { headersKey, mapTables, viewOf } from '../../exchange/columns/map-tables.ts';
import { actualTimesOf, delaysFrom, type Home } from '../../exchange/delay-history.ts';
import { type Exported, type ExportRequest, exportPlan } from '../../exchange/export-plan.ts';
import { readFiles } from '../../exchange/files/read-files.ts';
import type { Source, SourceFile } from '../../exchange/files/table.ts';
import { type ImportBase, importDay } from '../../exchange/import-day.ts';
import { ImportQuestion } from '../../exchange/import-question.ts';
import { writeMapPdf } from '../../exchange/maps/map-pdf.ts';
import { writeTemplate } from '../../exchange/output/template.ts';
import { MapFeed } from '../maps/map-feed.ts';

const REJECTIONS_SHOWN = 500;

/** What an importer process does. It keeps the files it has read, so that each change of a choice is quick. */
export class ImporterJobs {
  private source: Source = { tables: [], notes: [] };
  private readonly mapFeed = new MapFeed();
  private readonly reportProgress: (stage: string, share: number) => void;

  constructor(reportProgress: (stage: string, share: number) => void) {
    this.reportProgress = reportProgress;
  }

  async open({
    files,
    encoding,
  }: {
    files: SourceFile[];
    encoding?: string;
  }): Promise<Pick<Source, 'notes'> & { headersKeys: string[] }> {
    const onProgress = (name: string, share: number): void => this.reportProgress(`Reading ${name}`, share / 2);
    this.source = await readFiles(files, { encoding, onProgress });
    return { notes: this.source.notes, headersKeys: this.source.tables.map(({ headers }) => headersKey(headers)) };
  }

  preview({ base, options }: { base: ImportBase; options: ImportOptions }): ImportPreview {
    this.reportProgress('Recognising the columns', 0.55);
    const mapped = mapTables(this.source.tables, options.tables);
    const tables = mapped.map(viewOf);
    try {
      this.reportProgress("Finding the day's flights", 0.65);
      const { report, ...day } = importDay(mapped, base, options);
      return {
        tables,
        outcome: { ...day, laterDays: [], report: { ...report, rejected: report.rejected.slice(0, REJECTIONS_SHOWN) } },
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const question = error instanceof ImportQuestion ? error : undefined;
      return { tables, obstacle: { text: error.message, setting: question?.setting, answers: question?.answers } };
    }
  }

  importDays({ base, options }: { base: ImportBase; options: ImportOptions }): ImportResult {
    this.reportProgress('Making the days', 0.65);
    return importDay(mapTables(this.source.tables, options.tables), base, options);
  }

  learnDelays({ airport, files }: { airport: Home; files: SourceFile[] }): Promise<Delays> {
    return delaysFrom(airport, files);
  }

  readActuals({ scenario, files }: { scenario: Scenario; files: SourceFile[] }): Promise<ActualTimes[]> {
    return actualTimesOf(scenario, files);
  }

  exportPlan(request: ExportRequest): Promise<Exported> {
    return exportPlan(request);
  }

  readMap(piece: MapPiece): Promise<MapReading | null> {
    return this.mapFeed.take(piece);
  }

  printMap(print: MapPrint): Promise<Uint8Array> {
    return writeMapPdf(print);
  }

  template(date: string): Promise<Uint8Array> {
    return writeTemplate(date);
  }
}
