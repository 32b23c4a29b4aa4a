import type { Handlers } from '../../domain/contract/call.ts';
import type { delayCalls } from '../../domain/contract/delay-calls.ts';
import type { IncomingFile } from '../../domain/contract/library-calls.ts';
import { withAirportClosures } from '../../domain/model/airport-closures.ts';
import type { SourceFile } from '../../exchange/files/table.ts';
import { Importer } from '../exchange/importer.ts';
import type { Parts } from '../workspace/parts.ts';
import { Hardening } from './hardening.ts';

export function delayHandlers(parts: Parts): Handlers<typeof delayCalls> {
  const { state, solver, startChild } = parts;
  const store = state.library.delays;
  const hardening = new Hardening(parts);
  const ownerOf = (dayId: number): number => state.day(dayId).parentId ?? dayId;

  function inOwnProcess<Value>(work: (importer: Importer) => Promise<Value>): Promise<Value> {
    const importer = new Importer(startChild);
    return work(importer).finally(() => importer.close());
  }

  return {
    readDelays: ({ airportId }) => store.delaysOf(airportId) ?? null,
    async learnDelays({ airportId, files }) {
      const { station, timeZone } = state.airport(airportId).airport;
      const delays = await inOwnProcess((importer) =>
        importer.run('learnDelays', { airport: { station, timeZone }, files: decoded(files) }),
      );
      store.saveDelays(airportId, delays);
      return delays;
    },
    forgetDelays({ airportId }) {
      store.saveDelays(airportId, undefined);
      return null;
    },

    stressDay({ dayId, withFixes }) {
      const { scenario, plan, planIsCurrent, airportId } = state.day(dayId);
      if (!plan || !planIsCurrent) return null;
      return solver.stress({
        scenario: withAirportClosures(scenario),
        plan,
        delays: store.delaysOf(airportId),
        withFixes,
      });
    },
    tryHardening: ({ dayId, step }) => hardening.tryStep(dayId, step),
    adoptHardening: ({ dayId, step }) => hardening.adopt(dayId, step),

    readActuals: ({ dayId }) => store.actualsOf(ownerOf(dayId)) ?? null,
    async loadActuals({ dayId, files }) {
      const { scenario } = state.day(ownerOf(dayId));
      const times = await inOwnProcess((importer) => importer.run('readActuals', { scenario, files: decoded(files) }));
      store.saveActuals(ownerOf(dayId), times);
      return times;
    },
    forgetActuals({ dayId }) {
      store.saveActuals(ownerOf(dayId), undefined);
      return null;
    },
  };
}

function decoded(files: readonly IncomingFile[]): SourceFile[] {
  return files.map(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
}
