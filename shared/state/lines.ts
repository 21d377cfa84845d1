import { z } from 'zod';
import { PostId } from '../ids.ts';
import { Phrase } from '../telephone.ts';
import { BlockState, Moment } from './equipment.ts';

/** What two dispatchers have agreed about one train. */
const Announcement = z.object({
  train: z.string(),
  sender: PostId,
  stage: z.enum(['asked', 'refused', 'granted', 'holding', 'departed', 'arrived']),
  since: Moment,
});
export type Announcement = z.infer<typeof Announcement>;

const Telephonogram = z.object({
  serial: z.int(),
  tick: Moment,
  speaker: PostId,
  phrase: Phrase,
  train: z.string(),
  /** The time that a report of departure or arrival gives. */
  time: Moment,
});
export type Telephonogram = z.infer<typeof Telephonogram>;

/** A train's trip over the line, as staff saw it from their windows. */
const Passage = z.object({ train: z.string(), sender: PostId, left: Moment, arrived: Moment.nullable() });
export type Passage = z.infer<typeof Passage>;

export const LineState = z.object({
  block: BlockState,
  announcements: z.array(Announcement),
  transcript: z.array(Telephonogram),
  /** The posts whose telephone is ringing. */
  ringing: z.array(PostId),
  passages: z.array(Passage),
});
export type LineState = z.infer<typeof LineState>;
