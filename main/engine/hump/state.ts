import { must } from '#shared/must.ts';
import type { HumpSignalState, HumpState } from '#shared/state/hump.ts';
import { postFaultKey } from '../faults/present.ts';
import type { HumpTrack, Post } from '../track/layout.ts';
import { postState, type World } from '../world.ts';

export function humpState(world: World, post: Post): HumpState {
  return must(postState(world, post).hump);
}

export function signalState(world: World, { crest, name }: HumpTrack): HumpSignalState {
  return must(humpState(world, crest.post).signals[name]);
}

export function asrHasFailed({ state }: World, post: Post): boolean {
  return post.hump !== null && postFaultKey(post, 'asr') in state.faults;
}
