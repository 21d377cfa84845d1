import { detectedPosition } from '../field/detection.ts';
import type { Arc, Section, Signal } from '../track/layout.ts';
import { arcsFrom } from '../track/walk.ts';
import type { World } from '../world.ts';

/** The way that a train would take from a signal with no route, as far as the detectors can tell. */
export interface Road {
  readonly arcs: readonly Arc[];
  readonly sections: readonly Section[];
}

/** It ends at the next main signal, a line or a buffer stop, or at facing points whose position is unknown. */
export function roadFrom(world: World, signal: Signal): Road {
  const arcs: Arc[] = [];
  for (const arc of arcsFrom(signal.arc, (point) => detectedPosition(world, point))) {
    if (arc.edge.line || (arc !== signal.arc && arc.signal?.kind === 'main')) break;
    arcs.push(arc);
  }
  return { arcs, sections: [...new Set(arcs.flatMap(({ edge }) => edge.section ?? []))] };
}
