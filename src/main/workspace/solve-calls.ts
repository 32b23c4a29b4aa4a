import { InputError } from '../../domain/model/input-error.ts';
import type { HandlersOf, Parts } from './parts.ts';

export function solveCalls({
  state,
  solves,
  solver,
  range,
}: Parts): HandlersOf<'solve' | 'stopSolve' | 'diagnose' | 'otherGates'> {
  return {
    solve: ({ dayId, mode }) => solves.start(dayId, mode),

    async stopSolve() {
      if (solves.isPlanningRange) range.stop();
      await solves.stop();
      return state.snapshot();
    },

    diagnose({ dayId }) {
      const { scenario, failure, plan } = state.day(dayId);
      if (failure?.status !== 'infeasible') throw InputError.at('', 'This day has not been found impossible.');
      return solver.diagnose(scenario, failure.conflict, plan ?? undefined);
    },

    otherGates({ dayId, flight }) {
      const { scenario, plan } = state.day(dayId);
      if (!scenario.day.flights.some(({ id }) => id === flight)) throw InputError.at(flight, 'there is no such flight');
      if (!plan) throw InputError.at('', 'Solve the day first: other gates are ranked against its plan.');
      return solver.otherGates(scenario, plan, flight);
    },
  };
}
