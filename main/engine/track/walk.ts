import { fold } from '#shared/ids.ts';
import { must } from '#shared/must.ts';
import type { Position } from '#shared/state/equipment.ts';
import type { Metres } from '#shared/units.ts';
import type { Arc, Element, Line, LineEnd, Point, Post, Signal, Vertex } from './layout.ts';

/** Says which way facing points lead; null ends a walk there. */
export type Steering = (point: Point) => Position | null;

export function nextArc({ exit }: Arc, steer: Steering): Arc | null {
  switch (exit.kind) {
    case 'track':
      return exit.next;
    case 'trailing':
      return exit.point.branches.tip;
    case 'facing': {
      const position = steer(exit.point);
      return position && exit.point.branches[position];
    }
    case 'end':
      return null;
  }
}

/** The arcs from `first` onwards. Kilometres only rise or only fall along a walk, so it always ends. */
export function* arcsFrom(first: Arc | null, steer: Steering): Generator<Arc> {
  for (let arc = first; arc; arc = nextArc(arc, steer)) yield arc;
}

/** The arcs that lead up to `arc`, nearest first, each in the same direction as it. */
export function* arcsBefore(arc: Arc, steer: Steering): Generator<Arc> {
  for (const back of arcsFrom(nextArc(arc.reverse, steer), steer)) yield back.reverse;
}

export function startOf({ edge, direction }: Arc): Vertex {
  return must(edge.vertices.at(direction === 'up' ? 0 : -1));
}

export function lengthOf(stretches: readonly { length: Metres }[]): Metres {
  return stretches.reduce((sum, { length }) => sum + length, 0);
}

export function opposite(position: Position): Position {
  return position === 'plus' ? 'minus' : 'plus';
}

export function elementAt(post: Post, address: string): Element | undefined {
  return post.elements.get(fold(address));
}

export function lineEndAt(post: Post, address: string | null): LineEnd | undefined {
  const element = address === null ? undefined : elementAt(post, address);
  return element?.kind === 'line' ? element : undefined;
}

export function farEnd(end: LineEnd): LineEnd {
  return must(end.line.ends.find((other) => other !== end));
}

export function entrySignal(end: LineEnd): Signal {
  return must(end.inward.signal);
}

/** The end from which traffic in this arc's direction enters the line. */
export function sendingEnd(line: Line, { direction }: Arc): LineEnd {
  return must(line.ends.find((end) => end.inward.direction !== direction));
}
