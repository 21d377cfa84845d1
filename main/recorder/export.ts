import { EVENT_KINDS } from '#shared/events.ts';
import type { RequestInput } from '#shared/ipc.ts';
import { type Message, message } from '#shared/message.ts';
import { InputError, type Problem } from '#shared/problem.ts';
import { type Language, translate } from '#shared/translate.ts';
import type { Source } from '../storage/files.ts';
import type { Recorder } from './recorder.ts';
import { chained } from './schema.ts';

// Ie-104 §13.12: a copy is plain text, protected against changes. Each line ends in the start of a hash
// of itself and all before it, so the first altered line can be named, and the last line is the whole hash.

export const EXPORT_FORMAT = 'nastawnia-record';
const EXPORT_VERSION = 1;
const SEPARATOR = ' | ';
const MARK_LENGTH = 8;
const SEAL = 'SHA-256 ';

export function exportRecords(
  recorder: Recorder,
  query: RequestInput<'recorder.export'>,
  language: Language,
): string {
  const ring = recorder.ring();
  if (!ring) throw new InputError({ cause: recorder.failure ?? message('problem.recorder', { detail: '' }) });
  const say = (text: Message): string => translate(language, text);
  const events = recorder.read({ ...query, limit: ring.capacity }, language).reverse();
  const shift = recorder.shifts().find(({ id }) => id === query.shift);
  const kinds = EVENT_KINDS.filter((kind) => query.kinds.includes(kind)).map((kind) =>
    say(message(`kind.${kind}`)),
  );

  const lines = [
    `${EXPORT_FORMAT} ${EXPORT_VERSION}`,
    say(shift ? message('export.shift', shift) : message('export.all-shifts')),
    say(message('export.filter', { kinds: kinds.join(', '), search: query.search, count: events.length })),
    say(message('export.head', { last: ring.last, head: ring.head })),
    ...events.map(({ id, time, kind, what }) =>
      [id, time, say(message(`kind.${kind}`)), say(what)].join(SEPARATOR),
    ),
  ];
  let hash = '';
  const marked = lines.map((line) => {
    // Typed text must not be able to start a line, or a spreadsheet's cell, of its own.
    const plain = line.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').replace(/(?<=[,;][\s"]*)(?=[=+@-])/g, "'");
    hash = chained(hash, plain.toWellFormed());
    return plain.toWellFormed() + SEPARATOR + hash.slice(0, MARK_LENGTH);
  });
  return `${marked.join('\n')}\n${SEAL}${hash}\n`;
}

/** The first line that is not as it was sealed, if there is one. */
export function verifyExport({ file, text }: Source): Problem | undefined {
  const found = Number(new RegExp(`^${EXPORT_FORMAT} (\\d+)`).exec(text)?.[1]);
  if (Number.isNaN(found)) throw new InputError({ file, line: 1, cause: message('verify.not-a-record') });
  if (found > EXPORT_VERSION)
    throw new InputError({
      file,
      line: 1,
      cause: message('problem.newer', { found, known: EXPORT_VERSION }),
    });

  const lines = text.trimEnd().split('\n');
  let hash = '';
  for (const [index, line] of lines.entries()) {
    if (index === lines.length - 1 && line === SEAL + hash) return undefined;
    hash = chained(hash, line.slice(0, -SEPARATOR.length - MARK_LENGTH));
    if (!line.endsWith(SEPARATOR + hash.slice(0, MARK_LENGTH)))
      return { file, line: index + 1, cause: message('verify.line-altered') };
  }
  return { file, line: lines.length, cause: message('problem.truncated') };
}
