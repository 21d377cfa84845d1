import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from '../support/browser.ts';
import { traineeAt } from '../support/page.ts';
import { served } from '../support/served.ts';
import { percentile, report } from './report.ts';

// The installed command and a browser with no GPU, at 1920×1080, with Dębina at its morning peak.

const only = process.argv[2];
const dataDir = mkdtempSync(join(tmpdir(), 'nastawnia-bench-'));
const browser = await launchBrowser();
const context = await browser.newContext({ viewport: { width: 1920, height: 1080 }, locale: 'en-GB' });

/**
 * A frame's time is all that the page's thread does for it: taking in the messages since the last one, with React's
 * rendering, and then the drawing and the paint. Only frames in which the stage that is `watched` is drawn count.
 */
await context.addInitScript(() => {
  const meter = (globalThis.meter = { watched: '', frames: [], answers: [], clicked: null });
  let [taking, drawn, heard] = [0, false, false];
  const afterThisTask = (then) => scheduler.postTask(then, { priority: 'user-blocking' });
  globalThis.WebSocket = class extends globalThis.WebSocket {
    constructor(url) {
      super(url);
      const listen = this.addEventListener.bind(this);
      let began;
      listen('message', () => (began = performance.now()));
      queueMicrotask(() =>
        listen('message', ({ data }) => {
          taking += performance.now() - began;
          heard ||= data.includes('"desks"');
        }),
      );
    }
  };
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...area) {
    drawn ||= globalThis.Konva.stages.some(
      (stage) => stage.name() === meter.watched && stage.content.contains(this.canvas),
    );
    clearRect.apply(this, area);
  };
  addEventListener('pointerup', ({ timeStamp }) => ([meter.clicked, heard] = [timeStamp, false]), true);
  const frame = () => {
    const began = performance.now();
    requestAnimationFrame(frame);
    afterThisTask(() => {
      const now = performance.now();
      if (drawn) meter.frames.push(taking + now - began);
      if (drawn && heard && meter.clicked) meter.answers.push(now - meter.clicked);
      if (drawn && heard) meter.clicked = null;
      [taking, drawn] = [0, false];
    });
  };
  requestAnimationFrame(frame);
});

async function startUp() {
  const times = [];
  for (let turn = 0; turn < 5; turn++) {
    const page = await context.newPage();
    const began = performance.now();
    const { url, stop } = await served(dataDir);
    await page.goto(url, { waitUntil: 'commit' });
    await page.evaluate(() => {
      const { promise, resolve } = Promise.withResolvers();
      const timer = setInterval(() => {
        document.querySelector('.dialog [type=submit]:enabled')?.click();
        if (
          !globalThis.Konva?.stages.some((stage) => stage.name() === 'desk') ||
          document.querySelector('.dialog')
        )
          return;
        clearInterval(timer);
        requestAnimationFrame(resolve);
      }, 10);
      return promise;
    });
    times.push(performance.now() - began);
    await page.close();
    await stop();
  }
  report(
    'From starting the program to the desk of a new shift at Lipowiec, median of 5',
    percentile(times, 0.5),
    'ms',
    2000,
  );
}

if (!only || only === 'start') await startUp();
const { url, stop, ask } = await served(dataDir);

async function atPeak(desk, pace, ...queries) {
  await ask('shift.start', {
    station: 'debina',
    timetable: 'debina',
    date: '2025-03-12',
    time: '07:00',
    hours: 12,
    delays: 1,
    automaticTelephone: true,
    takenOver: true,
    desk,
  });
  await ask('shift.command', { type: 'hand-over', to: 'simulated' });
  await ask('clock.set', { paused: true });
  const pages = [];
  for (const query of queries) {
    pages.push(await context.newPage());
    await pages.at(-1).goto(url + query);
  }
  await sleep(3000);
  await ask('clock.set', { pace, paused: false });
  return pages;
}

async function frames(name, desk, query, stage) {
  const [page] = await atPeak(desk, 10, query);
  await sleep(3000);
  await page.evaluate((watched) => (globalThis.meter.watched = watched), stage);
  await sleep(30_000);
  await page.waitForFunction(() => globalThis.meter.frames.length >= 100, null, {
    polling: 2000,
    timeout: 200_000,
  });
  const times = await page.evaluate(() => globalThis.meter.frames);
  report(`A frame of ${name} at 10×, 95th percentile of ${times.length}`, percentile(times, 0.95), 'ms', 16);
  await page.close();
}

async function clicks() {
  const [page] = await atPeak('computer', 1, '');
  await ask('clock.set', { paused: true });
  await ask('shift.command', { type: 'hand-over', to: 'person' });
  await page.evaluate(() => (globalThis.meter.watched = 'desk'));
  const trainee = traineeAt(page);
  for (let turn = 0; turn < 100; turn++) {
    await trainee.click('L9', 'right');
    await sleep(200);
    // As a hand does: it comes to rest on the item, and the button is down for a moment.
    const item = page.getByRole('menuitem', { name: turn % 2 === 0 ? /^Stop / : /^oStop / });
    await item.hover();
    await sleep(150);
    await page.mouse.down();
    await sleep(80);
    await page.mouse.up();
    await sleep(200);
  }
  const times = await page.evaluate(() => globalThis.meter.answers);
  report(
    `From a click on a command to its picture, 95th percentile of ${times.length}`,
    percentile(times, 0.95),
    'ms',
    50,
  );
  await page.close();
}

async function fourWindows() {
  const pages = await atPeak('computer', 100, '', '?panel=desk', '?panel=field', '?panel=swdr');
  const clock = async () => {
    const [hours, minutes, seconds] = (await pages[1].getByRole('timer').textContent())
      .split(':')
      .map(Number);
    return [hours * 3600 + minutes * 60 + seconds, performance.now() / 1000];
  };
  await sleep(3000);
  const before = await clock();
  await sleep(30_000);
  const after = await clock();
  report(
    'Time lost at 100× with the recorder on and four windows open',
    100 - (after[0] - before[0]) / (after[1] - before[1]),
    '%',
    2,
  );
  await ask('clock.set', { paused: true });
  for (const page of pages) await page.close();
  for (const [name, input] of [
    ['shift.save', { name: 'a', overwrite: true }],
    ['shift.load', { name: 'a' }],
  ]) {
    const times = [];
    for (let turn = 0; turn < 9; turn++) {
      const began = performance.now();
      await ask(name, input);
      times.push(performance.now() - began);
    }
    report(`${name} of that shift, median of 9`, percentile(times, 0.5), 'ms', 200);
  }
}

const PARTS = {
  desk: () => frames('the computer desk', 'computer', '?panel=desk', 'desk'),
  relay: () => frames('the relay desk', 'relay', '?panel=desk', 'relay'),
  field: () => frames('the field', 'computer', '?panel=field', 'field'),
  clicks,
  four: fourWindows,
};
for (const [name, measure] of Object.entries(PARTS)) if (!only || only === name) await measure();
await browser.close();
await stop();
rmSync(dataDir, { recursive: true });
