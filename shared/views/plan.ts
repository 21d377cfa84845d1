import type { BlockType, Xy } from '../files/station.ts';
import type { Mnemonic } from '../mnemonics.ts';
import type { Position } from '../state/equipment.ts';
import type { Metres } from '../units.ts';

/** What can be addressed on the desk, and the commands that it takes. */
export interface PlanElement {
  address: string;
  at: Xy;
  commands: Mnemonic[];
}

export interface PlanSignal extends PlanElement {
  kind: 'main' | 'shunt' | 'distant';
  /** A main signal that also shows Ms2. */
  ms2: boolean;
  facing: 'left' | 'right';
}

export interface PlanPoint extends PlanElement {
  /** Unit vectors along each branch. */
  legs: Record<Position | 'tip', Xy>;
}

export interface PlanLine extends PlanElement {
  block: BlockType;
  neighbour: string;
  /** The way in which it leaves the post. */
  side: 'left' | 'right';
}

export interface PlanRoute {
  code: 'Pociąg' | 'Manewr';
  from: string;
  to: string;
  /** Every address that names its end. */
  ends: string[];
  /** The edges that it runs over. */
  edges: string[];
}

/** The unchanging drawing of one post's desk, on the station file's grid. */
export interface DeskPlan {
  name: string;
  edges: { id: string; section: string; detected: boolean; points: Xy[] }[];
  /** Each at the place for its name. */
  sections: PlanElement[];
  /** Where one section meets the next. */
  joints: { at: Xy; along: Xy }[];
  stationTracks: { number: string; section: string; from: Xy; to: Xy }[];
  signals: PlanSignal[];
  points: PlanPoint[];
  derailers: PlanElement[];
  lines: PlanLine[];
  buffers: (PlanElement & { side: 'left' | 'right' })[];
  shuntLimits: PlanElement[];
  platforms: { from: Xy; to: Xy; side: 'above' | 'below' }[];
  signalBox: Xy | null;
  routes: PlanRoute[];
}

/** A place on the ground: metres of kilometrage, and rows of the desk's grid across the track. */
export type Ground = [along: Metres, across: number];

/** The unchanging drawing of the ground. */
export interface FieldPlan {
  tracks: { points: Ground[]; wires: boolean }[];
  signals: { id: string; name: string; at: Ground; facing: 'left' | 'right' }[];
  points: { id: string; name: string; at: Ground; legs: Record<Position, Ground> }[];
  derailers: { id: string; name: string; at: Ground }[];
  buffers: Ground[];
  shuntLimits: Ground[];
  platforms: { from: Ground; to: Ground; side: 'above' | 'below' }[];
  /** The trainee's comes first. */
  posts: { name: string; from: Metres; to: Metres }[];
}
