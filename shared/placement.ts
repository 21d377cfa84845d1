import { PANEL_PARAMETER } from './bridge.ts';
import type { Monitor, PlacedWindow, Rectangle } from './files/layout.ts';
import { must } from './must.ts';
import type { Panel } from './views/index.ts';

// Where windows go. The first monitor is the primary one.

/** Keeps a window's place and size as shares of its monitor, whatever has become of that monitor or its scaling. */
export function bringOnScreen(window: PlacedWindow, monitors: readonly Monitor[]): PlacedWindow {
  const before = window.monitor.area;
  // An id can change when a cable does.
  const monitor =
    monitors.find(({ id }) => id === window.monitor.id) ??
    monitors.find(({ area }) => area.x === before.x && area.y === before.y);
  const { id, area } = monitor ?? must(monitors[0]);
  const along = (start: 'x' | 'y', size: 'width' | 'height'): [number, number] => {
    const scale = area[size] / before[size];
    const length = Math.max(1, Math.min(area[size], Math.round(window.bounds[size] * scale)));
    const offset = Math.round((window.bounds[start] - before[start]) * scale);
    return [area[start] + Math.max(0, Math.min(area[size] - length, offset)), length];
  };
  const [[x, width], [y, height]] = [along('x', 'width'), along('y', 'height')];
  // One that has lost its monitor must not hide the main window.
  const lost = !monitor && window.query !== '';
  const modest = lost && { maximized: false, fullScreen: false };
  return { ...window, ...modest, monitor: { id, area }, bounds: { x, y, width, height } };
}

/** What each monitor after the first gets. */
const PRESETS: readonly Panel[] = ['desk', 'field'];

export const queryFor = (panel: Panel): string => `?${PANEL_PARAMETER}=${panel}`;

export function presetPanels(count: number): Panel[] {
  return PRESETS.slice(0, count - 1);
}

function middleOf({ x, y, width, height }: Rectangle): Rectangle {
  return {
    x: Math.round(x + width / 8),
    y: Math.round(y + height / 8),
    width: Math.round(0.75 * width),
    height: Math.round(0.75 * height),
  };
}

/** With fewer monitors than the preset is for, the windows that are left over float on the first. */
export function preset(count: number, monitors: readonly Monitor[]): PlacedWindow[] {
  return ['', ...presetPanels(count).map(queryFor)].map((query, index) => {
    const monitor = monitors[index] ?? must(monitors[0]);
    return {
      query,
      monitor,
      bounds: middleOf(monitor.area),
      maximized: index < monitors.length,
      fullScreen: false,
      onTop: false,
    };
  });
}
