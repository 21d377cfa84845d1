import { z } from 'zod';
import { ExerciseFile } from './exercise.ts';
import { StationFile } from './station.ts';
import { TimetableFile } from './timetable.ts';

const FILES = { station: StationFile, timetable: TimetableFile, exercise: ExerciseFile };
export const SCHEMA_NAMES = Object.keys(FILES) as (keyof typeof FILES)[];

/** For editors. It describes the shape of a file; whether its track fits together is for `check`. */
export function jsonSchema(name: keyof typeof FILES): string {
  const schema = z.toJSONSchema(FILES[name], { io: 'input', target: 'draft-7', reused: 'ref' });
  return `${JSON.stringify({ title: `Nastawnia ${name}`, ...schema }, null, 2)}\n`;
}
