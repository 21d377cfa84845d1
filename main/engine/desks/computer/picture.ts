import { type DeskOrder, formatOrder } from '#shared/commands.ts';
import { type Message, message } from '#shared/message.ts';
import type { DeskView, LinePicture, Paint } from '#shared/views/desk.ts';
import { blockOf, standingAt } from '../../blocks/system.ts';
import { aspectOf, detectedPosition, deviceReport, isOccupied, showsProceed } from '../../field/detection.ts';
import {
  interlockingOf,
  isClosed,
  isStopped,
  type SetRoute,
  setRoutes,
} from '../../interlocking/holdings.ts';
import { obstaclesFrom } from '../../interlocking/road.ts';
import type { Device, Element, LineEnd, Point, Post, Signal } from '../../track/layout.ts';
import { arcsFrom, elementAt, opposite } from '../../track/walk.ts';
import { postState, type World } from '../../world.ts';
import { CONFIRM_AFTER, LAPSE_AFTER } from './desk.ts';
import {
  ARRIVAL_LAMP,
  BLOCK_ARROWS,
  DEVICE_PAINT,
  type Locks,
  paintBy,
  SECTION_PAINT,
  SIGNAL_PAINT,
} from './paint.ts';

type Lock = Locks extends ReadonlySet<infer Kind> ? Kind : never;

function locksBy(locked: readonly SetRoute[]): (element: Element) => Locks {
  const locks = new Map<Element, Set<Lock>>();
  const add = (element: Element, lock: Lock): void =>
    void locks.set(element, (locks.get(element) ?? new Set<Lock>()).add(lock));
  for (const { route, state, sections, overlap, claims } of locked) {
    const timed = state.phase === 'locked' && state.releaseAt !== null;
    for (const section of sections) add(section, timed ? 'timed-release' : route.kind);
    for (const section of overlap) add(section, 'overlap');
    for (const { device, role } of claims) {
      add(device, role !== 'run' ? role : timed ? 'timed-release' : route.kind);
    }
  }
  return (element) => locks.get(element) ?? new Set();
}

function signalPaint(world: World, signal: Signal, locked: readonly SetRoute[]): Paint {
  const aspect = aspectOf(world, signal);
  const boundsRoute = locked.some(
    ({ route, sections }) =>
      (route.from === signal && sections.length === route.sections.length) ||
      (route.to === signal && sections.length > 0),
  );
  const proceed = showsProceed(world, signal.announces ?? signal);
  return paintBy(SIGNAL_PAINT, { aspect, proceed, boundsRoute, stopped: isStopped(world, signal) });
}

function devicePicture(world: World, device: Device, locks: Locks): DeskView['devices'][string] {
  const stopped = isStopped(world, device);
  const occupied = device.sections.some((section) => isOccupied(world, section));
  const paint = paintBy(DEVICE_PAINT[device.kind], {
    report: deviceReport(world, device),
    occupied,
    locks,
    stopped,
  });
  return { paint, position: detectedPosition(world, device), stopped };
}

/** The edges of a point's section that lie behind its closed leg. */
function idleEdges(world: World, point: Point): string[] {
  const position = detectedPosition(world, point);
  const ids: string[] = [];
  for (const { edge, exit } of arcsFrom(position && point.branches[opposite(position)], () => null)) {
    if (edge.section !== point.sections[0]) break;
    ids.push(edge.id);
    if (exit.kind !== 'track') break;
  }
  return ids;
}

function linePicture(world: World, end: LineEnd): LinePicture {
  const standing = standingAt(world, end);
  // Type C tells the receiving end nothing until Po is blocked.
  const shown = end.line.block === 'c' && standing === 'committed-in' ? 'set-in' : standing;
  return {
    ...BLOCK_ARROWS[shown],
    arrival: standing.endsWith('-in') ? ARRIVAL_LAMP[blockOf(world, end.line).arrival] : null,
    state: message(`block.${shown}`),
    train: world.state.describer[end.line.id] ?? null,
  };
}

function obstaclesBefore(
  world: World,
  post: Post,
  { code, addresses: [address = ''] }: DeskOrder,
): Message[] | null {
  const signal = elementAt(post, address);
  return code === 'SZ' && signal?.kind === 'main' ? obstaclesFrom(world, signal) : null;
}

function byAddress<Item extends Element, Value>(
  items: readonly Item[],
  value: (item: Item) => Value,
): Record<string, Value> {
  return Object.fromEntries(items.map((item) => [item.address, value(item)]));
}

/** All that the computer desk shows of a post, from what its interlocking knows. */
export function deskPicture(world: World, post: Post): DeskView {
  const locked = setRoutes(world, post).filter(({ state }) => state.phase !== 'setting');
  const locksOn = locksBy(locked);
  const { special } = postState(world, post);
  return {
    sections: byAddress(post.sections, (section) => ({
      paint: paintBy(SECTION_PAINT, { occupied: isOccupied(world, section), locks: locksOn(section) }),
      train: world.state.describer[section.id] ?? null,
    })),
    idleEdges: post.devices.flatMap((device) => (device.kind === 'point' ? idleEdges(world, device) : [])),
    closed: [...interlockingOf(world, post).closed],
    closedEdges: [
      ...post.sections.filter((section) => isClosed(world, section)).flatMap(({ edges }) => edges),
      ...post.devices.flatMap((device) =>
        device.kind === 'point' && isClosed(world, device)
          ? Object.values(device.branches).map(({ edge }) => edge)
          : [],
      ),
    ].map(({ id }) => id),
    markers: byAddress(
      [...post.elements.values()].filter(({ kind }) => kind === 'buffer' || kind === 'shunt-limit'),
      (marker) => (locked.some(({ route }) => route.to === marker) ? 'red' : 'grey'),
    ),
    signals: byAddress(post.signals, (signal) => signalPaint(world, signal, locked)),
    devices: byAddress(post.devices, (device) => devicePicture(world, device, locksOn(device))),
    lines: byAddress(post.lineEnds, (end) => linePicture(world, end)),
    timedReleases: Object.fromEntries(
      locked.flatMap(({ route, state }) =>
        state.phase === 'locked' && state.releaseAt !== null ? [[route.from.address, state.releaseAt]] : [],
      ),
    ),
    special: special && {
      text: formatOrder(special.order),
      marked: special.order.addresses,
      obstacles: obstaclesBefore(world, post, special.order),
      confirmFrom: special.startedAt + CONFIRM_AFTER,
      expiresAt: special.startedAt + LAPSE_AFTER,
    },
  };
}
