import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { HOUR, TICK_SECONDS } from '#shared/units.ts';
import { launchBrowser } from './browser.ts';
import { hosted } from './host.ts';
import { traineeAt } from './page.ts';

// Importing this gives a test file its browser.

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 50 });

/** Runs the shift on to the very tick at which something holds, so that a slow machine cannot miss it. */
export function skipUntil(session, holds) {
  const { state } = session.world;
  const [limit, { pace, paused }] = [state.tick + HOUR, session];
  session.setClock({ pace: 1, paused: false });
  while (!holds(state) && !session.paused && state.tick < limit) session.advance(1000 * TICK_SECONDS);
  if (!session.paused) session.setClock({ pace, paused });
  expect(holds(state), `waited for ${holds}`).toBeTruthy();
}

/** A browser of its own at an address. Any error or broken security policy in any of its pages fails the test. */
export async function visit(url, screen = { viewport: { width: 1366, height: 768 } }, prepare = undefined) {
  const context = await browser.newContext({ ...screen, locale: 'en-GB' });
  await prepare?.(context);
  const errors = [];
  context.on('weberror', (error) => errors.push(error.error().message));
  context.on(
    'console',
    (line) => line.type() === 'error' && !line.text().startsWith('WebSocket') && errors.push(line.text()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  const button = (name, within = page) => within.getByRole('button', { name, exact: true });
  return { page, button, trainee: traineeAt(page), answer: () => page.locator('.desk output').textContent() };
}

/** A window on a new workstation. */
export async function opened(screen = undefined) {
  const host = await hosted();
  return {
    ...host,
    ...(await visit(host.url, screen)),
    skipUntil: (holds) => skipUntil(host.workstation.session(), holds),
  };
}
