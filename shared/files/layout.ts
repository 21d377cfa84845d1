import { z } from 'zod';

export const LAYOUT_FORMAT = 'nastawnia-layout';
export const LAYOUT_VERSION = 1;

const Length = z.number().min(1).max(100_000);
export const Rectangle = z.object({ x: z.number(), y: z.number(), width: Length, height: Length });
export type Rectangle = z.infer<typeof Rectangle>;

/** A monitor's usable area, in the desktop's scaled pixels. */
export const Monitor = z.object({ id: z.number(), area: Rectangle });
export type Monitor = z.infer<typeof Monitor>;

export const PlacedWindow = z.object({
  /** Its address's query: empty for the main window. */
  query: z.string().max(100),
  bounds: Rectangle,
  /** As it was when the window was placed. */
  monitor: Monitor,
  maximized: z.boolean(),
  fullScreen: z.boolean(),
  onTop: z.boolean(),
});
export type PlacedWindow = z.infer<typeof PlacedWindow>;

export const LayoutFile = z.object({
  format: z.literal(LAYOUT_FORMAT),
  version: z.literal(LAYOUT_VERSION),
  windows: z.array(PlacedWindow).max(50),
});
