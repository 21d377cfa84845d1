import { useSyncExternalStore } from 'react';

// Ie-104: 1 Hz, lit for half of it. The phase comes from the wall clock, so every window blinks in step.

const HALF_PERIOD_MS = 500;

const listeners = new Set<() => void>();
let timer: number | undefined;
/** Read once for each change, so that all symbols turn in the same frame. */
let now = Date.now();

function wait(): void {
  now = Date.now();
  timer = window.setTimeout(
    () => {
      wait();
      for (const notify of listeners) notify();
    },
    HALF_PERIOD_MS - (now % HALF_PERIOD_MS),
  );
}

function onEachChange(notify: () => void): () => void {
  if (listeners.size === 0) wait();
  listeners.add(notify);
  return () => {
    listeners.delete(notify);
    if (listeners.size === 0) clearTimeout(timer);
  };
}

const never = (): (() => void) => () => undefined;

/** Whether a lamp is lit just now. A steady one costs nothing. `litMs` is a multiple of half a second. */
export function useLit(flashing: boolean, litMs = HALF_PERIOD_MS): boolean {
  return useSyncExternalStore(
    flashing ? onEachChange : never,
    () => !flashing || Math.floor(now / litMs) % 2 === 0,
  );
}
