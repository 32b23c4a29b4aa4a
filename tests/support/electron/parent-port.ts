// Loaded ahead of a helper's entry, to make a forked Node look like a utility process from inside.
import type {} from 'electron';

const send = process.send?.bind(process);

const parentPort = {
  postMessage: (message) => void send?.(message, undefined, undefined, () => {}),
  on: (_: 'message', listener: (event: Electron.MessageEvent) => void) =>
    process.on('message', (data) => listener({ data, ports: [] })),
} satisfies Pick<Electron.ParentPort, 'postMessage'> & Partial<Record<keyof Electron.ParentPort, unknown>>;

Object.assign(process, { parentPort, send: undefined });
