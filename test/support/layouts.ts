import fc from 'fast-check';
import { isAutomatic } from '#shared/files/station.ts';
import { stationOf } from './world.ts';

// Random stations: parallel tracks between two throats, with crossovers, scissors, double slips and sidings strewn over them.

const SIDES = [
  { name: 'W', km: (distance) => 10 - distance },
  { name: 'E', km: (distance) => 10 + distance },
];
const PLATFORM_ZONE = 0.4;
const SLOT = 0.2;

/**
 * Each throat is a row of slots, worked outwards from the exit signals. A slot holds a crossover or scissors between
 * two neighbouring tracks, a double slip across three, a siding off the outermost, or the point at which that track ends.
 */
function buildThroat(post, side, rows, slots, lineCount) {
  const west = side.name === 'W';
  // The open end of each row: where it is plugged in, and the pieces laid since.
  const open = rows;
  let distance = PLATFORM_ZONE;
  const at = (where) => Number(side.km(where).toFixed(3));
  const lay = (row, section, to) => open[row].pieces.push({ section, outer: at(to) });
  const plug = (row, socket, next) => {
    open[row].finish(socket);
    open[row] = next && wayFrom(next);
  };
  function wayFrom(inner) {
    const id = `t${post.tracks.length}`;
    const track = { id };
    post.tracks.push(track);
    const pieces = [];
    const finish = (outer) => {
      const ordered = west ? pieces.toReversed() : pieces;
      const ends = ordered.map((piece, index) => (west ? ordered[index + 1]?.outer : piece.outer));
      Object.assign(track, {
        from: west ? outer : inner,
        to: west ? inner : outer,
        pieces: ordered.map(({ section }, index) => ({
          section,
          to: index < ordered.length - 1 ? ends[index] : undefined,
        })),
      });
    };
    return { id, pieces, finish };
  }
  const point = (where, minusSpeed, coupledTo) => {
    const id = `p${post.points.length}`;
    post.points.push({ id, km: at(where), desk: [post.points.length, 0], minusSpeed, coupledTo });
    return id;
  };

  const merges = Array.from({ length: open.length - lineCount }, () => ({ kind: 'merge', speed: 40 }));
  const mixed = merges.reduce(
    (list, merge, index) => list.toSpliced((slots[index]?.row ?? 0) % (list.length + 1), 0, merge),
    slots,
  );
  for (const { kind, row: wanted = 0, rising, speed, coupled } of mixed) {
    const section = (row) => `s${side.name}${Math.round(distance * 1000)}r${row}`;
    const top = open.length - 1;
    const [near, far, end] = [distance + 0.06, distance + 0.14, distance + SLOT];
    if (kind === 'merge') {
      const id = point(far, speed);
      lay(top, section(top - 1), far);
      plug(top, `${id}.minus`);
      open.pop();
      lay(top - 1, section(top - 1), far);
      plug(top - 1, `${id}.plus`, `${id}.tip`);
    } else if (kind === 'crossover' && top > 0) {
      const lower = wanted % top;
      const [from, to] = rising ? [lower, lower + 1] : [lower + 1, lower];
      const first = point(near, speed);
      const second = point(far, speed, coupled ? first : undefined);
      lay(from, section(from), near);
      plug(from, `${first}.tip`, `${first}.plus`);
      lay(to, section(to), far);
      plug(to, `${second}.plus`, `${second}.tip`);
      const link = wayFrom(`${first}.minus`);
      link.pieces.push(
        { section: section(from), outer: at(distance + 0.1) },
        { section: section(to), outer: at(far) },
      );
      link.finish(`${second}.minus`);
    } else if (kind === 'scissors' && top > 0) {
      const pair = [wanted % top, (wanted % top) + 1];
      const inner = pair.map(() => point(distance + 0.04, speed));
      const outer = pair.map((_, index) =>
        point(distance + 0.16, speed, coupled ? inner[1 - index] : undefined),
      );
      const links = pair.map((row, index) => {
        lay(row, section(row), distance + 0.04);
        plug(row, `${inner[index]}.tip`, `${inner[index]}.plus`);
        lay(row, section(row), distance + 0.16);
        plug(row, `${outer[index]}.plus`, `${outer[index]}.tip`);
        const link = wayFrom(`${inner[index]}.minus`);
        link.pieces.push(
          { section: section(row), outer: at(distance + 0.08) },
          { section: section('x'), outer: at(distance + 0.12) },
          { section: section(pair[1 - index]), outer: at(distance + 0.16) },
        );
        link.finish(`${outer[1 - index]}.minus`);
        return link.id;
      });
      post.diamonds.push({ id: `K${inner[0]}`, km: at(distance + 0.1), tracks: links });
    } else if (kind === 'slip' && top > 1) {
      const middle = 1 + (wanted % (top - 1));
      const [from, to] = rising ? [middle - 1, middle + 1] : [middle + 1, middle - 1];
      const [first, last] = [point(distance + 0.02, speed), point(distance + 0.18, speed)];
      const id = `x${first}`;
      const [inner, outer] = west ? [`${id}cd`, `${id}ab`] : [`${id}ab`, `${id}cd`];
      post.slips.push({
        id,
        km: at(distance + 0.1),
        desk: [0, middle],
        section: section(middle),
        minusSpeed: speed,
      });
      for (const [row, where, before, after] of [
        [from, 0.02, `${first}.tip`, `${first}.plus`],
        [middle, 0.098, `${inner}.plus`, `${outer}.plus`],
        [to, 0.18, `${last}.plus`, `${last}.tip`],
      ]) {
        lay(row, section(row), distance + where);
        plug(row, before, after);
      }
      for (const [start, finish, one, other, joint] of [
        [first, inner, from, middle, 0.06],
        [outer, last, middle, to, 0.14],
      ]) {
        const link = wayFrom(`${start}.minus`);
        link.pieces.push({ section: section(one), outer: at(distance + joint) }, { section: section(other) });
        link.finish(`${finish}.minus`);
      }
    } else {
      const id = point(near, 40);
      lay(top, section(top), near);
      plug(top, `${id}.tip`, `${id}.plus`);
      const siding = wayFrom(`${id}.minus`);
      siding.pieces.push(
        { section: section(top), outer: at(distance + 0.12) },
        { section: `u${id}`, outer: at(end) },
      );
      siding.finish(`k${id}`);
      post.ends.push({ id: `k${id}`, kind: 'buffer', km: at(end), desk: [0, 9] });
      post.undetected.push(`u${id}`);
      post.derailers.push({ id: `Wk${id}`, track: siding.id, km: at(distance + 0.12) });
      post.signals.push({
        id: `Tm${id}`,
        kind: 'shunt',
        track: siding.id,
        km: at(distance + 0.13),
        facing: west ? 'up' : 'down',
      });
    }
    open.forEach((_, row) => lay(row, section(row), end));
    distance = end;
  }

  return open.map((way, row) => {
    const id = `L${side.name}${row}`;
    const km = at(distance + 0.3);
    lay(row, `it${id}`, distance + 0.3);
    way.finish(id);
    post.ends.push({ id, kind: 'line', km, desk: [west ? -9 : 99, row] });
    post.signals.push({ id: `A${id}`, kind: 'main', track: way.id, km, facing: west ? 'up' : 'down' });
    return id;
  });
}

