import { z } from 'zod';
import { Address, Name } from './fields.ts';

const Paragraph = z.string().trim().min(1).max(4000);
const Wording = z.strictObject({ pl: Paragraph, en: Paragraph.optional() }, 'problem.needs-languages');
export type Wording = z.infer<typeof Wording>;

export function worded(wording: Wording, language: keyof Wording): string {
  return wording[language] ?? wording.pl;
}

/** One line in the language of drills, or several. */
const Line = z.string().trim().min(1).max(500);
const Lines = z.union([z.array(Line).min(1).max(50), Line.transform((line) => [line])], 'problem.not-lines');

/** Left out, the station file's first. */
const post = Address.optional();

/** It happens once: `after` that many minutes, as soon as all of `when` holds. */
const LessonEvent = z.strictObject({
  post,
  after: z.number().min(0).max(1440).default(0),
  when: Lines.optional(),
  do: Lines.optional(),
  say: Wording.optional(),
});
export type LessonEvent = z.infer<typeof LessonEvent>;

/** It is met, for good, once all of `when` holds at one time. */
const Goal = z.strictObject({ post, text: Wording, when: Lines });
export type Goal = z.infer<typeof Goal>;

/** `point` names what to use: addresses, buttons, or a tab as `tab:telephone`. */
const GuidedStep = z.strictObject({
  post,
  text: Wording,
  point: z.array(Name).max(10).default([]),
  until: Lines,
});

/** All of an exercise but its starting state. */
export const Lesson = z.strictObject({
  title: z.strictObject({ pl: Name, en: Name.optional() }, 'problem.needs-languages'),
  briefing: Wording,
  minutes: z.int().min(1).max(1440),
  pass: z.int().min(1).max(100).default(70),
  events: z.array(LessonEvent).max(200).default([]),
  goals: z.array(Goal).min(1).max(100),
  steps: z.array(GuidedStep).max(100).default([]),
});
export type Lesson = z.infer<typeof Lesson>;
