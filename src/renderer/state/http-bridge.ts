import type { Bridge, Reply, WorkspaceEvent } from '../../domain/contract/index.ts';
import type { OutgoingFile } from '../../domain/contract/library-calls.ts';

/** `refused`: the server is there but does not know this page's token. */
export type Connection = 'opening' | 'open' | 'lost' | 'refused';

const RETRY_MS = 1000;
/** In characters. Browsers refuse to keep more than 64 KiB of requests alive past their page. */
const LONGEST_KEPT_ALIVE = 8000;

/** The bridge to `apron serve`. */
export function createHttpBridge(onConnection: (connection: Connection) => void): Bridge {
  const listeners = new Set<(event: WorkspaceEvent) => void>();
  let isStreaming = false;

  function announce(event: WorkspaceEvent): void {
    for (const listener of listeners) listener(event);
  }

  async function stream(): Promise<never> {
    isStreaming = true;
    for (;;) {
      onConnection(await listen(announce, () => onConnection('open')));
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  return {
    host: 'browser',
    async call(name, input) {
      try {
        const headers = { ...authorization(), 'Content-Type': 'application/json' };
        const body = JSON.stringify(input);
        const keepalive = name === 'saveView' && body.length < LONGEST_KEPT_ALIVE;
        const response = await fetch(`/api/${name}`, { method: 'POST', headers, body, keepalive });
        return await response.json();
      } catch {
        return { ok: false, kind: 'internal', message: 'Apron did not answer, so this was not saved.' };
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      if (!isStreaming) void stream();
      return () => listeners.delete(listener);
    },
    saveFile: download,
  };
}

function authorization(): Record<string, string> {
  return { Authorization: `Bearer ${new URLSearchParams(location.hash.slice(1)).get('token') ?? ''}` };
}

/** Passes on events until the stream ends, then says why it did. */
async function listen(listener: (event: WorkspaceEvent) => void, onOpen: () => void): Promise<Connection> {
  const response = await fetch('/api/events', { headers: authorization() }).catch(() => undefined);
  if (!response?.body) return 'lost';
  if (!response.ok) return 'refused';
  onOpen();
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const chunk = await reader.read().catch(() => undefined);
    if (chunk?.value === undefined) return 'lost';
    const lines = chunk.value.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) if (line) listener(JSON.parse(line));
  }
}

async function download({ name, base64 }: OutgoingFile): Promise<Reply<boolean>> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return { ok: true, value: true };
}
