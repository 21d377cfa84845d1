import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { recorderFile } from '#main/recorder/recorder.ts';
import { verifyRecorder } from '#main/recorder/verify.ts';
import { readDocument } from '#main/storage/library.ts';
import { shiftFrom } from '#main/storage/saves.ts';
import { served } from '../support/served.ts';
import { START } from '../support/world.ts';

// The host does nothing but run at 100×, save and record, and is killed at a different moment each time.

const KILLS = Number(process.argv[2] ?? 100);
const dataDir = mkdtempSync(join(tmpdir(), 'nastawnia-kills-'));
const tickIn = (...path) => shiftFrom(readDocument(join(dataDir, 'saves', ...path))).world.state.tick;
let [reached, saves, midway] = [0, 0, 0];

for (let kill = 0; kill < KILLS; kill++) {
  const { ask, stop } = await served(dataDir);
  await ask('settings.change', { autosaveMinutes: 1 });
  await (kill === 0
    ? ask('shift.start', { ...START, hours: 24, faults: 4 })
    : ask('shift.load', { name: 'work' }));
  await ask('shift.command', { type: 'hand-over', to: 'simulated' });
  await ask('clock.set', { pace: 100, paused: false });
  await ask('shift.save', { name: 'work', overwrite: true });
  const working = (async () => {
    for (;;) {
      await ask('shift.save', { name: 'work', overwrite: true });
      saves++;
      for (const on of [false, true])
        await ask('shift.command', { type: 'hand-over', to: on ? 'simulated' : 'person' });
    }
  })().catch(() => {});
  await sleep(50 + ((kill * 379) % 800));
  await stop('SIGKILL');
  await working;

  const tick = tickIn('work.nastawnia');
  assert.ok(tick >= reached, 'the save went back');
  reached = tick;
  midway = readdirSync(join(dataDir, 'saves'), { recursive: true }).filter((name) =>
    /\.nastawnia\.\d+$/.test(name),
  ).length;
  assert.equal(verifyRecorder(recorderFile(dataDir)).intact, true);
}
const automatic = readdirSync(join(dataDir, 'saves', 'autosave')).filter((name) =>
  name.endsWith('.nastawnia'),
);
for (const name of automatic) tickIn('autosave', name);
console.log(
  `${KILLS} kills, ${midway} of them in the middle of writing one of ${saves} saves: every save opens, and the chain holds.`,
);
rmSync(dataDir, { recursive: true });
