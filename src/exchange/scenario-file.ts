import { parseScenario } from '../domain/model/parse-scenario.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import type { Plan } from '../domain/plan/plan.ts';
import { type PlanFile, parsePlan } from '../domain/plan/plan-file.ts';
import { decodeJson, encodeJson } from './json.ts';

/** Throws `InputError` with the file, the place in it and the cause. */
export function decodeScenario(bytes: Uint8Array, fileName: string): Scenario {
  return decodeJson(bytes, fileName, parseScenario);
}

export function decodePlan(bytes: Uint8Array, fileName: string): PlanFile {
  return decodeJson(bytes, fileName, parsePlan);
}

export function encodeScenario(scenario: Scenario): string {
  return encodeJson(scenario);
}

export function encodePlan(plan: Plan | PlanFile): string {
  return encodeJson(plan);
}
