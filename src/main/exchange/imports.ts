import { createHash } from 'node:crypto';
import type { ImportInto, OpenedFiles } from '../../domain/contract/exchange-calls.ts';
import {
  type ImportOptions,
  type ImportPreview,
  type TableChoice,
  tableChoiceSchema,
} from '../../domain/contract/importing.ts';
import type { IncomingFile } from '../../domain/contract/library-calls.ts';
import type { Snapshot } from '../../domain/contract/state.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { ImportBase } from '../../exchange/import-day.ts';
import type { Parts } from '../workspace/parts.ts';
import { type ImportTarget, saveImport } from '../workspace/save-import.ts';
import { Importer } from './importer.ts';

interface OpenImport {
  id: string;
  importer: Importer;
  /** For each table, what its mapping is remembered under. */
  digests: string[];
}

/** The import in hand. There is one at a time, so that a closed tab leaves at most one process behind. */
export class Imports {
  private readonly parts: Parts;
  private current?: OpenImport;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  async open(id: string, incoming: IncomingFile[], encoding?: string): Promise<OpenedFiles> {
    this.current?.importer.close();
    const importer = new Importer(this.parts.startChild, (stage, share) =>
      this.parts.state.emit({ kind: 'importProgress', stage, share }),
    );
    const opened: OpenImport = { id, importer, digests: [] };
    this.current = opened;
    const files = incoming.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
    const { headersKeys, notes } = await importer.run('open', { files, encoding }).catch((error: unknown) => {
      importer.close();
      throw error;
    });
    opened.digests = headersKeys.map((key) => createHash('sha256').update(key).digest('hex'));
    return { remembered: opened.digests.map((digest) => this.recall(digest)), notes };
  }

  preview(id: string, into: ImportInto, options: ImportOptions): Promise<ImportPreview> {
    return this.find(id).importer.run('preview', { base: this.resolve(into).base, options });
  }

  async save(id: string, into: ImportInto, options: ImportOptions): Promise<Snapshot> {
    const { importer, digests } = this.find(id);
    const { base, target } = this.resolve(into);
    const { outcome, obstacle } = await importer.run('preview', { base, options });
    if (!outcome) throw InputError.at('', obstacle?.text ?? '');
    const { scenario, stands, tows, report } = outcome;
    const baseline = report.stands?.use === 'baseline' && stands.length > 0 ? { assignments: stands, tows } : undefined;

    for (const [i, choice] of (options.tables ?? []).slice(0, digests.length).entries())
      this.remember(digests[i], choice);
    const snapshot = saveImport(this.parts, {
      target,
      label: `Import into ${scenario.name}`.slice(0, 200),
      scenario,
      baseline,
    });
    this.cancel(id);
    return snapshot;
  }

  cancel(id: string): void {
    if (this.current?.id !== id) return;
    this.current.importer.close();
    this.current = undefined;
  }

  private find(id: string): OpenImport {
    if (this.current?.id !== id)
      throw InputError.at('', 'Another import has replaced this one. Choose the files again.');
    return this.current;
  }

  private resolve(into: ImportInto): { base: ImportBase; target: ImportTarget } {
    switch (into.kind) {
      case 'newAirport':
        return { base: { airportName: into.name }, target: { kind: 'newAirport' } };
      case 'newDay': {
        const { airport, revision } = this.parts.state.airport(into.airportId);
        return { base: { airport }, target: { ...into, revision } };
      }
      case 'day': {
        const { scenario, revision } = this.parts.state.day(into.dayId);
        return { base: { day: scenario }, target: { ...into, revision } };
      }
    }
  }

  private recall(digest: string): TableChoice {
    return tableChoiceSchema.safeParse(JSON.parse(this.parts.state.library.columnMapping(digest) ?? '{}')).data ?? {};
  }

  /** Which way a list goes, and whether a sheet is wanted, can differ between files with the same headers. */
  private remember(digest: string, { columns, shape }: TableChoice): void {
    const isOfHeaders = shape !== 'skip' && shape !== 'arrivals' && shape !== 'departures';
    const mapping = JSON.stringify({ columns, shape: isOfHeaders ? shape : undefined });
    if (mapping !== (this.parts.state.library.columnMapping(digest) ?? '{}') && shape !== 'skip')
      this.parts.state.library.saveColumnMapping(digest, mapping);
  }
}
