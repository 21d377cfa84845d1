import { join } from 'node:path';
import {
  DEFAULT_SETTINGS,
  type Settings,
  SETTINGS_FORMAT,
  SETTINGS_VERSION,
  SettingsFile,
} from '#shared/files/settings.ts';
import { type Problem, problemsIn } from '#shared/problem.ts';
import { parseSource, validate } from './documents.ts';
import { isFile, readSource, writeAtomically } from './files.ts';

/** The user's settings. A file that cannot be read is reported and left alone, and the defaults serve meanwhile. */
export class SettingsStore {
  readonly #file: string;
  #current = DEFAULT_SETTINGS;
  readonly problems: readonly Problem[] = [];

  constructor(dataDir: string) {
    this.#file = join(dataDir, 'settings.json');
    if (!isFile(this.#file)) return;
    this.problems = problemsIn(() => {
      const { settings } = validate(
        parseSource(readSource(this.#file)),
        SETTINGS_FORMAT,
        SETTINGS_VERSION,
        SettingsFile,
      );
      this.#current = { ...DEFAULT_SETTINGS, ...settings };
    });
  }

  get current(): Settings {
    return this.#current;
  }

  change(changes: Partial<Settings>): void {
    this.#current = { ...this.#current, ...changes };
    if (this.problems.length > 0) return;
    const file = { format: SETTINGS_FORMAT, version: SETTINGS_VERSION, settings: this.#current };
    writeAtomically(this.#file, `${JSON.stringify(file, null, 2)}\n`);
  }
}
