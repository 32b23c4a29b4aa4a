import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../domain/model/input-error.ts';
import { errorCode, WriteError } from '../main/files/file-errors.ts';

const BAD_INPUT = 2;
const INTERNAL_ERROR = 70;

const EXIT_CODES = `
Without a command, apron opens the desktop app.

Exit codes: 0 done; 1 check found faults; 2 bad input or usage; 3 infeasible; 4 no plan found in time.`;

/** Each command's code loads only when it is needed, since start-up counts against a short time limit. */
const COMMANDS = new Map<string, () => Promise<(program: Command) => unknown>>([
  ['serve', async () => (await import('./serve.ts')).addServeCommand],
  ['solve', async () => (await import('./solve.ts')).addSolveCommand],
  ['check', async () => (await import('./check.ts')).addCheckCommand],
  ['stress', async () => (await import('./stress.ts')).addStressCommand],
  ['delays', async () => (await import('./delays.ts')).addDelaysCommand],
  ['import', async () => (await import('./import.ts')).addImportCommand],
  ['layout', async () => (await import('./layout.ts')).addLayoutCommand],
  ['export', async () => (await import('./export.ts')).addExportCommand],
]);

async function run(args: string[]): Promise<void> {
  if (args.length === 0) return (await import('./desktop.ts')).openDesktop();
  const program = new Command('apron')
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText('after', EXIT_CODES)
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();
  const named = COMMANDS.get(args[0] ?? '');
  for (const load of named ? [named] : COMMANDS.values()) (await load())(program);
  await program.parseAsync(args, { from: 'user' });
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const canBeMended = error instanceof InputError || error instanceof WriteError;
  console.error('error:', canBeMended ? error.message : error);
  return canBeMended ? BAD_INPUT : INTERNAL_ERROR;
}

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

run(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = report(error);
});
