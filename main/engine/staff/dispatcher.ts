import { message } from '#shared/message.ts';
import type { PostState } from '#shared/state/shift.ts';
import { SECOND, type Tick } from '#shared/units.ts';
import { CONFIRM_AFTER } from '../desks/computer/desk.ts';
import { drawBetween } from '../random.ts';
import type { Post } from '../track/layout.ts';
import { lineState, postState, record, type Refusal, schedule, type World } from '../world.ts';
import { blockDuty } from './block-duties.ts';
import type { Step } from './knowledge.ts';
import { routeDuty } from './route-duties.ts';
import { assistantDuty, telephoneDuty } from './telephone-duties.ts';

const QUICKEST: Tick = 1.5 * SECOND;
const SLOWEST: Tick = 3.5 * SECOND;
/** While trains are about, staff glance at the clock this often even if nothing stirs. */
const GLANCE: Tick = 10 * SECOND;

function thinkBy(world: World, post: Post, delay: Tick): void {
  const state = postState(world, post);
  if (state.thinkAt !== null && state.thinkAt <= world.state.tick + delay) return;
  state.thinkAt = schedule(world, world.state.tick + delay, { kind: 'staff', post: post.id });
}

/** Something has happened at a post; any simulated staff there will react after a human delay. */
export function rouse(world: World, post: Post): void {
  const { operator, automaticTelephone, thinkAt } = postState(world, post);
  const alreadyRoused = thinkAt !== null && thinkAt <= world.state.tick + SLOWEST;
  if (alreadyRoused || (operator === 'person' && !automaticTelephone)) return;
  thinkBy(world, post, drawBetween(world.state.random, 'staff', QUICKEST, SLOWEST));
}

function alarmDuty({ alarms }: PostState): Step {
  // A block's request goes by itself once it is answered.
  const unseen = alarms.find(
    ({ acknowledged, kind, ongoing }) => !acknowledged && !(kind === 'service' && ongoing),
  );
  if (unseen) return { type: 'acknowledge', alarm: unseen.serial };
  return alarms.some(({ ongoing }) => !ongoing) ? { type: 'clear-alarms' } : undefined;
}

/** What a dispatcher should do next at a post, most pressing first. */
function nextStep(world: World, post: Post): Step {
  const { special } = postState(world, post);
  if (special) return world.state.tick >= special.startedAt + CONFIRM_AFTER ? { type: 'confirm' } : undefined;
  const byEnd = post.lineEnds.values().map((end) => blockDuty(world, end));
  const byTelephone = post.lineEnds.values().map((end) => telephoneDuty(world, end));
  return (
    byEnd.find(Boolean) ??
    routeDuty(world, post) ??
    byTelephone.find(Boolean) ??
    alarmDuty(postState(world, post))
  );
}

function stepFor(world: World, post: Post, { operator, automaticTelephone }: PostState): Step {
  if (operator === 'simulated') return nextStep(world, post);
  if (!automaticTelephone) return undefined;
  return post.lineEnds
    .values()
    .map((end) => assistantDuty(world, end))
    .find(Boolean);
}

/** The one thing that a post's simulated staff do now. The caller sends it as it would a person's command. */
export function think(world: World, post: Post): Step {
  const state = postState(world, post);
  if (state.thinkAt !== world.state.tick) return undefined;
  state.thinkAt = null;
  const step = stepFor(world, post, state);
  const blockWaits = post.lineEnds.some(
    ({ line }) => lineState(world, line).block.phase.kind === 'requested',
  );
  if (step || (state.special && state.operator === 'simulated')) rouse(world, post);
  else if (world.state.traffic.active.length > 0 || blockWaits) thinkBy(world, post, GLANCE);
  return step;
}

function stopRinging(world: World, post: Post): void {
  for (const { line } of post.lineEnds) {
    const state = lineState(world, line);
    state.ringing = state.ringing.filter((id) => id !== post.id);
  }
}

export function handOver(world: World, post: Post, to: PostState['operator']): Refusal {
  const state = postState(world, post);
  if (state.operator === to) return undefined;
  state.operator = to;
  // Nobody confirms a special command that someone else began.
  state.special = null;
  stopRinging(world, post);
  record(world, post, 'shift', message(`event.handed-to-${to}`, { post: post.name }));
  return undefined;
}

export function setAutomaticTelephone(world: World, post: Post, on: boolean): Refusal {
  postState(world, post).automaticTelephone = on;
  if (on) stopRinging(world, post);
  return undefined;
}
