import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bringOnScreen } from '#shared/placement.ts';
import { seeded } from '../support/play.ts';

const at = fc.integer({ min: -8000, max: 8000 });
const length = fc.integer({ min: 300, max: 5000 });
const rectangle = fc.record({ x: at, y: at, width: length, height: length });
const monitor = fc.record({ id: fc.nat(3), area: rectangle });
const placed = (bounds, on) => ({
  query: '?panel=desk',
  bounds,
  monitor: on,
  maximized: false,
  fullScreen: false,
  onTop: false,
});

test('wherever a window was, it comes back wholly on a monitor that is there', () => {
  fc.assert(
    fc.property(
      rectangle,
      monitor,
      fc.array(monitor, { minLength: 1, maxLength: 3 }),
      (was, on, monitors) => {
        const {
          bounds: { x, y, width, height },
        } = bringOnScreen(placed(was, on), monitors);
        const holds = ({ area }) =>
          x >= area.x &&
          y >= area.y &&
          x + width <= area.x + area.width &&
          y + height <= area.y + area.height;
        expect(monitors.some(holds)).toBe(true);
      },
    ),
    seeded(500),
  );
});

test('on a monitor whose scaling has changed, it covers what it covered', () => {
  const window = placed(
    { x: 2880, y: 0, width: 960, height: 540 },
    { id: 2, area: { x: 1920, y: 0, width: 1920, height: 1080 } },
  );
  const now = [
    { id: 1, area: { x: 0, y: 0, width: 1536, height: 864 } },
    { id: 2, area: { x: 1536, y: 0, width: 1280, height: 720 } },
  ];
  expect(bringOnScreen(window, now).bounds).toEqual({ x: 2176, y: 0, width: 640, height: 360 });
});
