import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { message } from '#shared/message.ts';
import { detailOf, InputError } from '#shared/problem.ts';
import { checkSize } from './files.ts';

// Reading a ZIP archive that may have been made to exhaust whoever opens it.

const MOST_ENTRIES = 10_000;
/** Tables of text pack to about a tenth. Nothing of a size that matters packs this well by honest means. */
const BEST_RATIO = 300;
const SMALL_BYTES = 1024 * 1024;
/** No more than a thousand times this is unpacked before the size is looked at again. */
const SLICE_BYTES = 16 * 1024;

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Entry {
  readonly name: string;
  readonly size: number;
  readonly originalSize: number;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

function guarded<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError({ file, cause: message('gtfs.bad-zip', { detail: detailOf(error) }) });
  }
}

export function entriesOf({ name: file, bytes }: NamedBytes): Entry[] {
  const entries: Entry[] = [];
  const filter = (entry: Entry): boolean => {
    if (entries.push(entry) > MOST_ENTRIES)
      throw new InputError({ file, cause: message('problem.too-many-entries', { limit: MOST_ENTRIES }) });
    return false;
  };
  guarded(file, () => unzipSync(bytes, { filter }));
  return entries;
}

/** Unpacks some entries, none to more than it declares, and all together to no more than a limit. */
export function unpack(
  { name: file, bytes }: NamedBytes,
  entries: readonly Entry[],
  megabytes: number,
): Map<string, Uint8Array> {
  const bomb = (entry: string): InputError =>
    new InputError({ file, cause: message('problem.zip-bomb', { entry }) });
  checkSize(
    `${file}/${entries.length === 1 ? entries[0]?.name : '*'}`,
    entries.reduce((sum, { originalSize }) => sum + originalSize, 0),
    megabytes,
  );
  const dense = entries.find(
    ({ size, originalSize }) => originalSize > SMALL_BYTES && originalSize > size * BEST_RATIO,
  );
  if (dense) throw bomb(dense.name);

  const wanted = new Map(entries.map(({ name, originalSize }) => [name, originalSize]));
  const done = new Map<string, Uint8Array>();
  const archive = new Unzip((entry) => {
    const size = wanted.get(entry.name);
    if (size === undefined) return;
    wanted.delete(entry.name);
    const whole = new Uint8Array(size);
    let filled = 0;
    entry.ondata = (error, chunk, last) => {
      if (error) throw error;
      if (filled + chunk.length > size) throw bomb(entry.name);
      whole.set(chunk, filled);
      filled += chunk.length;
      if (last && filled === size) done.set(entry.name, whole);
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  return guarded(file, () => {
    for (let at = 0; at < bytes.length && done.size < entries.length; at += SLICE_BYTES)
      archive.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    const missing = entries.find(({ name }) => !done.has(name));
    if (missing) throw new Error(missing.name);
    return done;
  });
}
