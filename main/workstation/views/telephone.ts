import type { TelephoneLine } from '#shared/views/index.ts';
import { announcementOf, sendsUnasked, trainsSentFrom } from '../../engine/comms/announcements.ts';
import { wordsOf } from '../../engine/comms/telephone.ts';
import { attendedPosts } from '../../engine/seat.ts';
import { departuresBy } from '../../engine/staff/knowledge.ts';
import type { LineEnd } from '../../engine/track/layout.ts';
import { farEnd } from '../../engine/track/walk.ts';
import { lineState, type World } from '../../engine/world.ts';

function lineView(world: World, end: LineEnd): TelephoneLine {
  const { announcements, transcript, ringing } = lineState(world, end.line);
  const us = end.post.id;
  return {
    post: us,
    address: end.address,
    neighbour: farEnd(end).post.name,
    ringing: ringing.includes(us),
    announcements: announcements
      .filter(({ stage }) => stage !== 'arrived')
      .map(({ train, sender, stage }) => ({ train, stage, ours: sender === us })),
    toSend: departuresBy(world, end).map(({ run }) => run.number),
    unreported: trainsSentFrom(world, end)
      .filter((passage) => !announcementOf(world, end.line, passage))
      .map(({ train }) => train),
    asked: !sendsUnasked(world, end),
    arrivalsReported: !end.line.automatic,
    transcript: Object.fromEntries(
      transcript.map((said) => [
        said.serial,
        { tick: said.tick, ours: said.speaker === us, words: wordsOf(said) },
      ]),
    ),
  };
}

export function telephoneView(world: World): Record<string, TelephoneLine> {
  const { seat, home } = world.layout;
  const attended = attendedPosts(world);
  // Between two posts that one dispatcher works, or that the trainee only watches, there is nothing to say.
  const spoken = (end: LineEnd): boolean =>
    !seat.includes(farEnd(end).post) || (attended.includes(end.post) && !attended.includes(farEnd(end).post));
  const ends = seat.flatMap(({ lineEnds }) => lineEnds).filter(spoken);
  return Object.fromEntries(
    ends.map((end) => [end.post === home ? end.address : end.id, lineView(world, end)]),
  );
}
