import { gatesBlockedBy } from '../../domain/rules/sharing.ts';
import type { Grid } from '../grid.ts';
import { allTasks, flightOfOp, hasNext, hasRoute, opsOf, type Problem, separationBetween } from '../problem.ts';
import { taxiTimesFollowRoutes, towsCutStays } from './disjunctive-links.ts';
import { addVariables, after, type Moment, nameOf, placesOf, type Variables } from './disjunctive-variables.ts';
import { Model, sumOf, type Term } from './model.ts';
import { largestOverlaps } from './overlaps.ts';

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
  certainOverlapsFit(model, variables);
  tasksRunInOrder(model, variables);
  towsCutStays(model, variables);
  taxiTimesFollowRoutes(model, variables);
  blockedGatesAreEmpty(model, variables);
  closuresAreClear(model, variables);
  minimiseTardiness(model, variables);
  chargeForResources(model, variables);
  return { model, variables };
}

/** 4.4: each task takes exactly one place on one resource. */
function oneResourcePerTask(model: Model, variables: Variables): void {
  for (const op of allTasks(variables.problem)) model.exactly(sumOf(placesOf(variables, op)), 1);
}

/** 4.5: of two operations on the same place, one is over, with its buffer or separation, before the other starts. */
function noOverlapOnAResource(model: Model, variables: Variables): void {
  const { problem, uses, isAmple, start, end } = variables;
  const clears = (lead: number, trail: number): Moment => {
    const separation = separationBetween(problem, lead, trail);
    return separation > problem.duration[lead]
      ? after(start[lead], separation)
      : after(end[lead], problem.buffer[lead]);
  };
  for (const [a, b] of pairsThatMayMeet(variables)) {
    for (const [resource, places] of uses[a]) {
      const rivals = isAmple[resource] ? [] : placesOf(variables, b, resource);
      for (const [place, rival] of rivals.entries()) keepApart(model, variables, a, b, clears, [places[place], rival]);
    }
  }
}

/**
 * Those that are on a resource at some moment however they start are no more than its places. The pairs imply this,
 * but saying it lets HiGHS see it without branching, which matters where times are fixed.
 */
function certainOverlapsFit(model: Model, variables: Variables): void {
  const { problem, start, end, isAmple } = variables;
  const certain = problem.task
    .map((_, op) => ({
      op,
      from: Math.min(start[op].latest, end[op].latest - problem.duration[op]),
      to: Math.max(end[op].earliest, start[op].earliest + problem.duration[op]) + problem.buffer[op],
    }))
    .filter(({ from, to }) => from < to);
  for (const [resource, { capacity = 1 }] of problem.resources.entries()) {
    const here = isAmple[resource] ? [] : certain.filter(({ op }) => problem.costs[op][resource] < Infinity);
    for (const crowd of largestOverlaps(here)) {
      if (crowd.length > Math.max(2, capacity))
        model.atMost(sumOf(crowd.flatMap(({ op }) => placesOf(variables, op, resource))), capacity);
    }
  }
}

/** 4.7: a task starts after the one before it ends. */
function tasksRunInOrder(model: Model, { problem, grid, start, end }: Variables): void {
  for (const op of allTasks(problem)) {
    if (!hasNext(problem, op)) continue;
    const { variable, offset } = hasRoute(problem, op) ? end[op] : after(start[op], problem.duration[op]);
    model.atMost(
      [
        [variable, 1],
        [start[op + 1].variable, -1],
      ],
      -offset / grid.unit,
    );
  }
}

/** A stay that blocks a neighbouring gate does not overlap any stay there that it is against. */
function blockedGatesAreEmpty(model: Model, variables: Variables): void {
  const { problem, uses, end } = variables;
  const { resources } = problem;
  const indexOf = new Map(resources.map(({ id }, index) => [id, index]));
  for (const [a, b] of resources.some(({ blocks }) => blocks) ? pairsThatMayMeet(variables) : []) {
    for (const [blocker, other] of [
      [a, b],
      [b, a],
    ]) {
      for (const [gate, places] of uses[blocker]) {
        for (const blocked of gatesBlockedBy(
          resources[gate],
          flightOfOp(problem, blocker).size,
          flightOfOp(problem, other).size,
        )) {
          const rivals = placesOf(variables, other, indexOf.get(blocked));
          if (rivals.length > 0) keepApart(model, variables, a, b, (lead) => end[lead], [...places, ...rivals]);
        }
      }
    }
  }
}

