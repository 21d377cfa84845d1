import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFile } from './files.ts';
import { PROGRAM_DIR } from './folders.ts';

// Parsing the shipped YAML would be a third of the time to start. The build leaves it as JSON, under its text's hash.

export function preparsedFile(text: string): string {
  return join(PROGRAM_DIR, 'dist', 'parsed', `${hash('sha256', text)}.json`);
}

export function preparsed(text: string): unknown {
  const file = preparsedFile(text);
  try {
    return isFile(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  } catch {
    // A build may be replacing it.
    return undefined;
  }
}
