import { createHash } from 'node:crypto';
import type { ImportInto, OpenedFiles, PlacedPreview } from '../../domain/contract/exchange-calls.ts';
import { type ImportOptions, type TableChoice, tableChoiceSchema } from '../../domain/contract/importing.ts';
import type { IncomingFile } from '../../domain/contract/library-calls.ts';
import type { Snapshot } from '../../domain/contract/state.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { RULE_PRESETS } from '../../domain/model/presets.ts';
import type { ImportBase } from '../../exchange/import-day.ts';
import type { Parts } from '../workspace/parts.ts';
import { type ImportTarget, saveImport } from '../workspace/save-import.ts';
import { findHome } from './home-airport.ts';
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

  async preview(id: string, into: ImportInto, options: ImportOptions): Promise<PlacedPreview> {
    const { state } = this.parts;
    const preview = await this.find(id).importer.run('preview', { base: this.resolve(into, options).base, options });
    if (!preview.outcome || into.kind === 'newAirport') return preview;
    const airportId = into.kind === 'day' ? state.day(into.dayId).airportId : into.airportId;
    return { ...preview, elsewhere: findHome(state, airportId, preview.outcome) };
  }

  async save(id: string, into: ImportInto, options: ImportOptions): Promise<Snapshot> {
    const { importer, digests } = this.find(id);
    const { base, target } = this.resolve(into, options);
    const result = await importer.run('importDays', { base, options });
    const days = [result, ...result.laterDays].map(({ scenario, stands, tows }) => ({
      scenario,
      baseline:
        result.report.stands?.use === 'baseline' && stands.length > 0 ? { assignments: stands, tows } : undefined,
    }));

    for (const [i, choice] of (options.tables ?? []).slice(0, digests.length).entries())
      this.remember(digests[i], choice);
    const label = days.length > 1 ? `Import ${days.length} days` : `Import into ${result.scenario.name}`.slice(0, 200);
    const snapshot = saveImport(this.parts, target, label, days);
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

  private resolve(into: ImportInto, options: ImportOptions): { base: ImportBase; target: ImportTarget } {
    switch (into.kind) {
      case 'newAirport':
        return { base: { airportName: into.name }, target: { kind: 'newAirport' } };
      case 'newDay':
        return this.newDaysAt(into.airportId, options);
      case 'day': {
        const { scenario, revision } = this.parts.state.day(into.dayId);
        return { base: { day: scenario }, target: { ...into, revision } };
      }
    }
  }

  /** A range brings the days that the airport has up to date, since a second day of one date would have no neighbours. */
  private newDaysAt(
    airportId: number,
    { date = '', until }: ImportOptions,
  ): { base: ImportBase; target: ImportTarget } {
    const { state } = this.parts;
    const { airport, revision } = state.airport(airportId);
    const entries = state.daysOf(airportId);
    const inRange = entries.filter((entry) => until !== undefined && entry.date >= date && entry.date <= until);
    const days = [...Map.groupBy(inRange, (entry) => entry.date).values()].map(([{ id }]) => state.day(id));
    const existing = new Map(days.map((day) => [day.scenario.day.date, { dayId: day.id, revision: day.revision }]));
    // Tugs, and how long a tow takes, belong to the airport more than to one of its days.
    const latest = entries.at(-1);
    const towing = latest && state.day(latest.id).scenario.rules.towing;
    const rules = { ...RULE_PRESETS[0].rules, ...(towing && { towing }) };
    return {
      base: { airport, rules, days: days.map(({ scenario }) => scenario) },
      target: { kind: 'newDay', airportId, revision, existing },
    };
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
