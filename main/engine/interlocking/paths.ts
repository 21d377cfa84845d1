import { must } from '#shared/must.ts';
import type { Position } from '#shared/state/equipment.ts';
import type { Arc, Device, Route, Section, Signal } from '../track/layout.ts';
import { nextArc, sendingEnd } from '../track/walk.ts';

/** A device on a path, the position that the path needs, and the section that covers it. */
export interface Crossing {
  readonly device: Device;
  readonly position: Position;
  readonly section: Section;
}

export interface FoundPath {
  readonly arcs: readonly Arc[];
  readonly to: Route['to'];
}

function endAt(kind: Route['kind'], arc: Arc): Route['to'] | null {
  if (arc.edge.line) return sendingEnd(arc.edge.line, arc);
  if (arc.signal?.kind === 'main') return arc.signal;
  if (kind === 'train') return null;
  return arc.signal?.kind === 'shunt' ? arc.signal : arc.shuntLimit;
}

export function crossingsOf(arcs: readonly Arc[]): Crossing[] {
  return arcs.flatMap((arc, index): Crossing[] => {
    const section = must(arc.edge.section);
    const found: Crossing[] = arc.derailer ? [{ device: arc.derailer, position: 'minus', section }] : [];
    const { exit } = arc;
    const next = arcs[index + 1];
    if (exit.kind === 'trailing') found.push({ device: exit.point, position: exit.leg, section });
    if (exit.kind === 'facing' && next) {
      found.push({
        device: exit.point,
        position: next === exit.point.branches.plus ? 'plus' : 'minus',
        section,
      });
    }
    return found;
  });
}

/**
 * The basic way from a signal to each place where a route of this kind can end:
 * the one with the fewest devices in minus.
 */
export function findPaths(kind: Route['kind'], from: Signal): FoundPath[] {
  const best = new Map<Route['to'] | Arc, { arcs: readonly Arc[]; cost: number }>();
  const improves = (place: Route['to'] | Arc, arcs: readonly Arc[]): boolean => {
    const cost = crossingsOf(arcs).filter(({ position }) => position === 'minus').length;
    const better = cost < (best.get(place)?.cost ?? Infinity);
    if (better) best.set(place, { arcs, cost });
    return better;
  };

  const extend = (arcs: readonly Arc[]): void => {
    const last = must(arcs.at(-1));
    if (kind === 'train' && !last.edge.section?.detected) return;
    if (!improves(last, arcs)) return;
    if (last.exit.kind === 'end') {
      improves(last.exit.marker, arcs);
      return;
    }
    const onward = new Set([nextArc(last, () => 'plus'), nextArc(last, () => 'minus')]);
    for (const next of onward) {
      const end = endAt(kind, must(next));
      if (end) improves(end, arcs);
      else extend([...arcs, must(next)]);
    }
  };
  extend([from.arc]);

  return [...best].flatMap(([to, { arcs }]) => {
    if ('edge' in to) return [];
    const allowed =
      kind === 'shunt' ? to.kind !== 'line' : to.kind !== 'buffer' || arcs.at(-1)?.edge.section?.track;
    return allowed ? [{ arcs, to }] : [];
  });
}
