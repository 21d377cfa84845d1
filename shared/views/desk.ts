import type { Message } from '../message.ts';
import type { Mnemonic } from '../mnemonics.ts';
import type { Position } from '../state/equipment.ts';
import type { Tick } from '../units.ts';

/** Ie-104 §14, as percentages of red, green and blue. */
export const PALETTE = {
  black: [0, 0, 0],
  white: [100, 100, 100],
  red: [100, 0, 0],
  yellow: [100, 100, 0],
  green: [0, 100, 0],
  cyan: [0, 100, 100],
  blue: [0, 0, 100],
  pink: [100, 0, 100],
  grey: [75, 75, 75],
  orange: [100, 75, 0],
  'pale-cyan': [0, 75, 75],
  azure: [0, 75, 100],
  'dark-red': [50, 0, 0],
  // Ie-130 marks a WSz route in a brown, and gives it no value.
  brown: [70, 40, 15],
} as const;

export type Colour = keyof typeof PALETTE;
/** One colour, one that flashes, or two that take turns. */
export type Paint = Colour | `flashing-${Colour}` | (typeof ALTERNATING)[number];
export const ALTERNATING = ['flashing-white-red', 'flashing-red-grey', 'flashing-yellow-grey'] as const;

/** Ie-104 §8.26.4: `entered` by hand for a clear track, or `stray`, left behind by a movement. */
export interface TrainLabel {
  number: string;
  mode: 'tracked' | 'entered' | 'stray';
  /** More about the train, which the display marks with “!”. */
  note: Message | null;
}

/** A lamp that is lit; the others are not drawn. */
export interface LitLamp {
  name: string;
  paint: Paint;
}

export interface Arrow {
  /** Which way it points; null draws the neutral double arrow. */
  direction: 'in' | 'out' | null;
  /** Its segments a and b. */
  head: Paint;
  shaft: Paint;
}

export interface LinePicture extends Arrow {
  /** The lamp for Ko and dKo; null while it is hidden. */
  arrival: Paint | null;
  /** That lamp, and those for Skp, Tor, Poz and STOP. */
  lamps: LitLamp[];
  wrongTrack: 'NO' | 'NP' | null;
  /** The entry signal's small triangle, as the end of an exit route. */
  exitEnd: Paint;
  /** What the arrow means, in words. */
  state: Message;
  /** Nearest first. */
  trains: TrainLabel[];
  /** The first of them. */
  train: string | null;
}

export interface SectionPicture {
  paint: Paint;
  /** For its edges that no movement can reach. */
  idlePaint: Paint;
  /** In order of kilometres. */
  trains: TrainLabel[];
  /** The first of them. */
  train: string | null;
}

export interface DevicePicture {
  paint: Paint;
  position: Position | null;
  stopped: boolean;
  /** The key symbol of a key-locked device. */
  key: Paint | null;
}

/** An area, an automatic working, a station block, a siding or a crossing. */
export interface FixturePicture {
  /** The colours of its symbol's parts, in the order that its symbol gives them. */
  parts: Paint[];
  state: Message;
}

/** A WSz route. */
export interface AssistedPicture {
  route: string;
  /** Round what must be confirmed, or has been, with the command that it now takes. */
  frames: { address: string; paint: Paint; offers: Mnemonic | null }[];
  /** Until WSZ: what is reserved and for how long, and what WSZ still waits for. */
  marking: { edges: string[]; flank: string[]; until: Tick; obstacle: Message | null } | null;
}

/** What the computer desk shows of a post, by address. */
export interface DeskView {
  /** The post has lost all power, so nothing here is current. */
  dead: boolean;
  /** The colour of the post's name, and what it means. */
  control: { paint: Paint; state: Message; ours: boolean };
  /** Ie-104 §8.23: V and A. */
  pointPower: boolean;
  pointCurrent: boolean;
  /** Every lamp of §8.24, grey while it is off. */
  lamps: LitLamp[];
  /** Those of the post, and those of its lines. */
  sections: Record<string, SectionPicture>;
  /** Edges behind the closed leg of a point, or beside a locked route. */
  idleEdges: string[];
  /** The addresses that are closed to traffic, and the edges that are therefore drawn double. */
  closed: string[];
  closedEdges: string[];
  signals: Record<string, Paint>;
  /** The signals that show W24. */
  w24: string[];
  /** Buffer stops and shunt limits, as the ends of routes. */
  markers: Record<string, Paint>;
  devices: Record<string, DevicePicture>;
  lines: Record<string, LinePicture>;
  fixtures: Record<string, FixturePicture>;
  /** On the overview, the frames round whatever can do less than it should. */
  frames: Record<string, Paint>;
  /** When each timed release ends, by the route's signal. */
  timedReleases: Record<string, Tick>;
  assisted: AssistedPicture[];
  special: {
    text: string;
    marked: string[];
    /** For Sz, what is wrong with the road ahead. */
    obstacles: Message[] | null;
    confirmFrom: Tick;
    expiresAt: Tick;
  } | null;
}
