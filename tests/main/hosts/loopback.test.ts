import { once } from 'node:events';
import { type IncomingMessage, type RequestOptions, request } from 'node:http';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadAssets } from '../../../src/main/hosts/assets.ts';
import { MAX_BODY_BYTES, serveOnLoopback } from '../../../src/main/hosts/loopback/server.ts';
import { RENDERER_FOLDER } from '../../../src/main/paths.ts';
import { Planner } from '../../support/workspace.ts';

async function serving() {
  const planner = Planner.withEmptyLibrary();
  const host = await serveOnLoopback(planner.workspace, loadAssets(RENDERER_FOLDER), 0);
  onTestFinished(host.close);
  const { hostname, port, hash } = new URL(host.address);
  const authorization = `Bearer ${hash.replace('#token=', '')}`;

  async function send(
    path: string,
    options: RequestOptions = {},
    body: Iterable<unknown> = [],
  ): Promise<IncomingMessage> {
    const outgoing = request({ hostname, port, path, agent: false, ...options });
    Readable.from(body).pipe(outgoing);
    const [response] = await once(outgoing, 'response');
    outgoing.on('error', () => {});
    return response;
  }

  /** Tries to turn the theme dark. */
  const post = (headers: Record<string, string | number>, body: Iterable<unknown> = ['{"theme":"dark"}']) =>
    send(
      '/api/saveSettings',
      { method: 'POST', headers: { authorization, connection: 'keep-alive', ...headers } },
      body,
    );
  const theme = async () => (await planner.call('snapshot', {})).settings.theme;
  return { hostname, port, authorization, send, post, theme };
}

describe('the loopback host', () => {
  it('answers a call from its own page, and streams the change', async () => {
    const { hostname, port, authorization, send, post } = await serving();
    const lines = createInterface(await send('/api/events', { headers: { authorization } })).on('error', () => {});
    const firstLine = once(lines, 'line');
    const reply = JSON.parse(await text(await post({ origin: `http://127.0.0.1:${port}` })));
    expect(hostname).toBe('127.0.0.1');
    expect(reply).toMatchObject({ ok: true, value: { settings: { theme: 'dark' } } });
    expect(JSON.parse((await firstLine)[0])).toEqual({ kind: 'snapshot', snapshot: reply.value });
  });

  it.each([
    ['no token', { authorization: '' }, 401],
    ['a wrong token', { authorization: `Bearer ${'x'.repeat(32)}` }, 401],
    ['a foreign Origin', { origin: 'https://site.invalid' }, 403],
    ['an opaque Origin', { origin: 'null' }, 403],
    ["another port's Origin", { origin: 'http://127.0.0.1' }, 403],
    ['a foreign Host', { host: 'site.invalid' }, 403],
    ['a body that is said to be too big', { 'content-length': MAX_BODY_BYTES + 1 }, 413],
  ])('refuses a call with %s', async (_, headers, status) => {
    const { post, theme } = await serving();
    const response = await post(headers);
    expect([response.statusCode, JSON.parse(await text(response)).ok, await theme()]).toEqual([
      status,
      false,
      'system',
    ]);
  });

  it('refuses a body that turns out too big, or is not JSON, and goes on serving', async () => {
    const { post } = await serving();
    const megabytes = Array(MAX_BODY_BYTES / 2 ** 20 + 1).fill(Buffer.alloc(2 ** 20, ' '));
    expect((await post({}, megabytes)).statusCode).toBe(413);
    expect((await post({}, ['{'])).statusCode).toBe(400);
    expect((await post({})).statusCode).toBe(200);
  });

  it('gives no events without the token, and no page to a foreign Host', async () => {
    const { send } = await serving();
    expect((await send('/api/events')).statusCode).toBe(401);
    expect((await send('/', { headers: { host: 'site.invalid' } })).statusCode).toBe(403);
  });

  it('serves the screen under a strict policy, and no path outside it', async () => {
    const { send } = await serving();
    const { statusCode, headers } = await send('/');
    expect(statusCode).toBe(200);
    expect(headers['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    );
    for (const path of [
      '/../main/cli.js',
      '/assets/../../../package.json',
      '/%2e%2e/main/cli.js',
      '/..\\main\\cli.js',
      '//',
      '/%',
      '/assets',
    ]) {
      expect((await send(path)).statusCode, path).toBe(404);
    }
  });
});
