import type { ReactElement } from 'react';
import type { Geometry, RunwayUse, Strip, TaxiPace } from '../../../domain/map/map-schema.ts';
import { distance } from '../../../domain/map/plane.ts';
import { describeUse, stripName, useFault } from '../../../domain/map/runway-ends.ts';
import { capitalise } from '../../../domain/model/words.ts';
import { FieldGroup, Notice, NumberField, Select } from '../../ui/index.ts';

interface RunwayChoicesProps {
  geometry: Geometry;
  use: readonly RunwayUse[];
  onChange(use: RunwayUse[]): void;
}

export function RunwayChoices({ geometry, use, onChange }: RunwayChoicesProps): ReactElement {
  const { runways, flows = [] } = geometry;
  const fault = useFault(geometry, use);
  const usedOn = ({ ends }: Strip, list = use): RunwayUse[] =>
    list.filter(({ end }) => ends.some(({ name }) => name === end));
  const inOrder = (list: readonly RunwayUse[]): RunwayUse[] => runways.flatMap((strip) => usedOn(strip, list));
  const flow = flows.find((candidate) => describeUse(inOrder(candidate.use)) === describeUse(inOrder(use)));

  function choice(strip: Strip): ReactElement {
    const ways = strip.ends.flatMap(({ name: end }): RunwayUse[] => [
      { end },
      { end, only: 'landing' },
      { end, only: 'takeoff' },
    ]);
    const labels = ways.map((way) => describeUse([way]));
    const choose = (label: string): void =>
      onChange(
        runways.flatMap((other) => (other === strip ? ways.filter((_, i) => labels[i] === label) : usedOn(other))),
      );
    return (
      <Select
        key={stripName(strip)}
        label={`${stripName(strip)}, ${Math.round(distance(strip.ends[0].at, strip.ends[1].at)).toLocaleString('en')} m`}
        value={describeUse(usedOn(strip))}
        options={[{ value: '', label: 'Not in use' }, ...labels.map((label) => ({ value: label, label }))]}
        onChange={choose}
      />
    );
  }

  return (
    <>
      <FieldGroup legend="Runway ends in use">
        {runways.map(choice)}
        {flows.length > 0 && (
          <Select
            label="Or a flow from the file"
            value={flow}
            options={[
              { value: undefined, label: 'None', disabled: true },
              ...flows.map((value) => ({ value, label: value.name })),
            ]}
            onChange={(chosen) => chosen && onChange(inOrder(chosen.use))}
          />
        )}
      </FieldGroup>
      {fault && <Notice tone="warning">{capitalise(fault)}.</Notice>}
    </>
  );
}

/** `when` says whether each keystroke counts, as in a form, or only the finished figure. */
export function PaceFields({
  pace,
  onChange,
  when,
}: {
  pace: TaxiPace;
  onChange(pace: TaxiPace): void;
  when: 'onChange' | 'onCommit';
}): ReactElement {
  return (
    <FieldGroup legend="Taxi times">
      {(['in', 'out'] as const).flatMap((way) => {
        const change = (part: Partial<TaxiPace['in']>): void => onChange({ ...pace, [way]: { ...pace[way], ...part } });
        return [
          <NumberField
            key={`${way} fixed`}
            label={`${capitalise(way)}, fixed`}
            unit="s"
            max={7200}
            value={Math.round(pace[way].fixed)}
            {...{ [when]: (fixed: number) => change({ fixed }) }}
          />,
          <NumberField
            key={`${way} rate`}
            label={`${capitalise(way)}, each kilometre`}
            unit="s"
            max={10_000}
            value={Math.round(pace[way].perMetre * 1000)}
            {...{ [when]: (seconds: number) => change({ perMetre: seconds / 1000 }) }}
          />,
        ];
      })}
    </FieldGroup>
  );
}

export function Assumptions({ sentences }: { sentences: readonly string[] }): ReactElement {
  return (
    <section className="map-assumptions" aria-label="Assumed">
      <h3>Assumed</h3>
      <ul>
        {[...new Set(sentences)].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </section>
  );
}
