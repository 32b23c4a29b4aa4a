import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { type Delays, parseDelays } from '../domain/delays/delays-file.ts';
import { InputError } from '../domain/model/input-error.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import type { PlanFile } from '../domain/plan/plan-file.ts';
import type { SourceFile } from '../exchange/files/table.ts';
import { decodeJson } from '../exchange/json.ts';
import { refuseOversize } from '../exchange/limits.ts';
import { decodePlan, decodeScenario } from '../exchange/scenario-file.ts';
import { describeCause, errorCode, WriteError } from '../main/files/file-errors.ts';

export function readBytes(path: string): Uint8Array {
  try {
    refuseOversize(statSync(path).size, path);
    return readFileSync(path);
  } catch (error) {
    throw error instanceof InputError ? error : InputError.at(path, `cannot be read: ${describeCause(error)}`);
  }
}

export function readScenario(path: string): Scenario {
  return decodeScenario(readBytes(path), path);
}

export function readPlan(path: string): PlanFile {
  return decodePlan(readBytes(path), path);
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    const cause = errorCode(error) === 'EEXIST' ? 'it is a file' : describeCause(error);
    throw new WriteError(`${path} cannot be used as a folder: ${cause}`, { cause: error });
  }
}

/** Undefined without a path, for the default. */
export function readDelays(path: string | undefined): Delays | undefined {
  return path === undefined ? undefined : decodeJson(readBytes(path), path, parseDelays);
}

/** Named as briefly as tells them apart. */
export function readSources(paths: readonly string[]): SourceFile[] {
  const areNamesUnique = new Set(paths.map((path) => basename(path))).size === paths.length;
  return paths.map((path) => ({ name: areNamesUnique ? basename(path) : path, bytes: readBytes(path) }));
}
