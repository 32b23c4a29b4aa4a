import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../domain/model/input-error.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { decodeScenario } from '../../exchange/scenario-file.ts';
import { SAMPLES_FOLDER } from '../paths.ts';

/** What a first launch shows. */
export const FIRST_SAMPLE = 'generated-day';

export function sampleIds(): string[] {
  const ids = readdirSync(SAMPLES_FOLDER).map((file) => basename(file, '.json'));
  return [FIRST_SAMPLE, ...ids.filter((id) => id !== FIRST_SAMPLE).sort()];
}

export function readSample(id: string): Scenario {
  if (!sampleIds().includes(id)) throw InputError.at(id, 'there is no such sample');
  return decodeScenario(readFileSync(join(SAMPLES_FOLDER, `${id}.json`)), id);
}
