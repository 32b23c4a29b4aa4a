import type { Problem } from './problem.ts';

/**
 * `none`: a pool for each resource.
 * `exact`: resources that no rule or cost tells apart share a pool; whatever fits the pool fits its members.
 * `relaxed`: also those that only separations, blocks, closures, pins, the baseline or a little taxiing tell apart. For bounds.
 */
export type Pooling = 'none' | 'exact' | 'relaxed';

/** A round of the bound takes longer with each pool, so taxi times are told apart ever more coarsely until few are left. */
const RELAXED = { mostPools: 48, taxiSteps: [1, 20, 40, 60, 90, 120, 180, 300, 600, Infinity] };

/** The members of each pool, in the order of the resources. */
export function groupResources(problem: Problem, pooling: Pooling): number[][] {
  const all = [...problem.resources.keys()];
  if (pooling === 'none') return all.map((resource) => [resource]);
  const apart = pooling === 'exact' ? resourcesToKeepApart(problem) : new Set();
  const column = columnClasses(
    pooling === 'exact' ? [...problem.costs, ...problem.plainCosts] : problem.plainCosts,
    all.length,
  );
  const groupBy = (taxiStep: number): number[][] => {
    const keyOf = (i: number): string | number =>
      apart.has(i) || i >= problem.tugs ? i : `${problem.kindOf[i]} ${column[i]} ${taxiTimesOf(problem, i, taxiStep)}`;
    return [...Map.groupBy(all, keyOf).values()];
  };
  let groups = groupBy(1);
  for (const step of pooling === 'relaxed' ? RELAXED.taxiSteps.slice(1) : []) {
    if (groups.length > RELAXED.mostPools) groups = groupBy(step);
  }
  return groups;
}

/** A number for each resource, equal where their columns of the cost table are. */
export function columnClasses(rows: Float64Array[], resourceCount: number): Int32Array {
  const classOf = new Int32Array(resourceCount);
  const firstMember = [0];
  for (const row of new Set(rows)) {
    const split = new Map<string, number>();
    for (let resource = 0; resource < resourceCount; resource++) {
      if (row[resource] === row[firstMember[classOf[resource]]]) continue;
      const key = `${classOf[resource]} ${row[resource]}`;
      classOf[resource] = split.get(key) ?? firstMember.push(resource) - 1;
      split.set(key, classOf[resource]);
    }
  }
  return classOf;
}

/** A gate's times to every runway, or a runway's to every gate, rounded up to the step. An unlisted time stays apart. */
function taxiTimesOf({ routes, kindOf, scenario }: Problem, resource: number, step: number): string {
  const times = [routes.taxiIn, routes.taxiOut].flatMap(({ width, seconds }) => {
    if (width === 0) return [];
    if (kindOf[resource] === 'runways') return [...seconds.subarray(resource * width, (resource + 1) * width)];
    return scenario.airport.runways.map((_, runway) => seconds[runway * width + resource]);
  });
  return times.map((time) => time && 1 + Math.floor(time / step)).join();
}

/** Each gate with each gate that it can block. */
export function blockingPairs({ resources }: Problem): [number, number][] {
  const indexOf = new Map(resources.map(({ id }, index) => [id, index]));
  return resources.flatMap(({ blocks = [] }, gate) =>
    blocks.map((block): [number, number] => [gate, indexOf.get(block.gate) as number]),
  );
}

/** Pins and the baseline need no mention here, since they show in the cost table. */
function resourcesToKeepApart(problem: Problem): Set<number> {
  const { resources, kindOf, scenario } = problem;
  const closed = new Set(scenario.day.closures.map(({ resource }) => resource));
  const hasSeparations = problem.widestSeparation > 0;
  return new Set([
    ...[...resources.keys()].filter((i) => closed.has(resources[i].id) || (hasSeparations && kindOf[i] === 'runways')),
    ...blockingPairs(problem).flat(),
  ]);
}