/** An operation on a closed resource ends before the closure or starts after it. */
function closuresAreClear(model: Model, { problem, grid, start, end, uses }: Variables): void {
  const { origin, unit } = grid;
  for (const [index, { resource, from, to }] of problem.scenario.day.closures.entries()) {
    const closed = problem.resources.findIndex(({ id }) => id === resource);
    for (const [op, options] of uses.entries()) {
      const places = options.get(closed);
      if (!places || end[op].latest <= from || start[op].earliest >= to) continue;
      const isAfter = model.binary(`after_closure${index + 1}_task${op + 1}`);
      const lastEnd = Math.floor((from - origin) / unit);
      const endM = (end[op].latest - origin) / unit - lastEnd;
      model.atMost(
        [[end[op].variable, 1], [isAfter, -endM], ...sumOf(places, endM)],
        lastEnd - end[op].offset / unit + endM,
      );
      const startM = (to - start[op].earliest) / unit;
      model.atMost(
        [
          [start[op].variable, -1],
          [isAfter, startM],
        ],
        startM - (to - origin - start[op].offset) / unit,
      );
    }
  }
}

/** 3: z is at least a task's end less its due time; the cost is the flights' weighted z, summed or the worst. */
function minimiseTardiness(model: Model, { problem, grid, start, end }: Variables): void {
  const worst = problem.scenario.rules.aggregate === 'max' ? model.continuous(0, Infinity, 'worst_flight') : undefined;
  if (worst !== undefined) model.charge([[worst, 1]]);
  for (let flight = 0; flight < problem.flightCount; flight++) {
    const terms = opsOf(problem, flight)
      .filter((op) => problem.weight[op] > 0)
      .map((op): Term => {
        const tardiness = model.continuous(0, Infinity, `z_${nameOf(problem, op)}`);
        const { variable, offset } = hasRoute(problem, op) ? after(end[op], -problem.duration[op]) : start[op];
        model.atMost(
          [
            [variable, grid.unit],
            [tardiness, -1],
          ],
          problem.dueStart[op] - offset - grid.origin,
        );
        return [tardiness, problem.weight[op]];
      });
    if (worst === undefined) model.charge(terms);
    else model.atMost([...terms, [worst, -1]], 0);
  }
}

/** What the cost table has for each operation on each resource. */
function chargeForResources(model: Model, { problem, uses }: Variables): void {
  for (const [op, options] of uses.entries()) {
    for (const [resource, places] of options) model.charge(sumOf(places, problem.costs[op][resource]));
  }
}

/**
 * The paper's disjunctive pair, in force when two of the binaries in `both` are 1. `clears` gives when the leader
 * lets the other start. Each M is the most by which its inequality can fail within the two windows.
 */
function keepApart(
  model: Model,
  variables: Variables,
  a: number,
  b: number,
  clears: (lead: number, trail: number) => Moment,
  both: number[],
): void {
  const { grid, start } = variables;
  const [forward, backward] = [
    [a, b],
    [b, a],
  ].map(([lead, trail]) => {
    const [clear, next] = [clears(lead, trail), start[trail]];
    return {
      terms: [
        [clear.variable, 1],
        [next.variable, -1],
      ] as Term[],
      gap: (clear.offset - next.offset) / grid.unit,
      bigM: (clear.latest - next.earliest) / grid.unit,
      isPossible: clear.earliest <= next.latest,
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

/** Pairs of operations on the same kind of resource whose windows come near enough to matter. */
function* pairsThatMayMeet({ problem, start, end }: Variables): Generator<[number, number]> {
  const { suitable, kindOf, owner } = problem;
  const reach = problem.buffer.reduce((most, buffer) => Math.max(most, buffer), problem.widestSeparation);
  for (const ops of Map.groupBy(suitable.keys(), (op) => kindOf[suitable[op][0]]).values()) {
    ops.sort((a, b) => start[a].earliest - start[b].earliest);
    for (const [i, a] of ops.entries()) {
      for (let j = i + 1; j < ops.length && start[ops[j]].earliest < end[a].latest + reach; j++) {
        // A stay is on a gate either whole or in parts.
        if (owner[a] !== ops[j] && owner[ops[j]] !== a) yield [a, ops[j]];
      }
    }
  }
}
