import { checkPlan, tasksOf } from '../fixtures/check-plan.mjs';

const KIND = { landing: 'runways', taxiIn: 'lanes', gate: 'gates', taxiOut: 'lanes', takeoff: 'runways' };

/**
 * The least objective, or Infinity if there is no plan. It tries every order of the tasks on every resource, each
 * as early as it fits, and leaves the verdict on each whole plan to the independent checker. It shares no code
 * with the product.
 */
export function bruteForce(scenario, baseline) {
  const { airport, day, rules, pins } = scenario;
  const todo = day.flights.map((flight) =>
    tasksOf(scenario, flight).map((step) => {
      const pin = pins.find((candidate) => candidate.flight === flight.id && candidate.task === step.task);
      const circling =
        step.task === 'landing' && rules.circlingLimit !== null ? flight.arrival + rules.circlingLimit : Infinity;
      const resources = airport[KIND[step.task]].filter(
        ({ id, sizes, only, offers }) =>
          (pin?.resource ?? id) === id &&
          (sizes?.includes(flight.size) ?? true) &&
          (only ?? step.task) === step.task &&
          (step.task !== 'gate' || (flight.needs ?? []).every((need) => offers?.includes(need))),
      );
      return {
        ...step,
        flight,
        resources,
        earliest: Math.max(step.earliest, pin?.start ?? -Infinity),
        latest: Math.min(circling, pin?.start ?? Infinity),
      };
    }),
  );
  if (todo.flat().some(({ resources }) => resources.length === 0)) return Infinity;
  const placed = [];
  const done = todo.map(() => []);
  let best = Infinity;

  const separation = (lead, trail) =>
    airport.separations.find(
      (s) =>
        s.lead === lead.task &&
        s.leadSize === lead.flight.size &&
        s.trail === trail.task &&
        s.trailSize === trail.flight.size,
    )?.seconds ?? 0;
  const blocks = (gate, { flight }, other) =>
    gate.blocks?.some((block) => block.gate === other.id && (block.when?.includes(flight.size) ?? true));

  /** Everything placed starts no later than `from`, so only ends matter. */
  function firstFree(step, resource, from) {
    const here = placed.filter((use) => use.resource === resource);
    const frees = here.map((use) => use.end + (step.task === 'gate' ? rules.gateBuffer : 0)).sort((a, b) => b - a);
    const blockers = placed.filter(
      (use) => blocks(resource, step, use.resource) || blocks(use.resource, use, resource),
    );
    return Math.max(
      from,
      frees[(resource.capacity ?? 1) - 1] ?? from,
      ...here.map((use) => use.start + separation(use, step)),
      ...blockers.map((use) => use.end),
    );
  }

  /** What the plan must cost at least, given that nothing else starts before `now`. */
  function floor(now) {
    const lateness = todo.map((steps, f) => {
      let ready = -Infinity;
      return steps.reduce((sum, step, i) => {
        const start = done[f][i]?.start ?? Math.max(ready, now, step.earliest);
        ready = start + step.duration;
        return start > step.latest
          ? Infinity
          : sum + (step.flight.priority ?? 1) * (rules.weights[step.task] ?? 0) * Math.max(0, ready - step.due);
      }, 0);
    });
    const gateCosts = placed.reduce((sum, use) => {
      const old =
        use.task === 'gate' &&
        baseline?.assignments.find(({ flight, task }) => flight === use.flight.id && task === 'gate');
      return sum + (use.resource.cost ?? 0) + (old && old.resource !== use.resource.id ? rules.changeCost : 0);
    }, 0);
    return gateCosts + (rules.aggregate === 'max' ? Math.max(0, ...lateness) : lateness.reduce((a, b) => a + b, 0));
  }

  function extend(now) {
    if (floor(now) >= best) return;
    if (done.every((uses, f) => uses.length === todo[f].length)) {
      const assignments = placed.map(({ flight, task, resource, start }) => ({
        flight: flight.id,
        task,
        resource: resource.id,
        start,
      }));
      const { objective, faults } = checkPlan(scenario, { objective: floor(now), assignments }, baseline);
      if (faults.length === 0) best = objective;
      return;
    }
    for (const [f, steps] of todo.entries()) {
      const [step, previous] = [steps[done[f].length], done[f].at(-1)];
      for (const resource of step?.resources ?? []) {
        const free = firstFree(
          step,
          resource,
          Math.max(now, step.earliest, previous ? previous.start + previous.duration : now),
        );
        const closures = day.closures.filter((closure) => closure.resource === resource.id);
        for (const start of new Set([free, ...closures.map(({ to }) => Math.max(free, to))])) {
          if (start === Infinity || closures.some(({ from, to }) => start < to && from < start + step.duration))
            continue;
          const isHeld = step.task === 'gate' && rules.gateHold === 'pushback' && step !== steps.at(-1);
          const use = { ...step, resource, start, end: isHeld ? Infinity : start + step.duration };
          const pushesBack = previous?.end === Infinity;
          if (pushesBack) previous.end = start;
          placed.push(use);
          done[f].push(use);
          extend(start);
          placed.pop();
          done[f].pop();
          if (pushesBack) previous.end = Infinity;
        }
      }
    }
  }

  extend(-Infinity);
  return best;
}
