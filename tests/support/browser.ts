import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright-core';
import { PACKAGE_ROOT } from '../../src/main/paths.ts';

const MODULES = join(PACKAGE_ROOT, 'node_modules');
const UNPACKED = join(MODULES, '.cache', 'chromium');
const ARGS = ['--disable-gpu', '--disable-quic'];

/** APRON_BROWSER if set; on Linux x64, the Chromium that npm installed; elsewhere an installed Chrome, Edge or Chromium. */
export async function launchBrowser(): Promise<Browser> {
  const { APRON_BROWSER, PATH = '' } = process.env;
  if (APRON_BROWSER) return chromium.launch({ executablePath: APRON_BROWSER, args: ARGS });
  if (process.platform === 'linux' && process.arch === 'x64') return launchPackaged();

  const onPath = PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .concat('/Applications/Chromium.app/Contents/MacOS/Chromium')
    .filter((path) => existsSync(path));
  for (const choice of [
    { channel: 'chrome' },
    { channel: 'msedge' },
    ...onPath.map((path) => ({ executablePath: path })),
  ]) {
    const browser = await chromium.launch({ ...choice, args: ARGS }).catch(() => undefined);
    if (browser) return browser;
  }
  throw new Error('The browser tests need Chrome, Edge or Chromium: install one, or set APRON_BROWSER to its path.');
}

function launchPackaged(): Promise<Browser> {
  if (!existsSync(UNPACKED)) unpack();
  const env = { ...process.env, LD_LIBRARY_PATH: join(UNPACKED, 'lib'), FONTCONFIG_FILE: join(UNPACKED, 'fonts.conf') };
  return chromium.launch({ executablePath: join(UNPACKED, 'chromium'), args: ARGS, env });
}

/** With its own libraries and fonts, so that it needs no system package and draws alike everywhere. */
function unpack(): void {
  mkdirSync(join(UNPACKED, '..'), { recursive: true });
  const folder = mkdtempSync(`${UNPACKED}-`);
  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(MODULES, '@sparticuz/chromium/bin', name)));
  writeFileSync(join(folder, 'chromium'), inflate('chromium.br'), { mode: 0o755 });
  for (const name of ['al2023', 'swiftshader', 'fonts']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-f', '-', '-C', folder], { input: inflate(`${name}.tar.br`) });
  }
  const prefer = (family: string) =>
    `<alias><family>${family}</family><prefer><family>Open Sans</family></prefer></alias>`;
  writeFileSync(
    join(folder, 'fonts.conf'),
    `<fontconfig>
      <dir prefix="relative">fonts</dir><dir>${join(MODULES, 'dejavu-fonts-ttf', 'ttf')}</dir>
      <cachedir prefix="xdg">fontconfig</cachedir>${['system-ui', 'sans-serif', 'sans'].map(prefer).join('')}
    </fontconfig>`,
  );
  try {
    renameSync(folder, UNPACKED);
  } catch {
    // Another test file got there first.
    rmSync(folder, { recursive: true });
  }
}
