import { type Mirrored, mirrorEdits } from '../../domain/days/mirror.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import type { Edit, LayoutChange } from '../../domain/edits/edits.ts';
import { plansAlike } from '../../domain/edits/plans-alike.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { parseScenario, validateAirport } from '../../domain/model/parse-scenario.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { type DayRecord, type Patch, patchOf } from '../library/records.ts';
import { Calendar } from './calendar.ts';
import { afterEdit, afterMirroredEdit } from './day-lifecycle.ts';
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

  /**
   * `edits` are those that led to the scenario; its plan follows the renames in them. A new layout also goes to the
   * airport, and a change to a night stay to the neighbouring day.
   */
  changeDay(dayId: number, scenario: Scenario, edits: readonly Edit[] = [], mirrored: Mirrored = 'every'): Patch {
    parseScenario(scenario);
    const day = this.state.day(dayId);
    const changesAirport = day.parentId === null && !isSame(day.scenario.airport, scenario.airport);
    const changes = [...edits.filter((edit) => edit.kind === 'setLayout'), { airport: scenario.airport }];
    const patch = changesAirport ? this.changeAirport(day.airportId, changes, dayId) : patchOf([]);
    patch.days.set(dayId, this.revise(dayId, scenario, edits));
    if (this.state.calendar.leads(day)) {
      // The neighbours have the new layout already, so only what else has changed is repeated in them.
      const relaid = changesAirport ? applyEdits(day.scenario, asEdits(changes)) : day.scenario;
      this.repeatInNeighbours(patch, day, (other) => mirrorEdits(relaid, scenario, other, mirrored));
    }
    return patch;
  }

  /** Adds to the patch, outwards from the day, for as long as the next day has anything to repeat. */
  private repeatInNeighbours(patch: Patch, day: DayRecord, editsFor: (other: Scenario) => Edit[]): void {
    const calendar = new Calendar(this.state.library, patch);
    for (const direction of [-1, 1]) {
      for (let offset = direction; ; offset += direction) {
        const neighbour = calendar.beside(day, offset);
        const edits = neighbour ? editsFor(neighbour.scenario) : [];
        if (!neighbour || edits.length === 0) break;
        const scenario = applyEdits(neighbour.scenario, edits);
        if (!plansAlike(neighbour.scenario, scenario)) this.solves.interrupt([neighbour.id]);
        const latest = patch.days.get(neighbour.id) ?? this.state.day(neighbour.id);
        patch.days.set(neighbour.id, afterMirroredEdit(latest, scenario, edits, this.state.library.nextNumber()));
      }
    }
  }

  /**
   * Gives the airport and its days the last of these layouts. The earlier ones matter only for their renames. What-ifs
   * have layouts of their own, and take only a new name.
   */
  changeAirport(airportId: number, changes: readonly LayoutChange[], exceptDay?: number): Patch {
    const { airport } = changes[changes.length - 1];
    validateAirport(airport);
    const edits = asEdits(changes);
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

  private revise(dayId: number, scenario: Scenario, edits: readonly Edit[]): DayRecord {
    if (!plansAlike(this.state.day(dayId).scenario, scenario)) this.solves.interrupt([dayId]);
    return afterEdit(this.state.day(dayId), scenario, edits, this.state.library.nextNumber());
  }
}

function asEdits(changes: readonly LayoutChange[]): Edit[] {
  return changes.map((change) => ({ ...change, kind: 'setLayout' }));
}
