import { applyEdits } from '../../src/domain/edits/apply-edit.ts';
import type { Edit } from '../../src/domain/edits/edits.ts';
import type { Scenario } from '../../src/domain/model/scenario.ts';
import { byTask, taskKey } from '../../src/domain/model/tasks.ts';
import type { Allocation } from '../../src/domain/plan/plan.ts';
import { layOut, type Schedule } from '../../src/domain/plan/schedule.ts';
import { refusal } from '../../src/domain/rules/permissions.ts';
import { Random } from '../../src/solver/random.ts';
import { checkedCost, median, solveCold } from './measure.ts';

const EDITS = 20;
const DELAY = 40 * 60;

/** In turn, a flight pinned to an occupied gate that suits it, and a flight 40 minutes late. */
export function* plannersEdits({ scenario, uses }: Schedule): Generator<{ flight: string; edit: Edit }, never> {
  const random = new Random(1);
  const stays = uses.filter(({ task }) => task === 'gate');
  for (let wantsPin = true; ; ) {
    const { flight, start, end } = stays[random.below(stays.length)];
    const occupied = stays.filter(
      (other) =>
        other.flight !== flight &&
        other.start < end &&
        start < other.end &&
        !other.resource.capacity &&
        !refusal(scenario.airport, other.resource, flight, 'gate'),
    );
    if (wantsPin && occupied.length === 0 && scenario.day.flights.length > EDITS) continue;
    const resource = occupied[random.below(occupied.length)]?.resource.id;
    const pins = [{ flight: flight.id, task: 'gate' as const, resource }];
    yield {
      flight: flight.id,
      edit: wantsPin && resource ? { kind: 'pin', pins } : { kind: 'delayFlights', ids: [flight.id], seconds: DELAY },
    };
    wantsPin = !wantsPin;
  }
}

/** How many other flights a one-second re-solve moves after one edit. */
export async function measureCalm(scenario: Scenario): Promise<void> {
  const baseline: Allocation = (await solveCold({ scenario, timeLimit: 10 })).plan;
  const before = byTask(baseline.assignments);
  const gateChanges: number[] = [];
  const moves: number[] = [];
  for (const { flight, edit } of plannersEdits(layOut(scenario, baseline))) {
    const request = { scenario: applyEdits(scenario, [edit]), baseline, timeLimit: 1 };
    const { plan } = await solveCold(request);
    if (checkedCost(request, plan) === undefined) throw new Error(`No plan after editing ${flight}`);
    const others = plan.assignments
      .filter((now) => now.flight !== flight)
      .map((now) => ({ now, old: before.get(taskKey(now)) }));
    gateChanges.push(others.filter(({ now, old }) => now.task === 'gate' && now.resource !== old?.resource).length);
    moves.push(
      new Set(
        others
          .filter(({ now, old }) => now.resource !== old?.resource || now.start !== old.start)
          .map(({ now }) => now.flight),
      ).size,
    );
    if (gateChanges.length === EDITS) break;
  }
  console.log(`${scenario.name}, ${EDITS} edits, each re-solved for 1 s from a 10 s plan`);
  console.log(`other flights that change gate: median ${median(gateChanges)}, most ${Math.max(...gateChanges)}`);
  console.log(`other flights that change at all: median ${median(moves)}, most ${Math.max(...moves)}`);
}
