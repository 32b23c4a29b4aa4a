import type { Resource } from '../../src/domain/model/scenario.ts';
import { KIND_OF_TASK } from '../../src/domain/model/tasks.ts';
import { sizeOf } from '../../src/domain/model/visit.ts';
import type { Activity, Context } from './context.ts';
import type { Interval, Literal } from './cp-sat.ts';
import type { TowVariables } from './stays.ts';

type Use = Activity & { isChosen: Literal };

/** The rules between flights: capacities, closures, blocks, separations and tugs. */
export function shareResources(context: Context, tows: TowVariables[]): void {
  const { model, scenario, activities } = context;
  const { airport, day, rules } = scenario;
  const movements = activities.filter(({ task }) => KIND_OF_TASK[task] === 'runways');
  const gap = gapsOf(context);
  // Whatever follows a movement keeps at least its smallest gap, which lets the runway's no-overlap see the queue.
  const restAfter = new Map(
    movements.map((lead) => [lead, Math.min(...movements.map((trail) => gap(lead, trail))) - Number(lead.length)]),
  );
  for (const part of activities.filter(({ task }) => task === 'gate'))
    restAfter.set(part, sizeOf(airport, part.flight).gateBuffer ?? rules.gateBuffer);

  const usesOf = (id: string, sizes?: string[]): (Use & { rest: number })[] =>
    activities.flatMap((activity) =>
      activity.choices
        .filter(({ resource }) => resource.id === id && (sizes?.includes(activity.flight.size) ?? true))
        .map(({ isChosen }) => ({ ...activity, isChosen, rest: restAfter.get(activity) ?? 0 })),
    );
  const interval = ({ start, length, end, isChosen }: Use, rest = 0): Interval =>
    model.newOptionalIntervalVar(start, context.sum([length, rest]), end.plus(rest), isChosen);

  const resources: Resource[] = [...airport.runways, ...airport.lanes, ...airport.gates];
  for (const { id, capacity = 1, blocks = [] } of resources) {
    const uses = usesOf(id);
    limit(
      context,
      uses.map((use) => interval(use, use.rest)),
      capacity,
    );
    for (const { from, to } of day.closures.filter(({ resource }) => resource === id))
      for (const use of uses) model.addNoOverlap([interval(use), model.newFixedSizeIntervalVar(from, to - from)]);
    for (const { gate, when, against } of blocks) {
      const blocked = usesOf(gate, against).map((use) => interval(use));
      for (const blocker of usesOf(id, when).map((use) => interval(use)))
        for (const other of blocked) model.addNoOverlap([blocker, other]);
    }
  }

  for (const [index, a] of movements.entries()) {
    for (const b of movements.slice(index + 1)) {
      const mayBeTooClose = (lead: Activity, trail: Activity): boolean =>
        gap(lead, trail) > Number(lead.length) + (restAfter.get(lead) ?? 0) &&
        trail.earliest < lead.latest + gap(lead, trail) &&
        lead.earliest < trail.latest;
      if (mayBeTooClose(a, b) || mayBeTooClose(b, a)) separate(context, a, b, gap);
    }
  }

  const { duration = 0, tugs } = rules.towing ?? {};
  if (tugs === undefined) return;
  const underWay = tows.map((tow) =>
    model.newOptionalIntervalVar(tow.start, duration, tow.start.plus(duration), tow.isMade),
  );
  limit(context, underWay, tugs);
}

function limit({ model }: Context, intervals: Interval[], capacity: number): void {
  if (capacity === 1) model.addNoOverlap(intervals);
  else model.addCumulative(intervals, new Array<number>(intervals.length).fill(1), capacity);
}

type Gap = (lead: Activity, trail: Activity) => number;

/** The least time from one movement's start to the next one's on its runway. */
function gapsOf({ scenario }: Context): Gap {
  const table = new Map(
    scenario.airport.separations.map((s) => [[s.lead, s.leadSize, s.trail, s.trailSize].join('\n'), s.seconds]),
  );
  return (lead, trail) =>
    Math.max(
      Number(lead.length),
      table.get([lead.task, lead.flight.size, trail.task, trail.flight.size].join('\n')) ?? 0,
    );
}

function separate({ model }: Context, a: Activity, b: Activity, gap: Gap): void {
  const [aLeads, bLeads] = [model.newBoolVar(), model.newBoolVar()];
  model.add(b.start.ge(a.start.plus(gap(a, b)))).onlyEnforceIf([aLeads]);
  model.add(a.start.ge(b.start.plus(gap(b, a)))).onlyEnforceIf([bLeads]);
  for (const { resource, isChosen } of a.choices) {
    const same = b.choices.find((choice) => choice.resource === resource);
    if (same) model.addBoolOr([isChosen.not(), same.isChosen.not(), aLeads, bLeads]);
  }
}
