import { isEap } from '#shared/files/station.ts';
import type { Announcement } from '#shared/state/lines.ts';
import { Run } from '#shared/state/trains.ts';
import type { Phrase } from '#shared/telephone.ts';
import { MINUTE, SECOND, type Tick } from '#shared/units.ts';
import { exitInUse } from '../blocks/automatic.ts';
import { standingAt } from '../blocks/system.ts';
import { announcementOf, passageOf, permissionFrom, sendsUnasked } from '../comms/announcements.ts';
import { isClosed } from '../interlocking/holdings.ts';
import type { LineEnd, Post } from '../track/layout.ts';
import { farEnd } from '../track/walk.ts';
import { availableTracks } from '../traffic/allocation.ts';
import { activeRuns, callAt, leavesBy } from '../traffic/runs.ts';
import { lineState, type World } from '../world.ts';
import { type Departure, departuresBy, lineIsClearFrom, speak, type Step } from './knowledge.ts';

/** How long before its train is ready a dispatcher asks for the line. The rules allow at most five minutes. */
const ASK_AHEAD = { neighbour: 2 * MINUTE, worked: 4 * MINUTE };
const ASK_AGAIN_AFTER = 5 * MINUTE;
const REMIND_AFTER = 2 * MINUTE;
const OVERDUE_AFTER = 15 * MINUTE;
const QUERY_BLOCK_AFTER = 15 * SECOND;
export function announcements(
  world: World,
  from: LineEnd,
  ...stages: Announcement['stage'][]
): Announcement[] {
  return lineState(world, from.line).announcements.filter(
    (one) => one.sender === from.post.id && stages.includes(one.stage) && !passageOf(world, from.line, one),
  );
}

export function report(world: World, end: LineEnd): Step {
  const { passages, block } = lineState(world, end.line);
  for (const passage of passages) {
    const stage = announcementOf(world, end.line, passage)?.stage;
    if (stage === 'arrived') continue;
    const ours = passage.sender === end.post.id;
    if (ours && stage !== 'departed') return speak(end, 'departed', passage.train);
    // The Sz that frees an overrun train would also admit one that had been let up behind it.
    const overran = world.state.trains.some(
      ({ number, activity }) => number === passage.train && activity.kind === 'overran',
    );
    if (!ours && passage.arrived !== null && block.arrival !== 'entering' && !overran)
      return speak(end, 'arrived', passage.train);
  }
  return undefined;
}

export function ask(world: World, end: LineEnd, { run, readyAt }: Departure): Step {
  const { tick } = world.state;
  const earlier = announcementOf(world, end.line, { train: run.number, sender: end.post.id });
  const waiting =
    earlier?.stage === 'asked' || (earlier?.stage === 'refused' && tick < earlier.since + ASK_AGAIN_AFTER);
  const possible = !sendsUnasked(world, end) && lineIsClearFrom(world, end) && !isClosed(world, end);
  return !waiting && possible && tick >= readyAt - ASK_AHEAD[end.post.role]
    ? speak(end, 'ask', run.number)
    : undefined;
}

/** A worked post gives the line to whichever train is ready first, provided that it has a track for an arrival. */
function arrivalGoesFirst(world: World, end: LineEnd, arrival: Departure): boolean {
  const [own] = departuresBy(world, end);
  const far = farEnd(end).post;
  const hasTrack = (post: Post, { run }: Departure): boolean =>
    post.role === 'neighbour' || availableTracks(world, post, callAt(world, run, post)).length > 0;
  // Two worked posts reason alike, so a tie must not look the same to both.
  const winsTie = far.role === 'neighbour' || far.id < end.post.id;
  const first =
    !own ||
    arrival.readyAt < own.readyAt ||
    (arrival.readyAt === own.readyAt && winsTie) ||
    !hasTrack(far, own);
  // With Pwl on, only a departure can cycle the block.
  const mustSend = own !== undefined && standingAt(world, end) === 'committed-out' && hasTrack(far, own);
  return first && !mustSend && hasTrack(end.post, arrival);
}

/** The run of a train that is to come to this end's post from the far one, by this line or the track beside it. */
function comingRun(world: World, end: LineEnd, train: string): Run | undefined {
  return activeRuns(world).find((run) => {
    const leaves = leavesBy(world, run);
    return run.number === train && leaves?.post === farEnd(end).post && farEnd(leaves).post === end.post;
  });
}

