#!/usr/bin/env node
// The installed command. It is plain JavaScript, because it has to start on whatever Node the host has.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** better-sqlite3 crashes on anything older. */
const OLDEST_NODE = 22;
const program = new URL('../../dist/cli/main.js', import.meta.url);

if (Number.parseInt(process.versions.node, 10) >= OLDEST_NODE) {
  (await import('node:module')).enableCompileCache?.();
  await import(program.href);
} else {
  const require = createRequire(import.meta.url);
  const node = join(dirname(require.resolve('node/package.json')), require('node/package.json').bin.node);
  const child = spawn(node, [fileURLToPath(program), ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => (process.exitCode = code ?? 1));
  child.on('error', (error) => {
    console.error(
      `Nastawnia needs Node ${OLDEST_NODE} or newer, and its own copy did not start: ${error.message}`,
    );
    process.exitCode = 2;
  });
}
