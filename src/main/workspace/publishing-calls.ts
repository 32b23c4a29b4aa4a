import { baselineFields } from '../../domain/contract/state.ts';
import { score } from '../../domain/costs/score.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import { withoutGeometry } from '../../domain/map/geometry-apart.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { allocationOf, withBound } from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { changesBetween } from '../../domain/publishing/plan-changes.ts';
import { changesTitle, type Edition, type Version } from '../../domain/publishing/versions.ts';
import { findFaults } from '../../domain/rules/index.ts';
import { outgoing } from '../exchange/handlers.ts';
import { type DayRecord, patchOf } from '../library/records.ts';
import { layoutBlockers } from './layout-impact.ts';
import type { HandlersOf, Parts } from './parts.ts';

type PublishingCall = 'publishDay' | 'readVersion' | 'restoreVersion' | 'exportChanges';

export function publishingCalls({ state, solves, editing }: Parts): HandlersOf<PublishingCall> {
  const { library } = state;

  function version(dayId: number, number: number): Version {
    const found = library.version(state.day(dayId).id, number);
    if (!found) throw InputError.at('', `This day has no version ${number}.`);
    return found;
  }

  function editionOf({ scenario, plan, planIsCurrent }: DayRecord): Edition {
    if (!plan || !planIsCurrent) throw InputError.at('', 'The day has no current plan. Solve it first.');
    return { scenario: withoutGeometry(scenario), plan: allocationOf(plan) };
  }

  return {
    publishDay({ dayId }) {
      if (state.day(dayId).parentId !== null)
        throw InputError.at('', "Adopt the what-if as the day's plan, and publish that.");
      solves.interrupt([dayId]);
      const day = state.day(dayId);
      const edition = editionOf(day);
      const number = library.versions(dayId).length;
      const latest = library.version(dayId, number);
      if (latest && isSame({ ...latest, ...edition }, latest))
        throw InputError.at('', `Nothing has changed since version ${number}.`);
      library.addVersion(dayId, { ...edition, number: number + 1, publishedAt: new Date().toISOString() });
      // Saving a day makes its latest version its baseline.
      state.apply(patchOf([day]));
      return state.sendSnapshot();
    },

    readVersion: ({ dayId, number }) => version(dayId, number),

    restoreVersion({ dayId, number }) {
      const old = version(dayId, number);
      solves.interrupt([dayId]);
      const { name, airport } = state.day(dayId).scenario;
      const scenario = applyEdits({ ...old.scenario, name }, [{ kind: 'setLayout', airport }]);
      const blockers = layoutBlockers(scenario);
      if (blockers.length > 0)
        throw new InputError(blockers.map((cause) => ({ place: `Version ${number} does not fit the layout`, cause })));

      const patch = editing.changeDay(dayId, scenario);
      const day = patch.days.get(dayId) as DayRecord;
      const schedule = layOut(scenario, old.plan);
      const isValid = findFaults(schedule).length === 0;
      const plan = withBound({ ...old.plan, objective: score(schedule).objective }, 0);
      // With no baseline it is costed again, against the latest version, as it is saved.
      patch.days.set(dayId, { ...day, plan, planIsCurrent: isValid, failure: null, ...baselineFields(undefined) });
      return state.commit(`Restore version ${number}`, patch, dayId);
    },

    async exportChanges({ dayId, from, to, airline, format }) {
      const day = state.day(dayId);
      const editions = [version(dayId, from), to === undefined ? editionOf(day) : version(dayId, to)];
      const [before, after] = editions.map(({ scenario, plan }) => layOut(scenario, plan));
      const changes = changesBetween(before, after).filter((change) => (airline ?? change.airline) === change.airline);
      const { date } = day.scenario.day;
      const request = { changes, format, date, timeZone: day.scenario.airport.timeZone };
      const name = [day.scenario.name, changesTitle(from, to).toLowerCase(), airline].filter(Boolean).join(', ');
      // Loaded only now, so that starting up does not wait for the spreadsheet writer.
      const { exportChanges } = await import('../../exchange/export-changes.ts');
      return outgoing(`${name}.${format}`, await exportChanges(request));
    },
  };
}
