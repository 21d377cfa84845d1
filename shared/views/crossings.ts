import type { Aspect } from '../aspects.ts';
import type { Message } from '../message.ts';
import type { FaultKind } from '../state/equipment.ts';
import type { RemoteOrder, Watch } from '../state/remotes.ts';
import type { Metres, Tick } from '../units.ts';
import type { Light } from './lights.ts';

export const REMOTE_SOUNDS = ['none', 'bell', 'beep', 'intermittent', 'continuous'] as const;
export type RemoteSound = (typeof REMOTE_SOUNDS)[number];

interface Watched {
  post: string;
  address: string;
  km: string;
}

export interface Erp5Face extends Watched {
  lamps: Record<'K' | 'U' | 'S', Light>;
  counters: Record<'LU' | 'LW', number>;
  bellOff: boolean;
  sound: RemoteSound;
}

export interface Erp6Face {
  post: string;
  /** Its display speaks Polish, as the device does. */
  rows: (Watched & { lamp: Light; sensors: string[]; health: string; state: string })[];
  row: number;
  order: RemoteOrder | null;
  /** The fault that waits for ENTER, or the request to confirm an order. */
  prompt: string;
  sound: RemoteSound;
}

export interface RaspCrossing extends Watched {
  /** Table 2.6.1, by the field's name. `off` is grey. */
  fields: Record<string, Light>;
  /** Its button at the foot of the screen. */
  tab: Light;
  /** Table 2.6.2. */
  orders: Partial<Record<RemoteOrder, Light>>;
  /** The row of fault fields, by name. */
  faults: Record<string, boolean>;
  warning: boolean;
  barriers: 'none' | 'up' | 'between' | 'down';
  /** For each track, its two approaches in order of kilometres. */
  tracks: { occupied: boolean; osp: Aspect | null }[][];
  log: Watch['log'];
}

export interface RaspFace {
  post: string;
  crossings: RaspCrossing[];
  /** The order whose choice has to be confirmed. */
  asking: { crossing: string; order: RemoteOrder } | null;
  sound: RemoteSound;
}

export interface RemotesView {
  erp5: Erp5Face[];
  erp6: Erp6Face[];
  rasp: RaspFace[];
}

export interface CrossingRow extends Watched {
  kind: 'crossing' | 'ssp' | 'keeper';
  category: 'A' | 'B' | 'C';
  closures: number;
  /** Both include a closure that still lasts, in whole seconds. */
  total: Tick;
  longest: Tick;
  faults: FaultKind[];
  /** For a keeper: what he is waiting for. */
  keeper: Message | null;
}

export interface CameraView {
  name: string;
  kind: 'crossing' | 'skp';
  tracks: number;
  /** From 0, upright, to 1; null where there are none. */
  barriers: number | null;
  lights: 'off' | 'flashing' | 'one-out';
  /** The vehicles that wait on the road. */
  queue: number;
  /** In metres from the camera, rising with the kilometres. */
  trains: { track: number; front: Metres; rear: Metres; freight: boolean; tailless: boolean }[];
}
