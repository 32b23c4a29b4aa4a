import type { Gate, Resource, Scenario } from '../../domain/model/scenario.ts';
import { isRemote, isStandsOnly } from '../../domain/model/stay.ts';
import type { ResourceKind } from '../../domain/model/tasks.ts';

/** Rows that collapse together. The name is also what the saved view remembers. */
export interface Group {
  name: string;
  kind: ResourceKind;
  resources: Resource[];
}

/** Fewer gates than this read well as one list. */
const GATES_WORTH_SPLITTING = 17;

export function groupsOf({ airport: { runways, lanes, gates }, rules }: Scenario): Group[] {
  const groups: Group[] = [
    { name: 'Runways', kind: 'runways', resources: runways },
    { name: 'Lanes', kind: 'lanes', resources: lanes },
    ...piersOf(gates.filter((gate) => !isRemote(gate))),
    { name: 'Remote', kind: 'gates', resources: gates.filter(isRemote) },
  ];
  return groups.filter(({ kind, resources }) => resources.length > 0 && (kind === 'gates' || !isStandsOnly(rules)));
}

function piersOf(gates: Gate[]): Group[] {
  const piers = Map.groupBy(gates, pierOf);
  const isWorthSplitting = gates.length >= GATES_WORTH_SPLITTING && piers.size > 1;
  const named = Map.groupBy(gates, (gate) => {
    const pier = pierOf(gate);
    return isWorthSplitting && pier && (piers.get(pier)?.length ?? 0) > 2 ? `Gates ${pier}` : 'Gates';
  });
  return [...named].map(([name, resources]) => ({ name, kind: 'gates', resources }));
}

/** B12 is on pier B, and 214 among the 200s. */
function pierOf({ id }: Gate): string {
  const hundreds = /^(\d)\d\d(?!\d)/.exec(id)?.[1];
  return hundreds ? `${hundreds}00s` : (/^\p{L}+(?=[\s-]?\d)/u.exec(id)?.[0] ?? '');
}
