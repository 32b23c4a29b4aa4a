import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { InputError } from '../domain/model/input-error.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import type { PlanFile } from '../domain/plan/plan.ts';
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