function canAccept(world: World, end: LineEnd, train: string): boolean {
  if (!lineIsClearFrom(world, farEnd(end)) || isClosed(world, end)) return false;
  // A neighbour has room for any train that is meant to come to it.
  if (end.post.role === 'neighbour')
    return comingRun(world, end, train) !== undefined && !(end.line.automatic && exitInUse(world, end));
  const run = comingRun(world, end, train);
  const offered = departuresBy(world, farEnd(end)).find((one) => one.run.number === train);
  // A train for the left track is not among those planned for it.
  const arrival =
    offered ?? (run && leavesBy(world, run) !== farEnd(end) ? { run, readyAt: world.state.tick } : undefined);
  return arrival !== undefined && arrivalGoesFirst(world, end, arrival);
}

function answer(world: World, end: LineEnd): Step {
  const requests = announcements(world, farEnd(end), 'asked', 'refused');
  const welcome = requests.find(({ train }) => canAccept(world, end, train));
  if (welcome) return speak(end, 'grant', welcome.train);
  const unanswered = requests.find(({ stage }) => stage === 'asked');
  return unanswered && speak(end, 'refuse', unanswered.train);
}

/** Takes back what was said of a train that is not there to be sent or has not in fact left, and obeys an order to hold one. */
function withdraw(world: World, end: LineEnd): Step {
  const departures = departuresBy(world, end);
  for (const { train, stage } of announcements(
    world,
    end,
    'asked',
    'refused',
    'granted',
    'holding',
    'departed',
  )) {
    const departure = departures.find(({ run }) => run.number === train);
    if (!departure) return speak(end, 'cannot-send', train);
    const underWay =
      standingAt(world, end) === 'committed-out' ||
      (end.post.role === 'neighbour' && departure.run.status === 'running');
    if (stage === 'holding' && !underWay) return speak(end, 'held', train);
    if (stage === 'departed' && !underWay) return speak(end, 'cannot-send', train);
  }
  return undefined;
}

function request(world: World, end: LineEnd): Step {
  const [own] = departuresBy(world, end);
  const [arrival] = end.post.role === 'worked' ? departuresBy(world, farEnd(end)) : [];
  return own && !(arrival && arrivalGoesFirst(world, end, arrival)) ? ask(world, end, own) : undefined;
}

/** Each reminder is given once. */
function remind(world: World, end: LineEnd): Step {
  const { passages, transcript, block } = lineState(world, end.line);
  const standing = standingAt(world, end);
  const once = (phrase: Phrase, train: string, since: Tick, patience = REMIND_AFTER): Step => {
    const said = transcript.some(
      (one) => one.phrase === phrase && one.speaker === end.post.id && one.tick >= since,
    );
    return !said && world.state.tick >= since + patience ? speak(end, phrase, train) : undefined;
  };
  if (standing === 'requested-in' && !permissionFrom(world, farEnd(end)))
    return once('which-number', '', block.since, QUERY_BLOCK_AFTER);

  const ours = permissionFrom(world, end);
  const against = (standing === 'requested-out' || standing === 'set-in') && ours?.stage === 'granted';
  if (against) return once('block-against', ours.train, ours.since);

  const passage = passages.at(-1);
  if (!passage) return undefined;
  const { train, left, arrived } = passage;
  if (passage.sender === end.post.id) {
    if (arrived === null) return once('what-about', train, left, OVERDUE_AFTER);
    return standing === 'used-out' && block.arrival === 'arrived'
      ? once('block-ko', train, arrived)
      : undefined;
  }
  const stage = announcementOf(world, end.line, passage)?.stage;
  if (stage !== 'departed' && stage !== 'arrived') return once('what-left', train, left);
  const unblocked =
    standing === 'committed-in' && !isEap(end.line) && !end.line.blockPost && left >= block.since;
  return unblocked ? once('block-po', train, left) : undefined;
}

export function telephoneDuty(world: World, end: LineEnd): Step {
  return (
    report(world, end) ??
    withdraw(world, end) ??
    answer(world, end) ??
    request(world, end) ??
    remind(world, end)
  );
}
