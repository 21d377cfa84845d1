import type { Position } from '#shared/state/equipment.ts';
import type { Metres } from '#shared/units.ts';
import type { Arc, Device, Signal } from '../track/layout.ts';
import { arcsFrom, opposite } from '../track/walk.ts';

/** The whole sections behind a signal that cover `length`. Facing points in them lie in plus. */
export function overlapBehind(signal: Signal, length: Metres): Arc[] {
  const arcs: Arc[] = [];
  let covered = 0;
  for (const arc of arcsFrom(signal.arc, () => 'plus')) {
    const { section } = arc.edge;
    if (!section || (covered >= length && section !== arcs.at(-1)?.edge.section)) break;
    arcs.push(arc);
    covered += arc.edge.length;
  }
  return arcs;
}

export interface Flank {
  readonly devices: { device: Device; position: Position }[];
  readonly signals: Signal[];
}

/**
 * Searches outwards from a point's unused leg for whatever stops a movement from coming in by it:
 * a derailer, points that can lead it away, or a signal. Devices that the route has `taken` cannot serve.
 */
export function flankAlong(leg: Arc, taken: ReadonlySet<Device>): Flank {
  const flank: Flank = { devices: [], signals: [] };
  const pending = new Set([leg]);
  for (const { edge, exit, reverse: inbound } of pending) {
    if (edge.line) continue;
    if (inbound.derailer && !taken.has(inbound.derailer)) {
      flank.devices.push({ device: inbound.derailer, position: 'plus' });
    } else if (inbound.signal && inbound.signal.kind !== 'distant') {
      flank.signals.push(inbound.signal);
    } else if (exit.kind === 'track') {
      pending.add(exit.next);
    } else if (exit.kind === 'facing') {
      pending.add(exit.point.branches.plus).add(exit.point.branches.minus);
    } else if (exit.kind === 'trailing' && !taken.has(exit.point)) {
      flank.devices.push({ device: exit.point, position: opposite(exit.leg) });
    }
  }
  return flank;
}
