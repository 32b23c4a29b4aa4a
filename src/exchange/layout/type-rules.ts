import { familyOf } from '../../domain/aircraft/aircraft-types.ts';
import type { SizeTable } from '../../domain/aircraft/size-table.ts';
import type { Gate, StandRule } from '../../domain/model/scenario.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { takesSize } from '../../domain/rules/permissions.ts';

const RULE_NAME = 'Not in the stand list: ';

/**
 * A list that names narrow-bodies on its wide stands too means to name every type that fits, where others give only
 * the largest. Then a type is kept off the stands that its size would allow but that do not name it.
 */
export function typeRules(typesByGate: ReadonlyMap<Gate, string[]>, sizes: SizeTable): StandRule[] {
  const listed = [...typesByGate].filter(([, types]) => types.length > 0);
  const isComplete = listed.some(([, types]) => {
    const bodies = new Set(types.map((type) => familyOf(type)?.body));
    return bodies.has('wide') && bodies.has('narrow');
  });
  const named = isComplete ? [...new Set(listed.flatMap(([, types]) => types))].sort() : [];
  const barredFrom = (type: string): string[] => {
    const size = sizes.ofType(type) ?? sizes.usual;
    return listed.filter(([gate, types]) => takesSize(gate, size) && !types.includes(type)).map(([{ id }]) => id);
  };
  return [...Map.groupBy(named, (type) => JSON.stringify(barredFrom(type))).values()]
    .map(
      (types): StandRule => ({
        name: RULE_NAME + listOf(types),
        for: ['arrival', 'departure', 'parking'],
        flights: { aircraftType: types },
        on: barredFrom(types[0]),
        forbidden: true,
      }),
    )
    .filter(({ on }) => on?.length);
}

/** The rules less what an earlier list said about the stands that have a list of types again. */
export function withoutTypeRules(rules: readonly StandRule[], relisted: ReadonlySet<string>): StandRule[] {
  return rules.flatMap((rule) => {
    if (!rule.name?.startsWith(RULE_NAME) || !rule.on) return rule;
    const on = rule.on.filter((id) => !relisted.has(id));
    return on.length > 0 ? { ...rule, on } : [];
  });
}
