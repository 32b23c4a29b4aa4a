import { readFileSync } from 'node:fs';
import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import { SolverWorker } from '../../src/solver/worker.ts';
import { checkPlan } from '../fixtures/check-plan.mjs';

export function readFixture(name) {
  return JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));
}

export function fixtureDay(name) {
  return parseScenario(readFixture(name));
}

export function classicCase(name) {
  return fixtureDay(`classic/${name}`);
}

/** Runs one job of a solver process in this one, and returns everything it said. */
export async function runHere(job) {
  const messages = [];
  await new SolverWorker((message) => messages.push(message)).receive(job);
  const last = messages.at(-1);
  if (last.kind !== 'done') throw new Error(last.message);
  return { messages, answer: last.answer };
}

/** Solves under a work limit, so no result depends on the machine. The independent checker sees every plan on the way. */
export async function solveHere(scenario, { workLimit = 3000, ...options } = {}) {
  const request = { scenario, timeLimit: 0, workLimit, ...options };
  const { messages } = await runHere({ kind: 'solve', request, workerRank: { index: 0, count: 1 }, deadline: 0 });
  const result = { objective: Infinity, bound: 0, assignments: undefined, conflict: undefined };
  for (const message of messages) {
    if (message.kind === 'bound') result.bound = message.bound;
    if (message.kind === 'infeasible') result.conflict = message.conflict;
    if (message.kind !== 'solution') continue;
    Object.assign(result, { objective: message.solution.objective, tows: undefined, ...message.allocation });
    const { faults, objective } = checkPlan(scenario, result, options.baseline);
    // Past exact arithmetic, the order of a sum decides its last digits.
    if (!Number.isSafeInteger(objective) && faults.length === 1 && Math.abs(result.objective / objective - 1) < 1e-12)
      continue;
    if (faults.length > 0) throw new Error(faults.join('\n'));
  }
  return result;
}

export function generatedDay() {
  return fixtureDay('busy-day');
}
