import { type Message, message } from '#shared/message.ts';
import { standingAt, unlessStanding } from '../blocks/system.ts';
import { detectedPosition, isOccupied } from '../field/detection.ts';
import type { Arc, LineEnd, Marker, Point, Section, Signal } from '../track/layout.ts';
import { arcsFrom, sendingEnd } from '../track/walk.ts';
import type { World } from '../world.ts';
import { holderOfDevice, isClosed, isStopped, setRoutes } from './holdings.ts';
import { crossingsOf } from './paths.ts';

/** The way that a train would take from a signal with no route, as far as the detectors can tell. */
export interface Road {
  readonly arcs: readonly Arc[];
  readonly sections: readonly Section[];
  /** The next main signal, a line, a buffer stop, or facing points whose position is unknown. */
  readonly end: Signal | LineEnd | Marker | Point | null;
}

export function roadFrom(world: World, signal: Signal): Road {
  const arcs: Arc[] = [];
  let end: Road['end'] = null;
  for (const arc of arcsFrom(signal.arc, (point) => detectedPosition(world, point))) {
    const { edge, exit } = arc;
    if (edge.line || (arc !== signal.arc && arc.signal?.kind === 'main')) {
      end = edge.line ? sendingEnd(edge.line, arc) : arc.signal;
      break;
    }
    arcs.push(arc);
    end = exit.kind === 'end' ? exit.marker : exit.kind === 'facing' ? exit.point : null;
  }
  return { arcs, end, sections: [...new Set(arcs.flatMap(({ edge }) => edge.section ?? []))] };
}

/** What the desk can tell is wrong with the road from a signal: Ie-104 §5.3 lists it before Sz. */
export function obstaclesFrom(world: World, signal: Signal): Message[] {
  const { arcs, sections, end } = roadFrom(world, signal);
  const crossings = crossingsOf(arcs);
  const held = setRoutes(world, signal.post);
  const obstacles: Message[] = [];

  for (const section of sections) {
    if (isOccupied(world, section))
      obstacles.push(message('refusal.section-occupied', { section: section.address }));
    if (!section.detected) obstacles.push(message('road.undetected', { section: section.address }));
  }
  for (const element of [...sections, ...crossings.map(({ device }) => device), end]) {
    if (element && isClosed(world, element))
      obstacles.push(message('refusal.closed', { address: element.address }));
  }
  for (const { device, position } of crossings) {
    const detected = detectedPosition(world, device);
    const params = { device: device.address };
    if (!detected) obstacles.push(message('refusal.no-detection', params));
    else if (detected !== position) obstacles.push(message(`road.${device.kind}-against`, params));
    else if (!isStopped(world, device) && !holderOfDevice(world, device))
      obstacles.push(message('road.unsecured', params));
  }
  if (end?.kind === 'point') obstacles.push(message('road.unknown-beyond', { device: end.address }));
  for (const { route, sections: locked, overlap } of held) {
    const leadsHere = route.to === signal;
    const fouled = [...locked, ...(leadsHere ? [] : overlap)].find((section) => sections.includes(section));
    if (fouled && route.from !== signal)
      obstacles.push(message('refusal.section-locked', { section: fouled.address, route: route.name }));
  }
  if (end?.kind === 'line' && unlessStanding(world, end, 'set-out', 'committed-out')) {
    obstacles.push(
      message('road.no-permission', { line: end.address, state: message(`block.${standingAt(world, end)}`) }),
    );
  }
  return obstacles;
}

/** Ie-104 §13.10.10: what the recorder keeps about the road whenever Sz is given. */
export function describeRoad(world: World, signal: Signal): Message {
  const { arcs, sections, end } = roadFrom(world, signal);
  const facing = arcs.flatMap(({ exit }) => (exit.kind === 'facing' ? [exit.point] : []));
  const sign = { plus: '+', minus: '−', none: '?' };
  return message('event.substitute-road', {
    signal: signal.address,
    to: end && end.kind !== 'point' ? end.address : '?',
    occupied:
      sections.flatMap((section) => (isOccupied(world, section) ? [section.address] : [])).join(', ') || '–',
    points:
      facing.map((point) => point.address + sign[detectedPosition(world, point) ?? 'none']).join(', ') || '–',
  });
}
