import { Copy, Pencil, Plus, Scale, Trash2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { setStandRules } from '../../domain/edits/layout-edits.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import type { StandRule } from '../../domain/model/scenario.ts';
import { plural } from '../../domain/model/words.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { effectOf, type RuleEffect } from '../../domain/reports/rule-effects.ts';
import { describeStandRule } from '../../domain/reports/rule-sentences.ts';
import { type Layout, useDayLayout } from '../airport/layout.ts';
import { useApp } from '../state/index.ts';
import { ask, Button, EmptyState, IconButton } from '../ui/index.ts';
import { RuleDialog } from './rule-dialog.tsx';

/** The open day's stand rules, with what each does to its plan. */
export function StandRulesPanel(): ReactNode {
  const layout = useDayLayout();
  const schedule = useApp((state) => state.schedule);
  return layout && schedule && <StandRuleList layout={layout} schedule={schedule} />;
}

export function StandRuleList({ layout, schedule }: { layout: Layout; schedule?: Schedule }): ReactElement {
  const { airport } = layout;
  const rules = airport.standRules ?? [];
  const effects = useMemo(
    () => schedule && airport.standRules?.map((rule) => effectOf(rule, schedule)),
    [airport, schedule],
  );

  function save(verb: string, rule: StandRule, changed: StandRule[]): void {
    layout.change(`${verb} the rule “${describeStandRule(rule)}”`, setStandRules(airport, changed));
  }

  /** Without an index, the rule is added. */
  async function edit(initial?: StandRule, index?: number): Promise<void> {
    const rule = await ask<StandRule | undefined>((answer) => (
      <RuleDialog {...{ airport, schedule, initial, answer }} isNew={index === undefined} />
    ));
    if (rule && index === undefined) save('Add', rule, [...rules, rule]);
    else if (rule && index !== undefined) save('Change', rule, rules.with(index, rule));
  }

  return (
    <>
      <div className="toolbar">
        <Button icon={Plus} onClick={() => edit()}>
          Add a rule…
        </Button>
        <span className="spacer truncate muted">
          {layout.whatIfId === undefined
            ? `They hold for every day at ${airport.name}.`
            : 'They hold for this what-if only.'}{' '}
          A cost counts as that much delay.
        </span>
      </div>
      {rules.length === 0 ? (
        <EmptyState icon={Scale} title="No stand rules">
          Say where flights should be, such as “XY's arrivals away from pier B cost 10 min”, or where they must not.
        </EmptyState>
      ) : (
        <div className="stand-rules">
          <table aria-label="Stand rules">
            <thead>
              <tr>
                <th scope="col">Rule</th>
                {effects &&
                  ['Touches', 'Paid by', 'Costs in this plan'].map((title) => (
                    <th key={title} scope="col">
                      {title}
                    </th>
                  ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {[...rules.entries()].map(([index, rule]) => (
                <tr key={index}>
                  <th scope="row">
                    <button type="button" onClick={() => edit(rule, index)}>
                      {describeStandRule(rule)} {rule.name && <span className="muted">{rule.name}</span>}
                    </button>
                  </th>
                  {effects && <Effect rule={rule} effect={effects[index]} />}
                  <td>
                    <IconButton small icon={Pencil} label="Edit the rule" onClick={() => edit(rule, index)} />
                    <IconButton
                      small
                      icon={Copy}
                      label="Add one like it"
                      onClick={() => edit({ ...rule, name: undefined })}
                    />
                    <IconButton
                      small
                      icon={Trash2}
                      label="Remove the rule"
                      onClick={() => save('Remove', rule, rules.toSpliced(index, 1))}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}

function Effect({ rule, effect: { touched, caught, cost } }: { rule: StandRule; effect: RuleEffect }): ReactElement {
  const verdict = caught.length > 0 ? 'Broken' : 'Kept';
  return (
    <>
      <FlightCount ids={touched} />
      <FlightCount ids={caught} />
      <td>{rule.forbidden ? verdict : formatDuration(cost)}</td>
    </>
  );
}

/** A click outlines them on the timeline, brings the first into view and lists them in the inspector. */
function FlightCount({ ids }: { ids: string[] }): ReactElement {
  if (ids.length === 0) return <td className="muted">None</td>;
  return (
    <td>
      <Button
        variant="link"
        title="Show them"
        onClick={() => useApp.setState({ selected: ids, revealed: { flight: ids[0], task: 'gate' } })}
      >
        {plural(ids.length, 'flight')}
      </Button>
    </td>
  );
}
