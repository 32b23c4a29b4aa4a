import { layOutWithPins } from '../edits/pinned-plan.ts';
import { blockedGatesAreEmpty, capacityHolds, closuresAreClear } from '../rules/sharing.ts';
import { joinPlans, type Outlook } from './horizon.ts';
import { carryPlan, type PlannedDay, sharedStays } from './shared-stays.ts';

/** The airport's day so many dates later, or earlier. */
export type DayAt = (offset: number) => PlannedDay | undefined;

/** `quick` follows an edit. `fresh` starts from nothing. */
export type Effort = 'quick' | 'full' | 'fresh';

/**
 * The ways to plan a day among its neighbours, to be tried in order. A neighbour with a current plan is kept to, and
 * any other is foreseen. Where that is impossible the neighbours give way, and at last the day is planned alone.
 */
export function outlooksFor(day: PlannedDay, dayAt: DayAt, effort: Effort): Outlook[] {
  const neighbours = [-1, 1].flatMap((offset) => {
    const near = dayAt(offset);
    const link = near && sharedStays(day.scenario, near.scenario);
    return near && link?.ids.size ? [{ near, link, offset }] : [];
  });
  const current = neighbours.map(({ near }) => near).filter((near) => hasPlan(near) && !clashes(day, near));
  const open = neighbours.filter(({ near }) => !current.includes(near));
  // A stay of several nights is also in the days beyond.
  const beyond = (sides: typeof neighbours): PlannedDay[] =>
    sides.flatMap(({ offset }) => dayAt(2 * offset) ?? []).filter(hasPlan);
  const foreseeing = (sides: typeof neighbours, kept: PlannedDay[]): Outlook => ({
    kept: [...kept, ...beyond(sides)],
    foreseen: sides.map(({ near }) => near),
  });

  // The day's own plan has looked ahead already, and a neighbour with no plan of its own has nothing new to say.
  const { plan, planIsCurrent } = day;
  const settled = open.filter(
    ({ near }) => plan && (effort === 'quick' ? !near.plan : effort === 'full' && planIsCurrent),
  );
  const asPlanned = settled.map(({ near, link }) => ({ ...near, plan: plan && carryPlan(plan, link), planIsCurrent }));
  const unsettled = open.filter((side) => !settled.includes(side));
  return [
    settled.length > 0 &&
      !asPlanned.some((near) => clashes(day, near)) &&
      foreseeing(unsettled, [...current, ...asPlanned]),
    neighbours.length > 0 && foreseeing(open, current),
    current.length > 0 && open.length > 0 && { kept: current, foreseen: [] },
    current.length > 0 && foreseeing(neighbours, []),
    { kept: [], foreseen: [] },
  ].filter((outlook) => outlook !== false);
}

function hasPlan({ plan, planIsCurrent }: PlannedDay): boolean {
  return plan !== null && planIsCurrent;
}

/**
 * Whether a shared stay stands where the day now has a closure or a pinned flight. The solver would find that too, but
 * not which of the two neighbours must give way.
 */
function clashes({ scenario, plan }: PlannedDay, neighbour: PlannedDay): boolean {
  const link = sharedStays(neighbour.scenario, scenario);
  const shared = new Set(link.ids.values());
  const pinned = new Set([...scenario.pins, ...(scenario.towPins ?? [])].map(({ flight }) => flight));
  const isFixed = ({ flight }: { flight: string }): boolean => pinned.has(flight) && !shared.has(flight);
  const own = { assignments: plan?.assignments.filter(isFixed) ?? [], tows: plan?.tows?.filter(isFixed) };
  const schedule = layOutWithPins(scenario, joinPlans(carryPlan(neighbour.plan ?? { assignments: [] }, link), own));
  return [capacityHolds, closuresAreClear, blockedGatesAreEmpty].some((rule) =>
    [...rule.breaches(schedule)].some(({ tasks }) =>
      tasks.some(({ flight, task }) => task === 'gate' && shared.has(flight)),
    ),
  );
}
