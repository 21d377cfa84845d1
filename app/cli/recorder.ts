import { EXPORT_FORMAT, exportRecords, verifyExport } from '#main/recorder/export.ts';
import { Recorder, recorderFile } from '#main/recorder/recorder.ts';
import { verifyRecorder } from '#main/recorder/verify.ts';
import { decode, isFile, readBytes, writeAtomically } from '#main/storage/files.ts';
import { ownFolder } from '#main/storage/folders.ts';
import { EVENT_KINDS } from '#shared/events.ts';
import { message } from '#shared/message.ts';
import { InputError, type Problem } from '#shared/problem.ts';
import { type Context, EXIT, type ExitStatus, needed, numberOption } from './context.ts';

/** Several times a full ring. */
const LARGEST_MB = 400;

function conclude(context: Context, problem: Problem | undefined, facts: object): ExitStatus {
  if (problem) context.complain([problem]);
  context.give({
    intact: !problem,
    ...facts,
    cause: problem ? context.describe({ cause: problem.cause }) : null,
  });
  return problem ? EXIT.failed : EXIT.success;
}

/** Takes the recorder's own file, or a sealed export. */
export function verify(
  context: Context,
  file = recorderFile(ownFolder(context.dataDir, context.seat)),
): ExitStatus {
  const bytes = readBytes(file, LARGEST_MB);
  if (Buffer.from(bytes.subarray(0, 40)).includes(EXPORT_FORMAT) || file.endsWith('.txt')) {
    const problem = verifyExport({ file, text: decode(file, bytes).replace(/\r\n/g, '\n') });
    if (!problem) context.say(message('verify.export-intact', { file }));
    return conclude(context, problem, { line: problem?.line ?? null });
  }
  const verdict = verifyRecorder(file);
  if (!verdict.intact) return conclude(context, { file, cause: verdict.cause }, { record: verdict.record });
  context.say(message('verify.intact', { file, count: verdict.records, head: verdict.head }));
  return conclude(context, undefined, verdict);
}

export function exportAll(context: Context, options: { out?: string; shift?: string }): ExitStatus {
  const out = needed(options.out, '--out');
  const shift =
    options.shift === undefined ? null : numberOption('--shift', options.shift, 2 ** 31, '1', true);
  const file = recorderFile(ownFolder(context.dataDir, context.seat));
  if (!isFile(file)) throw new InputError({ file, cause: message('problem.no-file') });
  const recorder = new Recorder(file);
  try {
    const query = { shift, kinds: [...EVENT_KINDS], search: '' };
    const text = exportRecords(recorder, query, context.language ?? context.systemLanguage);
    if (shift !== null && !recorder.shifts().some(({ id }) => id === shift)) {
      throw new InputError({ file, cause: message('export.no-shift', { shift }) });
    }
    writeAtomically(out, text);
  } finally {
    recorder.close();
  }
  context.say(message('cli.ok', { file: out }));
  context.give({ file: out });
  return EXIT.success;
}
