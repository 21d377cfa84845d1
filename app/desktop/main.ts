import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { app, dialog, Menu, session } from 'electron';
import { defaultDataDir } from '#main/storage/folders.ts';
import { Workstation } from '#main/workstation/workstation.ts';
import { detailOf } from '#shared/problem.ts';
import { languageOf, LANGUAGES } from '#shared/translate.ts';
import { doorAt } from '../browser/door.ts';
import { carryIpc } from './ipc.ts';
import { declareScheme, servePages } from './pages.ts';
import { bringForward, openMainWindow } from './windows.ts';

// Chromium has flags of its own, so unknown ones are let through.
const { values: flags } = parseArgs({
  args: process.argv.slice(1),
  options: { 'data-dir': { type: 'string' }, lang: { type: 'string' } },
  strict: false,
});
const dataDir = typeof flags['data-dir'] === 'string' ? resolve(flags['data-dir']) : defaultDataDir();

function giveUp(error: unknown): void {
  dialog.showErrorBox('Nastawnia', detailOf(error));
  app.exit(1);
}

function openWorkstation(): void {
  const workstation = new Workstation({
    dataDir,
    systemLanguage: languageOf(app.getPreferredSystemLanguages()[0] ?? ''),
    language: LANGUAGES.find((language) => language === flags.lang),
    openDoor: doorAt(),
  });
  // The pages have their own toolbar. macOS needs a menu all the same, for quitting, copying and pasting.
  const macMenu =
    process.platform === 'darwin' &&
    Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }]);
  Menu.setApplicationMenu(macMenu || null);
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  servePages();
  carryIpc(workstation);
  workstation.start();

  const window = openMainWindow(workstation);
  app.on('second-instance', () => bringForward(window));
  app.on('will-quit', () => workstation.close());
}

try {
  // The single-instance lock goes by this folder, so each data folder has one running app.
  const chromiumDir = join(dataDir, 'chromium');
  mkdirSync(chromiumDir, { recursive: true });
  app.setPath('userData', chromiumDir);
  if (app.requestSingleInstanceLock()) {
    declareScheme();
    // Not awaited: Electron becomes ready only after this module has finished.
    app.whenReady().then(openWorkstation).catch(giveUp);
  } else {
    app.quit();
  }
} catch (error) {
  giveUp(error);
}
