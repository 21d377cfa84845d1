import { must } from '#shared/must.ts';
import type { Train } from '#shared/state/trains.ts';
import { type Metres, toKmh } from '#shared/units.ts';
import type { FieldView } from '#shared/views/index.ts';
import type { FieldPlan, Ground } from '#shared/views/plan.ts';
import { barsRoad } from '../../engine/crossings/crossings.ts';
import { ospAspect } from '../../engine/crossings/ssp.ts';
import { clip } from '../../engine/track/drawing.ts';
import type { Approach, Arc, Layout, LevelCrossing, Vertex } from '../../engine/track/layout.ts';
import { startOf } from '../../engine/track/walk.ts';
import { arcsUnder, extentOf } from '../../engine/trains/position.ts';
import type { World } from '../../engine/world.ts';

/** How far along a leg the mark that shows where a point's blades lie reaches. */
const BLADE_MARK: Metres = 25;

function ground({ place, desk }: Vertex): Ground {
  return [Math.round(place * 10) / 10, Math.round(desk[1] * 100) / 100];
}

function along({ edge, direction }: Arc, distance: Metres): Ground {
  const reach = Math.min(distance, edge.length);
  const place = direction === 'up' ? edge.from + reach : edge.to - reach;
  return ground(must(clip(edge.vertices, place, place)[0]));
}

function ospSignals({ posts }: Layout): { id: string; crossing: LevelCrossing; approach: Approach }[] {
  return [...posts.values()]
    .flatMap(({ crossings }) => crossings)
    .flatMap((crossing) =>
      crossing.approaches.flatMap((approach, index) =>
        approach.osp ? [{ id: `${crossing.id}:${index}`, crossing, approach }] : [],
      ),
    );
}

export function fieldPlan(layout: Layout): FieldPlan {
  const arcs = [...layout.arcs.values()];
  const devices = [...layout.devices.values()];
  const posts = [...layout.posts.values()];
  return {
    tracks: arcs
      .filter(({ direction }) => direction === 'up')
      .map(({ edge }) => ({ points: edge.vertices.map(ground), wires: edge.wires })),
    signals: [
      ...[...layout.signals.values()].map(({ id, address, arc }) => ({
        id,
        name: address,
        at: startOf(arc),
        arc,
      })),
      ...ospSignals(layout).map(({ id, crossing, approach }) => ({
        id,
        name: `Top ${crossing.address}`,
        at: must(approach.osp),
        arc: approach.sensor,
      })),
    ].map(({ id, name, at, arc }) => ({
      id,
      name,
      at: ground(at),
      facing: arc.direction === 'up' ? 'right' : 'left',
    })),
    points: devices.flatMap((device) => {
      if (device.kind !== 'point') return [];
      const { tip, plus, minus } = device.branches;
      const legs = { plus: along(plus, BLADE_MARK), minus: along(minus, BLADE_MARK) };
      return [{ id: device.id, name: device.address, at: ground(startOf(tip)), legs }];
    }),
    derailers: devices.flatMap((device) =>
      device.kind === 'derailer'
        ? [{ id: device.id, name: device.address, at: ground(startOf(device.arc)) }]
        : [],
    ),
    buffers: arcs.flatMap(({ exit }) =>
      exit.kind === 'end' && exit.marker.kind !== 'portal' ? [ground(exit.marker.at)] : [],
    ),
    shuntLimits: arcs.flatMap(({ shuntLimit }) => (shuntLimit ? [ground(shuntLimit.at)] : [])),
    crossings: arcs.flatMap((arc) =>
      arc.crossing && arc.direction === 'up'
        ? [{ id: arc.crossing.id, name: arc.crossing.address, at: ground(startOf(arc)) }]
        : [],
    ),
    landmarks: arcs.flatMap((arc) => {
      const name =
        arc.siding?.name ?? (arc.signal?.kind === 'block' ? arc.edge.line?.blockPost?.name : undefined);
      return name && arc.direction === 'up' ? [{ name, at: ground(startOf(arc)) }] : [];
    }),
    platforms: posts.flatMap(({ platforms }) =>
      platforms.map(({ edges, side }) => ({
        from: ground(startOf(must(edges[0]).arcs.up)),
        to: ground(startOf(must(edges.at(-1)).arcs.down)),
        side,
      })),
    ),
    posts: posts.map(({ id, name, sections }) => {
      const edges = sections.flatMap((section) => section.edges);
      return {
        name,
        own: layout.seat.some((post) => post.id === id),
        from: Math.min(...edges.map(({ from }) => from)),
        to: Math.max(...edges.map(({ to }) => to)),
      };
    }),
  };
}

function bodyOf(world: World, train: Train): Ground[] {
  const { front, rear } = extentOf(world, train);
  const [low, high] = [Math.min(front, rear), Math.max(front, rear)];
  return arcsUnder(world, train).flatMap(({ edge, direction }) => {
    const within = (place: Metres): Metres => Math.min(Math.max(place, edge.from), edge.to);
    const covered = clip(edge.vertices, within(low), within(high)).map(ground);
    return direction === 'up' ? covered : covered.reverse();
  });
}

/** The field shows the truth, not what the detectors report. */
export function fieldView(world: World): FieldView {
  const { field, trains } = world.state;
  return {
    aspects: {
      ...field.aspects,
      ...Object.fromEntries(
        ospSignals(world.layout).map(({ id, crossing, approach }) => [
          id,
          ospAspect(world, crossing, approach),
        ]),
      ),
    },
    w24: [...field.w24],
    barred: [...world.layout.posts.values()].flatMap(({ crossings }) =>
      crossings.filter((crossing) => barsRoad(world, crossing)).map(({ id }) => id),
    ),
    blades: Object.fromEntries(
      Object.entries(field.blades).map(([id, { kind, position }]) => [
        id,
        kind === 'moving' ? kind : position,
      ]),
    ),
    trains: Object.fromEntries(
      trains.map((train) => [
        train.id,
        {
          number: train.number,
          speed: Math.round(toKmh(train.speed)),
          body: bodyOf(world, train),
          wrecked: train.activity.kind === 'wrecked',
        },
      ]),
    ),
  };
}
