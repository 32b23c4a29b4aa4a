import { posix } from 'node:path';

/** The folders of src, and the others that each may import. */
const MAY_IMPORT = new Map([
  ['domain', []],
  ['solver', ['domain']],
  ['exchange', ['domain']],
  ['main', ['domain', 'solver', 'exchange']],
  ['preload', ['domain']],
  ['renderer', ['domain']],
  ['api', ['domain', 'main']],
  ['cli', ['domain', 'solver', 'exchange', 'main']],
]);

/** Packages that tie code to one kind of process, and the only places that may name them. */
const CONFINED: [RegExp, string[]][] = [
  [/^electron(\/|$)/, ['src/main/hosts/electron/', 'src/preload/']],
  [/^better-sqlite3$/, ['src/main/library/']],
  [/^highs(\/|$)/, ['src/solver/']],
  [/^react(-dom)?(\/|$)/, ['src/renderer/']],
  [/^node:/, ['src/solver/', 'src/exchange/', 'src/main/', 'src/cli/']],
];

const IMPORT = /\b(?:from|import)\s*\(?'([^'\n]+)'/g;

/** A sentence for each import in a source file that goes the wrong way. */
export function wrongImports(file: string, source: string): string[] {
  if (!MAY_IMPORT.has(folderOf(file))) return [`${file} is in none of the known folders`];
  return [...source.matchAll(IMPORT)]
    .filter(([, target]) => !isAllowed(file, target))
    .map(([, target]) => `${file} may not import ${target}`);
}

function isAllowed(file: string, target: string): boolean {
  if (!target.startsWith('.')) {
    return CONFINED.every(([name, places]) => !name.test(target) || places.some((place) => file.startsWith(place)));
  }
  const path = posix.join(posix.dirname(file), target);
  if (!path.startsWith('src/')) return path === 'package.json' || path.startsWith('resources/');
  return [folderOf(file), ...(MAY_IMPORT.get(folderOf(file)) ?? [])].includes(folderOf(path));
}

function folderOf(path: string): string {
  return path.split('/')[1];
}
