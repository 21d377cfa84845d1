import type { CSSProperties, ReactNode } from 'react';
import type { Light } from '#shared/views/lights.ts';
import { useGlow } from '../canvas/lights.ts';

/** The style of whatever a light colours. While it is dark, the style sheet's own colour shows. */
export function useLightStyle(light: Light | undefined): CSSProperties {
  return { backgroundColor: useGlow(light) ?? undefined };
}

export function Pilot({ name, light, hint }: { name: string; light: Light; hint?: string }): ReactNode {
  return (
    <span className="pilot" title={hint}>
      <i role="img" aria-label={`${name}: ${light}`} style={useLightStyle(light)} />
      {name}
    </span>
  );
}
