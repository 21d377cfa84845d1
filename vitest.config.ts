import { defineConfig } from 'vitest/config';

const ROOT = import.meta.dirname.replaceAll('\\', '/').replace(/[^\w/]/g, '\\$&');
const SOURCES = new RegExp(`^${ROOT}/(main|shared)/`);

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build.ts'],
    // Left to itself, vitest would use one worker on a machine with two cores.
    maxWorkers: '100%',
    // Node runs the sources as they are, which is much faster than through vitest's module runner.
    server: { deps: { external: [SOURCES] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
