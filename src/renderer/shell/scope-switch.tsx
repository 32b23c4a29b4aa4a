import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { withScope } from '../../domain/model/presets.ts';
import type { Scenario, Scope } from '../../domain/model/scenario.ts';
import { KIND_LABELS, KIND_OF_TASK } from '../../domain/model/tasks.ts';
import { tasksOf } from '../../domain/model/visit.ts';
import { editDay, runCommand } from '../state/index.ts';
import { askToConfirm } from '../ui/index.ts';

const CHOICES: { scope: Scope; label: string; hint: string }[] = [
  { scope: 'stands', label: 'Stands only', hint: 'Plans stands and tows. Every flight keeps its scheduled times.' },
  { scope: 'airport', label: 'Whole airport', hint: 'Also plans runways and taxi lanes, and may delay flights.' },
];

/** What the day's plan decides. */
export function ScopeSwitch({ scenario }: { scenario: Scenario }): ReactElement {
  return (
    <RadioGroup.Root
      className="scope-switch"
      aria-label="What is planned"
      value={scenario.rules.scope ?? 'airport'}
      onValueChange={(scope) => switchTo(scenario, scope as Scope)}
    >
      {CHOICES.map(({ scope, label, hint }) => (
        <RadioGroup.Item key={scope} value={scope} title={hint}>
          {label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

async function switchTo({ airport, day, rules }: Scenario, scope: Scope): Promise<void> {
  const needed = new Set(day.flights.flatMap(tasksOf).map((task) => KIND_OF_TASK[task]));
  const lacking = [...needed].filter((kind) => scope === 'airport' && airport[kind].length === 0);
  if (lacking.length === 0) {
    const label = scope === 'stands' ? 'Plan stands only' : 'Plan the whole airport';
    await editDay(label, [{ kind: 'setRules', rules: withScope(rules, scope) }]);
    return;
  }
  const message = `The flights need a ${lacking.map((kind) => KIND_LABELS[kind]).join(' and a ')}, and ${airport.name} has none yet.`;
  if (await askToConfirm({ title: 'Add to the layout first', message, action: 'Open the layout' }))
    runCommand('editLayout');
}
