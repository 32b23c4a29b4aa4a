import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { CallInput, CallName, CallOutput, Reply } from '../../src/domain/contract/index.ts';
import { PACKAGE_ROOT } from '../../src/main/paths.ts';

export const APRON = join(PACKAGE_ROOT, 'bin', 'apron.js');

export interface Server {
  address: string;
  process: ChildProcess;
  /** What it has printed so far. */
  output(): string;
  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<Reply<CallOutput<Name>>>;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** The built `apron serve`, on a free port. */
export function startServer(libraryFile: string): Promise<Server> {
  return untilServing(spawn(process.execPath, [APRON, 'serve', '--port', '0', '--library', libraryFile]));
}

/** Waits for any process that ends up serving the app to print its address. */
export async function untilServing(child: ChildProcess): Promise<Server> {
  let output = '';
  const exited = once(child, 'exit');
  const [address, origin, token] = await new Promise<string[]>((resolve, reject) => {
    const read = (text: Buffer): void => {
      output += text;
      const found = /(http:\/\/127\.0\.0\.1:\d+)\/#token=(\S+)(?=\s)/.exec(output);
      if (found) resolve(found);
    };
    child.stdout?.on('data', read);
    child.stderr?.on('data', read);
    child.on('close', () => reject(new Error(`Apron ended without serving:\n${output}`)));
  });
  return {
    address,
    process: child,
    output: () => output,
    async call(name, input) {
      const headers = { Authorization: `Bearer ${token}` };
      const response = await fetch(`${origin}/api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) });
      return response.json();
    },
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}

export function unwrap<Value>(reply: Reply<Value>): Value {
  if (!reply.ok) throw new Error(`${reply.kind}: ${reply.message}`);
  return reply.value;
}
