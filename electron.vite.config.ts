import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

// Named here because electron-vite guesses very old targets for an Electron that it does not know yet.
const NODE = 'node24';
const CHROME = 'chrome130';
/** The notices of the libraries that a bundle takes in. */
const license = { fileName: 'licenses.md' };

export default defineConfig({
  main: {
    build: {
      target: NODE,
      license,
      // A dependency only for the package's types: bundled, it loads sooner.
      externalizeDeps: { exclude: ['zod'] },
      rolldownOptions: {
        input: {
          index: 'src/main/hosts/electron/index.ts',
          api: 'src/api/index.ts',
          cli: 'src/cli/index.ts',
          'solver-entry': 'src/main/processes/solver-entry.ts',
          'importer-entry': 'src/main/processes/importer-entry.ts',
        },
        // One flat folder, so that src/main/paths.ts finds the package from whichever chunk holds it.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      target: NODE,
      // A sandboxed preload must be one CommonJS file.
      rolldownOptions: { input: 'src/preload/index.ts', output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    plugins: [react()],
    build: { target: CHROME, license, minify: true, chunkSizeWarningLimit: 4000 },
  },
});
