import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'vite';

// The host is measured bundled, as it is installed. Run from its sources, it would carry Node's type stripper too.

const outDir = 'dist/soak';
await build({
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true, external: ['better-sqlite3'] },
  build: { ssr: 'test/soak/week-host.ts', outDir, target: 'node22' },
});
const { status } = spawnSync(process.execPath, ['--expose-gc', `${outDir}/week-host.js`], {
  stdio: 'inherit',
});
rmSync(outDir, { recursive: true });
process.exitCode = status ?? 1;
