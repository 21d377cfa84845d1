import type { SpeedStep } from '#shared/aspects.ts';
import type { BlockType, Direction, PostSettings, Xy } from '#shared/files/station.ts';
import type { ArcId, DeviceId, LineId, PostId, RouteId, SectionId, SignalId } from '#shared/ids.ts';
import type { Position } from '#shared/state/equipment.ts';
import type { Kmh, Metres } from '#shared/units.ts';

// A station file, compiled into linked objects. Nothing here changes once a shift has begun.

/** A corner of the drawing, and the kilometrage that it stands for. */
export interface Vertex {
  readonly place: Metres;
  readonly desk: Xy;
}

/** A stretch with nothing on it. Every signal, joint and change of speed or gradient lies between two edges. */
export interface Edge {
  readonly id: string;
  /** Kilometrage; `from` is the lower. */
  readonly from: Metres;
  readonly to: Metres;
  readonly length: Metres;
  readonly speed: Kmh;
  /** In ‰, for an `up` movement. */
  readonly gradient: number;
  readonly wires: boolean;
  /** An edge is in a post's section or on a line, never both. */
  readonly section: Section | null;
  readonly line: Line | null;
  readonly vertices: readonly Vertex[];
  readonly arcs: Readonly<Record<Direction, Arc>>;
}

/** What lies at the far end of an arc. */
export type Exit =
  | { readonly kind: 'track'; readonly next: Arc }
  | { readonly kind: 'facing'; readonly point: Point }
  | { readonly kind: 'trailing'; readonly point: Point; readonly leg: Position }
  | { readonly kind: 'end'; readonly marker: Marker };

/** An edge travelled one way. Its equipment stands at its start and faces that traffic. */
export interface Arc {
  readonly id: ArcId;
  readonly edge: Edge;
  readonly direction: Direction;
  reverse: Arc;
  exit: Exit;
  signal: Signal | null;
  derailer: Derailer | null;
  shuntLimit: Marker | null;
  /** A platform has just ended: stopping trains halt here. */
  platformEnd: boolean;
}

interface Addressed {
  readonly address: string;
  readonly post: Post;
}

export interface Section extends Addressed {
  readonly kind: 'section';
  readonly id: SectionId;
  readonly detected: boolean;
  readonly edges: Edge[];
  track: StationTrack | null;
}

export interface StationTrack {
  readonly number: string;
  readonly section: Section;
  readonly length: Metres;
  readonly wires: boolean;
  readonly platform: boolean;
}

export interface Signal extends Addressed {
  readonly kind: 'main' | 'shunt' | 'distant';
  readonly id: SignalId;
  /** The first arc beyond it. */
  readonly arc: Arc;
  readonly sz: boolean;
  readonly ms2: boolean;
  /** For a distant signal, the main signal that it announces. */
  announces: Signal | null;
  readonly routes: Route[];
}

interface DeviceBase extends Addressed {
  readonly id: DeviceId;
  /** The sections whose occupancy forbids throwing it. */
  readonly sections: readonly Section[];
}

export interface Point extends DeviceBase {
  readonly kind: 'point';
  /** The arcs that lead away from it. */
  readonly branches: Readonly<Record<Position | 'tip', Arc>>;
  readonly minusSpeed: Kmh;
}

export interface Derailer extends DeviceBase {
  readonly kind: 'derailer';
  readonly arc: Arc;
}

export type Device = Point | Derailer;

/** A place at which a route can end without a signal. A portal is the edge of the simulated world. */
export interface Marker extends Addressed {
  readonly kind: 'buffer' | 'portal' | 'shunt-limit';
  readonly at: Vertex;
}

export interface Line {
  readonly id: LineId;
  readonly block: BlockType;
  readonly firstSender: PostId | null;
  readonly edges: Edge[];
  readonly ends: LineEnd[];
}

export interface LineEnd extends Addressed {
  readonly kind: 'line';
  readonly line: Line;
  /** The first arc inside the post for an arriving train. The entry signal stands on it. */
  readonly inward: Arc;
}

export type Element = Section | Signal | Device | Marker | LineEnd;

/** A device that a route needs in one position. */
export interface Claim {
  readonly device: Device;
  readonly position: Position;
  readonly role: 'run' | 'flank' | 'overlap';
  /** It is freed with this one of the route's detected sections, or for an overlap with the overlap. */
  readonly heldWith: number;
}

export interface Route {
  readonly id: RouteId;
  readonly name: string;
  readonly kind: 'train' | 'shunt';
  readonly from: Signal;
  readonly to: Signal | LineEnd | Marker;
  readonly arcs: readonly Arc[];
  readonly sections: readonly Section[];
  /** The sections by which a movement's progress is followed. */
  readonly detected: readonly Section[];
  /** The section in which a movement stops; null where it runs on to a line. */
  readonly destination: Section | null;
  readonly overlap: readonly Section[];
  readonly claims: readonly Claim[];
  /** Signals that guard its flank by showing stop. */
  readonly flankSignals: readonly Signal[];
  readonly speed: Exclude<SpeedStep, 'stop'>;
  /** Routes that a local rule keeps apart from it. */
  readonly excludes: Set<Route>;
}

export interface Platform {
  readonly edges: readonly Edge[];
  readonly side: 'above' | 'below';
}

export interface Post {
  readonly id: PostId;
  readonly name: string;
  /** A neighbour is a made-up one-track post from which trains come and into which they vanish. */
  readonly role: 'worked' | 'neighbour';
  readonly speed: Kmh;
  readonly settings: PostSettings;
  readonly signalBox: Xy | null;
  /** By folded address. */
  readonly elements: Map<string, Element>;
  readonly sections: Section[];
  readonly tracks: StationTrack[];
  readonly signals: Signal[];
  readonly devices: Device[];
  readonly lineEnds: LineEnd[];
  readonly platforms: Platform[];
  readonly routes: Route[];
}

export interface Layout {
  readonly id: string;
  readonly name: string;
  /** The post that the trainee works. */
  readonly home: Post;
  readonly posts: ReadonlyMap<PostId, Post>;
  readonly lines: ReadonlyMap<LineId, Line>;
  readonly arcs: ReadonlyMap<ArcId, Arc>;
  readonly signals: ReadonlyMap<SignalId, Signal>;
  readonly devices: ReadonlyMap<DeviceId, Device>;
  readonly routes: ReadonlyMap<RouteId, Route>;
}
