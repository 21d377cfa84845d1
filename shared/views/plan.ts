import { GroundAction } from '../commands.ts';
import { type BlockType, Drive, type Xy } from '../files/station.ts';
import type { Leg } from '../itinerary.ts';
import type { Mnemonic } from '../mnemonics.ts';
import { FaultKind, type Position } from '../state/equipment.ts';

/** What can be addressed on the desk, and the commands that it takes. */
export interface PlanElement {
  address: string;
  at: Xy;
  commands: Mnemonic[];
  /** What staff beside the track can be asked to do to it. */
  ground: GroundAction[];
  /** What can be made to go wrong with it, for practice. */
  faults: FaultKind[];
}

export interface PlanSignal extends PlanElement {
  kind: 'main' | 'shunt' | 'distant';
  /** A main signal that also shows Ms2. */
  ms2: boolean;
  /** It can show a train nothing but red. */
  redOnly: boolean;
  /** It belongs to another box, so the desk only repeats it. */
  foreign: boolean;
  /** For an entry signal, its line. */
  line: string | null;
  facing: 'left' | 'right';
}

export interface PlanPoint extends PlanElement {
  /** Unit vectors along each branch. */
  legs: Record<Position | 'tip', Xy>;
  drive: Drive;
  /** Half of a double slip, drawn with no tip. */
  slip: boolean;
}

export interface PlanLine extends PlanElement {
  block: BlockType;
  neighbour: string;
  /** The post at its other end, and that end's address. */
  far: { post: string; address: string };
  /** Its detection, nearest first. */
  sections: string[];
  /** The way in which it leaves the post. */
  side: 'left' | 'right';
}

export interface PlanRoute extends Leg {
  code: 'Pociąg' | 'Manewr';
  to: string;
  /** For a variant, what its order names between the start and the end. */
  via: string[];
  /** The edges that it runs over. */
  edges: string[];
}

export interface PlanFixture extends PlanElement {
  kind: 'area' | 'automatic' | 'consent' | 'order' | 'sz-order' | 'siding' | 'crossing' | 'ssp';
  label: string;
  /** The way in which its arrow points, or its siding leads. */
  facing: 'left' | 'right';
  /** For a crossing, how far below `at` each of its tracks lies. */
  tracks: number[];
}

export interface PlanMarker extends PlanElement {
  /** `train-end` is a buffer stop at which a train route ends. */
  kind: 'buffer' | 'train-end' | 'undrawn' | 'shunt-limit';
  side: 'left' | 'right';
}

/** Where things stand on a line, in squares beyond its entry signal. A line is not drawn to scale. */
export const ON_LINE = {
  repeater: 2.6,
  sections: 2.6,
  distant: 4.6,
  fixture: 7.4,
  /** Between two crossings. */
  pitch: 3.6,
  end: 9,
  arrow: 12,
} as const;

/** The unchanging drawing of one post's desk, on the station file's grid. */
export interface DeskPlan {
  post: string;
  name: string;
  /** The post itself, then its generator. They are drawn in the picture's heading. */
  plant: PlanElement[];
  /** Its parts, between columns of the grid. */
  pictures: { name: string; from: number; to: number }[];
  /** Its train routes take PWSZ. */
  wsz: boolean;
  edges: { id: string; section: string; detected: boolean; points: Xy[] }[];
  /** Each at the place for its name. */
  sections: PlanElement[];
  /** Where one section meets the next. */
  joints: { at: Xy; along: Xy }[];
  stationTracks: { number: string; section: string; from: Xy; to: Xy }[];
  /** Where train numbers are shown. `rising` is the side on which kilometres rise. */
  berths: { section: string; at: Xy; rising: 'left' | 'right' }[];
  diamonds: { name: string; at: Xy }[];
  fixtures: PlanFixture[];
  /** Executive boxes, and the track numbers beside the rows of their station blocks. */
  boxes: { name: string; at: Xy; rows: { track: string; at: Xy }[] }[];
  bridges: { at: Xy; height: number }[];
  signals: PlanSignal[];
  points: PlanPoint[];
  derailers: (PlanElement & { drive: Drive })[];
  lines: PlanLine[];
  buffers: PlanMarker[];
  shuntLimits: PlanMarker[];
  platforms: { from: Xy; to: Xy; side: 'above' | 'below' }[];
  signalBox: Xy | null;
  routes: PlanRoute[];
}
