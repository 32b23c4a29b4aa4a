import { expect, it } from 'vitest';
import lock from '../../package-lock.json' with { type: 'json' };

// npm drops this line whenever it rewrites the file. Without it `npm ci` runs node-gyp, which needs Python and make.
it('tells npm in the lock file that better-sqlite3 needs no compiling', () => {
  expect(lock.packages['node_modules/better-sqlite3']).toMatchObject({ gypfile: false });
});
