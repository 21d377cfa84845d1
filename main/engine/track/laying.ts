import type { LineId, PostId } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { fromKm } from '#shared/units.ts';
import type { Flaws, Path } from '../flaws.ts';
import type { Line, Section } from './layout.ts';
import { checkUnique, type Site } from './site.ts';
import type { LineSpec } from './specs.ts';
import { elementAt } from './walk.ts';
import { layStretches, type Socket, type StretchSpec, type Way } from './ways.ts';

// The first stage of compiling: tracks and lines are plugged into points and ends.

export const BRANCHES = ['tip', 'plus', 'minus'] as const;

export function openSockets(site: Site): void {
  const points = site.spec.points.map((point, index) => ({ ...point, path: site.path('points', index) }));
  const ends = site.spec.ends.map((end, index) => ({ ...end, path: site.path('ends', index) }));
  const tracks = site.spec.tracks.map(({ id }, index) => ({ id, path: site.path('tracks', index) }));
  checkUnique([...ends, ...points], site.flaws);
  checkUnique([...ends.filter(({ kind }) => kind === 'line'), ...tracks], site.flaws);

  const socket = (name: string, { km, desk, path }: (typeof points | typeof ends)[number]): Socket => ({
    name,
    at: { place: fromKm(km), desk },
    path,
    way: null,
  });
  for (const point of points) {
    for (const branch of BRANCHES)
      site.sockets.set(`${point.id}.${branch}`, socket(`${point.id}.${branch}`, point));
  }
  for (const end of ends) {
    site.sockets.set(end.id, socket(end.id, end));
    if (end.kind === 'line') site.lineSockets.set(end.id, socket(`${site.spec.id}.${end.id}`, end));
  }
}

function plug(
  parts: Pick<Way, 'id' | 'from' | 'to' | 'line' | 'wires'>,
  stretches: readonly StretchSpec[],
  path: Path,
  flaws: Flaws,
): Way {
  const laid = layStretches(parts.from, parts.to, stretches, flaws);
  const way: Way = { ...parts, stretches: laid, cuts: new Set(), edges: [] };
  for (const side of ['from', 'to'] as const) {
    if (way[side].way)
      flaws.add([...path, side], message('problem.connected-twice', { name: way[side].name }));
    way[side].way = way;
  }
  return way;
}

function sectionNamed(site: Site, address: string, path: Path): Section {
  const known = elementAt(site.post, address);
  if (known?.kind === 'section' && known.address === address) return known;
  const detected = !site.spec.undetected.includes(address);
  const { post } = site;
  const section: Section = {
    kind: 'section',
    id: site.id(address),
    address,
    post,
    detected,
    edges: [],
    track: null,
  };
  post.sections.push(site.register(section, path));
  return section;
}

export function layTracks(site: Site): void {
  site.spec.tracks.forEach((track, index) => {
    const path = site.path('tracks', index);
    const [from, to] = (['from', 'to'] as const).map(
      (side) =>
        site.sockets.get(track[side]) ??
        site.flaws.add([...path, side], message('problem.unknown-socket', { name: track[side] })),
    );
    if (!from || !to) return;
    const stretches = track.pieces.map((piece, at): StretchSpec => ({
      ...piece,
      path: [...path, 'pieces', at],
      speed: piece.speed ?? track.speed ?? site.spec.speed,
      section: sectionNamed(site, piece.section, [...path, 'pieces', at]),
    }));
    // The diverging leg of a point is no faster than the point allows.
    for (const [name, at] of [
      [track.from, 0],
      [track.to, stretches.length - 1],
    ] as const) {
      const point = site.spec.points.find(({ id }) => name === `${id}.minus`);
      const leg = must(stretches[at]);
      if (point) stretches[at] = { ...leg, speed: Math.min(leg.speed, point.minusSpeed) };
    }
    const parts = { id: site.id(track.id), from, to, line: null, wires: track.wires };
    site.ways.set(track.id, plug(parts, stretches, path, site.flaws));
  });
}

export function layLine(spec: LineSpec, sites: readonly Site[], flaws: Flaws): Way {
  const [from, to] = [spec.from, spec.to].map((name) => {
    const [post, address = ''] = name.split('.');
    const site = must(sites.find((candidate) => candidate.spec.id === post));
    return { site, address, socket: must(site.lineSockets.get(address)) };
  }) as [LineEndSite, LineEndSite];

  const posts = [from.site.spec.id, to.site.spec.id];
  if (from.site === to.site) flaws.add(spec.path, message('problem.line-to-itself'));
  if (spec.block === 'c' ? !posts.includes(spec.permission ?? '') : spec.permission !== undefined) {
    flaws.add([...spec.path, 'permission'], message('problem.permission', { posts: posts.join(', ') }));
  }
  const firstSender = (spec.permission ?? null) as PostId | null;
  const line: Line = { id: spec.id as LineId, block: spec.block, firstSender, edges: [], ends: [] };
  const stretches = spec.profile.map((stretch, index): StretchSpec => ({
    ...stretch,
    path: [...spec.path, 'profile', index],
    speed: stretch.speed ?? spec.speed,
    section: null,
    desk: [],
  }));
  const parts = { id: spec.id, from: from.socket, to: to.socket, line, wires: spec.wires };
  const way = plug(parts, stretches, spec.path, flaws);
  for (const { site, address } of [from, to]) site.ways.set(address, way);
  return way;
}

interface LineEndSite {
  site: Site;
  address: string;
  socket: Socket;
}

export function checkAllPlugged(site: Site): void {
  for (const { name, path, way } of site.sockets.values()) {
    if (!way) site.flaws.add(path, message('problem.no-track', { name }));
  }
  for (const { name, path, way } of site.lineSockets.values()) {
    if (!way) site.flaws.add(path, message('problem.no-line', { name }));
  }
}
