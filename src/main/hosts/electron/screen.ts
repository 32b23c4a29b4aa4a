import { protocol, session, type WebContents } from 'electron';
import { RENDERER_FOLDER } from '../../paths.ts';
import { loadAssets } from '../assets.ts';

const SCHEME = 'apron';
/** A scheme of its own: a page on file:// could read any file. */
export const SCREEN_URL = `${SCHEME}://app/`;
const LOCAL_PREFIXES = [SCREEN_URL, 'data:', 'blob:', 'devtools:'];

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Serves the built screen, and leaves it no way to the network or to the machine's devices. */
export function serveScreen(): void {
  const assets = loadAssets(RENDERER_FOLDER);
  protocol.handle(SCHEME, ({ url }) => {
    const asset = url.startsWith(SCREEN_URL) ? assets.get(new URL(url).pathname) : undefined;
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });

  const { defaultSession } = session;
  const isGranted = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isGranted(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => isGranted(permission));
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_PREFIXES.some((prefix) => url.startsWith(prefix)) }),
  );
  // The spell checker would download a dictionary for each of its languages.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);
}

export function lockDown(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-attach-webview', (event) => event.preventDefault());
  // The screen may reload itself, and nothing else.
  contents.on('will-navigate', (event) => {
    if (event.url !== SCREEN_URL) event.preventDefault();
  });
}
