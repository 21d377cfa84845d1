import { tmpdir } from 'node:os';
import { join } from 'node:path';
import packaged, { inflate } from '@sparticuz/chromium';
import { chromium } from 'playwright-core';

// Nothing but loopback resolves, so the browser cannot reach out whatever it is asked.
const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'];

async function launchPackaged() {
  const executablePath = await packaged.executablePath();
  try {
    return await chromium.launch({ executablePath, args });
  } catch {
    // A bare Linux has no NSS. The package carries its own copy.
    await inflate(join(import.meta.dirname, '../../node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
    const env = { ...process.env, LD_LIBRARY_PATH: join(tmpdir(), 'al2023', 'lib') };
    return chromium.launch({ executablePath, args, env });
  }
}

/** The browser named by NASTAWNIA_BROWSER, the Chromium packaged for Linux, or an installed Chrome or Edge. */
export function launchBrowser() {
  const executablePath = process.env.NASTAWNIA_BROWSER;
  if (executablePath) return chromium.launch({ executablePath, args });
  if (process.platform === 'linux' && process.arch === 'x64') return launchPackaged();
  return chromium
    .launch({ channel: 'chrome', args })
    .catch(() => chromium.launch({ channel: 'msedge', args }));
}
