import { useEffect } from 'react';
import { BRIDGE_NAME, PICTURE_PARAMETER } from '#shared/bridge.ts';
import { presetPanels, queryFor } from '#shared/placement.ts';
import type { Panel } from '#shared/views/index.ts';
import { tell } from '../link/link.ts';

// What a page can do about windows, in the desktop app or in a browser.

export const IS_DESKTOP = BRIDGE_NAME in window;

/** Between this workstation's windows. */
const others = new BroadcastChannel('windows');

export function undock(panel: Panel): void {
  open(`/${queryFor(panel)}`, panel, 'popup,width=1100,height=560');
}

/** The desktop app has one window for each address, and may have brought some back from last time. */
let fieldWindows = Math.floor(Math.random() * 1000);

export function openAnotherField(): void {
  open(
    `/${queryFor('field')}&${PICTURE_PARAMETER}=${fieldWindows++ % 1000}`,
    `field-${Date.now()}`,
    'popup,width=900,height=420',
  );
}

/** Closes every window that is on its own, but those with the panels named. */
export function dockAll(kept: readonly Panel[] = []): void {
  others.postMessage({ kept });
}

export function raise(wanted: Panel): void {
  others.postMessage({ wanted });
}

export function useDockingOnRequest(panel: Panel): void {
  useEffect(() => {
    const dock = ({ data: { kept, wanted } }: MessageEvent<{ kept?: Panel[]; wanted?: Panel }>): void => {
      if (kept && !kept.includes(panel)) close();
      if (wanted === panel) focus();
    };
    others.addEventListener('message', dock);
    return () => others.removeEventListener('message', dock);
  }, [panel]);
}

/** A browser cannot put a window on another monitor, so there the user drags it. */
export function arrangeFor(monitors: number): void {
  if (IS_DESKTOP) return tell('window.arrange', { monitors });
  dockAll(presetPanels(monitors));
  presetPanels(monitors).forEach(undock);
}

export function toggleFullScreen(): void {
  if (IS_DESKTOP) return tell('window.full-screen', {});
  void (
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()
  ).catch(() => undefined);
}
