import { describe, expect, it } from 'vitest';
import { wrongImports } from '../../scripts/import-rules.ts';

describe('import directions', () => {
  it.each([
    ['src/domain/a.ts', '../solver/b.ts'],
    ['src/domain/a.ts', 'node:fs'],
    ['src/renderer/exchange/a.tsx', '../../exchange/b.ts'],
    ['src/solver/a.ts', '../main/paths.ts'],
    ['src/cli/a.ts', '../renderer/b.ts'],
    ['src/main/workspace/a.ts', 'electron'],
    ['src/main/workspace/a.ts', '../../../tests/support/app.ts'],
  ])('forbid %s to import %s, however it is written', (file, target) => {
    const source = `import type { A } from '${target}';\nimport '${target}';\nawait import('${target}');`;
    expect(wrongImports(file, source)).toEqual(Array(3).fill(`${file} may not import ${target}`));
  });

  it.each([
    ['src/renderer/shell/a.tsx', '../exchange/index.ts'],
    ['src/main/exchange/a.ts', '../../exchange/b.ts'],
    ['src/main/hosts/electron/a.ts', 'electron'],
    ['src/domain/a.ts', 'zod'],
  ])('let %s import %s', (file, target) => {
    expect(wrongImports(file, `export { a } from '${target}';`)).toEqual([]);
  });
});
