import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { startApp } from '../../support/app.ts';

it('shows a first launch without a request to anywhere else, and lets the page make none', async () => {
  const requests: unknown[] = [];
  const elsewhere = createServer((request, response) => response.end(String(requests.push(request.url))));
  await once(elsewhere.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void elsewhere.close());
  const app = await startApp({ firstLaunch: true });
  onTestFinished(() => app.close());
  await app.page.locator('[data-flight][data-task=gate]').first().waitFor();
  expect(app.errors).toEqual([]);

  const refused = await app.page.evaluate(
    (url) =>
      new Promise((resolve) => {
        const directives = new Set<string>();
        document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
          if (directives.add(effectiveDirective).size === 3) resolve([...directives].sort());
        });
        fetch(url).catch(() => {});
        document.body.insertAdjacentHTML('beforeend', `<img src="${url}" onerror="document.title = 'ran'">`);
      }),
    `http://127.0.0.1:${(elsewhere.address() as AddressInfo).port}/`,
  );
  expect(refused).toEqual(['connect-src', 'img-src', 'script-src-attr']);
  expect(requests).toEqual([]);
});
