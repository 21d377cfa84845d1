import { globSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, type InlineConfig } from 'vite';
import { writeAtomically } from '#main/storage/files.ts';
import { readDocument } from '#main/storage/library.ts';
import { preparsedFile } from '#main/storage/preparsed.ts';
import manifest from '../package.json' with { type: 'json' };

// Builds `dist`: the renderer, Electron's main and preload scripts, and the installed command.

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const common: InlineConfig = { configFile: false, logLevel: 'warn', mode: 'production' };

/** Everything is bundled but the native module and Electron itself. */
function forNode(entry: string, folder: string, format: 'es' | 'cjs'): InlineConfig {
  return {
    ...common,
    root,
    publicDir: false,
    ssr: { noExternal: true, external: ['better-sqlite3', 'electron'] },
    build: {
      ssr: entry,
      outDir: join(dist, folder),
      emptyOutDir: false,
      target: 'node22',
      rolldownOptions: { output: { format, entryFileNames: format === 'cjs' ? '[name].cjs' : '[name].js' } },
    },
  };
}

// Whoever starts the build, a test runner included, gets React's production code.
process.env['NODE_ENV'] = 'production';
rmSync(dist, { recursive: true, force: true });
await Promise.all([
  build({
    ...common,
    root: join(root, 'renderer'),
    plugins: [react()],
    define: { 'import.meta.env.VERSION': JSON.stringify(manifest.version) },
    // The content security policy allows no data: fonts, and one local bundle loads at once.
    build: {
      outDir: join(dist, 'renderer'),
      emptyOutDir: false,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
    },
  }),
  build(forNode('app/cli/main.ts', 'cli', 'es')),
  build(forNode('app/desktop/main.ts', 'desktop', 'es')),
  // A sandboxed preload script cannot be an ES module.
  build(forNode('app/desktop/preload.ts', 'desktop', 'cjs')),
]);

for (const file of globSync('{stations,timetables,saves/exercises}/*.yaml', { cwd: root })) {
  const { text, data } = readDocument(join(root, file));
  writeAtomically(preparsedFile(text), JSON.stringify(data));
}
