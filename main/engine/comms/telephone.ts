import { type Message, message } from '#shared/message.ts';
import type { Announcement, Telephonogram } from '#shared/state/lines.ts';
import { type Phrase, SpokenPhrase } from '#shared/telephone.ts';
import { formatClock } from '#shared/time.ts';
import type { LineEnd } from '../track/layout.ts';
import { farEnd } from '../track/walk.ts';
import { lineState, notify, postState, record, type Refusal, type World } from '../world.ts';
import { announcementOf, forget, passageOf, setStage, standingPermission } from './announcements.ts';

const TRANSCRIPT_LENGTH = 200;

type Stage = Announcement['stage'] | 'none';

/** For each formula: whose train it is about, the stages at which it makes sense, and the stage that follows. */
const FORMULAS: Record<SpokenPhrase, { train: 'ours' | 'theirs'; after: Stage[]; leadsTo: Stage }> = {
  ask: { train: 'ours', after: ['none', 'asked', 'refused', 'arrived'], leadsTo: 'asked' },
  grant: { train: 'theirs', after: ['asked', 'refused'], leadsTo: 'granted' },
  refuse: { train: 'theirs', after: ['asked'], leadsTo: 'refused' },
  departed: { train: 'ours', after: ['none', 'asked', 'refused', 'granted', 'holding'], leadsTo: 'departed' },
  arrived: { train: 'theirs', after: ['departed'], leadsTo: 'arrived' },
  hold: { train: 'theirs', after: ['granted'], leadsTo: 'holding' },
  held: { train: 'ours', after: ['holding', 'granted'], leadsTo: 'refused' },
  'cannot-send': { train: 'ours', after: ['asked', 'refused', 'granted', 'holding'], leadsTo: 'none' },
};

export function wordsOf({ phrase, train, time }: Telephonogram): Message {
  return message(`formula.${phrase}`, { train, time: formatClock(time) });
}

/** Only what could mean nothing to the listener is refused. A false report is a mistake that a trainee may make. */
function agree(world: World, end: LineEnd, phrase: SpokenPhrase, train: string): Refusal {
  const { line } = end;
  const formula = FORMULAS[phrase];
  const about = { train, sender: (formula.train === 'ours' ? end : farEnd(end)).post.id };
  const stage = announcementOf(world, line, about)?.stage ?? 'none';
  const passage = passageOf(world, line, about);
  const permission = standingPermission(world, line);
  const fits =
    formula.after.includes(stage) ||
    // A train that came unannounced can still be reported in, and a departure reported too soon can be taken back.
    (phrase === 'arrived' && passage !== undefined && stage !== 'arrived') ||
    (phrase === 'cannot-send' && stage === 'departed' && !passage) ||
    // Yesterday's train of this number may never have been reported in.
    (phrase === 'ask' && typeof passage?.arrived === 'number');

  if (stage === 'none' && !Object.values(world.state.traffic.runs).some(({ number }) => number === train)) {
    return message('refusal.unknown-train', { train });
  }
  if (!fits) return message('refusal.out-of-turn', { train, stage: message(`stage.${stage}`) });
  if (phrase === 'grant' && permission)
    return message('refusal.permission-stands', { train: permission.train });

  if (phrase === 'departed' && permission?.sender === about.sender && permission.train !== train)
    forget(world, line, permission);
  // A sender who holds a train unasked has given the permission up, and is owed no other.
  const next = phrase === 'held' && stage === 'granted' ? 'none' : formula.leadsTo;
  if (next === 'none' || phrase === 'ask') forget(world, line, about);
  if (next !== 'none') setStage(world, line, about, next);
  return undefined;
}

export function pickUp(world: World, end: LineEnd): Refusal {
  const state = lineState(world, end.line);
  if (!state.ringing.includes(end.post.id)) return message('refusal.not-ringing', { line: end.address });
  state.ringing = state.ringing.filter((post) => post !== end.post.id);
  return undefined;
}

export function say(world: World, end: LineEnd, phrase: Phrase, train: string): Refusal {
  const spoken = SpokenPhrase.options.find((option) => option === phrase);
  const refusal = spoken && agree(world, end, spoken, train);
  if (refusal) return refusal;
  pickUp(world, end);

  const { line, post } = end;
  const listener = farEnd(end).post;
  const state = lineState(world, line);
  const { tick } = world.state;
  const passage = passageOf(world, line, { train, sender: (phrase === 'arrived' ? listener : post).id });
  const time = (phrase === 'arrived' ? passage?.arrived : passage?.left) ?? tick;
  const said: Telephonogram = {
    serial: (state.transcript.at(-1)?.serial ?? 0) + 1,
    tick,
    speaker: post.id,
    phrase,
    train,
    time,
  };
  state.transcript = [...state.transcript.slice(1 - TRANSCRIPT_LENGTH), said];

  // An assistant takes the ordinary calls, but a reminder is for the dispatcher.
  const { operator, automaticTelephone } = postState(world, listener);
  const rings =
    operator === 'person' && postState(world, post).operator !== 'person' && (!automaticTelephone || !spoken);
  if (rings && !state.ringing.includes(listener.id)) state.ringing.push(listener.id);

  const words = wordsOf(said);
  record(world, post, 'telephone', message('event.said', { post: listener.name, words }));
  record(
    world,
    listener,
    'telephone',
    message('event.heard', { post: post.name, words }),
    rings || phrase === 'ask',
  );
  notify(world, { kind: 'telephone', line });
  return undefined;
}
