import { createContext, use } from 'react';
import { ALTERNATING, type Colour, type Paint, PALETTE } from '#shared/views/desk.ts';
import { useLit } from '../canvas/blink.ts';

export function css(colour: Colour): string {
  return `rgb(${PALETTE[colour].map((percent) => Math.round(percent * 2.55)).join(',')})`;
}

/** Ie-104 wants a grey for special commands that differs from the symbols' grey, and gives no value. */
export const SPECIAL_BACKGROUND = 'rgb(77,77,77)';

export interface Screen {
  /** The picture is no longer being renewed, so every symbol is white. */
  stale: boolean;
  background: string;
}

export const ScreenContext = createContext<Screen>({ stale: false, background: css('black') });

export function useBackground(): string {
  return use(ScreenContext).background;
}

/** The colour of a paint at this instant. */
export function usePaint(paint: Paint): string {
  const { stale, background } = use(ScreenContext);
  const flashing = paint.startsWith('flashing-');
  const [first, second] = ALTERNATING.some((one) => one === paint)
    ? paint.split('-').slice(1)
    : [paint.replace('flashing-', ''), 'black'];
  const shown = (useLit(flashing && !stale) ? first : second) as Colour;
  if (stale) return css('white');
  // Black means unlit, whatever the background is just now.
  return shown === 'black' ? background : css(shown);
}
