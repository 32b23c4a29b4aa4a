import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Reply } from '../../../domain/contract/index.ts';
import { MAX_FILE_BYTES } from '../../../exchange/limits.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { type Asset, SECURITY_HEADERS } from '../assets.ts';

const HOST = '127.0.0.1';
const API = '/api/';
/** Room for the largest file, in base64. */
export const MAX_BODY_BYTES = 1.4 * MAX_FILE_BYTES;
/** A page that has stopped reading is cut off; it reconnects and asks for a new snapshot. */
const MAX_UNSENT_BYTES = 64 * 2 ** 20;

export interface LoopbackHost {
  /** With the token, which no request carries in its URL: browsers keep the fragment to themselves. */
  address: string;
  close(): void;
}

type Backend = Pick<Workspace, 'call' | 'subscribe'>;

class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Serves the screen and the workspace to browsers on this machine. */
export async function serveOnLoopback(
  workspace: Backend,
  assets: Map<string, Asset>,
  port: number,
): Promise<LoopbackHost> {
  const token = randomBytes(24).toString('base64url');

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    refuseStrangers(request);
    const [path] = (request.url ?? '').split('?');
    if (!path.startsWith(API)) {
      const asset = assets.get(path);
      if (!asset) throw new Refusal(404, 'There is no such page.');
      requireMethod(request, 'GET', 'HEAD');
      response.writeHead(200, asset.headers).end(asset.body);
      return;
    }
    requireToken(request, token);
    const name = path.slice(API.length);
    requireMethod(request, name === 'events' ? 'GET' : 'POST');
    if (name === 'events') streamEvents(workspace, response);
    else send(response, 200, await workspace.call(name, await readJson(request)));
  }

  const server = createServer((request, response) => {
    route(request, response).catch((error: unknown) => {
      if (error instanceof Refusal) send(response, error.status, { ok: false, kind: 'input', message: error.message });
      else response.destroy();
    });
  });
  // Closing an idle connection can cross with a call that reuses it, and the call would be lost.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, HOST), 'listening');
  return {
    address: `http://${HOST}:${(server.address() as AddressInfo).port}/#token=${token}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** The Host check stops DNS rebinding; the Origin check stops other sites' pages. */
function refuseStrangers({ headers: { host, origin }, socket: { localPort } }: IncomingMessage): void {
  const ownHosts = [HOST, 'localhost'].map((name) => new URL(`http://${name}:${localPort}`).host);
  if (!ownHosts.includes(host ?? '')) throw new Refusal(403, 'Apron answers only at its own address.');
  if (origin !== undefined && origin !== `http://${host}`) throw new Refusal(403, 'Apron answers only its own page.');
}

function requireToken(request: IncomingMessage, token: string): void {
  const [given, expected] = [request.headers.authorization ?? '', `Bearer ${token}`].map((text) => Buffer.from(text));
  if (given.length === expected.length && timingSafeEqual(given, expected)) return;
  throw new Refusal(401, 'Open the whole address that "apron serve" printed: it holds a token.');
}

function requireMethod({ method = '' }: IncomingMessage, ...allowed: string[]): void {
  if (!allowed.includes(method)) throw new Refusal(405, `This address takes ${allowed.join(' or ')} only.`);
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const tooBig = new Refusal(413, `That is more than Apron reads at once: ${MAX_FILE_BYTES / 2 ** 20} MB of files.`);
  if (Number(request.headers['content-length']) > MAX_BODY_BYTES) throw tooBig;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw tooBig;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Refusal(400, 'The body must be JSON.');
  }
}

function send(response: ServerResponse, status: number, reply: Reply<unknown>): void {
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'application/json' }).end(JSON.stringify(reply));
  // What is left of a refused body is dropped unread, so that the sender gets to see the answer.
  response.req.resume();
}

function streamEvents(workspace: Backend, response: ServerResponse): void {
  response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/x-ndjson' }).flushHeaders();
  const unsubscribe = workspace.subscribe((event) => {
    if (response.writableLength > MAX_UNSENT_BYTES) response.destroy();
    else response.write(`${JSON.stringify(event)}\n`);
  });
  response.on('close', unsubscribe);
}
