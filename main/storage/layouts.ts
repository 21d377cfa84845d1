import { join } from 'node:path';
import { LAYOUT_FORMAT, LAYOUT_VERSION, LayoutFile, type PlacedWindow } from '#shared/files/layout.ts';
import { problemsIn } from '#shared/problem.ts';
import { validate } from './documents.ts';
import { isFile, writeAtomically } from './files.ts';
import { readDocument } from './library.ts';

/** Where the windows were. A file that cannot be read is left alone, and the windows open as if there were none. */
export class LayoutStore {
  readonly #file: string;
  readonly #unreadable: boolean;
  windows: readonly PlacedWindow[] = [];

  constructor(folder: string) {
    this.#file = join(folder, 'layout.json');
    const read = (): unknown =>
      (this.windows = validate(readDocument(this.#file), LAYOUT_FORMAT, LAYOUT_VERSION, LayoutFile).windows);
    this.#unreadable = isFile(this.#file) && problemsIn(read).length > 0;
  }

  keep(windows: readonly PlacedWindow[]): void {
    this.windows = windows;
    const text = JSON.stringify({ format: LAYOUT_FORMAT, version: LAYOUT_VERSION, windows }, null, 2);
    // A layout is not worth a warning each time that a window moves.
    if (!this.#unreadable) problemsIn(() => writeAtomically(this.#file, `${text}\n`));
  }
}
