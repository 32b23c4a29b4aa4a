import { NEVER, type Problem } from '../problem.ts';
import { kindsOf, movementOf, movementOps, type SequencingProblem, type Terms } from './sequencing-problem.ts';

/**
 * The day as if lanes and gates were never full. Its costs are the tardiness beyond what each flight has even alone,
 * so its least cost can be added to the day's uncontested cost to give a lower bound. Runway `r` is resource `r`.
 */
export function runwaysAlone(problem: Problem): SequencingProblem {
  const { airport, day } = problem.scenario;
  const ops = movementOps(problem);
  const { kindOf, examples, gaps } = kindsOf(problem, ops);
  const runways = airport.runways.map(({ id }) => ({
    closures: day.closures
      .filter(({ resource }) => resource === id)
      .sort((a, b) => a.from - b.from)
      .flatMap(({ from, to }) => [from, to]),
    ready: examples.map(() => -NEVER),
    lastStart: examples.map(() => NEVER),
  }));
  const movements = ops.map((op) => {
    const terms = termsOf(problem, op);
    return movementOf(
      problem,
      op,
      kindOf.get(op) as number,
      runways.map((_, runway) => (problem.costs[op][runway] < Infinity ? terms : undefined)),
    );
  });
  return { runways, movements, kindCount: examples.length, gaps };
}

/** A landing answers for the tasks up to its takeoff, which answers for itself. */
function termsOf({ earliest, duration, dueStart, weight, task, firstOp, flightOf }: Problem, op: number): Terms {
  const slopes: number[] = [];
  for (
    let next = op, lead = 0;
    next < firstOp[flightOf[op] + 1] && (next === op || task[next] !== 'takeoff');
    lead += duration[next++]
  ) {
    if (weight[next] > 0) slopes.push(Math.max(earliest[next], dueStart[next]) - lead, weight[next]);
  }
  return { release: earliest[op], charge: 0, slopes };
}
