// Writes resources/samples/generated-day.json. The airport, its map, the airlines and the schedule are all invented.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseScenario } from '../src/domain/model/parse-scenario.ts';
import { RULE_PRESETS } from '../src/domain/model/presets.ts';
import { encodeScenario } from '../src/exchange/scenario-file.ts';
import { SAMPLES_FOLDER } from '../src/main/paths.ts';
import { northfield } from './sample/airport.ts';
import { onInventedMap } from './sample/map.ts';
import { fridayFlights } from './sample/traffic.ts';

const HOUR = 3600;
const airport = onInventedMap(northfield());
const { rules } = RULE_PRESETS[0];

const scenario = parseScenario({
  version: 1,
  name: 'A busy Friday (generated)',
  airport,
  day: {
    date: '2026-06-12',
    flights: fridayFlights(airport),
    closures: [{ resource: 'B7', from: 9 * HOUR, to: 12 * HOUR }],
  },
  rules: { ...rules, towing: { ...rules.towing, tugs: 3 } },
});
writeFileSync(join(SAMPLES_FOLDER, 'generated-day.json'), encodeScenario(scenario));
