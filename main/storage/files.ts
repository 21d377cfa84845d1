import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { type Message, message } from '#shared/message.ts';
import { detailOf, InputError } from '#shared/problem.ts';

const MEGABYTE = 1024 * 1024;
/** Far above any station, timetable or save. */
const LARGEST_DOCUMENT_MB = 32;

/** A file's text, and the name by which to blame it. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? detailOf(error);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function checkSize(file: string, bytes: number, megabytes: number): void {
  if (bytes > megabytes * MEGABYTE)
    throw new InputError({ file, cause: message('problem.too-large', { megabytes }) });
}

function readFailure(error: unknown): Message {
  const detail = codeOf(error);
  if (detail === 'ENOENT') return message('problem.no-file');
  return detail === 'EISDIR' ? message('problem.is-folder') : message('problem.cannot-read', { detail });
}

export function readBytes(file: string, megabytes = LARGEST_DOCUMENT_MB): Uint8Array {
  try {
    checkSize(file, statSync(file).size, megabytes);
    return readFileSync(file);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError({ file, cause: readFailure(error) });
  }
}

/** UTF-8 or UTF-16, or failing those Windows-1250, in which Polish Windows programs save. */
export function decode(file: string, bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes);
  // DOS programs end a file with Ctrl-Z.
  const body = bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes;
  try {
    // Streaming forgives a last character that a truncated copy has cut in half.
    return new TextDecoder('utf-8', { fatal: true }).decode(body, { stream: true });
  } catch {
    // Windows-1250 seldom forms valid UTF-8 by chance. If most letters do, the rest are damage.
    const damaged = new TextDecoder().decode(body);
    const letters = damaged.match(/\P{ASCII}/gu) ?? [];
    const broken = letters.filter((letter) => letter === '\ufffd').length;
    if (broken * 2 > letters.length) return new TextDecoder('windows-1250').decode(body);
    throw new InputError({
      file,
      line: lineAt(damaged, damaged.indexOf('\ufffd')),
      cause: message('problem.mixed-encoding'),
    });
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

export function sourceFrom(file: string, bytes: Uint8Array): Source {
  const refuse = (cause: Message): never => {
    throw new InputError({ file, cause });
  };
  if (/\.(irs|srj|sav)$/i.test(file) && !Buffer.from(bytes.subarray(0, 200)).includes('nastawnia-'))
    refuse(message('problem.isdr-format'));
  checkSize(file, bytes.length, LARGEST_DOCUMENT_MB);
  const text = decode(file, bytes).replace(/\r\n?/g, '\n');
  if (text.includes('\0')) refuse(message('problem.not-text-file'));
  if (text.trim() === '') refuse(message('problem.empty'));
  return { file, text };
}

export function readSource(file: string): Source {
  return sourceFrom(file, readBytes(file));
}

/** Whatever happens, the file is afterwards either as it was or wholly new. */
export function writeAtomically(file: string, text: string | Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, text);
  } catch (error) {
    throw new InputError({ file, cause: message('problem.cannot-write', { detail: codeOf(error) }) });
  }
}
