import type { TelephoneLine } from '#shared/views/index.ts';
import { wordsOf } from '../../engine/comms/telephone.ts';
import { departuresBy } from '../../engine/staff/knowledge.ts';
import type { LineEnd } from '../../engine/track/layout.ts';
import { farEnd } from '../../engine/track/walk.ts';
import { lineState, type World } from '../../engine/world.ts';

function lineView(world: World, end: LineEnd): TelephoneLine {
  const { announcements, transcript, ringing } = lineState(world, end.line);
  const us = end.post.id;
  return {
    neighbour: farEnd(end).post.name,
    ringing: ringing.includes(us),
    announcements: announcements
      .filter(({ stage }) => stage !== 'arrived')
      .map(({ train, sender, stage }) => ({ train, stage, ours: sender === us })),
    toSend: departuresBy(world, end).map(({ run }) => run.number),
    transcript: Object.fromEntries(
      transcript.map((said) => [
        said.serial,
        { tick: said.tick, ours: said.speaker === us, words: wordsOf(said) },
      ]),
    ),
  };
}

export function telephoneView(world: World): Record<string, TelephoneLine> {
  return Object.fromEntries(world.layout.home.lineEnds.map((end) => [end.address, lineView(world, end)]));
}
