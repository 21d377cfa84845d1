import { use, useEffect, useEffectEvent, useRef } from 'react';
import type { Panel } from '#shared/views/index.ts';
import { InSight } from '../link/link.ts';
import { showPanel } from './arrangements.ts';

// A shortcut works in whichever window has the keyboard. One that nothing there takes is passed to the others.

const others = new BroadcastChannel('keys');
/** Each returns whether the key was its own. */
const takers = new Set<(chord: string, passedOn: boolean) => boolean>();

/** Those of the menus, and F2 and F3. Others, such as Ctrl+C, are the browser's. */
const OURS = /^((Shift\+)?F([1-4]|[7-9]|10|11)|Ctrl\+[DEIMOS,1-9])$/;

function offer(chord: string, passedOn: boolean): boolean {
  return takers.values().some((take) => take(chord, passedOn));
}

addEventListener('keydown', (event) => {
  const { ctrlKey, metaKey, altKey, shiftKey, key } = event;
  const chord = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', key?.toUpperCase()]
    .filter(Boolean)
    .join('+');
  if (!OURS.test(chord)) return;
  event.preventDefault();
  if (!offer(chord, false)) others.postMessage(chord);
});
others.addEventListener('message', ({ data }: MessageEvent<string>) => offer(data, true));

export function useKeys(take: (chord: string, passedOn: boolean) => boolean): void {
  const taker = useEffectEvent(take);
  useEffect(() => {
    const listener: typeof take = (...given) => taker(...given);
    takers.add(listener);
    return () => void takers.delete(listener);
  }, []);
}

/** Long enough for a tab that was behind another to be shown and to catch up. */
const CATCH_UP_MS = 200;

/** A key that takes the keyboard to a panel, wherever that is. */
export function usePanelKey(key: string, panel: Panel, act: () => void): void {
  const inSight = use(InSight);
  const latest = useRef(act);
  useEffect(() => void (latest.current = act));
  useKeys((chord, passedOn) => {
    if (chord !== key) return false;
    if (passedOn) focus();
    if (inSight) act();
    else {
      showPanel(panel);
      setTimeout(() => latest.current(), CATCH_UP_MS);
    }
    return true;
  });
}
