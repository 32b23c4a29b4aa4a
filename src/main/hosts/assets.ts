import { readdirSync, readFileSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';

/** Inline styles are allowed because the timeline and the menus position themselves with them. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

export interface Asset {
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer>;
}

/** The built screen, by URL path. Both hosts look requests up here, so no request ever becomes a file's path. */
export function loadAssets(folder: string): Map<string, Asset> {
  return new Map(
    filesIn(folder).map((file) => {
      const path = `/${relative(folder, file).replaceAll(sep, '/')}`;
      const type = CONTENT_TYPES.get(extname(file)) ?? 'application/octet-stream';
      const asset = { headers: { ...SECURITY_HEADERS, 'Content-Type': type }, body: readFileSync(file) };
      return [path === '/index.html' ? '/' : path, asset];
    }),
  );
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
  );
}
