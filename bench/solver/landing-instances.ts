import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import type { Scenario } from '../../src/domain/model/scenario.ts';

/** How an aircraft's latest landing time is written: with `latest`, or with `release` and the circling limit. */
export const LANDING_FORMS = ['latest', 'circling'] as const;
export type LandingForm = (typeof LANDING_FORMS)[number];

export interface LandingInstance {
  name: string;
  optimum: number;
  scenario: Scenario;
}

/** The instances that the folder's `optima.csv` lists. */
export function readLandingInstances(folder: string, form: LandingForm): LandingInstance[] {
  const [, ...rows] = readFileSync(join(folder, 'optima.csv'), 'utf8').trim().split(/\r?\n/);
  return rows.map((row) => {
    const [name, optimum] = row.split(',');
    return {
      name,
      optimum: Number(optimum),
      scenario: asScenario(name, readFileSync(join(folder, `${name}.txt`), 'utf8'), form),
    };
  });
}

/** The text has the counts of aircraft, classes and runways; each aircraft's target, latest time and class; and the separations. */
function asScenario(name: string, text: string, form: LandingForm): Scenario {
  const [aircraft, classes, runways, ...numbers] = text.trim().split(/\s+/).map(Number);
  const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);
  const planes = upTo(aircraft).map((i) => numbers.slice(3 * i, 3 * i + 3));
  const circlingLimit = Math.max(...planes.map(([target, latest]) => latest - target));
  return parseScenario({
    version: 1,
    name,
    airport: {
      sizes: upTo(classes).map((i) => ({
        id: `class ${i}`,
        durations: { landing: 1, taxiIn: 1, gate: 1, taxiOut: 1, takeoff: 1 },
      })),
      runways: upTo(runways).map((i) => ({ id: `R${i + 1}` })),
      separations: upTo(classes).flatMap((lead) =>
        upTo(classes).map((trail) => ({
          lead: 'landing',
          leadSize: `class ${lead}`,
          trail: 'landing',
          trailSize: `class ${trail}`,
          seconds: numbers[3 * aircraft + lead * classes + trail],
        })),
      ),
    },
    day: {
      date: '2026-01-05',
      flights: planes.map(([target, latest, size], i) => ({
        id: `F${i + 1}`,
        size: `class ${size}`,
        last: 'landing',
        ...(form === 'latest'
          ? { arrival: target, latest: { landing: latest } }
          : { arrival: latest - circlingLimit, release: { landing: target } }),
      })),
    },
    rules: { weights: { landing: 1 }, circlingLimit: form === 'latest' ? null : circlingLimit },
  });
}
