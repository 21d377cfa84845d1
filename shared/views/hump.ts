import type { Aspect } from '../aspects.ts';
import type { HumpStaff } from '../hump.ts';
import type { Message } from '../message.ts';
import type { Position } from '../state/equipment.ts';
import type { Light } from './lights.ts';

/** Ie-167 §12.8–9 and §19.11. */
export interface HumpLamps {
  dispatcher: { DzTr: Light };
  /** `Tr-red` and `Tr-white` are the repeater's two chambers, and `zone` is the track before the signal. */
  operator: Record<'OzTr' | 'DzTrSU' | 'Tr-red' | 'Tr-white' | 'zone', Light>;
  shunter: { OzTr: Light };
}

export interface HumpView {
  post: string;
  staff: Record<HumpStaff | 'dispatcher', 'person' | 'simulated' | 'nobody'>;
  automatic: boolean;
  failed: boolean;
  /** `from` lists the arrival tracks that each serves. `waits` is why the next cut should not be sent. */
  signals: { name: string; from: string; aspect: Aspect; lamps: HumpLamps; waits: Message | null }[];
  points: { address: string; position: Position | null; locked: boolean }[];
  /** The consists that are being humped, or wait to be. */
  lists: { train: string; cuts: { first: number; count: number; bound: string; track: string }[] }[];
  sorting: { track: string; destination: string | null; wagons: number; share: number }[];
}
