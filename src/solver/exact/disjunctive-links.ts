import { allTasks, gateOf, gatesOfRoute, hasRoute, NONE, PART, partOf, runwayOf, TOWS } from '../problem.ts';
import { routeCharge, routeSeconds } from '../routes.ts';
import { type Moment, nameOf, placesOf, type Variables } from './disjunctive-variables.ts';
import { type Model, sumOf, type Term } from './model.ts';

// The pairwise model's rows for what ties one flight's operations together.

/** A towed stay has a first part, a tow and a last part, and may have parking and a second tow between them. */
export function towsCutStays(model: Model, variables: Variables): void {
  const { problem, grid, start, end } = variables;
  const { duration, towCounts } = problem;
  for (let first = problem.taskCount; first < problem.opCount; first += PART.count) {
    const [stay, off, middle, back, last] = [
      problem.owner[first],
      first + PART.firstTow,
      first + PART.middle,
      first + PART.secondTow,
      first + PART.last,
    ];
    const isTowed = placesOf(variables, stay, problem.towed);
    const parks = placesOf(variables, back);
    for (const op of [first, off, last]) model.exactly([...sumOf(placesOf(variables, op)), ...sumOf(isTowed, -1)], 0);
    model.exactly([...sumOf(placesOf(variables, middle)), ...sumOf(parks, -1)], 0);
    const extraTows: Term[] = [...sumOf(parks), ...sumOf(towCounts[stay] & TOWS.two ? isTowed : [], -1)];
    if (towCounts[stay] & TOWS.one) model.atMost(extraTows, 0);
    else model.exactly(extraTows, 0);

    const isApart = (from: Moment, to: Moment, seconds: number, when: number[]): void =>
      model.atMost(
        [[from.variable, 1], [to.variable, -1], ...sumOf(when, seconds / grid.unit)],
        (to.offset - from.offset) / grid.unit,
      );
    isApart(start[stay], start[off], duration[first], isTowed);
    isApart(start[off], start[back], duration[off] + duration[middle], parks);
    isApart(start[back], end[stay], duration[back] + duration[last], isTowed);
    const longest = Math.max(0, start[back].latest - start[off].earliest) / grid.unit;
    model.atMost([[start[back].variable, 1], [start[off].variable, -1], ...sumOf(parks, -longest)], 0);

    for (const [from, to, unless] of [
      [first, middle, []],
      [middle, last, []],
      [first, last, parks],
    ] as const) {
      for (const [gate, places] of variables.uses[from]) {
        const again = placesOf(variables, to, gate);
        if (again.length > 0) model.atMost([...sumOf([...places, ...again]), ...sumOf(unless, -1)], 1);
      }
    }
  }
}

/** A taxi task takes the one route that joins its runway and its gate, and lasts and pays as that route does. */
export function taxiTimesFollowRoutes(model: Model, variables: Variables): void {
  const { problem, grid, start, end } = variables;
  for (const taxi of allTasks(problem).filter((op) => hasRoute(problem, op))) {
    const [movement, part] = [runwayOf(problem, taxi), partOf(problem, taxi)];
    const routes = problem.suitable[movement].flatMap((runway) =>
      gatesOfRoute(problem, taxi).map((gate) => ({
        runway,
        gate,
        variable: model.continuous(0, 1, `route_${nameOf(problem, taxi)}_r${runway + 1}_r${gate + 1}`),
      })),
    );
    const sumsTo = (group: typeof routes, places: number[]): void =>
      model.exactly([...sumOf(group.map(({ variable }) => variable)), ...sumOf(places, -1)], 0);
    for (const [runway, group] of Map.groupBy(routes, (route) => route.runway))
      sumsTo(group, placesOf(variables, movement, runway));
    for (const [gate, group] of Map.groupBy(routes, (route) => route.gate)) {
      sumsTo(group, [
        ...placesOf(variables, gateOf(problem, taxi), gate),
        ...(part === NONE ? [] : placesOf(variables, part, gate)),
      ]);
    }
    const lasts = routes.map(
      ({ runway, gate, variable }): Term => [variable, routeSeconds(problem, problem, taxi, runway, gate) / grid.unit],
    );
    model.exactly([[start[taxi].variable, 1], [end[taxi].variable, -1], ...lasts], 0);
    model.charge(
      routes.map(({ runway, gate, variable }): Term => [variable, routeCharge(problem, problem, taxi, runway, gate)]),
    );
  }
}
