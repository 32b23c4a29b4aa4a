import { gatesBlockedBy } from '../../domain/rules/sharing.ts';
import { resourceCost } from '../costs.ts';
import type { Grid } from '../grid.ts';
import { flightOfOp, hasNext, opsOf, type Problem, separationBetween } from '../problem.ts';
import { addVariables, latestEnd, type Variables } from './disjunctive-variables.ts';
import { Model, sumOf, type Term } from './model.ts';

/**
 * The formulation's pairwise model, extended to all the rules. Numbers in the comments are the paper's sections.
 * Arrival (4.1), the circling limit (4.2) and pinned times are the bounds of k. Size restrictions (4.3) and pinned
 * resources decide which x exist. One y serves a pair on all its resources, so linking (4.6) needs no rows.
 * `ceiling` is the cost of a known plan: it narrows every window, and so every M, and loses no best plan.
 */
export function buildDisjunctiveModel(
  problem: Problem,
  grid: Grid,
  ceiling: number,
  mostTerms: number,
): { model: Model; variables: Variables } {
  const model = new Model(mostTerms);
  const variables = addVariables(model, problem, grid, ceiling);
  oneResourcePerTask(model, variables);
  noOverlapOnAResource(model, variables);
  tasksRunInOrder(model, variables);
  blockedGatesAreEmpty(model, variables);
  closuresAreClear(model, variables);
  minimiseTardiness(model, variables);
  chargeForGates(model, variables);
  return { model, variables };
}

/** 4.4: each task takes exactly one place on one resource. */
function oneResourcePerTask(model: Model, { uses }: Variables): void {
  for (const options of uses) model.exactly(sumOf([...options.values()].flat()), 1);
}

/** 4.5: of two tasks on the same place, one is over, with its buffer or separation, before the other starts. */
function noOverlapOnAResource(model: Model, variables: Variables): void {
  const { problem, uses, isAmple } = variables;
  for (const [a, b] of pairsThatMayMeet(variables)) {
    const buffer = problem.task[a] === 'gate' ? problem.scenario.rules.gateBuffer : 0;
    for (const [resource, places] of uses[a]) {
      const rivals = isAmple[resource] ? [] : (uses[b].get(resource) ?? []);
      for (const [place, rival] of rivals.entries()) keepApart(model, variables, a, b, buffer, [places[place], rival]);
    }
  }
}

/** 4.7: a task starts after the one before it ends. */
function tasksRunInOrder(model: Model, { problem, grid, start }: Variables): void {
  for (let op = 0; op < problem.opCount; op++) {
    if (hasNext(problem, op))
      model.atMost(
        [
          [start[op], 1],
          [start[op + 1], -1],
        ],
        -problem.duration[op] / grid.unit,
      );
  }
}

/** A stay that blocks a neighbouring gate does not overlap any stay there. */
function blockedGatesAreEmpty(model: Model, variables: Variables): void {
  const { problem, uses } = variables;
  const { resources } = problem;
  for (const [a, b] of resources.some(({ blocks }) => blocks) ? pairsThatMayMeet(variables) : []) {
    for (const [blocker, other] of [
      [a, b],
      [b, a],
    ]) {
      for (const [gate, places] of uses[blocker]) {
        for (const blocked of gatesBlockedBy(resources[gate], flightOfOp(problem, blocker).size)) {
          const rivals = uses[other].get(resources.findIndex(({ id }) => id === blocked));
          if (rivals) keepApart(model, variables, a, b, 0, [...places, ...rivals]);
        }
      }
    }
  }
}

/** A task on a closed resource ends before the closure or starts after it. */
function closuresAreClear(model: Model, { problem, grid, latest, start, uses }: Variables): void {
  const { origin, unit } = grid;
  for (const [index, { resource, from, to }] of problem.scenario.day.closures.entries()) {
    const closed = problem.resources.findIndex(({ id }) => id === resource);
    for (const [op, options] of uses.entries()) {
      const places = options.get(closed);
      if (!places || latestEnd(problem, latest, op) <= from || problem.earliest[op] >= to) continue;
      const isAfter = model.binary(`after_closure${index + 1}_task${op + 1}`);
      const lastEnd = Math.floor((from - origin) / unit);
      const [anchor, length] = problem.isHeld[op] ? [op + 1, 0] : [op, problem.duration[op] / unit];
      const endM = (latestEnd(problem, latest, op) - origin) / unit - lastEnd;
      model.atMost([[start[anchor], 1], [isAfter, -endM], ...sumOf(places, endM)], lastEnd - length + endM);
      const startM = (to - problem.earliest[op]) / unit;
      model.atMost(
        [
          [start[op], -1],
          [isAfter, startM],
        ],
        startM - (to - origin) / unit,
      );
    }
  }
}

