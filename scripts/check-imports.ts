import { globSync, readFileSync } from 'node:fs';
import { wrongImports } from './import-rules.ts';

const files = globSync('src/**/*.{ts,tsx}').map((file) => file.replaceAll('\\', '/'));
const faults = files.flatMap((file) => wrongImports(file, readFileSync(file, 'utf8')));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
