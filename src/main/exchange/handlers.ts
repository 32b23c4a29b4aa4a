import type { Handlers } from '../../domain/contract/call.ts';
import type { exchangeCalls } from '../../domain/contract/exchange-calls.ts';
import { isModelFormat } from '../../domain/contract/exporting.ts';
import type { OutgoingFile } from '../../domain/contract/library-calls.ts';
import { baselineOf } from '../../domain/contract/state.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { allocationOf, standingAlone } from '../../domain/plan/plan.ts';
import { describeEdition } from '../../domain/publishing/versions.ts';
import type { Parts } from '../workspace/parts.ts';
import { Importer } from './importer.ts';
import { Imports } from './imports.ts';

export function exchangeHandlers(parts: Parts): Handlers<typeof exchangeCalls> {
  const { state, solver, startChild } = parts;
  const imports = new Imports(parts);

  function inOwnProcess<Value>(work: (importer: Importer) => Promise<Value>): Promise<Value> {
    const importer = new Importer(startChild);
    return work(importer).finally(() => importer.close());
  }

  return {
    openImport: ({ importId, files, encoding }) => imports.open(importId, files, encoding),
    previewImport: ({ importId, into, options }) => imports.preview(importId, into, options),
    saveImport: ({ importId, into, options }) => imports.save(importId, into, options),
    cancelImport({ importId }) {
      imports.cancel(importId);
      return null;
    },

    importTemplate: async ({ date }) =>
      outgoing('Schedule template.xlsx', await inOwnProcess((importer) => importer.run('template', date))),

    async exportDay({ dayId, format, range, list }) {
      const day = state.day(dayId);
      const { scenario, plan, planIsCurrent } = day;
      const baseline = baselineOf(day);
      const kind = format === 'pdf' ? 'gate chart' : format === 'csv' && list !== 'flights' && list;
      const name = `${scenario.name}${kind ? `, ${kind}` : ''}.${format}`;
      if (isModelFormat(format)) {
        return {
          file: outgoing(name, await solver.modelFile(scenario, format, baseline)),
          warnings: [],
        };
      }
      if (!plan) throw InputError.at('', 'The day has no plan yet. Solve it first.');
      // An outdated plan may still keep every rule, but what was proved of it no longer holds.
      const request = {
        scenario,
        plan: planIsCurrent ? standingAlone(plan) : allocationOf(plan),
        baseline,
        edition: describeEdition(state.library.version(dayId, state.library.versions(dayId).length), {
          scenario,
          plan,
        }),
        format,
        range,
        list,
      };
      const { bytes, warnings } = await inOwnProcess((importer) => importer.run('exportPlan', request));
      return { file: outgoing(name, bytes), warnings };
    },
  };
}

export function outgoing(name: string, content: Uint8Array | string): OutgoingFile {
  return { name, base64: Buffer.from(content).toString('base64') };
}
