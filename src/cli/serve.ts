import { type Command, InvalidArgumentError } from 'commander';
import { InputError } from '../domain/model/input-error.ts';
import { describeCause } from '../main/files/file-errors.ts';
import { loadAssets } from '../main/hosts/assets.ts';
import { serveOnLoopback } from '../main/hosts/loopback/server.ts';
import { defaultLibraryFile, RENDERER_FOLDER } from '../main/paths.ts';
import { startChild } from './children.ts';

interface ServeOptions {
  port?: number;
  library?: string;
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the app to a browser on this machine, and print its address')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', parsePort)
    .option('--library <file>', `the library to use or create (default: ${defaultLibraryFile()})`)
    .action(serve);
}

export async function serve({ port = 0, library = defaultLibraryFile() }: ServeOptions): Promise<void> {
  const assets = loadAssets(RENDERER_FOLDER);
  // Loaded late, so that `--help` does not wait for SQLite.
  const { Workspace } = await import('../main/workspace/workspace.ts');
  const workspace = new Workspace({ libraryFile: library, startChild });
  const host = await serveOnLoopback(workspace, assets, port).catch((error: unknown) => {
    workspace.close();
    throw InputError.at(`port ${port}`, describeCause(error));
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      host.close();
      workspace.close();
      process.exit(0);
    });
  }
  if (workspace.trouble) console.error(workspace.trouble.message);
  console.log(`Apron is at ${host.address}`);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
}
