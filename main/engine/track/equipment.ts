import type { Direction } from '#shared/files/station.ts';
import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { fromKm } from '#shared/units.ts';
import type { Path } from '../flaws.ts';
import type { Arc, Derailer, Marker, Section, Signal } from './layout.ts';
import { checkUnique, type Site } from './site.ts';
import { elementAt, lengthOf, nextArc, startOf } from './walk.ts';
import { arcAt, formatKm } from './ways.ts';

// The third stage: signals, derailers, boards and platforms are put beside the track.

/** Before tracks are cut into edges, marks a cut wherever something stands. */
export function reservePlaces(site: Site): void {
  const reserve = (path: Path, track: string, key: string, km: number): void => {
    const way = site.ways.get(track);
    const place = fromKm(km);
    if (!way || (way.line && path.at(-2) !== 'signals')) {
      site.flaws.add([...path, 'track'], message('problem.unknown-track', { name: track }));
    } else if (place < way.from.at.place || place > way.to.at.place) {
      const range = { from: formatKm(way.from.at.place), to: formatKm(way.to.at.place) };
      site.flaws.add([...path, key], message('problem.off-track', { km: formatKm(place), track, ...range }));
    } else {
      way.cuts.add(place);
    }
  };
  for (const list of ['signals', 'derailers', 'shuntLimits'] as const) {
    site.spec[list].forEach(({ track, km }, index) => reserve(site.path(list, index), track, 'km', km));
  }
  site.spec.platforms.forEach((platform, index) => {
    for (const key of ['from', 'to'] as const)
      reserve(site.path('platforms', index), platform.track, key, platform[key]);
  });
}

function arcFor(
  site: Site,
  placed: { id: string; track: string; km: number },
  facing: Direction,
  path: Path,
): Arc | undefined {
  const arc = arcAt(must(site.ways.get(placed.track)), fromKm(placed.km), facing);
  return arc ?? site.flaws.add(path, message('problem.faces-off-track', { name: placed.id }));
}

function placeSignals(site: Site): void {
  const { post, flaws } = site;
  site.spec.signals.forEach((spec, index) => {
    const path = site.path('signals', index);
    const { id: address, kind } = spec;
    const arc = arcFor(site, spec, spec.facing, path);
    if (!arc) return;
    const { section } = arc.edge;
    // The interlocking learns that a movement has passed a signal from the section beyond it.
    const atJoint = nextArc(arc.reverse, () => 'plus')?.edge.section !== section;
    const placedWell =
      kind === 'main' ? section?.detected && atJoint : section && (atJoint || !section.detected);
    if (kind !== 'distant' && !placedWell)
      flaws.add(path, message('problem.signal-off-joint', { name: address }));
    if (arc.signal)
      flaws.add(path, message('problem.same-place', { name: address, other: arc.signal.address }));
    const sz = spec.kind === 'main' && spec.sz;
    const ms2 = spec.kind === 'main' ? spec.ms2 : kind === 'shunt';
    const signal: Signal = {
      kind,
      id: site.id(address),
      address,
      post,
      arc,
      sz,
      ms2,
      announces: null,
      routes: [],
    };
    post.signals.push(site.register(signal, path));
    arc.signal = signal;
  });
}

export function mainSignalNamed(site: Site, name: string, path: Path): Signal | undefined {
  const signal = elementAt(site.post, name);
  return signal?.kind === 'main' ? signal : site.flaws.add(path, message('problem.unknown-signal', { name }));
}

function linkSignals(site: Site): void {
  site.spec.signals.forEach((spec, index) => {
    const distant = elementAt(site.post, spec.id);
    if (spec.kind !== 'distant' || distant?.kind !== 'distant') return;
    const path = site.path('signals', index, 'of');
    distant.announces = mainSignalNamed(site, spec.of, path) ?? null;
    let arc: Arc | null = distant.arc;
    while (arc && arc.signal?.kind !== 'main') arc = nextArc(arc, () => null);
    if (distant.announces && arc?.signal !== distant.announces) {
      site.flaws.add(path, message('problem.distant-astray', { name: spec.id, main: spec.of }));
    }
  });
  site.spec.ends.forEach(({ id }, index) => {
    const end = elementAt(site.post, id);
    if (end?.kind === 'line' && end.inward.signal?.kind !== 'main') {
      site.flaws.add(site.path('ends', index), message('problem.no-entry-signal', { name: id }));
    }
  });
  site.spec.wszGroups.forEach((group, index) => {
    group.forEach((name, at) => mainSignalNamed(site, name, site.path('wszGroups', index, at)));
  });
}

function placeDerailersAndBoards(site: Site): void {
  const { post } = site;
  site.spec.derailers.forEach((spec, index) => {
    const path = site.path('derailers', index);
    const up = arcFor(site, spec, 'up', path);
    const down = up && arcFor(site, spec, 'down', path);
    if (!up || !down) return;
    const sections = [...new Set([must(up.edge.section), must(down.edge.section)])];
    const derailer: Derailer = {
      kind: 'derailer',
      id: site.id(spec.id),
      address: spec.id,
      post,
      sections,
      arc: up,
    };
    post.devices.push(site.register(derailer, path));
    up.derailer = down.derailer = derailer;
  });
  site.spec.shuntLimits.forEach((spec, index) => {
    const path = site.path('shuntLimits', index);
    const arc = arcFor(site, spec, spec.facing, path);
    if (!arc) return;
    const marker: Marker = { kind: 'shunt-limit', address: spec.id, post, at: startOf(arc) };
    arc.shuntLimit = site.register(marker, path);
  });
}

function placePlatforms(site: Site): void {
  site.spec.platforms.forEach(({ track, from: fromKilometre, to: toKilometre, side }, index) => {
    const way = must(site.ways.get(track));
    const [from, to] = [fromKm(fromKilometre), fromKm(toKilometre)];
    if (to <= from) {
      const cause = message('problem.km-must-rise', { from: formatKm(from), to: formatKm(to) });
      site.flaws.add(site.path('platforms', index), cause);
    }
    site.post.platforms.push({ side, edges: way.edges.filter((edge) => edge.from >= from && edge.to <= to) });
    for (const arc of [arcAt(way, to, 'up'), arcAt(way, from, 'down')]) if (arc) arc.platformEnd = true;
  });
}

function sectionAt(site: Site, name: string, path: Path): Section | undefined {
  const section = site.post.sections.find(({ address }) => address === name);
  return section ?? site.flaws.add(path, message('problem.unknown-section', { name }));
}

function numberTracks(site: Site): void {
  const { post, spec } = site;
  const listed = spec.stationTracks.map((track, index) => ({
    ...track,
    path: site.path('stationTracks', index),
  }));
  for (const key of ['number', 'section'] as const) {
    checkUnique(
      listed.map((track) => ({ id: track[key], path: track.path })),
      site.flaws,
    );
  }
  spec.undetected.forEach((name, index) => sectionAt(site, name, site.path('undetected', index)));
  for (const { number, section: name, path } of listed) {
    const section = sectionAt(site, name, path);
    if (!section) continue;
    const { edges } = section;
    const platform = post.platforms.some((beside) => beside.edges.some((edge) => edge.section === section));
    section.track = {
      number,
      section,
      length: lengthOf(edges),
      wires: edges.every(({ wires }) => wires),
      platform,
    };
    post.tracks.push(section.track);
  }
}

export function placeEquipment(site: Site): void {
  placeSignals(site);
  linkSignals(site);
  placeDerailersAndBoards(site);
  placePlatforms(site);
  numberTracks(site);
}