/** 3: z is at least a task's end less its due time; the cost is the flights' weighted z, summed or the worst. */
function minimiseTardiness(model: Model, { problem, grid, start }: Variables): void {
  const worst = problem.scenario.rules.aggregate === 'max' ? model.continuous(0, Infinity, 'worst_flight') : undefined;
  if (worst !== undefined) model.charge([[worst, 1]]);
  for (let flight = 0; flight < problem.flightCount; flight++) {
    const terms = opsOf(problem, flight)
      .filter((op) => problem.weight[op] > 0)
      .map((op): Term => {
        const tardiness = model.continuous(0, Infinity, `z_f${flight + 1}_${problem.task[op]}`);
        model.atMost(
          [
            [start[op], grid.unit],
            [tardiness, -1],
          ],
          problem.dueStart[op] - grid.origin,
        );
        return [tardiness, problem.weight[op]];
      });
    if (worst === undefined) model.charge(terms);
    else model.atMost([...terms, [worst, -1]], 0);
  }
}

/** A gate's own cost, and the cost of leaving the baseline's gate. */
function chargeForGates(model: Model, { problem, uses }: Variables): void {
  for (const [op, options] of uses.entries()) {
    for (const [resource, places] of options) model.charge(sumOf(places, resourceCost(problem, op, resource)));
  }
}

/**
 * The paper's disjunctive pair, in force when two of the binaries in `both` are 1. Each M is the most by which
 * its inequality can fail within the two windows.
 */
function keepApart(model: Model, variables: Variables, a: number, b: number, buffer: number, both: number[]): void {
  const { problem, grid, latest, start } = variables;
  const [forward, backward] = [
    [a, b],
    [b, a],
  ].map(([lead, trail]) => {
    const [anchor, gap] = problem.isHeld[lead]
      ? [lead + 1, buffer]
      : [lead, Math.max(problem.duration[lead] + buffer, separationBetween(problem, lead, trail))];
    return {
      terms: [
        [start[anchor], 1],
        [start[trail], -1],
      ] as Term[],
      gap: gap / grid.unit,
      bigM: (latest[anchor] + gap - problem.earliest[trail]) / grid.unit,
      isPossible: problem.earliest[anchor] + gap <= latest[trail],
    };
  });
  if (forward.bigM <= 0 || backward.bigM <= 0) return;
  if (!forward.isPossible && !backward.isPossible) {
    model.atMost(sumOf(both), 1);
    return;
  }
  const y = variables.before(a, b);
  model.atMost([...forward.terms, [y, forward.bigM], ...sumOf(both, forward.bigM)], 3 * forward.bigM - forward.gap);
  model.atMost(
    [...backward.terms, [y, -backward.bigM], ...sumOf(both, backward.bigM)],
    2 * backward.bigM - backward.gap,
  );
}

/** Pairs of tasks on the same kind of resource whose windows come near enough to matter. */
function* pairsThatMayMeet({ problem, latest }: Variables): Generator<[number, number]> {
  const { earliest, suitable, kindOf } = problem;
  const reach = Math.max(problem.widestSeparation, problem.scenario.rules.gateBuffer);
  for (const ops of Map.groupBy(earliest.keys(), (op) => kindOf[suitable[op][0]]).values()) {
    ops.sort((a, b) => earliest[a] - earliest[b]);
    for (const [i, a] of ops.entries()) {
      const clear = latestEnd(problem, latest, a) + reach;
      for (let j = i + 1; j < ops.length && earliest[ops[j]] < clear; j++) yield [a, ops[j]];
    }
  }
}
