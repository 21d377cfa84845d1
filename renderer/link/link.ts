import { createContext, use, useEffect, useSyncExternalStore } from 'react';
import { create } from 'zustand';
import type { RequestInput, RequestName, RequestResult, ToWindow } from '#shared/ipc.ts';
import { message } from '#shared/message.ts';
import { applyPatch } from '#shared/patch.ts';
import { InputError } from '#shared/problem.ts';
import { type Topic, TOPICS, type Views } from '#shared/views/index.ts';
import { openTransport } from './transport.ts';

// This window's side of the IPC contract: requests as promises, and views as React state.

export type Progress = Extract<ToWindow, { type: 'progress' }>;

const useLink = create<{ connected: boolean; views: Partial<Views>; progress: Progress | null }>(() => ({
  progress: null,
  connected: false,
  views: {},
}));

const pending = new Map<number, PromiseWithResolvers<unknown>>();
const followers = new Map<Topic, number>();
let lastId = 0;

const SEAT_TOKEN = 'seat';

function lostConnection(): InputError {
  return new InputError({ cause: message('window.disconnected') });
}

function onMessage(incoming: ToWindow): void {
  if (incoming.type === 'views') {
    const views: Record<string, unknown> = { ...useLink.getState().views };
    for (const [topic, patch] of Object.entries(incoming.patches))
      views[topic] = applyPatch(views[topic], patch);
    // What no panel follows is kept to be shown again at once, but not from one shift into the next.
    const serialIn = ({ shift }: Partial<Views>): unknown => shift?.serial;
    if (serialIn(views) !== serialIn(useLink.getState().views))
      for (const topic of TOPICS)
        if (!followers.has(topic) && !(topic in incoming.patches)) delete views[topic];
    useLink.setState({ views });
    return;
  }
  if (incoming.type === 'progress') return useLink.setState({ progress: incoming });
  const waiting = pending.get(incoming.id);
  pending.delete(incoming.id);
  if (pending.size === 0 && useLink.getState().progress) useLink.setState({ progress: null });
  if (incoming.type === 'result') waiting?.resolve(incoming.result);
  else waiting?.reject(new InputError(...incoming.problems));
}

function onConnection(connected: boolean): void {
  useLink.setState({ connected });
  for (const { reject } of pending.values()) reject(lostConnection());
  pending.clear();
  if (!connected) return;
  // Before anything is subscribed to, so that a trainee's windows carry on where they were.
  const token = localStorage.getItem(SEAT_TOKEN);
  if (token) tell('room.rejoin', { token });
  for (const topic of followers.keys()) tell('view.subscribe', { topic });
}

const send = openTransport({
  onMessage,
  onConnection,
  overNetwork: () => useLink.getState().views.workstation?.guest !== undefined,
});

/** Rejects with an `InputError` that can be shown to the user. */
export function request<Name extends RequestName>(
  name: Name,
  input: RequestInput<Name>,
): Promise<RequestResult<Name>> {
  if (!useLink.getState().connected) return Promise.reject(lostConnection());
  const answer = Promise.withResolvers<unknown>();
  pending.set(++lastId, answer);
  send({ id: lastId, name, input });
  return answer.promise as Promise<RequestResult<Name>>;
}

/** For a request whose effect shows in a view, and which can fail only with the connection, whose loss shows too. */
export function tell<Name extends RequestName>(name: Name, input: RequestInput<Name>): void {
  request(name, input).catch(() => undefined);
}

function follow(topic: Topic): () => void {
  const count = followers.get(topic) ?? 0;
  followers.set(topic, count + 1);
  if (count === 0) tell('view.subscribe', { topic });
  return () => {
    const left = (followers.get(topic) ?? 1) - 1;
    if (left > 0) return void followers.set(topic, left);
    followers.delete(topic);
    tell('view.unsubscribe', { topic });
  };
}

/** False in a tab that lies behind another. It follows nothing until it is shown. */
export const InSight = createContext(true);
const never = (): (() => void) => () => undefined;

/** A part of a view; the component renders again only when that part changes. Undefined until there is a view. */
export function useViewPart<Name extends Topic, Part>(
  topic: Name,
  pick: (view: NonNullable<Views[Name]>) => Part,
): Part | undefined {
  const inSight = use(InSight);
  useEffect(() => (inSight ? follow(topic) : undefined), [topic, inSight]);
  return useSyncExternalStore(inSight ? useLink.subscribe : never, () => {
    const view = useLink.getState().views[topic];
    return view ? pick(view) : undefined;
  });
}

export function useView<Name extends Topic>(topic: Name): NonNullable<Views[Name]> | undefined {
  return useViewPart(topic, (view) => view);
}

export function useConnected(): boolean {
  return useLink(({ connected }) => connected);
}

/** True once the workstation has said that no shift is running, and not merely before it has answered. */
export function useNoShift(): boolean {
  useEffect(() => follow('shift'), []);
  return useLink(({ views }) => views.shift === null);
}

/** How far this window's long request has got. */
export function useProgress(): Progress | null {
  return useLink(({ progress }) => progress);
}

export async function joinRoom(code: string, name: string): Promise<void> {
  localStorage.setItem(SEAT_TOKEN, (await request('room.join', { code, name })).token);
}
