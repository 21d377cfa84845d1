import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { extractAll } from '@electron/asar';
import { build, DIR_TARGET, Platform } from 'electron-builder';
import { standInElectron } from '../support/electron-stand-in.ts';

// The three forms in which the program is handed out. It needs the npm registry, and not Electron's binary.

const folder = mkdtempSync(join(tmpdir(), 'nastawnia-packages-'));
const env = { ...process.env, ELECTRON_SKIP_BINARY_DOWNLOAD: '1' };
const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    env,
    encoding: 'utf8',
  });

/** The app is taken out of its archive, far from the checkout, and started against the stand-in for Electron. */
async function archive() {
  const electronDist = join(folder, 'placeholder');
  mkdirSync(join(electronDist, 'resources'), { recursive: true });
  writeFileSync(join(electronDist, 'electron'), '');
  // A placeholder has no fuses to set.
  const config = {
    extends: resolve('electron-builder.yml'),
    electronDist,
    electronFuses: null,
    directories: { output: join(folder, 'release') },
  };
  await build({ targets: Platform.LINUX.createTarget(DIR_TARGET), config, publish: 'never' });
  const app = join(folder, 'app');
  extractAll(join(folder, 'release', 'linux-unpacked', 'resources', 'app.asar'), app);

  const { electron, seen, becomeReady } = standInElectron();
  globalThis.standIn = electron;
  const source = `export const { ${Object.keys(electron)} } = globalThis.standIn;`;
  registerHooks({
    resolve: (specifier, context, next) =>
      specifier === 'electron'
        ? { url: `data:text/javascript,${source}`, shortCircuit: true }
        : next(specifier, context),
  });
  process.argv.push(`--data-dir=${join(folder, 'data')}`);
  await import(pathToFileURL(join(app, createRequire(import.meta.url)(join(app, 'package.json')).main)));
  await becomeReady();
  const { nastawnia } = seen.windows[0].page;
  let answer;
  nastawnia.listen((message) => (answer = message));
  const ask = (name, input = {}) => {
    nastawnia.send({ id: 1, name, input });
    assert.equal(answer.type, 'result', JSON.stringify(answer));
    return answer.result;
  };
  const { stations, problems } = ask('library.list');
  assert.deepEqual(
    [seen.errors, problems, stations.length],
    [[], [], readdirSync('stations').filter((name) => name.endsWith('.yaml')).length],
  );
  const { exercises } = ask('exercise.list');
  assert.equal(exercises.length, readdirSync('saves/exercises').length);
  for (const { id } of exercises) ask('exercise.start', { id, exam: false });
  assert.equal(ask('recorder.shifts').length, exercises.length);
  ask('station.create', { id: 'own' });
  for (const file of ['index.html', ...readdirSync('dist/renderer/assets').map((name) => `assets/${name}`)])
    assert.equal((await seen.fetch(`nastawnia://app/${file}`)).status, 200, file);
  assert.ok(existsSync(seen.windows[0].options.icon));
  assert.ok(!existsSync(join(app, 'node_modules', 'node')));
  electron.app.quit();
}

async function installedFrom(name, source) {
  const prefix = join(folder, name);
  mkdirSync(prefix);
  writeFileSync(join(prefix, 'package.json'), '{}');
  npm(prefix, 'install', source);
  const command = join(prefix, 'node_modules', '.bin', 'nastawnia');
  const options = ['--json', '--data-dir', join(prefix, 'data')];
  const { trains } = JSON.parse(
    execFileSync(command, ['run', '--station', 'lipowiec', '--for', '8h', '--auto', ...options], {
      cwd: prefix,
    }),
  );
  assert.ok(trains.handled > 10);
  const server = spawn(command, ['serve', '--port', '0', ...options], { cwd: prefix });
  const { url } = JSON.parse((await once(server.stdout, 'data'))[0]);
  assert.match(await (await fetch(url)).text(), /<title>Nastawnia/);
  assert.ok(existsSync(join(prefix, 'data', 'recorder.sqlite')));
  server.kill();
  await once(server, 'exit');
}

try {
  const packed = npm('.', 'pack', '--pack-destination', folder).trim().split('\n').at(-1);
  await archive();
  console.log('The archive holds all that the app loads.');
  await installedFrom('packed', join(folder, packed));
  console.log('Installed from npm pack, it runs a shift.');
  await installedFrom('cloned', `git+${pathToFileURL(resolve('.'))}`);
  console.log('Installed from git, the last commit does too.');
} finally {
  rmSync(folder, { recursive: true });
}
