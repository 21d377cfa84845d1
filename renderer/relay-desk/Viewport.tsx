import { type ReactNode, useState } from 'react';
import type { Rectangle } from '#shared/views/relay.ts';
import { type Size, useSize } from '../canvas/size.ts';

/** The sizes of a cube, in pixels. Null fits the whole desk. */
export const ZOOMS = [null, 24, 32, 40, 52] as const;
export type Zoom = (typeof ZOOMS)[number];

/** Room for the desk's frame, in cubes. */
const MARGIN = 0.4;
const LARGEST_FIT = 52;

interface Props {
  cubes: Rectangle;
  zoom: Zoom;
  children: (size: Size, placing: { x: number; y: number; cube: number }) => ReactNode;
}

/** Scrolls a desk of any size behind a canvas that is no larger than the window. */
export function Viewport({ cubes, zoom, children }: Props): ReactNode {
  const [frame, size] = useSize();
  const [scroll, setScroll] = useState({ left: 0, top: 0 });
  const [across, down] = [cubes.width + MARGIN, cubes.height + MARGIN];
  const cube = zoom ?? (size ? Math.min(LARGEST_FIT, size.width / across, size.height / down) : 0);
  const origin = (room: number, count: number, first: number, scrolled: number): number =>
    Math.max(0, (room - count * cube) / 2) + (0.5 + MARGIN / 2 - first) * cube - scrolled;
  return (
    <div
      ref={frame}
      className={zoom ? 'relay-viewport' : 'relay-viewport fitted'}
      onScroll={({ currentTarget }) =>
        setScroll({ left: currentTarget.scrollLeft, top: currentTarget.scrollTop })
      }
    >
      {size && (
        <div
          style={{
            width: Math.max(size.width, Math.floor(across * cube)),
            height: Math.max(size.height, Math.floor(down * cube)),
          }}
        >
          <div className="relay-stage">
            {children(size, {
              x: origin(size.width, across, cubes.x, scroll.left),
              y: origin(size.height, down, cubes.y, scroll.top),
              cube,
            })}
          </div>
        </div>
      )}
    </div>
  );
}
