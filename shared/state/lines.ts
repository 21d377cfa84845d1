import { z } from 'zod';
import { PostId, RunId } from '../ids.ts';
import { Phrase } from '../telephone.ts';
import { BlockState, Moment } from './equipment.ts';

/** What two dispatchers have agreed about one train. */
const Announcement = z.object({
  train: z.string(),
  sender: PostId,
  stage: z.enum(['asked', 'refused', 'granted', 'holding', 'departed', 'arrived']),
  since: Moment,
  /** For a train that is to turn back at `km`, or with none, for shunting. Staff see it go out and come back. */
  trip: z
    .object({ km: z.string().nullable(), seen: z.enum(['waiting', 'out', 'back']) })
    .nullable()
    .default(null),
});
export type Announcement = z.infer<typeof Announcement>;

const Telephonogram = z.object({ tick: Moment, speaker: PostId, phrase: Phrase, train: z.string() });

/** An order not to send trains from a moment on. It covers those that fit all that it names. */
const HoldBack = z.object({
  by: PostId,
  from: Moment,
  until: Moment.nullable(),
  towards: z.string(),
  goods: z.boolean(),
  terminating: z.boolean(),
});
export type HoldBack = z.infer<typeof HoldBack>;

/** How the two dispatchers have agreed to work the track. */
export const Terms = z.object({
  /** Who has introduced telephone announcing. */
  announcing: PostId.nullable().default(null),
  closed: z.boolean().default(false),
  /** The post whose left track it is can only ask for two-way working, or for its end. */
  twoWay: z.enum(['off', 'asked', 'on', 'ending']).default('off'),
  heldBack: z.array(HoldBack).default([]),
  /** The crossings that are to be passed at 20 km/h. */
  cautions: z.array(z.string()).default([]),
  /** The formulas whose last use was staff's, and not a person's. */
  routine: z.array(Phrase).default([]),
  /** Trains of this track that are planned for the one beside it meanwhile. */
  diverted: z.array(z.object({ run: RunId, sender: PostId })).default([]),
});
export type Terms = z.infer<typeof Terms>;

/** A train's trip over the line, as staff saw it from their windows. */
const Passage = z.object({
  train: z.string(),
  sender: PostId,
  left: Moment,
  arrived: Moment.nullable(),
  /** At a block post: the keeper has reported it through, and then its sender has confirmed that. */
  blockPost: z.enum(['before', 'passed', 'confirmed']).default('before'),
});
export type Passage = z.infer<typeof Passage>;

export const LineState = z.object({
  block: BlockState,
  announcements: z.array(Announcement),
  /** What staff remember having said lately. */
  transcript: z.array(Telephonogram),
  terms: Terms.prefault({}),
  passages: z.array(Passage),
});
export type LineState = z.infer<typeof LineState>;
