import type { Remark } from '../../domain/contract/importing.ts';
import { findTask } from '../../domain/model/find-task.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { stepsOf } from '../../domain/model/visit.ts';
import type { Assignment } from '../../domain/plan/plan.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { squash } from '../cells/text.ts';
import type { ImportedFlight } from './make-flights.ts';

/** `B02`, `b-2` and `B2` are one stand. */
function standKey(name: string): string {
  return squash(name).replace(/(?<!\d)0+(?=\d)/g, '');
}

/** Each flight's stand in the file, at its scheduled time. Stands that the airport lacks or forbids are noted. */
export function standsInFile(imported: readonly ImportedFlight[], airport: Airport, notes: Remark[]): Assignment[] {
  const exact = new Map(airport.gates.map((gate) => [gate.id, gate]));
  const alike = new Map(airport.gates.map((gate) => [standKey(gate.id), gate]));
  const unknown = new Set<string>();
  const unsuitable: string[] = [];
  const stands: Assignment[] = [];

  for (const { flight, stand } of imported) {
    const step = findTask(stepsOf(airport, flight), 'gate');
    if (stand === '' || !step) continue;
    const gate = exact.get(stand) ?? alike.get(standKey(stand));
    const reason = gate && refusal(airport, gate, flight, 'gate');
    if (!gate) unknown.add(stand);
    else if (reason) unsuitable.push(`${flight.id} (${gate.id} ${reason})`);
    else stands.push({ flight: flight.id, task: 'gate', resource: gate.id, start: step.earliest });
  }
  if (unknown.size > 0)
    notes.push({ text: `Stands that the airport does not have were not used: ${listSome([...unknown])}.` });
  if (unsuitable.length > 0)
    notes.push({ text: `Stands that do not suit their flight were not used: ${listSome(unsuitable)}.` });
  return stands;
}
