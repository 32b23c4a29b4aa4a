// Part of the build: writes the JSON Schemas of the scenario and plan files from the zod schemas that read them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { scenarioFileSchema } from '../src/domain/model/parse-scenario.ts';
import { planFileSchema } from '../src/domain/plan/plan-file.ts';

const folder = new URL('../out/schemas/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, schema] of Object.entries({ scenario: scenarioFileSchema, plan: planFileSchema })) {
  // Draft 7 is the newest that editors support in full.
  const document = { title: `Apron ${name}`, ...z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }) };
  writeFileSync(new URL(`${name}.schema.json`, folder), `${JSON.stringify(document, null, 2)}\n`);
}
