import type { ReactElement } from 'react';
import type { SurveyedStand } from '../../../domain/map/survey.ts';
import { Checkbox } from '../../ui/index.ts';

interface StandChoicesProps {
  legend: string;
  stands: readonly SurveyedStand[];
  ticked: ReadonlySet<string>;
  onTick(names: string[], isOn: boolean): void;
}

function groupOf({ purpose, isRemote, pier = 'Contact' }: SurveyedStand): string {
  return purpose === 'other' ? 'Not for airlines' : purpose === 'cargo' ? 'Cargo' : isRemote ? 'Remote' : pier;
}

const LAST = ['Remote', 'Cargo', 'Not for airlines'];

/** The stands by pier, to tick one by one or a pier at a time. */
export function StandChoices({ legend, stands, ticked, onTick }: StandChoicesProps): ReactElement {
  const groups = [...Map.groupBy(stands, groupOf)].sort(([a], [b]) => LAST.indexOf(a) - LAST.indexOf(b));
  return (
    <fieldset className="field-group stand-choices">
      <legend>{legend}</legend>
      {groups.map(([group, members]) => {
        const names = members.map(({ name }) => name);
        const count = names.filter((name) => ticked.has(name)).length;
        return (
          <div key={group}>
            <Checkbox
              label={`${group} (${count} of ${names.length})`}
              checked={count > 0}
              onChange={(isOn) => onTick(names, isOn)}
            />
            <details>
              <summary aria-label={`Stands of ${group}`}>Stands</summary>
              {members.map(({ name, label }) => (
                <span key={name} title={label}>
                  <Checkbox label={name} checked={ticked.has(name)} onChange={(isOn) => onTick([name], isOn)} />
                </span>
              ))}
            </details>
          </div>
        );
      })}
    </fieldset>
  );
}
