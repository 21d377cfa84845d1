import { z } from 'zod';
import { Address, FileId, Name } from './fields.ts';

export const STATION_FORMAT = 'nastawnia-station';
export const STATION_VERSION = 1;

const Km = z.number().min(-100).max(2000);
const Speed = z.number().min(5).max(250);
const Seconds = z.number().min(1).max(600);
/** A place on the desk's grid: x to the right, y down. */
const Xy = z.tuple([z.number().min(-2000).max(2000), z.number().min(-2000).max(2000)]);
/** `up` is the direction of rising kilometres. */
export const Direction = z.enum(['up', 'down']);
export const BlockType = z.enum(['eap', 'c']);

/** A stretch of a track or line, from where the last one ended. */
const Stretch = {
  /** Left out on the last stretch, which runs to the end. */
  to: Km.optional(),
  speed: Speed.optional(),
  /** In ‰, positive when climbing with rising kilometres. */
  gradient: z.number().min(-70).max(70).default(0),
};

const Piece = z.strictObject({
  ...Stretch,
  section: Address,
  /** The corners of its drawing, ending where it ends. The end of the last piece is implied. */
  desk: z.array(Xy).max(20).default([]),
});

const Track = z.strictObject({
  id: Address,
  /** An end's address, or a point's followed by `.tip`, `.plus` or `.minus`. */
  from: Name,
  to: Name,
  speed: Speed.optional(),
  wires: z.boolean().default(true),
  pieces: z.array(Piece).min(1).max(100),
});

const Point = z.strictObject({ id: Address, km: Km, desk: Xy, minusSpeed: Speed.default(40) });
const End = z.strictObject({ id: Address, kind: z.enum(['line', 'buffer']), km: Km, desk: Xy });

const Placed = { id: Address, track: Address, km: Km };

const Signal = z.discriminatedUnion('kind', [
  z.strictObject({
    ...Placed,
    kind: z.literal('main'),
    facing: Direction,
    sz: z.boolean().default(true),
    ms2: z.boolean().default(false),
  }),
  z.strictObject({ ...Placed, kind: z.literal('shunt'), facing: Direction }),
  z.strictObject({ ...Placed, kind: z.literal('distant'), facing: Direction, of: Address }),
]);

const RouteEnds = { from: Address, to: Address };

/** A local rule that departs from what would be derived for a train route. */
const RouteRule = z.strictObject({
  ...RouteEnds,
  omit: z.boolean().default(false),
  speed: Speed.optional(),
  overlap: z.number().min(0).max(1000).optional(),
  excludes: z.array(z.strictObject(RouteEnds)).default([]),
});

export const PostSettings = z.strictObject({
  throwSeconds: Seconds.default(4),
  timedReleaseSeconds: Seconds.default(120),
  substituteSeconds: Seconds.default(90),
  overlapHoldSeconds: Seconds.default(30),
  overlapMetres: z.number().min(0).max(1000).default(100),
  /** Behind a signal approached at up to 60 km/h. */
  slowOverlapMetres: z.number().min(0).max(1000).default(50),
});

const Post = z.strictObject({
  id: Address,
  name: Name,
  speed: Speed,
  settings: PostSettings.prefault({}),
  ends: z.array(End).min(1),
  points: z.array(Point).default([]),
  tracks: z.array(Track).min(1),
  /** The sections on which trains stand, under the numbers that timetables use. */
  stationTracks: z.array(z.strictObject({ number: Address, section: Address })).default([]),
  /** Sections with no track circuit. */
  undetected: z.array(Address).default([]),
  signals: z.array(Signal).default([]),
  derailers: z.array(z.strictObject(Placed)).default([]),
  shuntLimits: z.array(z.strictObject({ ...Placed, facing: Direction })).default([]),
  platforms: z
    .array(z.strictObject({ track: Address, from: Km, to: Km, side: z.enum(['above', 'below']) }))
    .default([]),
  signalBox: Xy.optional(),
  /** Groups of signals for the assisted substitute signal of Ie-130. */
  wszGroups: z.array(z.array(Address).min(1)).default([]),
  routeRules: z.array(RouteRule).default([]),
});

const Neighbour = z.strictObject({ id: Address, name: Name, km: Km });

const Line = z.strictObject({
  id: Address,
  /** A neighbour's id, or `post.end`. */
  from: Name,
  to: Name,
  block: BlockType,
  /** The post or neighbour that starts with the permission of a type C block. */
  permission: Address.optional(),
  speed: Speed,
  wires: z.boolean().default(true),
  profile: z.array(z.strictObject(Stretch)).min(1).max(500).prefault([{}]),
});

export const StationFile = z.strictObject({
  format: z.literal(STATION_FORMAT),
  version: z.literal(STATION_VERSION),
  id: FileId,
  name: Name,
  /** The trainee works the first. */
  posts: z.array(Post).min(1),
  neighbours: z.array(Neighbour).default([]),
  lines: z.array(Line).default([]),
});

export type StationFile = z.infer<typeof StationFile>;
export type PostFile = z.infer<typeof Post>;
export type TrackFile = z.infer<typeof Track>;
export type SignalFile = z.infer<typeof Signal>;
export type LineFile = z.infer<typeof Line>;
export type NeighbourFile = z.infer<typeof Neighbour>;
export type PostSettings = z.infer<typeof PostSettings>;
export type Direction = z.infer<typeof Direction>;
export type BlockType = z.infer<typeof BlockType>;
export type Xy = z.infer<typeof Xy>;
