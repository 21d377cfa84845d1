import { rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { formatClock } from '#shared/time.ts';
import { isFile, writeAtomically } from './files.ts';
import { filesIn, SAVE_EXTENSION } from './library.ts';
import { formatSave, type Shift } from './saves.ts';

const KEPT = 12;

export interface Autosave {
  readonly name: string;
  readonly file: string;
  readonly modified: number;
}

/** One seat's automatic saves, and whether its last sitting ended properly. */
export class Autosaves {
  readonly #folder: string;
  readonly #prefix: string;
  /** It is there while the latest automatic save is the best record of the running shift. */
  readonly #marker: string;
  /** The latest one, if the program did not close after it. */
  leftByCrash: Autosave | undefined;

  constructor(savesFolder: string, seat: number | undefined) {
    this.#folder = join(savesFolder, 'autosave');
    this.#prefix = `${seat ?? 0}_`;
    this.#marker = join(this.#folder, `${this.#prefix}running`);
    this.leftByCrash = isFile(this.#marker) ? this.list()[0] : undefined;
  }

  /** Newest first. */
  list(): Autosave[] {
    return filesIn(this.#folder, SAVE_EXTENSION)
      .map((file) => ({ file, name: basename(file, SAVE_EXTENSION) }))
      .filter(({ name }) => name.startsWith(this.#prefix))
      .map((one) => ({ ...one, modified: statSync(one.file, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
      .sort((a, b) => b.modified - a.modified);
  }

  /** The oldest goes only once the new one is whole. Throws an `InputError` if it cannot be written. */
  save(shift: Shift): void {
    const name = `${this.#prefix}${shift.station.id}_${formatClock(shift.world.state.tick).replace(':', '')}`;
    // Another shift may have been saved at the same time of its day.
    const taken = this.list().map((one) => one.name);
    let unique = name;
    for (let count = 2; taken.includes(unique); count++) unique = `${name}-${count}`;
    writeAtomically(join(this.#folder, unique + SAVE_EXTENSION), formatSave(shift));
    if (!isFile(this.#marker)) writeAtomically(this.#marker, '');
    for (const { file } of this.list().slice(KEPT)) rmSync(file, { force: true });
  }

  /** The latest automatic save is no longer the one to come back to: there is another shift, or a save by hand. */
  settle(): void {
    this.leftByCrash = undefined;
    if (isFile(this.#marker)) rmSync(this.#marker, { force: true });
  }

  /** An offer that has not been answered stands for next time. */
  close(): void {
    if (!this.leftByCrash) this.settle();
  }
}
