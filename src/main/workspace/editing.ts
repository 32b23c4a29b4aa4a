import { type Mirrored, mirrorEdits } from '../../domain/days/mirror.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import type { Edit, LayoutChange } from '../../domain/edits/edits.ts';
import { plansAlike } from '../../domain/edits/plans-alike.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { parseScenario, validateAirport } from '../../domain/model/parse-scenario.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { findFaults } from '../../domain/rules/index.ts';
import { type DayRecord, type Patch, patchOf } from '../library/records.ts';
import { Calendar } from './calendar.ts';
import { afterEdit } from './day-lifecycle.ts';
import { layoutBlockers } from './layout-impact.ts';
import type { OpenLibrary } from './open-library.ts';
import type { Solves } from './solves.ts';

/** Works out the patch for a change, with all that it outdates. A solve that it outdates is ended first. */
export class Editing {
  private readonly state: OpenLibrary;
  private readonly solves: Solves;

  constructor(state: OpenLibrary, solves: Solves) {
    this.state = state;
    this.solves = solves;
  }

  /** `edits` are those that led to the scenario, for the renames in them. A day's new layout is its airport's too. */
  changeDay(dayId: number, scenario: Scenario, edits: readonly Edit[] = [], mirrored: Mirrored = 'every'): Patch {
    parseScenario(scenario);
    const day = this.state.day(dayId);
    const changesAirport = day.parentId === null && !isSame(day.scenario.airport, scenario.airport);
    const changes = [...edits.filter((edit) => edit.kind === 'setLayout'), { airport: scenario.airport }];
    const patch = changesAirport ? this.changeAirport(day.airportId, changes, dayId) : patchOf([]);
    patch.days.set(dayId, this.revise(dayId, scenario, edits));
    if (!this.state.calendar.leads(day)) return patch;
    const before = changesAirport
      ? applyEdits(
          day.scenario,
          changes.map((change) => ({ ...change, kind: 'setLayout' })),
        )
      : day.scenario;
    for (const direction of [-1, 1]) {
      for (let offset = direction; ; offset += direction) {
        const neighbour = new Calendar(this.state.library, patch).beside(day, offset);
        const repeated = neighbour ? mirrorEdits(before, scenario, neighbour.scenario, mirrored) : [];
        if (!neighbour || repeated.length === 0) break;
        patch.days.set(neighbour.id, this.follow(neighbour, repeated, patch.days.has(neighbour.id)));
      }
    }
    return patch;
  }

  /** Pins that the neighbour's plan already keeps, as when a morning is frozen, leave that plan current. */
  private follow(neighbour: DayRecord, edits: readonly Edit[], isPatched: boolean): DayRecord {
    const scenario = applyEdits(neighbour.scenario, edits);
    const revision = this.state.library.nextNumber();
    if (!plansAlike(neighbour.scenario, scenario)) this.solves.interrupt([neighbour.id]);
    const day = isPatched ? neighbour : this.state.day(neighbour.id);
    const pinsOf = ({ pins, towPins = [] }: Scenario): unknown[] => [...pins, ...towPins];
    const onlyAddsPins =
      isSame(day.scenario.day, scenario.day) &&
      pinsOf(day.scenario).every((pin) => pinsOf(scenario).some((other) => isSame(pin, other)));
    const holds = onlyAddsPins && day.plan && day.planIsCurrent && findFaults(layOut(scenario, day.plan)).length === 0;
    return holds ? { ...day, scenario, revision } : afterEdit(day, scenario, edits, revision);
  }

  /** The airport ends with the last layout, and its days follow the renames of each. Its what-ifs take only its name. */
  changeAirport(airportId: number, changes: readonly LayoutChange[], exceptDay?: number): Patch {
    const { airport } = changes[changes.length - 1];
    validateAirport(airport);
    const edits = changes.map((change): Edit => ({ ...change, kind: 'setLayout' }));
    const entries = this.state.daysOf(airportId);
    const changed = entries
      .filter(({ id }) => id !== exceptDay)
      .map(({ id }) => ({ id, scenario: applyEdits(this.state.day(id).scenario, edits) }));
    const blockers = changed.flatMap(({ scenario }) => layoutBlockers(scenario));
    if (blockers.length > 0) throw new InputError(blockers.map((cause) => ({ place: '', cause })));

    const days = changed.map(({ id, scenario }) => this.revise(id, scenario, edits));
    const isRenamed = airport.name !== this.state.airport(airportId).airport.name;
    const whatIfs = isRenamed ? entries.flatMap((entry) => entry.whatIfs) : [];
    for (const { id } of whatIfs) {
      const { scenario } = this.state.day(id);
      days.push(this.revise(id, { ...scenario, airport: { ...scenario.airport, name: airport.name } }, []));
    }
    return patchOf(days, [{ id: airportId, revision: this.state.library.nextNumber(), airport }]);
  }

  /** The one day alone, with no thought for its airport or its neighbours. */
  revise(dayId: number, scenario: Scenario, edits: readonly Edit[]): DayRecord {
    if (!plansAlike(this.state.day(dayId).scenario, scenario)) this.solves.interrupt([dayId]);
    return afterEdit(this.state.day(dayId), scenario, edits, this.state.library.nextNumber());
  }
}
