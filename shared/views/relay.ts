import type { Xy } from '../files/station.ts';
import type { Message } from '../message.ts';
import type { Move } from '../relay.ts';
import type { PanelState } from '../state/panel.ts';
import type { Light, LightColour } from './lights.ts';
import type { PlanElement } from './plan.ts';

// The relay desk. Places are in cubes, with whole numbers at the cubes' middles.

export interface ButtonFace {
  name: string;
  /** Its lettering: what it does, and to what. Either may be empty. */
  caption: readonly [string, string];
  colour: 'green' | 'white' | 'red' | 'yellow' | 'black';
  /** A `latching` button stays where it is put, and so does a `switch`. A `helper` is held while another is worked. */
  build: 'springing' | 'helper' | 'latching' | 'switch';
  /** The move that breaks its seal or steps its counter. */
  guard: { kind: 'seal' | 'counter'; move: Move } | null;
  meanings: Partial<Record<Move, Message>>;
}

export type LampShape = 'round' | 'slit' | 'short-slit' | 'arrow' | 'triangle';

export interface PlanLamp {
  name: string;
  shape: LampShape;
  at: Xy;
  /** In degrees, clockwise from pointing right. */
  angle: number;
}

export interface Repeater {
  name: string;
  at: Xy;
  facing: 'left' | 'right';
  kind: 'main' | 'shunt' | 'distant';
  /** From the mast outwards. Each glows while its lamp shows its colour. */
  lenses: { lamp: string; colour: LightColour }[];
}

export interface Meter {
  name: string;
  unit: string;
  top: number;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface RelayPlan {
  post: string;
  name: string;
  /** Its first cube, and how many it has each way. */
  cubes: Rectangle;
  tracks: { points: Xy[]; wires: boolean }[];
  buffers: Xy[];
  pointCubes: Xy[];
  platforms: { from: Xy; to: Xy }[];
  roads: { from: Xy; to: Xy }[];
  /** The fields that hold groups of buttons. */
  fields: (Rectangle & { title: string })[];
  letters: { at: Xy; text: string; size: 'small' | 'medium' | 'large' }[];
  lamps: PlanLamp[];
  repeaters: Repeater[];
  buttons: (ButtonFace & { at: Xy })[];
  counters: { name: string; at: Xy }[];
  meters: (Meter & { at: Xy })[];
  /** The TK/BN board: oN and wN, then a fuse for each machine. */
  fuseBoard: ButtonFace[];
  /** For the menus of faults and of work on the ground. */
  elements: (PlanElement & { kind: string })[];
}

export type Bell = 'block' | 'trailing';

export interface RelayView extends Pick<
  PanelState,
  'answer' | 'counters' | 'brokenSeals' | 'caps' | 'plates'
> {
  /** Only those that are lit. */
  lamps: Record<string, Light>;
  /** The buttons that are not at rest. */
  positions: Record<string, Move>;
  meters: Record<string, number>;
  bells: Bell[];
  night: boolean;
}
