import { dirname, join } from 'node:path';
import envPaths from 'env-paths';
import { isFile } from './files.ts';

function findRoot(folder: string): string {
  return isFile(join(folder, 'package.json')) || dirname(folder) === folder
    ? folder
    : findRoot(dirname(folder));
}

/** The folder that holds the shipped data and `dist`: the checkout, the installed package or the app's archive. */
export const PROGRAM_DIR = findRoot(import.meta.dirname);
export const RENDERER_DIR = join(PROGRAM_DIR, 'dist', 'renderer');

/** The operating system's place for our user data, or for the portable program a folder beside it. */
export function defaultDataDir(): string {
  const portable = process.env['PORTABLE_EXECUTABLE_DIR'];
  return portable ? join(portable, 'nastawnia-data') : envPaths('nastawnia', { suffix: '' }).data;
}

/** PCs that share a data folder each keep their recorder, settings and layout apart, under their seat's number. */
export function ownFolder(dataDir: string, seat: number | undefined): string {
  return seat === undefined ? dataDir : join(dataDir, 'seats', String(seat));
}
