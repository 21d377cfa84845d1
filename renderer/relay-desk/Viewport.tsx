import {
  type ReactNode,
  type RefObject,
  type UIEvent,
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { create } from 'zustand';
import type { Rectangle } from '#shared/views/relay.ts';
import { type Size, useSize } from '../canvas/size.ts';

/** The sizes of a cube, in pixels. Null fits the whole desk. */
export const ZOOMS = [null, 24, 32, 40, 52] as const;
export type Zoom = (typeof ZOOMS)[number];

/** Room for the desk's frame, in cubes. */
const MARGIN = 0.4;
const LARGEST_FIT = 52;
const SMALLEST_READABLE = 19;

interface Props {
  cubes: Rectangle;
  zoom: Zoom;
  /** Whether the mouse went down on a bare cube. */
  dragging: RefObject<boolean>;
  children: (size: Size, placing: { x: number; y: number; cube: number }) => ReactNode;
}

/** The size at which a desk opens: whole, unless its lettering could then not be read. */
export function firstZoom({ width }: Rectangle): Zoom {
  return innerWidth / width < SMALLEST_READABLE ? 24 : null;
}

/** Scrolls a desk of any size behind a canvas that is no larger than the window. A bare cube can be dragged. */
export function Viewport({ cubes, zoom, dragging, children }: Props): ReactNode {
  const [measure, size] = useSize();
  const frame = useRef<HTMLDivElement>(null);
  const [scroll, setScroll] = useState({ left: 0, top: 0 });
  /** The place in the middle of the window, as shares of the desk. It stays there when the size changes. */
  const middle = useRef({ x: 0.5, y: 0.5 });
  const [across, down] = [cubes.width + MARGIN, cubes.height + MARGIN];
  const cube = zoom ?? (size ? Math.min(LARGEST_FIT, size.width / across, size.height / down) : 0);
  const origin = (room: number, count: number, first: number, scrolled: number): number =>
    Math.max(0, (room - count * cube) / 2) + (0.5 + MARGIN / 2 - first) * cube - scrolled;
  useLayoutEffect(() => {
    const { x, y } = middle.current;
    if (size) frame.current?.scrollTo(x * across * cube - size.width / 2, y * down * cube - size.height / 2);
  }, [size, across, down, cube]);
  const ref = useCallback(
    (element: HTMLDivElement | null) => {
      frame.current = element;
      return measure(element);
    },
    [measure],
  );
  const onScroll = ({
    currentTarget: { scrollLeft: left, scrollTop: top, clientWidth, clientHeight, scrollWidth, scrollHeight },
  }: UIEvent): void => {
    middle.current = {
      x: (left + clientWidth / 2) / scrollWidth,
      y: (top + clientHeight / 2) / scrollHeight,
    };
    setScroll({ left, top });
  };
  return (
    <div
      ref={ref}
      className={zoom ? 'relay-viewport' : 'relay-viewport fitted'}
      onScroll={onScroll}
      onPointerMove={({ buttons, movementX, movementY, currentTarget }) =>
        buttons === 1 && dragging.current && currentTarget.scrollBy(-movementX, -movementY)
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

/** The size of a cube that has been chosen in this window, if any has. */
export const useRelayZoom = create<{ zoom: (typeof ZOOMS)[number] | undefined }>(() => ({ zoom: undefined }));