function blockOf({ block, variation }, end, { name }) {
  const [first, second, middle] = name === 'W' ? [5.6, 6.7, 6.2] : [13.3, 14.4, 13.8];
  const permission = block === 'c' ? 'X' : undefined;
  if (isAutomatic(block))
    return {
      block,
      aspects: variation ? 4 : 3,
      sections: [first, second, undefined].map((to, index) => ({ id: `b${end}${index}`, to })),
    };
  if (block === 'eap94') return { block, unattended: variation, sections: [{ id: `b${end}` }] };
  return { block, permission, blockPost: variation ? { name: 'Post', km: middle } : undefined };
}

function build({ trackCount, throats }) {
  const post = {
    id: 'X',
    name: 'Random',
    speed: 100,
    ends: [],
    points: [],
    slips: [],
    diamonds: [],
    tracks: [],
    stationTracks: [],
    undetected: [],
    signals: [],
    derailers: [],
  };
  // A station track reaches into both throats, so each of them finishes one half of it.
  const halves = Array.from({ length: trackCount }, (_, row) => {
    const track = { id: `main${row}` };
    const [west, east] = [[], []];
    post.tracks.push(track);
    post.stationTracks.push({ number: String(row + 1), section: `it${row + 1}` });
    for (const [id, km, facing] of [
      [`C${row}`, 10 - PLATFORM_ZONE, 'down'],
      [`D${row}`, 10 + PLATFORM_ZONE, 'up'],
    ]) {
      post.signals.push({ id, kind: 'main', track: track.id, km, facing, ms2: true });
    }
    const finishEast = (to) => {
      const inward = west.toReversed();
      track.to = to;
      track.pieces = [
        ...inward.map(({ section }, index) => ({
          section,
          to: inward[index + 1]?.outer ?? 10 - PLATFORM_ZONE,
        })),
        { section: `it${row + 1}`, to: 10 + PLATFORM_ZONE },
        ...east.map(({ section, outer }, index) => ({
          section,
          to: index < east.length - 1 ? outer : undefined,
        })),
      ];
    };
    return [
      { id: track.id, pieces: west, finish: (from) => (track.from = from) },
      { id: track.id, pieces: east, finish: finishEast },
    ];
  });

  const lines = SIDES.flatMap((side, index) => {
    const { slots, blocks } = throats[index];
    const rows = halves.map((pair) => pair[index]);
    return buildThroat(post, side, rows, slots, blocks.length).map((end, row) => ({
      id: end,
      ...(side.name === 'W' ? { from: 'W', to: `X.${end}` } : { from: `X.${end}`, to: 'E' }),
      ...blockOf(blocks[row], end, side),
      speed: 100,
    }));
  });
  const neighbours = [
    { id: 'W', name: 'West', km: 4.5 },
    { id: 'E', name: 'East', km: 15.5 },
  ];
  return JSON.stringify({
    format: 'nastawnia-station',
    version: 1,
    id: 'random',
    name: 'Random',
    posts: [post],
    neighbours,
    lines,
  });
}

const slot = fc.record({
  kind: fc.constantFrom('crossover', 'crossover', 'scissors', 'slip', 'siding'),
  coupled: fc.boolean(),
  row: fc.nat(9),
  rising: fc.boolean(),
  speed: fc.constantFrom(40, 60, 100),
});
const throat = fc.record({
  slots: fc.array(slot, { maxLength: 4 }),
  blocks: fc.array(
    fc.record({
      block: fc.constantFrom('eap', 'c', 'eap94', 'eac', 'eac95', 'ea', 'electronic'),
      variation: fc.boolean(),
    }),
    { minLength: 1, maxLength: 2 },
  ),
});

/** Descriptions of stations, which shrink well; `stationFor` builds one. */
export const layouts = fc.record({
  trackCount: fc.integer({ min: 2, max: 4 }),
  throats: fc.tuple(throat, throat),
});
export const stationFor = (layout) => stationOf(build(layout));
