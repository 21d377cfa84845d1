import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { type Message, message } from '#shared/message.ts';
import { detailOf, InputError, type Problem } from '#shared/problem.ts';
import { type Flaw, FlawedFile, type Path } from '../engine/flaws.ts';
import { lineAt, type Source } from './files.ts';
import { flawsOf } from './schema-flaws.ts';

/** One broken line can upset many others; this many messages are enough to go on with. */
const MOST_PROBLEMS = 20;

/** A parsed YAML or JSON file that can still say on which line each of its values stood. */
export interface Document extends Source {
  readonly data: unknown;
}

function parseJson({ file, text }: Source): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = detailOf(error);
    const end = text.trimEnd().length;
    const position = /position (\d+)/.exec(detail)?.[1];
    if (detail.includes('end of JSON') || Number(position) >= end) {
      throw new InputError({ file, line: lineAt(text, end), cause: message('problem.truncated') });
    }
    // Node does not always say where; the YAML parser, which reads JSON too, does.
    const offset =
      position === undefined ? parseDocument(text, { schema: 'json' }).errors[0]?.pos[0] : Number(position);
    const cause = message('problem.syntax', { detail: detail.replace(/(,| in JSON| after JSON) .*$/s, '') });
    throw new InputError({ file, line: lineAt(text, offset ?? 0), cause });
  }
}

function parseYaml({ file, text }: Source): unknown {
  const syntax = (detail: string, offset: number): InputError =>
    new InputError({ file, line: lineAt(text, offset), cause: message('problem.syntax', { detail }) });
  const document = parseDocument(text, { prettyErrors: false, logLevel: 'error' });
  const [error] = document.errors;
  if (error) throw syntax(error.message, error.pos[0]);
  try {
    return document.toJS();
  } catch (failure) {
    throw syntax(detailOf(failure), 0);
  }
}

export function parseSource(source: Source): Document {
  return { ...source, data: /^\s*\{\s*("|$)/.test(source.text) ? parseJson(source) : parseYaml(source) };
}

/** Finds the line of a path's last key, or of as much of the path as exists. */
function lineFinder(text: string): (path: Path) => number {
  const lineCounter = new LineCounter();
  const { contents } = parseDocument(text, { lineCounter, uniqueKeys: false, logLevel: 'error' });
  return (path) => {
    let node: unknown = contents;
    let offset = contents?.range[0] ?? 0;
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
        : undefined;
      const mark: unknown = pair?.key ?? (isSeq(node) ? node.items[Number(step)] : undefined);
      if (!isNode(mark)) break;
      offset = mark.range?.[0] ?? offset;
      node = pair ? pair.value : mark;
    }
    return lineCounter.linePos(offset).line;
  };
}

export function blame({ file, text }: Document, ...flaws: Flaw[]): InputError {
  const lineOf = lineFinder(text);
  const problems = flaws
    .slice(0, MOST_PROBLEMS)
    .map(({ path, cause }): Problem => ({ file, line: lineOf(path), cause }));
  return new InputError(...problems);
}

/** Runs one of the engine's checks on a part of a document, and turns its flaws into messages with lines. */
export function blaming<Result>(document: Document, part: Path, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof FlawedFile)) throw error;
    throw blame(document, ...error.flaws.map(({ path, cause }) => ({ path: [...part, ...path], cause })));
  }
}

export function valueIn({ data }: Document, key: string): unknown {
  return typeof data === 'object' && data !== null ? (data as Record<string, unknown>)[key] : undefined;
}

export function notOurs(document: Document, expected: string): InputError {
  const found = valueIn(document, 'format');
  const cause: Message =
    typeof found === 'string' && /^nastawnia-(station|timetable|save|settings)$/.test(found)
      ? message('problem.wrong-format', { found, expected })
      : message('problem.unknown-format', { expected });
  return blame(document, { path: ['format'], cause });
}

/** Checks the format and the version first, since nothing else about a foreign or newer file means anything. */
export function validate<Data>(
  document: Document,
  format: string,
  known: number,
  schema: z.ZodType<Data>,
): Data {
  if (valueIn(document, 'format') !== format) throw notOurs(document, format);
  const found = valueIn(document, 'version');
  if (typeof found === 'number' && found > known) {
    throw blame(document, { path: ['version'], cause: message('problem.newer', { found, known }) });
  }
  const parsed = schema.safeParse(document.data);
  if (!parsed.success) throw blame(document, ...flawsOf(parsed.error, document.data));
  return parsed.data;
}
