import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { downloadObstacle } from '../../src/cli/electron-obstacles.ts';
import { PACKAGE_ROOT } from '../../src/main/paths.ts';
import { temporaryFolder, temporaryLibrary } from '../support/folders.ts';
import { canWatchProcesses, descendantsOf, machineNode, stillRunning } from '../support/processes.ts';
import { APRON, startServer, untilServing, unwrap } from '../support/server.ts';

const apron = (...args: string[]) => spawnSync(process.execPath, [APRON, ...args], { encoding: 'utf8' });

describe('the apron command', () => {
  it.each(['serve', 'solve', 'check', 'import', 'export'])('has help for %s', (command) => {
    expect(apron(command, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: apron ${command}`),
    });
  });

  it.each([
    [['slove'], "unknown command 'slove'"],
    [['serve', '--port', '70000'], 'from 0 to 65535'],
    [['solve', 'nowhere.json'], 'nowhere.json: cannot be read: there is no such file or folder'],
  ])('exits with 2 and the cause for %j', (args, cause) => {
    expect(apron(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });

  it('says when the port is taken', async () => {
    const server = await startServer(temporaryLibrary());
    onTestFinished(() => server.stop());
    const { port } = new URL(server.address);
    const stderr = `error: port ${port}: another program is using it\n`;
    expect(apron('serve', '--port', port, '--library', temporaryLibrary())).toMatchObject({ status: 2, stderr });
  });
});

describe.runIf(process.platform === 'linux')('apron with no command', () => {
  /** Electron's package is pointed at a script of the test's own, so that it downloads nothing. */
  function launch(display: string, script?: string) {
    const folder = temporaryFolder();
    if (script) writeFileSync(join(folder, 'electron'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    const settings = {
      DISPLAY: display,
      WAYLAND_DISPLAY: '',
      ELECTRON_OVERRIDE_DIST_PATH: folder,
      APRON_LIBRARY: join(folder, 'library'),
    };
    return { folder, child: spawn(process.execPath, [APRON], { env: { ...process.env, ...settings } }) };
  }

  it('starts Electron on the package, and ends with it', async () => {
    const { folder, child } = launch(':0', 'printf %s "$1" > "$(dirname "$0")/opened"');
    await expect.poll(() => child.exitCode).toBe(0);
    expect(readFileSync(join(folder, 'opened'), 'utf8')).toBe(PACKAGE_ROOT);
  });

  it.each([
    ['there is no display', '', undefined],
    ['its binary is missing and could not be downloaded', ':0', undefined],
    ['libgtk is missing', ':0', 'echo libgtk is missing >&2; exit 127'],
  ])('says in a line that %s, and serves the app', async (cause, display, script) => {
    const server = await untilServing(launch(display, script).child);
    onTestFinished(() => server.stop());
    expect(server.output()).toContain(
      `Electron cannot start (${cause}), so open Apron in a browser instead.\nApron is at ${server.address}\n`,
    );
    expect(unwrap(await server.call('snapshot', {})).day?.scenario.name).toContain('generated');
  });

  it("gives the remedy when Chromium's sandbox helper is refused", async () => {
    const complaint =
      'The SUID sandbox helper binary was found. You need to make sure that /a b/chrome-sandbox is owned by root';
    const server = await untilServing(launch(':0', `echo "${complaint}" >&2; exit 133`).child);
    onTestFinished(() => server.stop());
    expect(server.output()).toContain("sudo chown root '/a b/chrome-sandbox' && sudo chmod 4755 '/a b/chrome-sandbox'");
  });

  it.each(["Error: EACCES: permission denied, mkdir 'dist'", 'Permission denied (os error 13)'])(
    'gives the remedy when the download ends in %j',
    (complaint) => {
      expect(downloadObstacle(complaint, '/opt/apron').remedy).toContain(
        'in /opt/apron: sudo npx --no install-electron',
      );
    },
  );
});

describe.runIf(canWatchProcesses)("on the machine's own Node, which may be too old to run Apron itself", () => {
  it('passes on the exit code', () => {
    expect(spawnSync(machineNode, [APRON, 'solve', 'nowhere.json']).status).toBe(2);
  });

  it.each(['SIGTERM', 'SIGINT', 'SIGKILL'] as const)('leaves no process behind after %s', async (signal) => {
    const server = await untilServing(spawn(machineNode, [APRON, 'serve', '--library', temporaryLibrary()]));
    onTestFinished(() => server.stop());
    const started = descendantsOf(server.process.pid ?? 0);
    expect(started).not.toEqual([]);
    await server.stop(signal);
    expect(server.process.exitCode).toBe(signal === 'SIGKILL' ? null : 0);
    await expect.poll(() => stillRunning(started)).toEqual([]);
  });
});
