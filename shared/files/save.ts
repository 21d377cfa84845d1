import { z } from 'zod';
import { ShiftState } from '../state/shift.ts';
import { StationFile } from './station.ts';
import { TimetableFile } from './timetable.ts';

export const SAVE_FORMAT = 'nastawnia-save';
export const SAVE_VERSION = 1;

/** A whole shift. It carries its station and timetable, so that it opens on any PC. */
export const SaveFile = z.strictObject({
  format: z.literal(SAVE_FORMAT),
  version: z.literal(SAVE_VERSION),
  /** SHA-256 of the three parts below. */
  checksum: z.string(),
  station: StationFile,
  timetable: TimetableFile.nullable(),
  state: ShiftState,
});
export type SaveFile = z.infer<typeof SaveFile>;
