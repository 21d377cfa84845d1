import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import open from 'open';
import { isFile } from '#main/storage/files.ts';
import { PROGRAM_DIR } from '#main/storage/folders.ts';
import { type Message, message } from '#shared/message.ts';
import { detailOf } from '#shared/problem.ts';
import { type Context, EXIT, type ExitStatus } from './context.ts';
import { downloadElectron, ELECTRON_PACKAGE, installedElectron } from './electron-binary.ts';
import { serve } from './serve.ts';

/** An Electron that fails sooner than this never opened a window. */
const START_UP_MS = 10_000;

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env['DISPLAY'] || process.env['WAYLAND_DISPLAY']);
}

/** Runs the desktop app to its end, or says why it could not be run. */
export async function runDesktop(context: Context, folder: string): Promise<ExitStatus | Message> {
  if (!isFile(join(folder, 'install.js'))) return message('launcher.no-package');
  const binary =
    installedElectron(folder) ?? downloadElectron(folder, () => context.say(message('launcher.fetching')));
  if (!binary) return message('launcher.no-binary');

  const flags = [
    `--data-dir=${resolve(context.dataDir)}`,
    ...(context.seat === undefined ? [] : [`--seat=${context.seat}`]),
    ...(context.save ? [resolve(context.save)] : []),
    ...(context.language ? [`--lang=${context.language}`] : []),
  ];
  // Some editors' terminals set this variable, which would make Electron behave as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const began = performance.now();
  try {
    const [code, signal] = await once(
      spawn(binary, [PROGRAM_DIR, ...flags], { stdio: 'inherit', env }),
      'exit',
    );
    if (code === 0) return EXIT.success;
    return performance.now() - began < START_UP_MS
      ? message('launcher.did-not-start', { detail: String(signal ?? code) })
      : EXIT.failed;
  } catch (error) {
    return message('launcher.did-not-start', { detail: detailOf(error) });
  }
}

export async function launch(context: Context): Promise<ExitStatus> {
  const result = hasDisplay() ? await runDesktop(context, ELECTRON_PACKAGE) : message('launcher.no-display');
  if (typeof result === 'number') return result;
  context.say(message('launcher.fallback', { reason: result }));
  // The address has been printed, so a browser that fails to open costs the user only a click.
  return serve(context, undefined, (url) => void (hasDisplay() && open(url).catch(() => undefined)));
}
