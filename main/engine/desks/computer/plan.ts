import type { Xy } from '#shared/files/station.ts';
import { must } from '#shared/must.ts';
import type { DeskPlan, PlanElement, PlanSignal } from '#shared/views/plan.ts';
import type { Arc, Edge, Element, Post, Section, Signal } from '../../track/layout.ts';
import { farEnd, startOf } from '../../track/walk.ts';
import { commandsFor, endNames, ROUTE_CODES } from './orders.ts';

/** A line is not drawn to scale: its distant signal stands this far outside the entry signal. */
const DISTANT_OFFSET = 4;

/** The unit vector along which an arc's drawing sets off. */
function heading(arc: Arc): Xy {
  const [x, y] = startOf(arc).desk;
  const [toX, toY] = must(arc.edge.vertices.at(arc.direction === 'up' ? 1 : -2)).desk;
  const length = Math.hypot(toX - x, toY - y) || 1;
  return [(toX - x) / length, (toY - y) / length];
}

function sideOf(arc: Arc): 'left' | 'right' {
  return heading(arc)[0] < 0 ? 'left' : 'right';
}

function flip(side: 'left' | 'right'): 'left' | 'right' {
  return side === 'left' ? 'right' : 'left';
}

function drawn(element: Element, at: Xy): PlanElement {
  return { address: element.address, at, commands: [...commandsFor(element).keys()] };
}

function span(edges: readonly Edge[]): { from: Xy; to: Xy } {
  return { from: startOf(must(edges[0]).arcs.up).desk, to: startOf(must(edges.at(-1)).arcs.down).desk };
}

function labelPlace({ edges, track }: Section): Xy {
  const width = ({ from, to }: { from: Xy; to: Xy }): number =>
    from[1] === to[1] ? Math.abs(to[0] - from[0]) : 0;
  const stretches = track ? [span(edges)] : edges.map((edge) => span([edge]));
  const { from, to } = must(stretches.sort((a, b) => width(b) - width(a))[0]);
  // The middle of a station track is taken by its platform and its train's number.
  const share = track ? 0.75 : 0.5;
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

function drawSignal(signal: Signal): PlanSignal {
  const onLine = signal.arc.edge.line !== null;
  const { arc } = onLine ? must(signal.announces) : signal;
  const facing = sideOf(arc);
  const [x, y] = startOf(arc).desk;
  const at: Xy = onLine ? [x + (facing === 'right' ? -DISTANT_OFFSET : DISTANT_OFFSET), y] : [x, y];
  return { ...drawn(signal, at), kind: signal.kind, ms2: signal.ms2, facing };
}

export function deskPlan(post: Post): DeskPlan {
  const edges = post.sections.flatMap((section) => section.edges);
  const arcs = edges.flatMap((edge) => [edge.arcs.up, edge.arcs.down]);
  return {
    name: post.name,
    edges: post.sections.flatMap(({ address, detected, edges: own }) =>
      own.map(({ id, vertices }) => ({
        id,
        section: address,
        detected,
        points: vertices.map(({ desk }) => desk),
      })),
    ),
    sections: post.sections.map((section) => drawn(section, labelPlace(section))),
    joints: edges.flatMap(({ section, arcs: { up } }) =>
      up.exit.kind === 'track' && up.exit.next.edge.section !== section
        ? [{ at: startOf(up.reverse).desk, along: heading(up.reverse) }]
        : [],
    ),
    stationTracks: post.tracks.map(({ number, section }) => ({
      number,
      section: section.address,
      ...span(section.edges),
    })),
    signals: post.signals.map(drawSignal),
    points: post.devices.flatMap((point) => {
      if (point.kind !== 'point') return [];
      const { tip, plus, minus } = point.branches;
      return [
        {
          ...drawn(point, startOf(tip).desk),
          legs: { tip: heading(tip), plus: heading(plus), minus: heading(minus) },
        },
      ];
    }),
    derailers: post.devices.flatMap((device) =>
      device.kind === 'derailer' ? [drawn(device, startOf(device.arc).desk)] : [],
    ),
    lines: post.lineEnds.map((end) => ({
      ...drawn(end, startOf(end.inward).desk),
      block: end.line.block,
      neighbour: farEnd(end).post.name,
      side: flip(sideOf(end.inward)),
    })),
    buffers: arcs.flatMap(({ exit, reverse }) =>
      exit.kind === 'end'
        ? [{ ...drawn(exit.marker, exit.marker.at.desk), side: flip(sideOf(reverse)) }]
        : [],
    ),
    shuntLimits: arcs.flatMap(({ shuntLimit }) =>
      shuntLimit ? [drawn(shuntLimit, shuntLimit.at.desk)] : [],
    ),
    platforms: post.platforms.map(({ edges: beside, side }) => ({ ...span(beside), side })),
    signalBox: post.signalBox,
    routes: post.routes.map((route) => ({
      code: ROUTE_CODES[route.kind],
      from: route.from.address,
      to: route.to.address,
      ends: endNames(route),
      edges: route.arcs.map(({ edge }) => edge.id),
    })),
  };
}
