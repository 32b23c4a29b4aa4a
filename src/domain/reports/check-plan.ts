import { score } from '../costs/score.ts';
import type { Scenario } from '../model/scenario.ts';
import { isPlanned } from '../model/stay.ts';
import { TASK_LABELS, taskKey } from '../model/tasks.ts';
import { tasksOf } from '../model/visit.ts';
import { type Allocation, gatesByFlight } from '../plan/plan.ts';
import type { PlanFile } from '../plan/plan-file.ts';
import { layOut } from '../plan/schedule.ts';
import { type Fault, findFaults } from '../rules/index.ts';

type Finding = Pick<Fault, 'rule' | 'message'>;

export interface PlanCheck {
  objective: number;
  faults: Finding[];
  notes: string[];
}

/** Judges a plan from outside: the rules, and also what the file claims about itself. */
export function checkPlanFile(scenario: Scenario, plan: PlanFile, baseline?: Allocation): PlanCheck {
  const schedule = layOut(scenario, plan);
  const { objective } = score(schedule, baseline);
  const faults = [
    ...findFaults(schedule),
    ...strayAssignments(scenario, plan),
    ...strayTows(plan),
    ...falseClaims(plan, objective),
  ];
  const changes = ((plan.objective ?? objective) - objective) / scenario.rules.changeCost;
  const mayCountChanges = !baseline && Number.isInteger(changes) && changes > 0;
  const notes = mayCountChanges
    ? ['If the plan was solved against a baseline, name that with --from: gate changes count in its objective.']
    : [];
  return { objective, faults, notes };
}

function* strayAssignments({ day, rules }: Scenario, { assignments }: PlanFile): Generator<Finding> {
  const tasks = new Set(
    day.flights.flatMap((flight) =>
      tasksOf(flight)
        .filter((task) => isPlanned(rules, task))
        .map((task) => taskKey({ flight: flight.id, task })),
    ),
  );
  const seen = new Set<string>();
  for (const assignment of assignments) {
    const key = taskKey(assignment);
    const what = `${assignment.flight}'s ${TASK_LABELS[assignment.task]}`;
    if (!tasks.has(key)) yield { rule: 'One assignment a task', message: `${what} is not a task of this day` };
    else if (seen.has(key)) yield { rule: 'One assignment a task', message: `${what} is assigned twice` };
    seen.add(key);
  }
}

function* strayTows({ assignments, tows = [] }: PlanFile): Generator<Finding> {
  const stands = gatesByFlight(assignments);
  for (const { flight } of tows) {
    if (!stands.has(flight)) yield { rule: 'Tows allowed', message: `${flight} is towed, but is on no stand` };
  }
}

function* falseClaims({ status, objective: claimed, bound }: PlanFile, objective: number): Generator<Finding> {
  const rule = 'True figures';
  if ((claimed ?? objective) !== objective)
    yield { rule, message: `the plan gives its objective as ${claimed}, but it is ${objective}` };
  if ((bound ?? 0) > Math.max(objective, claimed ?? 0))
    yield { rule, message: `the bound ${bound} is above the objective` };
  if (status === 'optimal' && bound !== (claimed ?? objective))
    yield { rule, message: 'the plan is called optimal without a matching bound' };
}
