import type { DockviewApi } from 'dockview-react';
import { create } from 'zustand';
import type { Panel } from '#shared/views/index.ts';
import { raise } from './windows.ts';

// How the tabs lie is remembered for each set of tabs, kind of desk and height of window.

const PREFIX = 'tabs.1 ';

/** `resets` rises when the arrangements are forgotten. */
export const useDock = create<{ api: DockviewApi | null; resets: number }>(() => ({ api: null, resets: 0 }));

export function showPanel(panel: Panel): void {
  const tab = useDock.getState().api?.getPanel(panel);
  if (!tab) raise(panel);
  tab?.api.setActive();
  tab?.focus();
}

export function remember(api: DockviewApi, key: string): void {
  localStorage.setItem(PREFIX + key, JSON.stringify(api.toJSON()));
}

/** Returns whether there was a sound one, with just these panels. */
export function recall(api: DockviewApi, key: string, panels: readonly Panel[]): boolean {
  const stored = localStorage.getItem(PREFIX + key);
  try {
    if (stored) api.fromJSON(JSON.parse(stored), { reuseExistingPanels: true });
    return (
      stored !== null && api.panels.length === panels.length && panels.every((panel) => api.getPanel(panel))
    );
  } catch {
    return false;
  }
}

export function forgetArrangements(): void {
  for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
  useDock.setState(({ resets }) => ({ resets: resets + 1 }));
}
