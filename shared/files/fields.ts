import { z } from 'zod';
import { CLOCK_TIME, isDate } from '../time.ts';

// A check's `error` is the catalogue code of its explanation.

/** YAML reads `1` as a number, but a point called 1 is a name. */
const asText = z.union([z.string(), z.number().transform(String)], { error: 'problem.not-text' });

export const Text = asText.pipe(z.string().max(500));
export const Name = asText.pipe(z.string().trim().min(1).max(120));
export const Address = asText.pipe(z.string().regex(/^[\p{L}\d][\p{L}\d_-]{0,23}$/u, 'problem.bad-address'));
export const FileId = asText.pipe(z.string().regex(/^[a-z\d][a-z\d-]{0,79}$/, 'problem.bad-id'));
export const TrainNumber = asText.pipe(z.string().regex(/^\d{1,6}$/, 'problem.bad-train-number'));
export const ClockTime = asText.pipe(z.string().regex(CLOCK_TIME, 'problem.bad-time'));
export const CalendarDate = z.string().refine(isDate, 'problem.bad-date');
