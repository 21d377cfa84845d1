import { colourOf, type Light, type LightColour } from '#shared/views/lights.ts';
import { useLit } from './blink.ts';

export const GLOWS: Record<LightColour, string> = {
  white: '#fffef2',
  red: '#ff2a1c',
  green: '#23f067',
  yellow: '#ffdf1f',
  orange: '#ff9d14',
  blue: '#4b9bff',
  violet: '#c45cff',
};

/** The colour that a lamp gives just now; null while it is dark. */
export function useGlow(light: Light = 'off'): string | null {
  const colour = colourOf(light);
  return useLit(light.startsWith('flashing')) && colour ? GLOWS[colour] : null;
}
