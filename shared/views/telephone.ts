import type { Message } from '../message.ts';
import type { CallStage, LinkKind, SpokenPhrase } from '../telephone.ts';
import type { Tick } from '../units.ts';

/** By a key that rises with each. `who` is the other party, where there can be several. */
export type Conversation = Record<string, { tick: Tick; ours: boolean; words: Message; who?: string }>;

export interface LinkView {
  id: string;
  post: string;
  /** One of its lines, by which commands name it. */
  line: string;
  kind: LinkKind;
  name: string;
  ringing: boolean;
  plate: string;
  /** How long its last call took, in whole seconds. */
  lastCall: number | null;
  /** The way in which a train leaves by it. */
  outwards: 'up' | 'down';
  /** The formulas that can be said on it. */
  phrases: SpokenPhrase[];
  /** Empty for a single line. */
  tracks: string[];
  /** The other neighbours, for which trains can be held back. */
  beyond: string[];
  /** Whatever is not as usual on its tracks. */
  terms: Message[];
  /** What could sensibly be said next. */
  hints: { phrase: SpokenPhrase; train: string; track: string }[];
}

export interface TelephoneView {
  links: LinkView[];
  /** `owes`: a telephonogram waits to be repeated back. */
  call: { link: string; stage: CallStage; owes: boolean } | null;
  /** The trains in the posts and on their lines. */
  trains: string[];
  log: Conversation;
}
