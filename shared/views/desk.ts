import type { Message } from '../message.ts';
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
} as const;

export type Colour = keyof typeof PALETTE;
export type Paint = Colour | `flashing-${Colour}`;

export interface LinePicture {
  /** Which way the arrow points; null draws the neutral double arrow. */
  direction: 'in' | 'out' | null;
  /** The arrow's segments a and b. */
  head: Paint;
  shaft: Paint;
  /** The lamp for Ko and dKo; null while it is hidden. */
  arrival: Paint | null;
  /** What the arrow means, in words. */
  state: Message;
  train: string | null;
}

/** What the computer desk shows, by address. */
export interface DeskView {
  sections: Record<string, { paint: Paint; train: string | null }>;
  /** Edges behind the closed leg of a point. They stay grey. */
  idleEdges: string[];
  /** The addresses that are closed to traffic, and the edges that are therefore drawn double. */
  closed: string[];
  closedEdges: string[];
  signals: Record<string, Paint>;
  /** Buffer stops and shunt limits, as the ends of routes. */
  markers: Record<string, Paint>;
  devices: Record<string, { paint: Paint; position: Position | null; stopped: boolean }>;
  lines: Record<string, LinePicture>;
  /** When each timed release ends, by the route's signal. */
  timedReleases: Record<string, Tick>;
  special: {
    text: string;
    marked: string[];
    /** For Sz, what is wrong with the road ahead. */
    obstacles: Message[] | null;
    confirmFrom: Tick;
    expiresAt: Tick;
  } | null;
}
