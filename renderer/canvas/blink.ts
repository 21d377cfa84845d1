import { useSyncExternalStore } from 'react';

// Ie-104: 1 Hz, lit for half of it. The phase comes from the wall clock, so every window blinks in step.
const HALF_PERIOD_MS = 500;

function isLit(): boolean {
  return Math.floor(Date.now() / HALF_PERIOD_MS) % 2 === 0;
}

function onEachChange(notify: () => void): () => void {
  let timer: number;
  const wait = (): void => {
    timer = window.setTimeout(
      () => {
        notify();
        wait();
      },
      HALF_PERIOD_MS - (Date.now() % HALF_PERIOD_MS),
    );
  };
  wait();
  return () => clearTimeout(timer);
}

const never = (): (() => void) => () => undefined;
const always = (): boolean => true;

/** Whether a lamp is lit just now. A steady one costs nothing. */
export function useLit(flashing: boolean): boolean {
  return useSyncExternalStore(flashing ? onEachChange : never, flashing ? isLit : always);
}
