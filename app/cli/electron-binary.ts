import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFile } from '#main/storage/files.ts';
import { PROGRAM_DIR } from '#main/storage/folders.ts';

// Importing the `electron` package under Node would start a download, so its folder is only ever looked at.

export const ELECTRON_PACKAGE = join(PROGRAM_DIR, 'node_modules', 'electron');

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;

/** The executable, if it has been downloaded. */
export function installedElectron(folder = ELECTRON_PACKAGE): string | undefined {
  const note = join(folder, 'path.txt');
  const binary = isFile(note) ? join(folder, 'dist', readFileSync(note, 'utf8').trim()) : undefined;
  return binary && isFile(binary) ? binary : undefined;
}

/** Runs the package's own installer, once for each `npm ci`, so that a PC with no network does not wait at every start. */
export function downloadElectron(folder: string, announce: () => void): string | undefined {
  const tried = join(folder, '.download-tried');
  if (isFile(tried) || process.env['ELECTRON_SKIP_BINARY_DOWNLOAD']) return undefined;
  announce();
  spawnSync(process.execPath, [join(folder, 'install.js')], {
    stdio: 'ignore',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  try {
    writeFileSync(tried, '');
  } catch {
    // A read-only installation could not have taken the download either.
  }
  return installedElectron(folder);
}
