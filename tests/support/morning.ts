import { withBlockTimes } from '../../src/domain/model/block-times.ts';
import { defaultAirport, RULE_PRESETS } from '../../src/domain/model/presets.ts';
import type { ScenarioFile } from '../../src/domain/model/scenario.ts';

export const at = (hours: number, minutes = 0): number => hours * 3600 + minutes * 60;

/** Four turns at the default airport, none of which holds another up. */
export function quietMorning(): ScenarioFile {
  const airport = defaultAirport('Example', 'Europe/Prague');
  const turn = (id: string, size: string, airline: string, inBlock: number) =>
    withBlockTimes(airport, { id, size, airline }, { inBlock, offBlock: inBlock + at(1, 22) });
  const flights = [
    turn('XY10', 'narrow', 'XY', at(8)),
    turn('XY2', 'regional', 'XY', at(8, 10)),
    turn('ZZ7', 'wide', 'ZZ', at(8, 20)),
    turn('ZZ9', 'narrow', 'ZZ', at(11)),
  ];
  return { version: 1, name: 'Monday', airport, day: { date: '2026-01-05', flights }, rules: RULE_PRESETS[0].rules };
}
